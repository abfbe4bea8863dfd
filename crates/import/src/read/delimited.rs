//! CSV and its relatives.
//!
//! The `csv` crate lets one stray quotation mark swallow every row after it. This reader keeps the
//! damage to that row, and reports it.

use std::borrow::Cow;

use memchr::{memchr, memchr_iter, memchr2, memchr3};

use super::Grid;
use crate::ImportError;
use crate::columns::{find_header, is_number};
use crate::report::Meter;

/// In order of preference: a comma is also the likeliest to be part of a value.
const SEPARATORS: [u8; 4] = *b"\t;|,";
/// How much of the file each separator is tried on.
const SAMPLE_BYTES: usize = 64 * 1024;

pub(super) fn read(
    text: &str,
    chosen: Option<char>,
    meter: &mut Meter,
) -> Result<(Grid, char), ImportError> {
    let (declared, text) = strip_declaration(text);
    let given = chosen
        .filter(char::is_ascii)
        .map(|separator| separator as u8)
        .or(declared);
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];

    let mut best: Option<(Fit, u8)> = None;
    for &separator in given.as_ref().map_or(&SEPARATORS[..], std::slice::from_ref) {
        let fit = match (Parser {
            text: sample,
            at: 0,
            separator,
            width: 0,
        })
        .parse(&mut |_| {})
        {
            Ok(grid) => Fit::of(&grid),
            // Only the right separator can find too many columns.
            Err(error) if best.as_ref().is_none_or(|(fit, _)| fit.known_headers == 0) => {
                return Err(error);
            }
            Err(_) => continue,
        };
        if best.as_ref().is_none_or(|(best, _)| {
            (fit.known_headers, fit.even_rows) > (best.known_headers, best.even_rows)
        }) {
            best = Some((fit, separator));
        }
    }
    let (Fit { width, .. }, separator) = best.ok_or(ImportError::Empty)?;
    let grid = Parser {
        text,
        at: 0,
        separator,
        width,
    }
    .parse(&mut |done| meter.advance(done, text.len()))?;
    Ok((grid, separator.into()))
}

/// Excel's `sep=;` line. Spreadsheets do not count it as a row.
fn strip_declaration(text: &str) -> (Option<u8>, &str) {
    let start = text.trim_start();
    let (line, rest) = start.split_once(['\r', '\n']).unwrap_or((start, ""));
    match line.trim_start_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, ..] if separator.is_ascii() => {
            (Some(*separator), rest.strip_prefix('\n').unwrap_or(rest))
        }
        _ => (None, text),
    }
}

/// How well a separator suits a file.
struct Fit {
    known_headers: usize,
    /// The commonest number of cells in a row, and how many rows have it.
    width: usize,
    even_rows: usize,
}

impl Fit {
    fn of(grid: &Grid) -> Self {
        let mut widths: Vec<_> = grid
            .rows()
            .filter_map(|row| row.written_width)
            .filter(|&width| width > 1)
            .collect();
        widths.sort_unstable();
        let commonest = widths
            .chunk_by(|a, b| a == b)
            .max_by_key(|run| run.len())
            .unwrap_or_default();
        Self {
            known_headers: find_header(grid).map_or(0, |header| header.known),
            width: commonest.first().copied().unwrap_or(0),
            even_rows: commonest.len(),
        }
    }
}

type Visitor<'v> = dyn FnMut(usize, &str) -> Result<(), ImportError> + 'v;

#[derive(Clone, Copy)]
struct Parser<'a> {
    text: &'a str,
    at: usize,
    separator: u8,
    /// The usual number of cells in a row; 0 if it is not known yet.
    width: usize,
}

impl<'a> Parser<'a> {
    fn parse(mut self, progress: &mut dyn FnMut(usize)) -> Result<Grid, ImportError> {
        let (mut grid, mut number, mut wraps_all) = (Grid::default(), 0, false);
        while self.at < self.text.len() {
            let mut push = |column, cell: &str| grid.push_text(column, cell);
            let (column, has_unclosed_quote) = match self.wrapped_row(number == 0 || wraps_all) {
                Some(line) => {
                    wraps_all |= number == 0;
                    self.on(&line).row(&mut push)?
                }
                None => self.row(&mut push)?,
            };
            // Line ends that were converted twice are CR CR LF.
            let _ =
                self.skip(b"\r\r\n") || self.skip(b"\r\n") || self.skip(b"\n") || self.skip(b"\r");
            number += 1;
            grid.end_row(number, Some(column as u32), has_unclosed_quote)?;
            progress(self.at);
        }
        Ok(grid)
    }

    /// Visits the cells up to the line end. Gives their number, and whether a quote stays open.
    fn row(&mut self, visit: &mut Visitor) -> Result<(usize, bool), ImportError> {
        let (mut column, mut has_unclosed_quote) = (0, false);
        loop {
            let cell = self.quoted_cell(column).unwrap_or_else(|| {
                let cell = self.plain_cell();
                has_unclosed_quote |= cell
                    .trim_start()
                    .strip_prefix('"')
                    .is_some_and(|rest| !rest.contains('"'));
                cell.into()
            });
            visit(column, &cell)?;
            column += 1;
            if !self.skip(&[self.separator]) {
                return Ok((column, has_unclosed_quote));
            }
        }
    }

    /// A spreadsheet that expects another separator puts each line in one cell, and saves that cell
    /// in quotes if it holds any.
    fn wrapped_row(&mut self, even_without_quotes: bool) -> Option<Cow<'a, str>> {
        let mut ahead = *self;
        let line = ahead.quoted_cell(0)?;
        let is_alone = ahead.bytes_from(ahead.at).first() != Some(&self.separator);
        if !is_alone || !(even_without_quotes || line.contains('"')) {
            return None;
        }
        let mut inner = self.on(&line);
        let (cells, _) = inner.row(&mut |_, _| Ok(())).ok()?;
        let is_a_row =
            inner.at == line.len() && cells > 1 && (cells == self.width || self.width == 0);
        is_a_row.then(|| {
            *self = ahead;
            line
        })
    }

    fn on<'t>(&self, text: &'t str) -> Parser<'t> {
        Parser {
            text,
            at: 0,
            separator: self.separator,
            width: self.width,
        }
    }

    fn bytes_from(&self, at: usize) -> &'a [u8] {
        &self.text.as_bytes()[at..]
    }

    fn skip(&mut self, expected: &[u8]) -> bool {
        let found = self.bytes_from(self.at).starts_with(expected);
        self.at += if found { expected.len() } else { 0 };
        found
    }

    fn after_spaces(&self, at: usize) -> usize {
        at + self
            .bytes_from(at)
            .iter()
            .take_while(|&&byte| byte == b' ' && byte != self.separator)
            .count()
    }

    fn plain_cell(&mut self) -> &'a str {
        let (start, rest) = (self.at, self.bytes_from(self.at));
        self.at += memchr3(self.separator, b'\r', b'\n', rest).unwrap_or(rest.len());
        &self.text[start..self.at]
    }

    /// `None` if the cell does not start with a quotation mark, or that mark is never closed.
    fn quoted_cell(&mut self, column: usize) -> Option<Cow<'a, str>> {
        let open = self.after_spaces(self.at);
        if self.bytes_from(open).first() != Some(&b'"') {
            return None;
        }
        let (mut next, mut has_stray_quote, mut has_line_break) = (open + 1, false, false);
        loop {
            let quote = next + memchr(b'"', self.bytes_from(next))?;
            has_line_break |= memchr2(b'\r', b'\n', &self.text.as_bytes()[next..quote]).is_some();
            if has_line_break && has_stray_quote {
                return None;
            }
            if self.bytes_from(quote + 1).first() == Some(&b'"') {
                next = quote + 2;
                continue;
            }
            let (end, inside) = (self.after_spaces(quote + 1), &self.text[open + 1..quote]);
            if self
                .bytes_from(end)
                .first()
                .is_some_and(|byte| ![self.separator, b'\r', b'\n'].contains(byte))
            {
                // An inch mark that should have been doubled, unless it opens another cell.
                if inside
                    .trim_end_matches(' ')
                    .ends_with([self.separator.into(), '\r', '\n'])
                {
                    return None;
                }
                (next, has_stray_quote) = (quote + 1, true);
                continue;
            }
            if has_line_break && self.looks_like_rows(inside, column) {
                return None;
            }
            self.at = end;
            return Some(if next > open + 1 {
                inside.replace("\"\"", "\"").into()
            } else {
                inside.into()
            });
        }
    }

    /// Whether a "cell" is really the rest of its row and further rows, up to some inch mark.
    fn looks_like_rows(&self, inside: &str, column: usize) -> bool {
        let cells = |line: &str| memchr_iter(self.separator, line.as_bytes()).count() + 1;
        let mut lines = inside.split(['\r', '\n']).filter(|line| !line.is_empty());
        // In the last column, the first line needs no separator, so it shows nothing.
        column + 1 < self.width
            && lines
                .next()
                .is_some_and(|first| column + cells(first) == self.width)
            && lines
                .next_back()
                .is_none_or(|last| cells(last) <= self.width)
            && lines.all(|line| cells(line) == self.width)
            // Rows have prices, where prose has a space after each comma.
            && inside.split([self.separator.into(), '\r', '\n']).any(|cell| !cell.starts_with(' ') && is_number(cell))
    }
}
