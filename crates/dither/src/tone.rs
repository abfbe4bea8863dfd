/// Rec. 601 weights of red, green and blue in brightness, out of 256.
pub(crate) const RED_LUMA: u32 = 77;
const GREEN_LUMA: u32 = 150;
const BLUE_LUMA: u32 = 29;

/// The weights of an average add up to this.
pub(crate) const WHOLE_WEIGHT: u32 = 256;

/// What a panel can show of a colour: its brightness, and how much of that is red.
///
/// The two bytes lie in the halves of one word, so one multiplication weighs both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tone(u32);

/// A weighted sum of tones.
#[derive(Clone, Copy, Default)]
pub(crate) struct ToneSum(u32);

impl Tone {
    pub(crate) const PAPER: Self = Self(255);

    /// The colour as it looks on white paper.
    pub(crate) fn from_rgba(pixel: [u8; 4]) -> Self {
        let [red, green, blue, alpha] = pixel.map(u32::from);
        let luma = (red * RED_LUMA + green * GREEN_LUMA + blue * BLUE_LUMA + 128) >> 8;
        let colour = Self(luma | red.saturating_sub(green.max(blue)) << 16);
        let opacity = alpha + alpha / 128;
        let sum = ToneSum::default().plus(colour, opacity);
        sum.plus(Self::PAPER, WHOLE_WEIGHT - opacity).average()
    }

    pub(crate) fn luma(self) -> u8 {
        self.0 as u8
    }

    pub(crate) fn redness(self) -> u8 {
        (self.0 >> 16) as u8
    }
}

impl ToneSum {
    pub(crate) fn plus(self, tone: Tone, weight: u32) -> Self {
        Self(self.0.wrapping_add(tone.0 * weight))
    }

    /// What was added since `earlier`. It is exact even if the sum has overflowed.
    pub(crate) fn minus(self, earlier: Self) -> Self {
        Self(self.0.wrapping_sub(earlier.0))
    }

    /// The rounded average, once the weights have reached [`WHOLE_WEIGHT`].
    pub(crate) fn average(self) -> Tone {
        Tone((self.0 + 0x0080_0080) >> 8 & 0x00ff_00ff)
    }
}
