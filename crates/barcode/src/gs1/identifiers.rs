//! The application identifiers, after GS1's Barcode Syntax Dictionary. Those for patients,
//! coupons, payments and machine parts are left out.

use super::part::Part::{self, Date, DateOrMonth, Digits, Key, Optional, Text, Time};

/// The parts of an identifier's value, or `None` if it is not known.
pub(super) fn format(identifier: &str) -> Option<&'static [Part]> {
    let number: u16 = identifier.parse().ok()?;
    // The first two digits settle an identifier's length, so (010) is not (10).
    if identifier.len() > 2 && identifier.starts_with('0') {
        return None;
    }
    Some(match number {
        0 | 8017 | 8018 => &[Key(18)],
        1..=3 => &[Key(14)],
        10 | 21 | 22 | 243 | 254 | 420 | 710..=717 | 4318 | 7020..=7022 | 7240 | 8002 | 8012 => {
            &[Text(1, 20)]
        }
        11..=13 | 15..=17 => &[DateOrMonth],
        20 | 7241 => &[Digits(2, 2)],
        30 | 37 => &[Digits(1, 8)],
        90 | 240 | 241 | 250 | 251 | 400 | 401 | 403 | 4308 | 4319 | 7002 | 7023 | 8004 => {
            &[Text(1, 30)]
        }
        91..=99 => &[Text(1, 90)],
        235 => &[Text(1, 28)],
        242 => &[Digits(1, 6)],
        253 => &[Key(13), Text(0, 17)],
        255 => &[Key(13), Digits(0, 12)],
        402 => &[Key(17)],
        410..=417 => &[Key(13)],
        421 => &[Digits(3, 3), Text(1, 9)],
        422 | 424 | 426 => &[Digits(3, 3)],
        423 | 425 => &[Digits(3, 15)],
        427 | 7008 => &[Text(1, 3)],
        // Measures and prices: the last digit places the decimal point.
        3100..=3169 | 3200..=3379 | 3400..=3579 | 3600..=3699 | 3950..=3959 if number % 10 <= 5 => {
            &[Digits(6, 6)]
        }
        3900..=3909 | 3920..=3929 => &[Digits(1, 15)],
        3910..=3919 | 3930..=3939 => &[Digits(4, 18)],
        3940..=3943 | 8111 => &[Digits(4, 4)],
        4300 | 4301 | 4310 | 4311 | 4320 => &[Text(1, 35)],
        4302..=4306 | 4312..=4316 | 8200 => &[Text(1, 70)],
        4307 | 4317 => &[Text(2, 2)],
        4309 => &[Digits(20, 20)],
        4321..=4323 => &[Digits(1, 1)],
        4324 | 4325 => &[DateOrMonth, Time],
        4326 | 7006 => &[Date],
        4330..=4333 => &[Digits(6, 6), Text(0, 1)],
        7001 => &[Digits(13, 13)],
        7003 => &[Date, Time],
        7004 => &[Digits(1, 4)],
        7005 => &[Text(1, 12)],
        7007 => &[Date, Optional(&Date)],
        7009 => &[Text(1, 10)],
        7010 => &[Text(1, 2)],
        7011 => &[Date, Optional(&Time)],
        7030..=7039 => &[Digits(3, 3), Text(1, 27)],
        7040 => &[Digits(1, 1), Text(3, 3)],
        7041 => &[Text(1, 4)],
        7230..=7239 => &[Text(3, 30)],
        7242 | 8020 => &[Text(1, 25)],
        8001 => &[Digits(14, 14)],
        8003 => &[Key(14), Text(0, 16)],
        8005 => &[Digits(6, 6)],
        8006 | 8026 => &[Key(14), Digits(4, 4)],
        8008 => &[Date, Digits(2, 6)],
        8019 => &[Digits(1, 10)],
        _ => return None,
    })
}

/// Whether scanners know the field's length, so that no separator follows it. Other fields need
/// one even if their length is fixed.
pub(super) fn has_predefined_length(identifier: &str) -> bool {
    let prefix = identifier.get(..2).and_then(|digits| digits.parse().ok());
    matches!(prefix, Some(0..=4_u16 | 11..=20 | 31..=36 | 41))
}
