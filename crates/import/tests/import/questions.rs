//! What is asked about an ambiguous file, and what each answer leads to.

use shelfink_catalog::Settings;
use shelfink_import::{Answer, Answers, Cause, ImportError};

use crate::{question, settings, shelf, try_import};

/// Each choice's sample, and the first product when it is chosen.
fn outcomes(file: &[u8]) -> Vec<String> {
    let outcome = |choice: shelfink_import::Choice| {
        let mut answers = Answers::default();
        answers.record(choice.answer);
        format!(
            "{} => {}",
            choice.sample,
            shelf(&try_import(file, &answers, &settings()).expect("no more questions"))[0]
        )
    };
    question(file).choices.into_iter().map(outcome).collect()
}

#[test]
fn decimals_or_thousands() {
    let file = b"Name;Price\nBicycle;1,250\nBell;5\n";
    assert_eq!(
        question(file).cause,
        Cause::DecimalMark {
            row: 2,
            value: "1,250".into()
        }
    );
    assert_eq!(
        outcomes(file),
        ["1250.00 => Bicycle | 1250.00", "1.25 => Bicycle | 1.25"]
    );
}

#[test]
fn day_or_month() {
    let file = b"Name;Price;Sale price;Sale end\nTea;3;2;01/07/2026\n";
    assert_eq!(
        question(file).cause,
        Cause::DateOrder {
            row: 2,
            value: "01/07/2026".into()
        }
    );
    assert_eq!(
        outcomes(file),
        [
            "2026-07-01 => Tea | 2.00 | was 3.00",
            "2026-01-07 => Tea | 3.00"
        ]
    );
}

#[test]
fn the_locale_suggests_an_answer_only_where_it_has_a_habit() {
    let usual = |locale| {
        let file = "Name;Price;Sale price;Sale end\nTea;3;2;01/07/2026\n";
        match try_import(file, &Answers::default(), &Settings::for_language(locale)) {
            Err(ImportError::Question(question)) => {
                question.usual.map(|_| question.choices[0].sample.clone())
            }
            other => panic!("{other:?}"),
        }
    };
    assert_eq!(
        [usual("en-US"), usual("en-GB"), usual("sv-SE")],
        [Some("2026-01-07".into()), Some("2026-07-01".into()), None]
    );
}

#[test]
fn which_price_column() {
    assert_eq!(
        outcomes(b"Name;Tarif A;Tarif B\nTea;2,00;2,40\n"),
        ["Tarif A => Tea | 2.00", "Tarif B => Tea | 2.40"]
    );
}

#[test]
fn which_code_page() {
    let file = encoding_rs::WINDOWS_1251
        .encode("Name;Price\nМолоко свежее;2\n")
        .0;
    let question = question(&file);
    assert_eq!(question.cause, Cause::Encoding { row: 2 });
    assert!(
        question
            .choices
            .iter()
            .any(|choice| choice.answer == Answer::Encoding("windows-1251".into()))
    );
    assert!(outcomes(&file).contains(&"Молоко свежее;2 => Молоко свежее | 2.00".into()));

    let in_russia = try_import(&file, &Answers::default(), &Settings::for_language("ru")).unwrap();
    assert_eq!(in_russia.products[0].name, "Молоко свежее");
}

#[test]
fn answers_that_do_not_fit_the_file_are_refused() {
    let with = |answers| try_import("Name,Price\nTea,2\n", &answers, &settings()).unwrap_err();
    assert_eq!(
        with(Answers {
            encoding: Some("klingon".into()),
            ..Answers::default()
        }),
        ImportError::UnknownEncoding("klingon".into())
    );
    assert_eq!(
        with(Answers {
            header_row: Some(9),
            ..Answers::default()
        }),
        ImportError::NoSuchRow(9)
    );
}
