//! QR codes and Data Matrix.

use datamatrix::{DataMatrix, SymbolList, data::DataEncodingError};
use qrcodegen::{QrCode, QrCodeEcc, QrSegment};

use crate::Error;

/// Both kinds hold this much of any text. At two pixels a module it fills the largest panel.
const MAX_BYTES: usize = 1000;

/// The extended channel interpretation that tells a reader the bytes are UTF-8.
const ECI_UTF_8: u32 = 26;

/// A square symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Matrix {
    /// Row by row; `true` is black.
    modules: Vec<bool>,
    /// Modules along one side.
    pub(crate) side: u32,
    /// Modules of white needed all round.
    pub(crate) quiet_zone: u32,
}

impl Matrix {
    /// Error correction is level M, or higher where that needs no larger symbol.
    pub(crate) fn qr(text: &str) -> Result<Self, Error> {
        Error::check_length(text.len(), MAX_BYTES)?;
        let mut segments = QrSegment::make_segments(text);
        if !text.is_ascii() {
            segments.insert(0, QrSegment::make_eci(ECI_UTF_8));
        }
        let code =
            QrCode::encode_segments(&segments, QrCodeEcc::Medium).or(Err(too_long(text.len())))?;
        let side = code.size();
        let module = |index| code.get_module(index % side, index / side);
        Ok(Self {
            modules: (0..side * side).map(module).collect(),
            side: side as u32,
            quiet_zone: 4,
        })
    }

    /// Latin-1 is the default, which every reader knows. Only other text is marked as UTF-8.
    pub(crate) fn data_matrix(text: &str) -> Result<Self, Error> {
        let latin_1: Result<Vec<u8>, _> = text.chars().map(u8::try_from).collect();
        Self::smallest_square(text.len(), |sizes| match latin_1 {
            Ok(bytes) => DataMatrix::encode(&bytes, sizes),
            Err(_) => DataMatrix::encode_str(text, sizes),
        })
    }

    /// `content` has a group separator after each field of no set length.
    pub(crate) fn gs1_data_matrix(content: &str) -> Result<Self, Error> {
        Self::smallest_square(content.len(), |sizes| {
            DataMatrix::encode_gs1(content.as_bytes(), sizes)
        })
    }

    fn smallest_square(
        bytes: usize,
        encode: impl FnOnce(SymbolList) -> Result<DataMatrix, DataEncodingError>,
    ) -> Result<Self, Error> {
        Error::check_length(bytes, MAX_BYTES)?;
        let code = encode(SymbolList::default().enforce_square()).or(Err(too_long(bytes)))?;
        let bitmap = code.bitmap();
        Ok(Self {
            modules: bitmap.bits().to_vec(),
            side: bitmap.width() as u32,
            quiet_zone: 1,
        })
    }

    /// Modules along one side, quiet zones included.
    pub(crate) fn outer_side(&self) -> u32 {
        self.side + 2 * self.quiet_zone
    }

    /// The modules from the top; `true` is black.
    pub(crate) fn rows(&self) -> impl Iterator<Item = &[bool]> {
        self.modules.chunks(self.side as usize)
    }
}

fn too_long(found: usize) -> Error {
    Error::TooLong {
        found,
        limit: MAX_BYTES,
    }
}
