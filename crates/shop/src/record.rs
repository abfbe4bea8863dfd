//! How the shop's data is stored: one version byte, then the value in postcard.

use postcard::ser_flavors::Size;
use serde::{Serialize, de::DeserializeOwned};

use crate::{Products, Queue, Rules, Sent};

const PLAIN: &str = "records hold only plain data";

/// The keys that the records are stored under.
pub mod keys {
    /// The start of every key below.
    pub const SHOP: &str = "shop/";
    /// The [`Products`](crate::Products).
    pub const PRODUCTS: &str = "shop/products";
    /// The [`Products`](crate::Products) as they were before the last import.
    pub const BEFORE_IMPORT: &str = "shop/before-import";
    /// The [`Rules`](crate::Rules).
    pub const RULES: &str = "shop/rules";
    /// The [`Queue`](crate::Queue), while there is one.
    pub const QUEUE: &str = "shop/queue";
    /// How earlier lists were read. The importer defines it.
    pub const KNOWN_LISTS: &str = "shop/known-lists";
    /// Followed by a product's key, its [`Sent`](crate::Sent). Each send writes one small record.
    pub const SENT: &str = "shop/sent/";
}

/// Why a record cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecordError {
    /// A later release wrote it.
    Newer,
    /// Its bytes make no sense.
    Damaged,
}

/// A value that is stored on its own.
///
/// postcard has no field names, so any change to such a type, or to one inside it, needs a new
/// `VERSION` and a `from_record` that still reads the old one. The fixtures hold everyone to that.
pub trait Record: Serialize + DeserializeOwned {
    /// The version that this release writes.
    const VERSION: u8 = 1;

    /// The bytes to store.
    fn to_record(&self) -> Vec<u8> {
        // Measured first: Wasm never gives back the memory that a growing buffer leaves behind.
        let size = postcard::serialize_with_flavor(self, Size::default()).expect(PLAIN);
        let mut bytes = vec![Self::VERSION; 1 + size];
        postcard::to_slice(self, &mut bytes[1..]).expect(PLAIN);
        bytes
    }

    /// Reads stored bytes.
    fn from_record(bytes: &[u8]) -> Result<Self, RecordError> {
        match bytes.split_first() {
            Some((&version, _)) if version > Self::VERSION => Err(RecordError::Newer),
            Some((&version, value)) if version == Self::VERSION => {
                match postcard::take_from_bytes(value) {
                    Ok((value, [])) => Ok(value),
                    _ => Err(RecordError::Damaged),
                }
            }
            _ => Err(RecordError::Damaged),
        }
    }
}

impl Record for Products {}
impl Record for Queue {}
impl Record for Rules {}
impl Record for Sent {}
