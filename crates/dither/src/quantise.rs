//! Chooses an ink for each pixel.

use embedded_graphics::geometry::Size;
use shelfink_panel::Frame;

use crate::{
    Method, Options,
    tone::{RED_LUMA, Tone},
};

/// A pixel wholly covered by one ink.
const FULL: i32 = 255;

/// A share of ink or paper below this, 3 %, is dropped. It would come out as lone specks, and is
/// mostly the noise that JPEG leaves around a logo.
const FAINT: i32 = 8;

/// How much of a pixel black and red should cover. The rest is paper.
#[derive(Clone, Copy, Default)]
struct Cover {
    black: i32,
    red: i32,
}

/// The ink of one pixel, if any. Two flags and no enum, as a branch on dithered dots is a coin toss.
#[derive(Clone, Copy)]
struct Dot {
    is_black: bool,
    is_red: bool,
}

/// Turns rows of tones into packed planes.
pub(crate) struct Quantiser {
    size: Size,
    options: Options,
    /// Each grey's cover of black.
    darkness: [u8; 256],
    /// What diffusion owes each pixel of the next row, in sixteenths, after one spare at the left.
    owed: Vec<Cover>,
    y: usize,
    black: Vec<u8>,
    red: Vec<u8>,
}

impl Quantiser {
    pub(crate) fn new(size: Size, options: Options) -> Self {
        let plane = vec![0; size.width.div_ceil(8) as usize * size.height as usize];
        Self {
            size,
            options,
            darkness: std::array::from_fn(|grey| darkness(grey as i32, options.threshold)),
            owed: vec![Cover::default(); size.width as usize + 1],
            y: 0,
            black: plane.clone(),
            red: plane,
        }
    }

    pub(crate) fn push_row(&mut self, tones: &[Tone]) {
        let (darkness, use_red) = (&self.darkness, self.options.red);
        let cover = |tone| Cover::of(tone, darkness, use_red);
        let start = self.y * tones.len().div_ceil(8);
        let planes = (&mut self.black[start..], &mut self.red[start..]);
        match self.options.method {
            Method::Threshold => pack(tones, planes, |_, tone| cover(tone).largest()),
            Method::Ordered => {
                let levels: [i32; 8] = std::array::from_fn(|x| bayer_level(x, self.y));
                pack(tones, planes, |x, tone| cover(tone).at_level(levels[x % 8]));
            }
            Method::Diffusion => {
                let mut diffusion = Diffusion::new(&mut self.owed);
                pack(tones, planes, |x, tone| diffusion.step(x, cover(tone)));
                diffusion.finish();
            }
        }
        self.y += 1;
    }

    pub(crate) fn into_frame(self) -> Frame {
        Frame::from_planes(self.size, &self.black, &self.red)
            .expect("the planes were made for this size")
    }
}

impl Cover {
    #[inline(always)]
    fn of(tone: Tone, darkness: &[u8; 256], use_red: bool) -> Self {
        let unless_faint = |share| if share < FAINT { 0 } else { share };
        let red = unless_faint(i32::from(use_red) * i32::from(tone.redness()));
        // Red ink is darker than paper, and that much needs no black. Rounding as the luma was
        // rounded keeps black specks out of pink, and white ones out of dark red.
        let from_red = red - ((red * RED_LUMA as i32 + 128) >> 8);
        let black = unless_faint(i32::from(darkness[usize::from(tone.luma())]) - from_red);
        match FULL - black - red {
            FAINT.. => Self { black, red },
            _ if black == 0 => Self { black, red: FULL },
            _ => Self {
                black: FULL - red,
                red,
            },
        }
    }

    #[inline(always)]
    fn largest(self) -> Dot {
        let paper = FULL - self.black - self.red;
        let is_red = (self.red > self.black) & (self.red > paper);
        Dot {
            is_black: !is_red & (self.black > paper),
            is_red,
        }
    }

    /// Black fills the pattern's levels from the bottom, and red from the top.
    #[inline(always)]
    fn at_level(self, level: i32) -> Dot {
        let is_black = level < self.black;
        Dot {
            is_black,
            is_red: !is_black & (level >= FULL - self.red),
        }
    }

    #[inline(always)]
    fn plus(self, other: Self, times: i32) -> Self {
        Self {
            black: self.black + other.black * times,
            red: self.red + other.red * times,
        }
    }
}

/// Floyd and Steinberg along one row. A pixel's error goes 7/16 to the right, and 3/16, 5/16 and
/// 1/16 to the three pixels below.
struct Diffusion<'a> {
    owed: &'a mut [Cover],
    /// The error of the pixel on the left.
    last_error: Cover,
    /// What the pixel below that one is owed so far.
    below_last: Cover,
}

impl<'a> Diffusion<'a> {
    fn new(owed: &'a mut [Cover]) -> Self {
        Self {
            owed,
            last_error: Cover::default(),
            below_last: Cover::default(),
        }
    }

    #[inline(always)]
    fn step(&mut self, x: usize, cover: Cover) -> Dot {
        // Solid areas take no error, so no stray dots land around a logo or inside it.
        let is_solid = cover.black + cover.red == 0 || cover.black.max(cover.red) == FULL;
        let owed = self.owed[x + 1].plus(self.last_error, 7);
        let mut error = cover;
        if !is_solid {
            error.black += (owed.black + 8) >> 4;
            error.red += (owed.red + 8) >> 4;
        }
        let dot = error.largest();
        error.black -= FULL * i32::from(dot.is_black);
        error.red -= FULL * i32::from(dot.is_red);

        self.owed[x] = self.below_last.plus(error, 3);
        self.below_last = self.last_error.plus(error, 5);
        self.last_error = error;
        dot
    }

    fn finish(self) {
        if let Some(last) = self.owed.last_mut() {
            *last = self.below_last;
        }
    }
}

fn pack(
    tones: &[Tone],
    (black, red): (&mut [u8], &mut [u8]),
    mut choose: impl FnMut(usize, Tone) -> Dot,
) {
    for (column, eight) in tones.chunks(8).enumerate() {
        let (mut black_bits, mut red_bits) = (0, 0);
        for (bit, &tone) in eight.iter().enumerate() {
            let dot = choose(column * 8 + bit, tone);
            black_bits |= u8::from(dot.is_black) << (7 - bit);
            red_bits |= u8::from(dot.is_red) << (7 - bit);
        }
        (black[column], red[column]) = (black_bits, red_bits);
    }
}

/// Two straight lines: from black to `threshold`, which is just under half covered, and on to white.
fn darkness(grey: i32, threshold: u8) -> u8 {
    let middle = i32::from(threshold).max(1);
    let lightness = if grey < middle {
        grey * 128 / middle
    } else {
        FULL - (FULL - grey) * 127 / (FULL - middle).max(1)
    };
    (FULL - lightness) as u8
}

/// Bayer's matrix, spread evenly from 2 to 254: the bits of `x ^ y` and `y`, interleaved in reverse.
fn bayer_level(x: usize, y: usize) -> i32 {
    let rank = (0..3).fold(0, |rank, bit| {
        rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1
    });
    rank as i32 * 4 + 2
}
