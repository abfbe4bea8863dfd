//! GS1 element strings and Digital Links.

mod identifiers;
mod part;

use crate::{Error, Gs1Fault, gtin};

/// Ends a field of no set length in what a scanner sends.
pub(crate) const GROUP_SEPARATOR: char = '\x1d';

/// GS1's own resolver, which sends a visitor on to the brand's page.
const RESOLVER: &str = "https://id.gs1.org";

/// Stands before the GTIN in a Digital Link.
const GTIN_PATH: &str = "/01/";

/// Whether `text` opens like `(01)`.
pub(crate) fn starts_with_identifier(text: &str) -> bool {
    split_identifier(text).is_some()
}

/// Checks bracketed fields, and joins them as a scanner sends them.
pub(crate) fn element_string(text: &str) -> Result<String, Error> {
    let (mut content, mut seen) = (String::new(), Vec::new());
    let mut rest = text;
    loop {
        let (identifier, tail) = split_identifier(rest).ok_or(Error::Gs1Syntax)?;
        // A value may hold brackets, as long as they do not look like an identifier.
        let mut brackets = tail.match_indices('(').map(|(at, _)| at);
        let end = brackets.find(|&at| starts_with_identifier(&tail[at..]));
        let value;
        (value, rest) = tail.split_at(end.unwrap_or(tail.len()));

        check_field(identifier, value, &seen).map_err(|fault| Error::Gs1 {
            identifier: identifier.into(),
            fault,
        })?;
        seen.push(identifier);
        content.extend([identifier, value]);
        if rest.is_empty() {
            return Ok(content);
        }
        if !identifiers::has_predefined_length(identifier) {
            content.push(GROUP_SEPARATOR);
        }
    }
}

/// The link to a GTIN, given alone or at the end of `https://example.com/01/`. The standard asks
/// for its 14-digit form there.
pub(crate) fn digital_link(text: &str) -> Result<String, Error> {
    let (base, number) = match text.rsplit_once(GTIN_PATH) {
        Some(parts) => parts,
        None if text.contains('/') => return Err(Error::LinkBase(text.into())),
        None => (RESOLVER, text),
    };
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-._~:/%".contains(&byte);
    let starts_with_host = |rest: &str| rest.starts_with(char::is_alphanumeric);
    if !after_web_scheme(base).is_some_and(starts_with_host) || !base.bytes().all(is_plain) {
        return Err(Error::LinkBase(text.into()));
    }
    Ok([base, GTIN_PATH, &gtin::widen(number)?].concat())
}

/// What follows `https://` or `http://`, in either case.
pub(crate) fn after_web_scheme(text: &str) -> Option<&str> {
    ["https://", "http://"].into_iter().find_map(|scheme| {
        let (start, rest) = text.split_at_checked(scheme.len())?;
        start.eq_ignore_ascii_case(scheme).then_some(rest)
    })
}

fn split_identifier(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('(')?;
    let length = inside.bytes().take_while(u8::is_ascii_digit).count();
    let (identifier, rest) = inside.split_at(length);
    let value = rest.strip_prefix(')')?;
    (2..=4).contains(&length).then_some((identifier, value))
}

fn check_field(identifier: &str, value: &str, seen: &[&str]) -> Result<(), Gs1Fault> {
    if seen.contains(&identifier) {
        return Err(Gs1Fault::Repeated);
    }
    let format = identifiers::format(identifier).ok_or(Gs1Fault::Unknown)?;
    part::check(format, value)
}
