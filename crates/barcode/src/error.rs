use embedded_graphics::geometry::Size;

/// Why a text cannot be encoded.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum Error {
    /// There is no text.
    #[error("there is nothing to encode")]
    Empty,
    /// This kind of barcode has no such character.
    #[error("this kind of barcode cannot hold '{0}'")]
    Character(char),
    /// The number has too few or too many digits.
    #[error("the number has {found} digits instead of {expected}")]
    Length {
        /// Digits given.
        found: usize,
        /// Digits needed, the check digit among them.
        expected: usize,
    },
    /// A Digital Link was asked for a number with this many digits.
    #[error("the number has {0} digits instead of 8, 12, 13 or 14")]
    GtinLength(usize),
    /// The text is too long. Matrix codes count UTF-8 bytes.
    #[error("the text has {found} characters, and {limit} is the limit")]
    TooLong {
        /// Characters given.
        found: usize,
        /// The most that are allowed.
        limit: usize,
    },
    /// The last digit does not match the others.
    #[error("the check digit is {found}, but the other digits give {expected}")]
    CheckDigit {
        /// The last digit given.
        found: u8,
        /// The digit that matches the others.
        expected: u8,
    },
    /// A UPC-E starts with this digit. GS1 allows only 0, and many scanners read no other.
    #[error("a UPC-E starts with 0, not {0}")]
    NumberSystem(u8),
    /// This is neither a GTIN nor a Digital Link that ends with one.
    #[error("\"{0}\" is not a link like https://example.com/01/9520123456788")]
    LinkBase(String),
    /// The text does not start with a bracketed application identifier.
    #[error("GS1 fields are written like (01)09506000134352(10)A1")]
    Gs1Syntax,
    /// One GS1 field is wrong.
    #[error("GS1 field ({identifier}) {fault}")]
    Gs1 {
        /// The application identifier, without its brackets.
        identifier: String,
        /// What is wrong with it.
        fault: Gs1Fault,
    },
}

/// What is wrong with one GS1 field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum Gs1Fault {
    /// There is no such application identifier.
    #[error("is not known")]
    Unknown,
    /// The identifier appears twice.
    #[error("appears twice")]
    Repeated,
    /// The value is too short or too long.
    #[error("has {found} characters instead of {}", from_to(*min, *max))]
    Length {
        /// Characters given.
        found: usize,
        /// The fewest allowed.
        min: usize,
        /// The most allowed.
        max: usize,
    },
    /// The value may not hold this character.
    #[error("cannot hold '{0}'")]
    Character(char),
    /// The check digit does not match the other digits.
    #[error("has the check digit {found}, but the other digits give {expected}")]
    CheckDigit {
        /// The check digit given.
        found: u8,
        /// The digit that matches the others.
        expected: u8,
    },
    /// The value is no real date (YYMMDD) or time (HHMM).
    #[error("is not a real date or time")]
    Date,
}

/// A box that cannot hold a symbol, even with one pixel a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the barcode needs at least {} by {} pixels", needed.width, needed.height)]
pub struct TooSmall {
    /// The smallest box that can.
    pub needed: Size,
}

impl Error {
    pub(crate) fn check_length(found: usize, limit: usize) -> Result<(), Self> {
        if found > limit {
            return Err(Self::TooLong { found, limit });
        }
        Ok(())
    }
}

fn from_to(min: usize, max: usize) -> String {
    if min == max {
        min.to_string()
    } else {
        format!("{min} to {max}")
    }
}
