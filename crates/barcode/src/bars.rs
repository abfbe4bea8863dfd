use std::ops::Range;

/// The width of a wide bar or space in ITF: two and a half modules, rounded up to whole pixels.
pub(crate) const WIDE: u8 = u8::MAX;

/// A linear symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Bars {
    /// The widths of bars and spaces in turn, in modules. The first and last are bars.
    pub(crate) runs: Vec<u8>,
    /// Modules of white needed on the left and on the right.
    pub(crate) quiet_zones: (u32, u32),
    /// The modules, counted from the first bar, whose bars reach down between the digits.
    pub(crate) guards: &'static [Range<u32>],
    /// Where the digits go. With none, the whole text is centred below the bars.
    pub(crate) groups: &'static [DigitGroup],
    /// Whether a rule runs above and below, so that a slanted scan cannot read a part.
    pub(crate) has_bearers: bool,
}

/// Some digits of a number, and the modules they stand under, counted from the quiet zone's start.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct DigitGroup {
    pub(crate) digits: Range<usize>,
    pub(crate) modules: Range<u32>,
}

impl Bars {
    /// Bars with the ten-module quiet zones of Code 128 and ITF.
    pub(crate) fn plain(runs: Vec<u8>) -> Self {
        Self {
            runs,
            quiet_zones: (10, 10),
            guards: &[],
            groups: &[],
            has_bearers: false,
        }
    }

    /// The width in pixels, quiet zones included.
    pub(crate) fn width(&self, module: u32) -> u32 {
        let bars: u32 = self.runs.iter().map(|&run| pixels(run, module)).sum();
        bars + (self.quiet_zones.0 + self.quiet_zones.1) * module
    }

    /// One row of pixels, from the first bar to the last; `true` is black.
    pub(crate) fn row(&self, module: u32) -> Vec<bool> {
        let mut row = Vec::with_capacity(self.width(module) as usize);
        for (index, &run) in self.runs.iter().enumerate() {
            row.resize(row.len() + pixels(run, module) as usize, index % 2 == 0);
        }
        row
    }
}

fn pixels(run: u8, module: u32) -> u32 {
    match run {
        WIDE => (5 * module).div_ceil(2),
        _ => u32::from(run) * module,
    }
}
