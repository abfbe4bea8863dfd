//! rxing, a port of ZXing, aimed at one code on a panel. It also measures the quiet zones, since
//! it would itself put up with less than the standards ask for.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use rxing::{
    DecodeHints,
    common::{BitArray, BitMatrix, DetectorRXingResult},
    datamatrix::{decoder::Decoder, detector::zxing_cpp_detector},
    oned::{Code128Reader, EAN8Reader, EAN13Reader, ITFReader, OneDReader, UPCAReader, UPCEReader},
    qrcode::cpp_port as qr,
};
use shelfink_label::Symbology::{self, *};
use shelfink_panel::{Frame, Ink};

/// How many pixels the scanner sees beyond what it is aimed at.
const OVERSHOOT: u32 = 3;

/// The modules of white before and after a code, from ISO/IEC 15420, 15417, 16390, 18004 and 16022.
fn quiet_zones(kind: Symbology) -> (u32, u32) {
    match kind {
        Ean13 => (11, 7),
        Ean8 => (7, 7),
        UpcA => (9, 9),
        UpcE => (9, 7),
        Qr | DigitalLink => (4, 4),
        DataMatrix => (1, 1),
        Code128 | Gs1_128 | Itf14 | Automatic => (10, 10),
    }
}

/// Red light does not see red ink. The tag's case, around the panel, is taken to be black.
fn looks_black(panel: &Frame, point: Point) -> bool {
    matches!(panel.pixel(point), Some(Ink::Black) | None)
}

fn check_white(panel: &Frame, from: Point, to: Point) -> Result<(), String> {
    let area = Rectangle::with_corners(from, to);
    let is_on_panel = panel.pixel(from).and(panel.pixel(to)).is_some();
    let is_white = is_on_panel && panel.is_all(&area, Ink::White);
    is_white
        .then_some(())
        .ok_or(format!("the quiet zone {area:?} is not white"))
}

/// Reads bars with a beam along the row or column from `start` to `end`.
pub(crate) fn scan_line(
    panel: &Frame,
    kind: Symbology,
    start: Point,
    end: Point,
) -> Result<String, String> {
    let step = Point::new((end.x - start.x).signum(), (end.y - start.y).signum());
    let length = (end.x - start.x + end.y - start.y).unsigned_abs() + 1;
    let at = |place: u32| start + step * (place as i32 - OVERSHOOT as i32);
    let mut beam = BitArray::with_size((length + 2 * OVERSHOOT) as usize);
    let (mut first, mut last) = (None, 0);
    for place in (0..length + 2 * OVERSHOOT).filter(|&place| looks_black(panel, at(place))) {
        beam.set(place as usize);
        if (OVERSHOOT..OVERSHOOT + length).contains(&place) {
            (first, last) = (first.or(Some(place)), place);
        }
    }

    let first = first.ok_or("there are no bars")?;
    let first_bar = (beam.getNextUnset(first as usize) - first as usize) as i32;
    let module = if matches!(kind, Code128 | Gs1_128) {
        first_bar / 2
    } else {
        first_bar
    };
    let (before, after) = quiet_zones(kind);
    check_white(
        panel,
        at(first) - step,
        at(first) - step * module * before as i32,
    )?;
    check_white(
        panel,
        at(last) + step,
        at(last) + step * module * after as i32,
    )?;

    let hints = DecodeHints {
        AssumeGs1: Some(true),
        AllowedLengths: Some(vec![14]),
        ..DecodeHints::default()
    };
    let outcome = match kind {
        Ean13 => EAN13Reader.decode_row(0, &beam, &hints),
        Ean8 => EAN8Reader.decode_row(0, &beam, &hints),
        UpcA => UPCAReader::default().decode_row(0, &beam, &hints),
        UpcE => UPCEReader.decode_row(0, &beam, &hints),
        Itf14 => ITFReader::default().decode_row(0, &beam, &hints),
        _ => Code128Reader.decode_row(0, &beam, &hints),
    };
    let result = outcome.map_err(|error| error.to_string())?;
    let mut text = result.getText().to_owned();
    // rxing takes a Code 128 check character of 102 for one more FNC1.
    if matches!(result.getRawBytes(), [.., 102, _stop]) {
        text.pop();
    }
    Ok(text)
}

/// Finds and reads the QR code or Data Matrix in `area`, whichever way up it is.
pub(crate) fn scan_area(
    panel: &Frame,
    kind: Symbology,
    area: Rectangle,
    zoom: u32,
) -> Result<String, String> {
    let view = area.offset(OVERSHOOT as i32);
    let mut photo =
        BitMatrix::new(view.size.width * zoom, view.size.height * zoom).expect("it is not empty");
    let (mut first, mut last) = (Point::new_equal(i32::MAX), Point::new_equal(i32::MIN));
    let (inner_first, inner_last) = (area.top_left, area.top_left + area.size);
    for y in 0..view.size.height {
        for x in 0..view.size.width {
            let point = Point::new(view.top_left.x + x as i32, view.top_left.y + y as i32);
            if looks_black(panel, point) {
                photo
                    .setRegion(x * zoom, y * zoom, zoom, zoom)
                    .expect("it is in the photo");
                if inner_first.x <= point.x
                    && point.x < inner_last.x
                    && inner_first.y <= point.y
                    && point.y < inner_last.y
                {
                    (first, last) = (first.component_min(point), last.component_max(point));
                }
            }
        }
    }

    let found = if kind == DataMatrix {
        read_data_matrix(&photo)
    } else {
        read_qr(&photo)
    };
    let (text, modules) = found.ok_or("no code was found")?;
    let margin = (last.x - first.x + 1) / modules as i32 * quiet_zones(kind).0 as i32;
    let (outer_first, outer_last) = (
        first - Point::new_equal(margin),
        last + Point::new_equal(margin),
    );
    check_white(panel, outer_first, Point::new(outer_last.x, first.y - 1))?;
    check_white(panel, outer_first, Point::new(first.x - 1, outer_last.y))?;
    check_white(panel, outer_last, Point::new(outer_first.x, last.y + 1))?;
    check_white(panel, outer_last, Point::new(last.x + 1, outer_first.y))?;
    Ok(text)
}

/// The text, and the modules along one side.
fn read_qr(photo: &BitMatrix) -> Option<(String, u32)> {
    let mut finders = qr::detector::FindFinderPatterns(photo, true, 0);
    qr::detector::GenerateFinderPatternSets(&mut finders)
        .iter()
        .find_map(|corners| {
            let sampled = qr::detector::SampleQR(photo, corners).ok()?;
            let decoded = qr::decoder::Decode(sampled.getBits()).ok()?;
            (decoded.isValid() && !decoded.isMirrored())
                .then(|| (decoded.text(), sampled.getBits().getWidth()))
        })
}

fn read_data_matrix(photo: &BitMatrix) -> Option<(String, u32)> {
    let candidates = zxing_cpp_detector::detect(photo, false, true).ok()?;
    candidates.iter().find_map(|sampled| {
        let decoded = Decoder::new().decode(sampled.getBits()).ok()?;
        let identifier = if decoded.getSymbologyModifier() == 2 {
            "]d2"
        } else {
            ""
        };
        (!decoded.getIsMirrored()).then(|| {
            (
                [identifier, decoded.getText()].concat(),
                sampled.getBits().getWidth(),
            )
        })
    })
}
