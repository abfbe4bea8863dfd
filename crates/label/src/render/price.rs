//! Price elements. A price is one line that shrinks to fit, and is never cut.

use embedded_graphics::geometry::Point;
use shelfink_catalog::PriceParts;
use shelfink_panel::Ink;

use super::{Sheet, checks::Guard, text::printable};
use crate::{
    Price, PriceRole, ProblemKind, Rect,
    binding::Value,
    drawing::Mark,
    limits::{self, READABLE_SIZE},
    text::{ASCENT, EM, Paragraphs, Style, pixels, smaller},
};

/// Digits have no ascenders and only a comma descends, so they can fill more of a box than text.
const DIGITS_ASCENT: i32 = EM * 74 / 100;
const DIGITS_HEIGHT: i32 = EM * 90 / 100;

/// How a piece is set when the cents are raised. Otherwise all are `Full`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    Full,
    /// The decimal mark, which the cents overhang.
    Tucked,
    Raised,
    Small,
    Caption,
}

impl Setting {
    fn size(self, full: u16) -> u16 {
        let percent = match self {
            Self::Full => return full,
            Self::Tucked => 80,
            Self::Raised | Self::Small => 54,
            Self::Caption => 36,
        };
        (full * percent / 100).max(full.min(READABLE_SIZE))
    }

    /// How far a piece of this width moves the pen.
    fn advance(self, width: i32) -> i32 {
        if self == Self::Tucked {
            width / 4
        } else {
            width
        }
    }
}

struct Piece {
    shaped: Paragraphs,
    setting: Setting,
    /// Whether it belongs to the amount rather than the words around it.
    is_amount: bool,
    advance: i32,
}

impl Sheet<'_> {
    pub(super) fn price(&mut self, price: &Price) -> Result<(), ProblemKind> {
        self.check_sources(price.role.into());
        let Some(value) = self.binding.value(price.role) else {
            return Ok(());
        };
        if price.role == PriceRole::Was
            && self.binding.prices.price.is_some()
            && !self.binding.prices.on_sale()
        {
            self.report(ProblemKind::WasPriceNotHigher);
        }
        let style = self.style(&price.font)?;
        let mut pieces = self.pieces(price, value, style)?;
        let digit = self.shape_text("7", style)?;

        let room = self.fill(price.fill);
        let (ascent, height) = if price.raised_cents {
            (DIGITS_ASCENT, DIGITS_HEIGHT)
        } else {
            (ASCENT, EM)
        };
        let (size, width) = self.fit_price(&mut pieces, price.font.size, room, height);
        if width > room.width || pixels(height, size) > room.height {
            self.report(ProblemKind::PriceClipped);
        }
        self.check_size(size);

        let top = room.y + price.vertical.offset(room.height - pixels(height, size));
        let mut pen = Point::new(
            room.x + price.align.offset(room.width - width),
            top + pixels(ascent, size),
        );
        let digit_height = self.typesetter.height(&digit.items, size);
        let mut amount = Rect::default();
        for Piece {
            shaped,
            setting,
            is_amount,
            advance,
        } in &mut pieces
        {
            let size = setting.size(size);
            let rise = match setting {
                Setting::Raised => digit_height - self.typesetter.height(&digit.items, size),
                _ => 0,
            };
            let area = self.typesetter.place(
                &mut shaped.items,
                size,
                pen - Point::new(0, rise),
                price.ink,
                self.marks,
            );
            // The gaps inside the amount are guarded too: a stray dot there would read as part of it.
            let gap = if amount.is_empty() || !*is_amount {
                0
            } else {
                (area.x - amount.right()).max(0)
            };
            self.guard(
                Guard::Price,
                Rect::new(area.x - gap, area.y, area.width + gap, area.height),
                price.ink,
            );
            if *is_amount {
                amount = amount.union(area);
            }
            pen.x += *advance;
        }
        if price.role == PriceRole::Was {
            self.strike(
                Rect::new(amount.x, pen.y - digit_height, amount.width, digit_height),
                price.ink,
            );
        }
        Ok(())
    }

    fn pieces(
        &mut self,
        price: &Price,
        value: Value,
        style: Style,
    ) -> Result<Vec<Piece>, ProblemKind> {
        let mut caption = printable(self.expand(&price.caption).text).0;
        if !caption.is_empty() {
            caption.push(' ');
        }
        let mut pieces = Vec::with_capacity(7);
        let mut add = |sheet: &mut Self, text: &str, setting, is_amount| {
            if !text.is_empty() {
                let setting = if price.raised_cents {
                    setting
                } else {
                    Setting::Full
                };
                pieces.push(Piece {
                    shaped: sheet.shape_text(text, style)?,
                    setting,
                    is_amount,
                    advance: 0,
                });
            }
            Ok(())
        };
        add(self, &caption, Setting::Caption, false)?;
        match value {
            Value::Money { amount, per } => {
                let parts = self.binding.settings.format(amount, price.style);
                for (text, setting) in settings_of(&parts) {
                    add(self, text, setting, true)?;
                }
                add(self, &self.binding.per_suffix(per), Setting::Caption, false)?;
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

    /// The largest size that fits, or else the smallest readable one, and the width at that size.
    fn fit_price(
        &mut self,
        pieces: &mut [Piece],
        largest: u16,
        room: Rect,
        height: i32,
    ) -> (u16, i32) {
        let mut size = limits::clamp(largest, limits::FONT_SIZE);
        let unhinted = |size| -> i64 {
            let width = |piece: &Piece| {
                i64::from(piece.setting.advance(piece.shaped.advance()))
                    * i64::from(piece.setting.size(size))
            };
            pieces.iter().map(width).sum::<i64>() / i64::from(EM)
        };
        while size > READABLE_SIZE
            && (pixels(height, size) > room.height || unhinted(size) > room.width.into())
        {
            size = smaller(size);
        }
        loop {
            let mut width = 0;
            for Piece {
                shaped,
                setting,
                advance,
                ..
            } in &mut *pieces
            {
                *advance = setting.advance(
                    self.typesetter
                        .measure(&mut shaped.items, setting.size(size)),
                );
                width += *advance;
            }
            if width <= room.width || size <= READABLE_SIZE {
                return (size, width);
            }
            size = smaller(size);
        }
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

/// The pieces of a price in reading order.
fn settings_of(parts: &PriceParts) -> [(&str, Setting); 5] {
    use Setting::{Caption, Full, Raised, Small, Tucked};
    let has_cents = parts.cents.starts_with(|c: char| c.is_ascii_digit());
    let settings = match (parts.symbol_first, has_cents) {
        (true, true) => [Raised, Caption, Full, Tucked, Raised],
        (true, false) => [Raised, Caption, Full, Full, Full],
        (false, true) => [Full, Tucked, Raised, Caption, Raised],
        (false, false) => [Full, Full, Full, Caption, Small],
    };
    let pieces = parts.pieces();
    std::array::from_fn(|index| (pieces[index], settings[index]))
}
