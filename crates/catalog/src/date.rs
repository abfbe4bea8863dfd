//! Calendar days.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::amount::all_digits;
use crate::serde_text::serde_as_text;
use crate::{Fault, Locale};

/// A day of the years 1900 to 9999. It displays and is stored as `2026-12-31`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

/// Which number of a written date comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DateOrder {
    /// `31/12/2026`
    DayFirst,
    /// `12/31/2026`
    MonthFirst,
    /// `2026/12/31`
    YearFirst,
}

/// Days from 1 March of the year 0 to 1 January 1970.
const UNIX_EPOCH: i64 = 719_468;
/// The Gregorian calendar repeats after this many days.
const DAYS_IN_400_YEARS: i64 = 146_097;

impl Date {
    /// The date, if the calendar has it.
    pub fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let leap =
            year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let days = match month {
            2 => 28 + u8::from(leap),
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => 0,
        };
        ((1900..=9999).contains(&year) && (1..=days).contains(&day)).then_some(Self {
            year,
            month,
            day,
        })
    }

    /// The date so many days after 1 January 1970, held within the years 1900 to 9999.
    pub fn from_unix_days(days: i64) -> Self {
        // Years start in March here, which puts the leap day last.
        let days = days.clamp(-25_567, 2_932_896) + UNIX_EPOCH;
        let (era, of_era) = (days / DAYS_IN_400_YEARS, days % DAYS_IN_400_YEARS);
        let year = (of_era - of_era / 1460 + of_era / 36_524 - of_era / 146_096) / 365;
        let of_year = of_era - (365 * year + year / 4 - year / 100);
        let from_march = (5 * of_year + 2) / 153;
        Self {
            year: (era * 400 + year + i64::from(from_march >= 10)) as u16,
            month: ((from_march + 2) % 12 + 1) as u8,
            day: (of_year - (153 * from_march + 2) / 5 + 1) as u8,
        }
    }

    /// Days since 1 January 1970.
    pub fn unix_days(self) -> i64 {
        let year = i64::from(self.year) - i64::from(self.month <= 2);
        let from_march = (i64::from(self.month) + 9) % 12;
        let of_year = (153 * from_march + 2) / 5 + i64::from(self.day) - 1;
        year * 365 + year / 4 - year / 100 + year / 400 + of_year - UNIX_EPOCH
    }

    /// Reads a date in digits or with an English month, and ignores a time after it.
    ///
    /// `order` only settles dates like `01/02/2026`, which are otherwise [`Fault::AmbiguousDate`].
    pub fn parse(text: &str, order: Option<DateOrder>) -> Result<Self, Fault> {
        let text = text.trim();
        if let Some(in_digits) = with_month_number(text) {
            return Self::parse(&in_digits, None);
        }
        let mut parts = text.splitn(3, ['-', '/', '.']).map(str::trim);
        let (Some(first), Some(second), Some(rest)) = (parts.next(), parts.next(), parts.next())
        else {
            return Err(Fault::NotADate);
        };
        let third = rest.split([' ', 'T', '.', ',']).next().unwrap_or(rest);
        let date = |year: &str, month: &str, day: &str| {
            let century = if year.len() == 2 { 2000 } else { 0 };
            Self::new(
                year.parse::<u16>().ok()? + century,
                month.parse().ok()?,
                day.parse().ok()?,
            )
        };
        if first.len() == 4 || order == Some(DateOrder::YearFirst) && third.len() <= 2 {
            return date(first, second, third).ok_or(Fault::NotADate);
        }
        // No country writes the month first with points.
        let has_points = text[first.len()..].trim_start().starts_with('.');
        let month_first = date(third, first, second).filter(|_| !has_points);
        match (date(third, second, first), month_first) {
            (Some(day_first), Some(month_first)) if day_first != month_first => match order {
                Some(DateOrder::DayFirst) => Ok(day_first),
                Some(DateOrder::MonthFirst) => Ok(month_first),
                _ => Err(Fault::AmbiguousDate),
            },
            (day_first, month_first) => day_first.or(month_first).ok_or(Fault::NotADate),
        }
    }

    /// The date in digits, as the locale writes it.
    pub fn format(self, locale: Locale) -> String {
        let (year, month, day) = (self.year, self.month.into(), self.day.into());
        let [first, second, third] = match locale.date_order() {
            DateOrder::DayFirst => [day, month, year],
            DateOrder::MonthFirst => [month, day, year],
            DateOrder::YearFirst => [year, month, day],
        };
        let separator = locale.0.date_separator;
        format!("{first:02}{separator}{second:02}{separator}{third:02}")
    }
}

/// `15.1.26` for Excel's `15-Jan-26`, and for `January 15, 26`.
fn with_month_number(text: &str) -> Option<String> {
    const MONTHS: &str =
        "january february march april may june july august september october november december";
    let mut words = text
        .split([' ', '-', '/', '.', ','])
        .filter(|word| !word.is_empty());
    let (first, second, year) = (words.next()?, words.next()?, words.next()?);
    let (day, name) = if all_digits(first) {
        (first, second)
    } else {
        (second, first)
    };
    let is_named = |month: &str| {
        month
            .get(..name.len().max(3))
            .is_some_and(|start| start.eq_ignore_ascii_case(name))
    };
    let month = MONTHS.split(' ').position(is_named)? + 1;
    (all_digits(day) && all_digits(year)).then(|| format!("{day}.{month}.{year}"))
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

serde_as_text!(Date, "a date like \"2026-12-31\"", |text| Date::parse(
    text, None
)
.ok());
