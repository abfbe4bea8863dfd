//! Shaping any script in any font, with font fallback.

use harfrust::{Buffer, Direction, Script, ShapeOptions, ShapePlan, ShaperFont, unicode};
use unicode_linebreak::{BreakClass, break_property};

use super::{
    EM, FontFile, Fonts, Style,
    fonts::Slot,
    words::{Shape, Shaped, Word},
};

/// More than any real script needs. It keeps the width of a text within 32 bits.
const GLYPHS_PER_BYTE: usize = 4;

#[derive(Default)]
pub(super) struct Shaper {
    plans: Vec<((Slot, Script, Direction), ShapePlan)>,
    buffer: Buffer,
}

/// Text that is shaped in one go.
#[derive(Clone, Copy)]
struct Run<'a> {
    text: &'a str,
    script: Script,
    direction: Direction,
}

impl Shape for Shaper {
    fn word(
        &mut self,
        fonts: &Fonts,
        style: Style,
        text: &str,
        is_rtl: bool,
    ) -> Result<Word, FontFile> {
        let direction = if is_rtl {
            Direction::RightToLeft
        } else {
            Direction::LeftToRight
        };
        let mut word = Word::default();
        let mut rest = text;
        while !rest.is_empty() {
            let (script, length) = leading_script(rest);
            let run = Run {
                text: &rest[..length],
                script,
                direction,
            };
            self.add_run(fonts, style, run, &mut word)?;
            rest = &rest[length..];
        }
        Ok(word)
    }

    fn forget_fonts(&mut self) {
        self.plans.clear();
    }
}

impl Shaper {
    /// Sets `run` in the first font that has all of it, or else letter by letter.
    fn add_run(
        &mut self,
        fonts: &Fonts,
        style: Style,
        run: Run,
        word: &mut Word,
    ) -> Result<(), FontFile> {
        let mut fallback = None;
        for slot in style.fallbacks(matches!(run.script, Script::ARABIC | Script::HEBREW)) {
            let shaped = self.shape(fonts, slot, run)?;
            if shaped.missing.is_none() {
                word.glyphs.extend(shaped.glyphs);
                return Ok(());
            }
            fallback = Some(shaped);
        }

        let starts = run
            .text
            .char_indices()
            .filter(|&(index, c)| index > 0 && !is_mark(c));
        let mut start = 0;
        for end in starts.map(|(index, _)| index).chain([run.text.len()]) {
            let text = &run.text[start..end];
            if text.len() < run.text.len() {
                self.add_run(fonts, style, Run { text, ..run }, word)?;
            } else if let Some(shaped) = fallback.take() {
                word.glyphs.extend(shaped.glyphs);
                word.missing = word.missing.or(shaped.missing);
            }
            start = end;
        }
        Ok(())
    }

    fn shape(&mut self, fonts: &Fonts, slot: Slot, run: Run) -> Result<Word, FontFile> {
        let font = fonts.get(slot)?;
        let key = (slot, run.script, run.direction);
        let place = self
            .plans
            .iter()
            .position(|(known, _)| *known == key)
            .unwrap_or_else(|| {
                self.plans.push((
                    key,
                    ShapePlan::new(font, run.direction, Some(run.script), None, &[]),
                ));
                self.plans.len() - 1
            });

        let buffer = &mut self.buffer;
        buffer.clear();
        buffer.push_str(run.text);
        buffer.set_direction(run.direction);
        buffer.set_script(Some(run.script));
        buffer.set_cluster_level(harfrust::ClusterLevel::MonotoneCharacters);
        let options = ShapeOptions::new().plan(Some(&self.plans[place].1));
        let character_at = |offset: u32| run.text.get(offset as usize..)?.chars().next();
        let outcome = harfrust::shape(&ShaperFont::new(font), buffer, options);
        if outcome.is_err() || buffer.len() > run.text.len() * GLYPHS_PER_BYTE {
            return Ok(Word {
                glyphs: Vec::new(),
                missing: character_at(0),
            });
        }
        if run.direction == Direction::RightToLeft {
            buffer.reverse();
        }

        let (metrics, font_em) = (font.glyph_metrics(), i64::from(font.units_per_em()));
        let scale = |units: i64| (units * i64::from(EM) / font_em).clamp(-0x7fff, 0x7fff) as i16;
        let mut word = Word::default();
        for (info, position) in buffer.glyph_infos().iter().zip(buffer.glyph_positions()) {
            let character = character_at(info.cluster);
            if info.glyph_id == 0 {
                word.missing = word.missing.or(character);
            }
            let advance = i64::from(position.x_advance).max(0);
            word.glyphs.push(Shaped {
                font: slot as u16,
                id: info.glyph_id as u16,
                advance: scale(advance),
                kerning: scale(advance - metrics.h_advance(info.glyph_id.into()) as i64),
                right: scale(position.x_offset.into()),
                up: scale(position.y_offset.into()),
                is_space: character == Some(' '),
                needs_ink: advance > 0 && character.is_some_and(|c| c.is_ascii_alphanumeric()),
            });
        }
        Ok(word)
    }
}

/// The script that `text` starts in, and the bytes up to a letter of another.
fn leading_script(text: &str) -> (Script, usize) {
    let mut leading = None;
    for (index, character) in text.char_indices() {
        match (leading, unicode::script(character.into())) {
            (_, Script::COMMON | Script::INHERITED | Script::UNKNOWN) => {}
            (Some(leading), script) if script != leading => return (leading, index),
            (_, script) => leading = Some(script),
        }
    }
    // Fonts keep the kerning of digits and punctuation with their Latin letters.
    (leading.unwrap_or(Script::LATIN), text.len())
}

fn is_mark(character: char) -> bool {
    break_property(character.into()) == BreakClass::CombiningMark
}
