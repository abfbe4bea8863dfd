//! From bytes to text.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE};
use shelfink_catalog::Locale;

use crate::columns::is_known_header;
use crate::{Answer, Cause, ImportError};

/// How many bytes of lines with accents the code page is guessed from.
const SAMPLE_BYTES: usize = 16 * 1024;
/// How many of them may belong to titles and the header.
const HEADER_BYTES: usize = 1024;
/// From this many bytes above ASCII on, the detector is believed against the shop's locale.
const CONVINCING_BYTES: usize = 40;

/// The upper half of DOS code page 850, which Excel's "CSV (MS-DOS)" and older tills write and the
/// web's encodings lack.
const CP850: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

#[derive(Clone, Copy, PartialEq)]
enum Codec {
    Web(&'static Encoding),
    Cp850,
}

impl Codec {
    fn named(label: &str) -> Option<Self> {
        if label.eq_ignore_ascii_case("cp850") {
            return Some(Self::Cp850);
        }
        Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Web)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Web(encoding) => encoding.name(),
            Self::Cp850 => "cp850",
        }
    }

    fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match self {
            Self::Web(encoding) => encoding.decode_without_bom_handling(bytes).0,
            Self::Cp850 => {
                let table: Vec<char> = (0..128).map(char::from).chain(CP850.chars()).collect();
                bytes.iter().map(|&byte| table[usize::from(byte)]).collect()
            }
        }
    }
}

/// The text, and the name of its encoding.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    chosen: Option<&str>,
    locale: Locale,
) -> Result<(Cow<'a, str>, &'static str), ImportError> {
    let after_spaces = bytes.trim_ascii_start();
    let (codec, bytes) = match (Encoding::for_bom(after_spaces), chosen) {
        (Some((encoding, length)), _) => (Codec::Web(encoding), &after_spaces[length..]),
        (None, Some(label)) => (
            Codec::named(label).ok_or_else(|| ImportError::UnknownEncoding(label.into()))?,
            bytes,
        ),
        (None, None) => (detect(bytes, locale)?, bytes),
    };
    let text = codec.decode(bytes);
    if is_something_else(text.as_bytes()) {
        return Err(ImportError::NotAList);
    }
    Ok((
        undo_double_encoding(&text).map_or(text, Cow::Owned),
        codec.name(),
    ))
}

/// `Käse` for `KÃ¤se`: UTF-8 that a spreadsheet opened as Windows-1252 and saved again. Real words
/// never turn into valid UTF-8 from end to end.
fn undo_double_encoding(text: &str) -> Option<String> {
    if !["Ã", "Â", "â€", "Ð", "ï»¿"]
        .iter()
        .any(|trace| text.contains(trace))
    {
        return None;
    }
    let (bytes, _, had_others) = encoding_rs::WINDOWS_1252.encode(text);
    String::from_utf8(bytes.into_owned())
        .ok()
        .filter(|_| !had_others)
}

/// Binary data, or the web page that some programs save under the name of a spreadsheet.
fn is_something_else(bytes: &[u8]) -> bool {
    let head = bytes[..bytes.len().min(1024)]
        .trim_ascii_start()
        .to_ascii_lowercase();
    let controls = head
        .iter()
        .filter(|byte| matches!(byte, 0..=8 | 14..=25))
        .count();
    let starts: [&[u8]; 7] = [
        b"%pdf",
        b"{\\rtf",
        b"<?xml",
        b"<!doctype",
        b"<html",
        b"<table",
        b"[{",
    ];
    controls > head.len() / 50 + 1 || starts.iter().any(|start| head.starts_with(start))
}

fn detect(bytes: &[u8], locale: Locale) -> Result<Codec, ImportError> {
    if let Some(encoding) = unmarked_utf16(bytes) {
        return Ok(Codec::Web(encoding));
    }
    if is_mostly_utf8(bytes) {
        return Ok(Codec::Web(UTF_8));
    }
    if is_something_else(bytes) {
        return Err(ImportError::NotAList);
    }
    guess_code_page(bytes, locale)
}

/// Digits and separators put a zero in every other byte of UTF-16.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(2048)];
    let zeros = |offset| {
        head.iter()
            .skip(offset)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let (even, odd) = (zeros(0), zeros(1));
    let is_lopsided = even.max(odd) > head.len() / 16 + even.min(odd) * 10;
    is_lopsided.then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// A few broken characters, as from a name cut at a byte count, must not spoil all the others.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    if str::from_utf8(bytes).is_ok() {
        return true;
    }
    let (good, broken) = bytes.utf8_chunks().fold((0, 0), |(good, broken), chunk| {
        let leads = chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        (
            good + leads,
            broken + usize::from(!chunk.invalid().is_empty()),
        )
    });
    good > broken * 2
}

fn guess_code_page(bytes: &[u8], locale: Locale) -> Result<Codec, ImportError> {
    let line_end = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let lines = || {
        (1..)
            .zip(bytes.split_inclusive(move |&byte| byte == line_end))
            .filter(|(_, line)| !line.is_ascii())
    };
    let sample: Vec<u8> = lines()
        .flat_map(|(_, line)| line)
        .copied()
        .take(SAMPLE_BYTES)
        .collect();

    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    let detected = Codec::Web(detector.guess(None, Utf8Detection::Deny));
    let usual = Codec::Web(usual_code_page(locale));
    let is_convincing = sample.iter().filter(|byte| !byte.is_ascii()).count() >= CONVINCING_BYTES;

    // The detector knows neither DOS nor Mac text, but their letters come out as oddities.
    let mut readings: Vec<(Codec, Cow<str>)> = Vec::new();
    for codec in [detected, usual, Codec::Cp850, Codec::Web(MACINTOSH)] {
        let text = codec.decode(&sample);
        if readings.iter().all(|(_, known)| *known != text) {
            readings.push((codec, text));
        }
    }
    if let Some(codec) = shown_by_header(&sample, [detected, usual]) {
        return Ok(codec);
    }
    let agrees_with_locale = readings[0].1 == usual.decode(&sample);
    let fewest = readings
        .iter()
        .map(|(_, text)| oddities(text))
        .min()
        .unwrap_or(0);
    let tolerance = sample.len() / 1000;
    readings.retain(|(_, text)| oddities(text) <= fewest + tolerance);

    let likeliest = readings[0].0;
    if readings.len() == 1 || likeliest == detected && (agrees_with_locale || is_convincing) {
        return Ok(likeliest);
    }
    let differs = |line: &[u8]| likeliest.decode(line) != readings[1].0.decode(line);
    let (row, line) = lines()
        .find(|(_, line)| differs(line))
        .unwrap_or((1, &sample));
    let choice = |(codec, _): &(Codec, _)| {
        (
            Answer::Encoding(codec.name().into()),
            excerpt(&codec.decode(line)),
        )
    };
    let usual = Answer::Encoding(usual.name().into());
    Err(Cause::Encoding { row }.ask(readings.iter().map(choice), Some(usual)))
}

/// The code page in which more headers are words than in any that reads the text otherwise.
fn shown_by_header(sample: &[u8], likeliest: [Codec; 2]) -> Option<Codec> {
    use encoding_rs::{
        IBM866, KOI8_R, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254,
    };
    let known = |codec: Codec| {
        let head = codec.decode(&sample[..sample.len().min(HEADER_BYTES)]);
        head.split([',', ';', '\t', '|', '\r', '\n'])
            .filter(|cell| !cell.is_ascii() && is_known_header(cell))
            .count()
    };
    let others = [
        WINDOWS_1250,
        WINDOWS_1251,
        WINDOWS_1252,
        WINDOWS_1253,
        WINDOWS_1254,
        IBM866,
        KOI8_R,
    ]
    .map(Codec::Web);
    let scored: Vec<_> = likeliest
        .into_iter()
        .chain(others)
        .map(|codec| (codec, known(codec)))
        .collect();
    let most = scored
        .iter()
        .map(|&(_, known)| known)
        .max()
        .filter(|&most| most > 0)?;
    let mut best = scored
        .iter()
        .filter(|&&(_, known)| known == most)
        .map(|&(codec, _)| codec);
    let first = best.next()?;
    best.all(|other| other.decode(sample) == first.decode(sample))
        .then_some(first)
}

/// The Windows code page of a country.
fn usual_code_page(locale: Locale) -> &'static Encoding {
    match locale.language() {
        "cs" | "hr" | "hu" | "pl" | "ro" | "sk" => encoding_rs::WINDOWS_1250,
        "ru" | "uk" => encoding_rs::WINDOWS_1251,
        "el" => encoding_rs::WINDOWS_1253,
        "tr" => encoding_rs::WINDOWS_1254,
        "he" => encoding_rs::WINDOWS_1255,
        "ar" => encoding_rs::WINDOWS_1256,
        "vi" => encoding_rs::WINDOWS_1258,
        "ja" => encoding_rs::SHIFT_JIS,
        "ko" => encoding_rs::EUC_KR,
        "zh" => encoding_rs::GBK,
        _ => encoding_rs::WINDOWS_1252,
    }
}

/// Counts what no language writes: a sign or a capital inside a word, or Latin and another
/// alphabet side by side.
fn oddities(text: &str) -> usize {
    let chars: Vec<char> = text.chars().collect();
    let is_odd = |&[before, c, after]: &[char; 3]| match c {
        _ if c.is_ascii() || c.is_whitespace() => false,
        '\u{80}'..='\u{9f}' | '\u{2500}'..='\u{259f}' | '\u{fffd}' | 'ƒ' | 'ˆ' => true,
        '’' | '´' | '–' | '·' | '®' | '™' => false,
        '‚' | '„' => before.is_alphabetic(),
        '\u{370}'..='\u{6ff}' if before.is_ascii_alphabetic() || after.is_ascii_alphabetic() => {
            true
        }
        _ if c.is_uppercase() => {
            before.is_lowercase() || before.is_alphabetic() && after.is_lowercase() && after != 'ß'
        }
        _ => !c.is_alphabetic() && before.is_alphabetic() && after.is_alphabetic(),
    };
    chars
        .array_windows()
        .filter(|window| is_odd(window))
        .count()
}

/// The part of a line around its first accent.
fn excerpt(line: &str) -> String {
    let first_accent = line.chars().position(|c| !c.is_ascii()).unwrap_or(0);
    line.trim_end()
        .chars()
        .skip(first_accent.saturating_sub(20))
        .take(50)
        .collect()
}
