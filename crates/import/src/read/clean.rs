//! Makes a cell one line of plain text that is short enough to keep.

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// Prose is cut after this many bytes, with an ellipsis. No label holds as much.
const TEXT_LIMIT: usize = 400;
/// A cell without spaces is a link or a code, and useless if cut. It is kept whole up to this
/// many bytes; past that it is taken for a picture in base64, and dropped.
const LINK_LIMIT: usize = 1000;

pub(super) fn append(out: &mut String, cell: &str) {
    let cell = unguard(cell.trim_matches(|c: char| c.is_whitespace() || is_invisible(c)));
    if cell.len() > TEXT_LIMIT
        && !cell
            .bytes()
            .take(LINK_LIMIT)
            .any(|byte| byte == b' ' || byte == b'<' || !byte.is_ascii())
    {
        if cell.len() <= LINK_LIMIT {
            out.extend(cell.chars().filter(|c| !c.is_control()));
        }
        return;
    }
    if cell.len() <= TEXT_LIMIT && is_plain(cell) {
        out.push_str(cell);
        return;
    }
    let start = out.len();
    append_prose(out, cell);
    // macOS writes `é` as `e` and an accent, which a search for `é` would miss.
    if !out[start..].is_ascii() && is_nfc_quick(out[start..].chars()) != IsNormalized::Yes {
        let decomposed = out.split_off(start);
        out.extend(decomposed.nfc());
    }
}

/// Undoes what keeps a spreadsheet from taking text for a number or a formula: `'0123`, `="0123"`.
fn unguard(cell: &str) -> &str {
    match cell.as_bytes() {
        [b'=', b'"', .., b'"'] => &cell[2..cell.len() - 1],
        [b'\'', b'=' | b'+' | b'-' | b'@', ..] => &cell[1..],
        [b'\'', rest @ ..] if rest.iter().all(|byte| b"0123456789.,E+".contains(byte)) => {
            &cell[1..]
        }
        _ => cell,
    }
}

fn is_plain(cell: &str) -> bool {
    let mut previous = 0;
    cell.bytes().all(|byte| {
        let is_second_space = std::mem::replace(&mut previous, byte) == b' ' && byte == b' ';
        matches!(byte, b' '..=b'~') && byte != b'<' && byte != b'&' && !is_second_space
    })
}

fn is_invisible(c: char) -> bool {
    c.is_control() || matches!(c, '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{feff}')
}

/// Drops HTML tags, decodes entities and turns each run of white space into one space.
fn append_prose(out: &mut String, cell: &str) {
    let is_html = cell.contains('<')
        && ["</", "<br", "<p>", "<img"]
            .iter()
            .any(|tag| cell.contains(tag));
    let (start, mut rest, mut owes_space) = (out.len(), cell, false);
    while let Some(first) = rest.chars().next() {
        let markup = match first {
            '<' if is_html => tag(rest),
            '&' => entity(rest),
            _ => None,
        };
        let (c, length) = markup.unwrap_or((first, first.len_utf8()));
        rest = &rest[length..];
        if c.is_whitespace() {
            owes_space = out.len() > start;
        } else if !is_invisible(c) {
            if out.len() - start >= TEXT_LIMIT {
                out.push('…');
                return;
            }
            if std::mem::take(&mut owes_space) {
                out.push(' ');
            }
            out.push(c);
        }
    }
}

/// What the tag at the head of `text` leaves behind, and its length.
fn tag(text: &str) -> Option<(char, usize)> {
    let length = memchr::memchr(b'>', text.as_bytes())? + 1;
    let name = text[1..]
        .trim_start_matches('/')
        .split(|c: char| !c.is_ascii_alphanumeric())
        .next()?;
    if !name.starts_with(|c: char| c.is_ascii_alphabetic()) && !text.starts_with("<!") {
        return None;
    }
    let is_inline = matches!(
        name,
        "a" | "b" | "i" | "u" | "em" | "span" | "strong" | "sub" | "sup"
    );
    Some((if is_inline { '\0' } else { ' ' }, length))
}

/// The character that the entity at the head of `text` stands for, and the entity's length.
fn entity(text: &str) -> Option<(char, usize)> {
    let end = text.bytes().take(10).position(|byte| byte == b';')?;
    Some((entity_named(&text[1..end])?, end + 1))
}

pub(super) fn entity_named(name: &str) -> Option<char> {
    match name {
        "amp" => Some('&'),
        "lt" => Some('<'),
        "gt" => Some('>'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        "nbsp" => Some(' '),
        _ => char::from_u32(match name.strip_prefix("#x") {
            Some(hex) => u32::from_str_radix(hex, 16).ok()?,
            None => name.strip_prefix('#')?.parse().ok()?,
        }),
    }
}
