use crate::{Error, Symbology, bars::Bars, code128, ean, gs1, gtin, itf, matrix::Matrix};

/// The most data that a GS1-128 symbol may hold, separators included.
const GS1_128_MAX_CHARACTERS: usize = 48;

/// A valid barcode, in modules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symbol {
    symbology: Symbology,
    content: String,
    /// The text for people, where it differs from `content`.
    readable: Option<String>,
    pub(crate) shape: Shape,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Bars(Bars),
    Matrix(Matrix),
}

impl Symbol {
    /// Encodes `text` exactly as given. A number must come with its check digit.
    pub fn encode(text: &str, symbology: Symbology) -> Result<Self, Error> {
        if text.trim().is_empty() {
            return Err(Error::Empty);
        }
        let shape = match symbology {
            Symbology::Automatic => return Self::encode(text, Symbology::for_text(text)),
            Symbology::Ean13 => Shape::Bars(ean::ean_13(gtin::parse(text)?)),
            Symbology::Ean8 => Shape::Bars(ean::ean_8(gtin::parse(text)?)),
            Symbology::UpcA => Shape::Bars(ean::upc_a(gtin::parse(text)?)),
            Symbology::UpcE => Shape::Bars(ean::upc_e(gtin::parse_upc_e(text)?)),
            Symbology::Itf14 => Shape::Bars(itf::itf_14(gtin::parse(text)?)),
            Symbology::Code128 => Shape::Bars(code128::from_text(text)?),
            Symbology::Gs1_128 => return Self::gs1_128(text),
            Symbology::Qr => Shape::Matrix(Matrix::qr(text)?),
            Symbology::DigitalLink => {
                let link = gs1::digital_link(text)?;
                let shape = Shape::Matrix(Matrix::qr(&link)?);
                return Ok(Self::new(symbology, link, shape));
            }
            Symbology::DataMatrix if gs1::starts_with_identifier(text) => {
                let content = gs1::element_string(text)?;
                let shape = Shape::Matrix(Matrix::gs1_data_matrix(&content)?);
                return Ok(Self::new(symbology, content, shape));
            }
            Symbology::DataMatrix => Shape::Matrix(Matrix::data_matrix(text)?),
        };
        Ok(Self::new(symbology, text.into(), shape))
    }

    /// The kind of barcode; never [`Symbology::Automatic`].
    pub fn symbology(&self) -> Symbology {
        self.symbology
    }

    /// What a scanner reads. GS1 fields lose their brackets, and U+001D ends one of no set length.
    pub fn content(&self) -> &str {
        &self.content
    }

    pub(crate) fn readable_text(&self) -> &str {
        self.readable.as_ref().unwrap_or(&self.content)
    }

    fn new(symbology: Symbology, content: String, shape: Shape) -> Self {
        let has_controls = content.bytes().any(|byte| byte.is_ascii_control());
        let visible = |c: char| if c.is_ascii_control() { ' ' } else { c };
        Self {
            symbology,
            readable: has_controls.then(|| content.chars().map(visible).collect()),
            content,
            shape,
        }
    }

    fn gs1_128(text: &str) -> Result<Self, Error> {
        let is_bare_gtin = text.len() == 14 && text.bytes().all(|byte| byte.is_ascii_digit());
        let readable = [if is_bare_gtin { "(01)" } else { "" }, text].concat();
        let content = gs1::element_string(&readable)?;
        Error::check_length(content.len(), GS1_128_MAX_CHARACTERS)?;

        let mut data = vec![code128::FNC1];
        data.extend(content.chars().map(|character| match character {
            gs1::GROUP_SEPARATOR => code128::FNC1,
            ascii => ascii as u8,
        }));
        Ok(Self {
            symbology: Symbology::Gs1_128,
            content,
            readable: Some(readable),
            shape: Shape::Bars(code128::from_data(&data)),
        })
    }
}
