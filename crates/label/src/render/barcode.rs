//! Barcode elements.

use std::rc::Rc;

use embedded_graphics::prelude::*;
use shelfink_barcode::{Band, Caption, Symbol};
use shelfink_panel::Ink;

use super::{Sheet, checks::Guard};
use crate::{Barcode, ProblemKind, Rect, drawing::Mark, limits::READABLE_SIZE, text::Style};

/// Pixels to a module that every scanner reads.
const SCANNABLE_MODULE: u32 = 2;

impl Sheet<'_> {
    pub(super) fn barcode(&mut self, barcode: &Barcode) -> Result<(), ProblemKind> {
        let content = self.expand(&barcode.content);
        // A number that has been reported already is not drawn: it may be another product's.
        let is_faulty = self
            .faults
            .iter()
            .any(|fault| fault.blocks() && content.sources.has(fault.field));
        if is_faulty || content.unknown.is_some() || content.text.trim().is_empty() {
            return Ok(());
        }
        let symbol = Symbol::encode(&content.text, barcode.symbology)
            .map_err(ProblemKind::BarcodeInvalid)?;
        let layout = symbol
            .layout(self.room.into(), barcode.digits)
            .map_err(|small| ProblemKind::BarcodeDoesNotFit(small.needed))?;
        if layout.module() < SCANNABLE_MODULE {
            self.report(ProblemKind::ThinBars);
        }

        let scan_area = Rect::from(layout.scan_area());
        let ground = layout.captions().fold(scan_area, |ground, caption| {
            ground.union(caption.area.into())
        });
        self.marks.push(Mark::solid(ground, Ink::White));
        let mut code = Rect::default();
        for Band { area, row } in layout.bands() {
            self.marks
                .push(Mark::stencil(area.into(), Rc::new(row), Ink::Black));
            code = code.union(area.into());
        }
        self.guard(Guard::Code, code, Ink::Black);
        for quiet_zone in [
            Rect::from_edges(scan_area.x, scan_area.y, code.x, scan_area.bottom()),
            Rect::from_edges(
                code.right(),
                scan_area.y,
                scan_area.right(),
                scan_area.bottom(),
            ),
            Rect::from_edges(code.x, scan_area.y, code.right(), code.y),
            Rect::from_edges(code.x, code.bottom(), code.right(), scan_area.bottom()),
        ] {
            self.guard(Guard::QuietZone, quiet_zone, Ink::White);
        }
        layout
            .captions()
            .try_for_each(|caption| self.caption(caption, layout.text_size() as u16))
    }

    /// Writes a caption whole, or not at all: part of a number would mislead.
    fn caption(&mut self, caption: Caption, largest: u16) -> Result<(), ProblemKind> {
        let mut shaped = self.typesetter.spell(caption.text, Style::SANS)?;
        let room = Rect::from(caption.area);
        for size in (READABLE_SIZE..=largest).rev() {
            let mut width = self.typesetter.measure(&mut shaped.items, size);
            if width > room.width {
                continue;
            }
            let spare = (room.width - width) / shaped.items.len().max(1) as i32;
            width += shaped.space_out(spare.min(i32::from(size) / 2));
            let first = self.marks.len();
            let pen = Point::new(room.x + (room.width - width) / 2, caption.baseline);
            let area = self
                .typesetter
                .place(&mut shaped.items, size, pen, Ink::Black, self.marks);
            if area.is_empty() || area.y >= room.y {
                self.guard(Guard::Text, area, Ink::Black);
                return Ok(());
            }
            // A tall letter would touch the bars.
            self.marks.truncate(first);
        }
        self.report(ProblemKind::TextCut);
        Ok(())
    }
}

/// The least box in which `barcode` stays scannable, given that it was drawn in one of size `had`.
pub(crate) fn room_for_barcode(barcode: &Barcode, had: Size) -> Size {
    // Fixed content is measured itself. A placeholder stands for the longest usual number of its kind.
    let examples = [
        barcode.content.as_str(),
        "9520123456788",
        "036000291452",
        "95201238",
        "09520123456788",
        "04252614",
    ];
    let mut symbols = examples[usize::from(barcode.content.contains('{'))..]
        .iter()
        .filter_map(|text| Symbol::encode(text, barcode.symbology).ok());
    symbols.next().map_or(had, |symbol| {
        symbol.size_at(SCANNABLE_MODULE, barcode.digits)
    })
}
