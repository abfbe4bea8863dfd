//! Calendar days.

use chrono::NaiveDate;
use shelfink_catalog::{Date, DateOrder, Fault, Locale};

fn read(text: &str, order: Option<DateOrder>) -> Result<String, Fault> {
    Date::parse(text, order).map(|date| date.to_string())
}

#[test]
fn five_centuries_of_days_agree_with_chrono() {
    let epoch = NaiveDate::from_ymd_opt(1970, 1, 1).unwrap();
    for day in NaiveDate::from_ymd_opt(1900, 1, 1)
        .unwrap()
        .iter_days()
        .take(183_000)
    {
        let number = (day - epoch).num_days();
        let date = Date::parse(&day.to_string(), None).unwrap();
        assert_eq!(
            (Date::from_unix_days(number), date.unix_days()),
            (date, number)
        );
    }
}

#[test]
fn days_out_of_range_are_held_at_the_ends() {
    assert_eq!(
        [i64::MIN, i64::MAX].map(|days| Date::from_unix_days(days).to_string()),
        ["1900-01-01", "9999-12-31"]
    );
}

#[test]
fn a_date_that_has_one_reading_needs_no_order() {
    for text in [
        "2026-03-14",
        "2026/3/14 23:59:59",
        "2026-03-14T10:00",
        "14.3.26",
        "14/03/2026",
        "3/14/2026 0:00",
        "2026. 03. 14.",
        "14-Mar-26",
        "March 14, 2026",
    ] {
        assert_eq!(read(text, None), Ok("2026-03-14".into()), "{text}");
    }
    assert_eq!(
        read("01.02.2026", Some(DateOrder::MonthFirst)),
        Ok("2026-02-01".into())
    );
}

#[test]
fn day_and_month_are_never_guessed() {
    assert_eq!(read("01/02/2026", None), Err(Fault::AmbiguousDate));
    assert_eq!(
        read("01/02/2026", Some(DateOrder::DayFirst)),
        Ok("2026-02-01".into())
    );
    assert_eq!(
        read("01/02/2026", Some(DateOrder::MonthFirst)),
        Ok("2026-01-02".into())
    );
}

#[test]
fn days_that_do_not_exist_are_refused() {
    for text in [
        "2026-02-29",
        "2100-02-29",
        "31.04.2026",
        "13/13/2026",
        "0000-00-00",
        "46000",
        "1 Ma 2026",
        "soon",
        "",
    ] {
        assert_eq!(read(text, None), Err(Fault::NotADate), "{text}");
    }
}

#[test]
fn every_locale_reads_what_it_writes() {
    let date = Date::new(2026, 3, 9).unwrap();
    for locale in Locale::all() {
        assert_eq!(
            Date::parse(&date.format(locale), Some(locale.date_order())),
            Ok(date),
            "{locale}"
        );
    }
}
