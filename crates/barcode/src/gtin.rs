//! The digits of trade item numbers.

use crate::Error;

/// The value of each digit of `text`.
pub(crate) fn digits(text: &str) -> Result<Vec<u8>, Error> {
    let value = |character: char| match character.to_digit(10) {
        Some(digit) => Ok(digit as u8),
        None => Err(Error::Character(character)),
    };
    text.chars().map(value).collect()
}

/// The digits of a GTIN of exactly `N` digits whose check digit holds.
pub(crate) fn parse<const N: usize>(text: &str) -> Result<[u8; N], Error> {
    let digits = exactly(text)?;
    verify(&digits)?;
    Ok(digits)
}

/// The digits of a UPC-E, whose check digit is that of the UPC-A it stands for.
pub(crate) fn parse_upc_e(text: &str) -> Result<[u8; 8], Error> {
    let digits = exactly(text)?;
    if digits[0] != 0 {
        return Err(Error::NumberSystem(digits[0]));
    }
    verify(&expand_upc_e(digits))?;
    Ok(digits)
}

/// A GTIN of any length in its 14-digit form.
pub(crate) fn widen(text: &str) -> Result<String, Error> {
    let digits = match parse_upc_e(text) {
        Ok(short) => expand_upc_e(short).to_vec(),
        Err(_) => digits(text)?,
    };
    if !matches!(digits.len(), 8 | 12..=14) {
        return Err(Error::GtinLength(digits.len()));
    }
    verify(&digits)?;
    let mut wide = "0".repeat(14 - digits.len());
    wide.extend(digits.iter().map(|digit| char::from(b'0' + digit)));
    Ok(wide)
}

/// GS1's modulo 10: weights 3 and 1 in turn, from the right.
pub(crate) fn check_digit(body: &[u8]) -> u8 {
    let weighted = body.iter().rev().zip([3, 1].into_iter().cycle());
    let sum = weighted.fold(0, |sum, (digit, weight)| (sum + digit * weight) % 10);
    (10 - sum) % 10
}

fn verify(digits: &[u8]) -> Result<(), Error> {
    let (&found, body) = digits.split_last().ok_or(Error::Empty)?;
    let expected = check_digit(body);
    if found != expected {
        return Err(Error::CheckDigit { found, expected });
    }
    Ok(())
}

fn exactly<const N: usize>(text: &str) -> Result<[u8; N], Error> {
    let digits = digits(text)?;
    let (found, expected) = (digits.len(), N);
    digits.try_into().or(Err(Error::Length { found, expected }))
}

/// The digit before the check digit says where the zeros were taken out.
fn expand_upc_e([system, a, b, c, d, e, rule, check]: [u8; 8]) -> [u8; 12] {
    match rule {
        0..=2 => [system, a, b, rule, 0, 0, 0, 0, c, d, e, check],
        3 => [system, a, b, c, 0, 0, 0, 0, 0, d, e, check],
        4 => [system, a, b, c, d, 0, 0, 0, 0, 0, e, check],
        _ => [system, a, b, c, d, e, 0, 0, 0, 0, rule, check],
    }
}
