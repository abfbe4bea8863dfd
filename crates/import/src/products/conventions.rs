//! How a whole list writes its prices and dates. What one cell leaves open, the others may settle.

use std::collections::HashMap;

use shelfink_catalog::{Currency, Date, DateOrder, DecimalMark, Fault, Settings, WrittenPrice};

use crate::{Answer, Answers, Cause, ImportError};

/// `None` when the list mixes both marks: then each ambiguous price is reported in its own row.
pub(super) fn decimal_mark<'a>(
    prices: impl Iterator<Item = (u32, &'a str)>,
    answers: &Answers,
    settings: &Settings,
) -> Result<Option<DecimalMark>, ImportError> {
    let (mut shown, mut open) = (None, None);
    for (row, text) in prices {
        match WrittenPrice::read(text, None) {
            Ok(WrittenPrice {
                mark: Some(mark), ..
            }) if *shown.get_or_insert(mark) != mark => return Ok(answers.decimal_mark),
            Err(Fault::Ambiguous { .. })
                if open.is_none() && settings.parse_price(text).is_err() =>
            {
                open = Some((row, text))
            }
            _ => {}
        }
    }
    match (shown.or(answers.decimal_mark), open) {
        (None, Some((row, text))) => {
            let own = settings.locale.decimal_mark();
            let marks = [DecimalMark::Point, DecimalMark::Comma];
            let choice = |mark| {
                let amount = WrittenPrice::read(text, Some(mark)).ok()?.amount;
                Some((
                    Answer::DecimalMark(mark),
                    amount.to_plain(own.as_char(), settings.currency.decimals()),
                ))
            };
            Err(Cause::DecimalMark {
                row,
                value: text.into(),
            }
            .ask(
                marks.into_iter().filter_map(choice),
                Some(Answer::DecimalMark(own)),
            ))
        }
        (mark, _) => Ok(mark),
    }
}

/// `None` when the list mixes both orders, as after a spreadsheet has swapped those it could.
pub(super) fn date_order<'a>(
    dates: impl Iterator<Item = (u32, &'a str)>,
    answers: &Answers,
    settings: &Settings,
) -> Result<Option<DateOrder>, ImportError> {
    let (mut shown, mut open) = (None, None);
    for (row, text) in dates {
        let mut numbers = text
            .split(['/', '-'])
            .map(|number| number.parse::<u8>().ok());
        let order = match (
            Date::parse(text, None),
            numbers.next().flatten(),
            numbers.next().flatten(),
        ) {
            (Err(Fault::AmbiguousDate), ..) => {
                open.get_or_insert((row, text));
                continue;
            }
            (Ok(_), Some(13..), Some(_)) => DateOrder::DayFirst,
            (Ok(_), Some(_), Some(13..)) => DateOrder::MonthFirst,
            _ => continue,
        };
        if *shown.get_or_insert(order) != order {
            return Ok(None);
        }
    }
    match (shown.or(answers.date_order), open) {
        (None, Some((row, text))) => {
            let choice = |order| {
                Some((
                    Answer::DateOrder(order),
                    Date::parse(text, Some(order)).ok()?.to_string(),
                ))
            };
            let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
            Err(Cause::DateOrder {
                row,
                value: text.into(),
            }
            .ask(
                orders.into_iter().filter_map(choice),
                Some(Answer::DateOrder(settings.locale.date_order())),
            ))
        }
        (order, _) => Ok(order),
    }
}

/// The currency that most signs stand for: in a header like `Price (EUR)`, `stated` in a column of
/// their own, and beside the prices.
pub(super) fn currency<'a>(
    header: &'a str,
    stated: impl Iterator<Item = &'a str>,
    prices: impl Iterator<Item = (u32, &'a str)>,
    shop: Currency,
) -> Currency {
    // Single letters such as the `c` of cents mean other things in a header.
    let is_sign = |word: &&str| word.chars().count() > 1 || !word.contains(char::is_alphabetic);
    let in_header = header
        .split([' ', '(', ')', '[', ']', ',', '_'])
        .filter(is_sign);
    let beside = prices
        .filter(|(_, text)| {
            !text
                .bytes()
                .all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b','))
        })
        .filter_map(|(_, text)| {
            Some(
                WrittenPrice::read(text, Some(DecimalMark::Point))
                    .ok()?
                    .sign,
            )
        });
    let mut votes: HashMap<&str, usize> = HashMap::new();
    for sign in in_header.chain(stated).chain(beside) {
        *votes.entry(sign).or_default() += 1;
    }
    let support = |currency: Currency| -> usize {
        votes
            .iter()
            .filter(|(sign, _)| currency.is_written_as(sign))
            .map(|(_, count)| count)
            .sum()
    };
    // Of the currencies that share a sign, the last in this order wins.
    let likeliest = ["JPY", "USD"].into_iter().filter_map(Currency::from_code);
    Currency::all()
        .chain(likeliest)
        .chain([shop])
        .max_by_key(|&currency| support(currency))
        .unwrap_or(shop)
}
