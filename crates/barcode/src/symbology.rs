use serde::{Deserialize, Serialize};

use crate::{gs1, gtin};

/// A kind of barcode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Symbology {
    /// Chosen by the text: EAN, UPC or ITF-14 for a number of their length, GS1-128 for
    /// `(01)…`, QR for a web address, and Code 128 for the rest.
    #[default]
    Automatic,
    /// 13 digits.
    #[serde(rename = "ean-13")]
    Ean13,
    /// 8 digits.
    #[serde(rename = "ean-8")]
    Ean8,
    /// 12 digits.
    UpcA,
    /// 8 digits, starting with 0, that stand for a UPC-A with its zeros left out.
    UpcE,
    /// ASCII text.
    #[serde(rename = "code-128")]
    Code128,
    /// GS1 fields, written as `(01)09506000134352(10)A1`, or a bare 14-digit GTIN.
    #[serde(rename = "gs1-128")]
    Gs1_128,
    /// 14 digits, between bearer bars.
    #[serde(rename = "itf-14")]
    Itf14,
    /// Any text.
    Qr,
    /// A QR code with the GS1 Digital Link of a GTIN. The link leads to GS1's resolver, unless
    /// the number ends an address like `https://example.com/01/9520123456788`.
    DigitalLink,
    /// Any text. GS1 fields, written as for GS1-128, make a GS1 DataMatrix.
    DataMatrix,
}

impl Symbology {
    /// Every kind, in the order a menu would list them.
    pub const ALL: [Self; 11] = [
        Self::Automatic,
        Self::Ean13,
        Self::Ean8,
        Self::UpcA,
        Self::UpcE,
        Self::Code128,
        Self::Gs1_128,
        Self::Itf14,
        Self::Qr,
        Self::DigitalLink,
        Self::DataMatrix,
    ];

    /// Whether it is a square of dots rather than a row of bars.
    pub const fn is_matrix(self) -> bool {
        matches!(self, Self::Qr | Self::DigitalLink | Self::DataMatrix)
    }

    /// What `Automatic` means for `text`.
    ///
    /// The length alone makes a number a GTIN. Falling back to Code 128 when its check digit is
    /// wrong would put a mistyped number on the shelf.
    pub(crate) fn for_text(text: &str) -> Self {
        match gtin::digits(text) {
            Ok(digits) => match digits.len() {
                // It may be a valid EAN-8 too, but GS1 keeps those for use inside a company.
                8 if gtin::parse_upc_e(text).is_ok() => Self::UpcE,
                8 => Self::Ean8,
                12 => Self::UpcA,
                13 => Self::Ean13,
                14 => Self::Itf14,
                _ => Self::Code128,
            },
            Err(_) if gs1::starts_with_identifier(text) => Self::Gs1_128,
            Err(_) if gs1::after_web_scheme(text).is_some() => Self::Qr,
            Err(_) => Self::Code128,
        }
    }
}
