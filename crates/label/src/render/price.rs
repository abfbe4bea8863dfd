//! Price elements. A price is one line that shrinks to fit, and is never cut.

use embedded_graphics::geometry::Point;
use shelfink_catalog::PriceParts;
use shelfink_panel::Ink;

use super::{Sheet, checks::Guard, text::printable};
use crate::{
    Align, Font, Price, PriceRole, ProblemKind, Rect,
    binding::Value,
    drawing::Mark,
    limits::{self, READABLE_SIZE},
    text::{ASCENT, EM, Paragraphs, pixels, smaller},
};

/// Digits have no ascenders and only a comma descends, so they can fill more of a box than text.
const DIGITS_ASCENT: i32 = EM * 74 / 100;
const DIGITS_HEIGHT: i32 = EM * 90 / 100;
/// The smallest size that leaves room for a readable sign under the cents.
const STACKS_FROM: u16 = 32;
/// The smallest size at which the cents are high enough to clear a decimal mark under them.
const OVERHANGS_FROM: u16 = 24;

/// How a piece is set when the cents are raised. Otherwise all are `Full`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    Full,
    Small,
    /// Small, and level with the top of the digits.
    Raised,
    /// The decimal mark, which the cents overhang.
    Tucked,
    /// A sign or unit, under the cents if there are any and there is room.
    Under,
    Space,
}

impl Setting {
    fn size(self, full: u16) -> u16 {
        let percent = match self {
            Self::Full => return full,
            Self::Tucked => 68,
            Self::Small | Self::Raised => 52,
            Self::Under | Self::Space => 34,
        };
        (full * percent / 100).max(full.min(READABLE_SIZE))
    }
}

struct Piece {
    shaped: Paragraphs,
    setting: Setting,
    /// Whether it belongs to the amount rather than the words around it.
    is_amount: bool,
    /// Whether the decimal mark follows, which must not run into it.
    is_before_mark: bool,
    /// From the start of the line.
    x: i32,
}

/// A price at the largest size that fits, or else at the smallest readable one.
struct Line {
    pieces: Vec<Piece>,
    /// A flat-topped digit, to line the cents up by.
    digit: Paragraphs,
    size: u16,
    width: i32,
    fits: bool,
}

impl Sheet<'_> {
    pub(super) fn price(&mut self, price: &Price) -> Result<(), ProblemKind> {
        self.check_sources(price.role.into());
        let Some(value) = self.binding.value(price.role) else {
            return Ok(());
        };
        let room = self.fill(price.fill);
        let mut line = self.fit_price(price, value, price.font, room)?;
        if let Some(font) = price.font.clearer_at(line.size) {
            let clearer = self.fit_price(price, value, font, room)?;
            if clearer.fits {
                line = clearer;
            }
        }
        if !line.fits {
            self.report(ProblemKind::PriceClipped);
        }
        self.check_size(line.size);

        let digit_height = self.typesetter.height(&line.digit.items, line.size);
        let left = room.x + price.align.offset(room.width - line.width);
        let baseline = baseline(price, line.size, digit_height, room);
        let mut amount = Rect::default();
        for piece in &mut line.pieces {
            let size = piece.setting.size(line.size);
            let rise = match piece.setting {
                Setting::Raised => digit_height - self.typesetter.height(&line.digit.items, size),
                _ => 0,
            };
            let pen = Point::new(left + piece.x, baseline - rise);
            let mut area =
                self.typesetter
                    .place(&mut piece.shaped.items, size, pen, price.ink, self.marks);
            if piece.is_amount && !area.is_empty() {
                // The gap before it is guarded too: a stray dot there would read as part of it.
                let start = if amount.is_empty() {
                    area.x
                } else {
                    area.x.min(amount.right())
                };
                area = Rect::from_edges(start, area.y, area.right(), area.bottom());
                amount = amount.union(area);
            }
            self.guard(Guard::Price, area, price.ink);
        }
        if price.role == PriceRole::Was {
            self.check_was_price();
            self.strike(
                Rect::new(
                    amount.x,
                    baseline - digit_height,
                    amount.width,
                    digit_height,
                ),
                price.ink,
            );
        }
        Ok(())
    }

    fn fit_price(
        &mut self,
        price: &Price,
        value: Value,
        font: Font,
        room: Rect,
    ) -> Result<Line, ProblemKind> {
        let mut pieces = self.pieces(price, value, font)?;
        let style = self.style(font)?;
        let digit = self.shape_text("7", style)?;
        let is_too_tall = |size| pixels(line_metrics(price).1, size) > room.height;

        // Unhinted widths find the size without making any glyphs; hinted ones then confirm it.
        let mut size = limits::clamp(font.size, limits::FONT_SIZE);
        let unhinted = &mut |piece: &mut Piece, size| pixels(piece.shaped.advance(), size);
        while size > READABLE_SIZE
            && (is_too_tall(size) || arrange(&mut pieces, size, unhinted) > room.width)
        {
            size = smaller(size);
        }
        loop {
            let hinted = &mut |piece: &mut Piece, size| {
                let next_ink = piece.is_before_mark.then_some(0);
                self.typesetter
                    .measure_before(&mut piece.shaped.items, size, next_ink)
            };
            let width = arrange(&mut pieces, size, hinted);
            if width <= room.width || size <= READABLE_SIZE {
                let fits = width <= room.width && !is_too_tall(size);
                return Ok(Line {
                    pieces,
                    digit,
                    size,
                    width,
                    fits,
                });
            }
            size = smaller(size);
        }
    }

    fn pieces(
        &mut self,
        price: &Price,
        value: Value,
        font: Font,
    ) -> Result<Vec<Piece>, ProblemKind> {
        let style = self.style(font)?;
        let mut pieces: Vec<Piece> = Vec::with_capacity(7);
        let mut add =
            |sheet: &mut Self, text: &str, setting, is_amount| -> Result<(), ProblemKind> {
                if !text.is_empty() {
                    if let (Setting::Tucked, Some(whole)) = (setting, pieces.last_mut()) {
                        whole.is_before_mark = true;
                    }
                    let setting = if price.raised_cents {
                        setting
                    } else {
                        Setting::Full
                    };
                    pieces.push(Piece {
                        shaped: sheet.shape_text(text, style)?,
                        setting,
                        is_amount,
                        is_before_mark: false,
                        x: 0,
                    });
                }
                Ok(())
            };

        let (mut caption, _) = printable(self.expand(&price.caption).text);
        if !caption.is_empty() {
            caption.push(' ');
        }
        add(self, &caption, Setting::Small, false)?;
        match value {
            Value::Money { amount, per } => {
                let parts = self.binding.settings.format(amount, price.style);
                for (text, setting) in parts.pieces().into_iter().zip(settings_of(&parts)) {
                    add(self, text, setting, true)?;
                }
                add(self, &self.binding.per_suffix(per), Setting::Under, false)?;
            }
            Value::Percent(percent) => {
                // After a word such as "Save", a minus sign would say the opposite.
                let sign = if caption.is_empty() { "−" } else { "" };
                let text = [sign, &self.binding.settings.locale.format_percent(percent)].concat();
                add(self, &text, Setting::Full, true)?;
            }
        }
        Ok(pieces)
    }

    /// A rising line through `digits`. A level one would turn a small 0 into an 8.
    fn strike(&mut self, digits: Rect, ink: Ink) {
        let thickness = (digits.height / 8).max(1);
        let steps = (digits.height * 2 / 3).clamp(1, digits.width.max(1));
        let lowest = digits.y + (digits.height + steps - thickness) / 2;
        let edge = |step| digits.x + digits.width * step / steps;
        for step in 0..steps {
            let area = Rect::from_edges(
                edge(step),
                lowest - step,
                edge(step + 1),
                lowest - step + thickness,
            );
            self.marks
                .extend((!area.is_empty()).then(|| Mark::solid(area, ink)));
        }
    }
}

/// How each of [`PriceParts::pieces`] is set.
fn settings_of(parts: &PriceParts) -> [Setting; 5] {
    use Setting::{Full, Raised, Small, Space, Tucked, Under};
    let has_cents = parts.cents.starts_with(|c: char| c.is_ascii_digit());
    match (parts.symbol_first, has_cents) {
        (true, true) => [Raised, Space, Full, Tucked, Raised],
        (true, false) => [Raised, Space, Full, Full, Full],
        (false, true) => [Full, Tucked, Raised, Under, Under],
        (false, false) => [Full, Full, Full, Space, Small],
    }
}

/// Gives each piece its place in a line of `size`, and returns the width of the line.
fn arrange(
    pieces: &mut [Piece],
    size: u16,
    width_of: &mut dyn FnMut(&mut Piece, u16) -> i32,
) -> i32 {
    // One pen for the top of the line and one for the baseline, which the cents leave behind.
    let (mut upper, mut lower) = (0, 0);
    let mut first_under = pieces.len();
    for (index, piece) in pieces.iter_mut().enumerate() {
        let width = width_of(piece, piece.setting.size(size));
        piece.x = match piece.setting {
            Setting::Raised => upper,
            Setting::Under if size >= STACKS_FROM => lower,
            _ => upper.max(lower),
        };
        match piece.setting {
            Setting::Raised => upper = piece.x + width,
            Setting::Tucked if size >= OVERHANGS_FROM => {
                (upper, lower) = (piece.x + width / 4, piece.x + width)
            }
            Setting::Under => (lower, first_under) = (piece.x + width, first_under.min(index)),
            _ => (upper, lower) = (piece.x + width, piece.x + width),
        }
    }
    // What stands under the cents ends where they do.
    for piece in &mut pieces[first_under..] {
        piece.x += (upper - lower).max(0);
    }
    upper.max(lower)
}

/// The ascent and height of a line, in units of the [`EM`].
fn line_metrics(price: &Price) -> (i32, i32) {
    if price.raised_cents {
        (DIGITS_ASCENT, DIGITS_HEIGHT)
    } else {
        (ASCENT, EM)
    }
}

/// A small price shares its baseline with text in a box like its own. One that stands alone looks
/// centred only if its digits are.
fn baseline(price: &Price, size: u16, digit_height: i32, room: Rect) -> i32 {
    let (ascent, height) = line_metrics(price);
    let aligned = |align: Align| {
        room.y + align.offset(room.height - pixels(height, size)) + pixels(ascent, size)
    };
    if price.vertical == Align::Center && (price.raised_cents || price.fill.is_some()) {
        aligned(Align::End).min(room.y + (room.height + digit_height) / 2)
    } else {
        aligned(price.vertical)
    }
}
