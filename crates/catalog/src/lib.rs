//! Products and what is printed about them: exact prices, pack sizes, barcode numbers and dates.
//!
//! Nothing here uses floating point, and nothing is rounded or guessed silently: what cannot be
//! trusted becomes a [`Problem`] on the [`Product`].
//!
//! ```
//! use shelfink_catalog::{Draft, PriceStyle, Settings};
//!
//! let settings = Settings::for_language("de-DE");
//! let draft = Draft { name: "Pils 6x0,33l".into(), price: "4,99".into(), ..Draft::default() };
//! let product = draft.to_product(&settings);
//!
//! let unit_price = product.unit_price(product.price.unwrap(), &settings).unwrap();
//! assert_eq!(settings.format(unit_price.amount, PriceStyle::default()).to_string(), "2,52\u{a0}€");
//! assert_eq!(unit_price.per.format_as_base(settings.locale), "l");
//! ```

mod amount;
mod currency;
mod date;
mod draft;
mod fields;
mod format;
mod gtin;
mod list;
mod locale;
mod pack_size;
mod problem;
mod product;
mod quantity;
mod serde_text;
mod settings;
mod unit_price;
mod written_price;

pub use amount::Amount;
pub use currency::Currency;
pub use date::{Date, DateOrder};
pub use draft::Draft;
pub use fields::{FieldNames, Fields};
pub use format::{PriceParts, PriceStyle};
pub use gtin::{Gtin, GtinError, barcode_fault, tidy_barcode};
pub use list::ProductList;
pub use locale::Locale;
pub use problem::{Fault, Field, Problem};
pub use product::{Multibuy, Prices, Product, Sale, Saving};
pub use quantity::{Quantity, Unit};
pub use settings::Settings;
pub use unit_price::{Rounding, UnitBase, UnitPrice};
pub use written_price::{DecimalMark, WrittenPrice};
