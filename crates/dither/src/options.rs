use serde::{Deserialize, Serialize};

/// How shades become dots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    /// Each pixel takes the nearest ink. For logos and line art.
    Threshold,
    /// Floyd and Steinberg's error diffusion. For photographs.
    #[default]
    Diffusion,
    /// Bayer's regular 8 × 8 pattern. For flat tints.
    Ordered,
}

impl Method {
    /// Every method.
    pub const ALL: [Self; 3] = [Self::Threshold, Self::Diffusion, Self::Ordered];
}

/// How a picture is reduced to inks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    /// How shades become dots.
    pub method: Method,
    /// Whether red is used as well as black and white.
    pub red: bool,
    /// The grey that comes out half black. 128 is neutral, and more darkens the picture. Pure
    /// black and white never change.
    pub threshold: u8,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            method: Method::default(),
            red: false,
            threshold: 128,
        }
    }
}
