//! Overruling how the importer cut a file into cells and read them.

use leptos::prelude::*;
use shelfink_catalog::{DateOrder, DecimalMark};
use shelfink_import::{Answer, Answers, Source};

use super::state::Import;
use crate::{
    i18n::t,
    ui::{Choice, NumberField, Select},
};

/// Title rows do not run on for longer than this.
const LAST_HEADER_ROW: i32 = 1_000;
const ENCODINGS: [&str; 12] = [
    "UTF-8",
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "cp850",
    "IBM866",
    "macintosh",
];
const SEPARATORS: [(char, &str); 4] = [
    (',', "products.options.comma"),
    (';', "products.options.semicolon"),
    ('\t', "products.options.tab"),
    ('|', "products.options.bar"),
];

#[component]
pub(super) fn FileOptions(import: Import) -> impl IntoView {
    let source = Memo::new(move |_| Some(import.columns.read().as_ref()?.preview.source.clone()));
    let header_row = Signal::derive(move || {
        import
            .columns
            .read()
            .as_ref()
            .and_then(|columns| columns.preview.header_row)
            .unwrap_or(0) as i32
    });
    let of_source = move || {
        Some(match source.get()? {
            Source::Workbook { sheet, sheets } => {
                let choices: Vec<_> = sheets.iter().map(|name| Choice::new(name, name)).collect();
                let choose = move |sheet| {
                    import.read_anew(|answers| {
                        *answers = Answers {
                            sheet: Some(sheet),
                            ..Answers::default()
                        }
                    })
                };
                view! { <Select label=t!("products.options.sheet") choices value=sheet on_change=choose /> }.into_any()
            }
            Source::Text {
                encoding,
                separator,
            } => {
                let mut encodings = Vec::from(ENCODINGS.map(|name| Choice::new(name, name)));
                if !ENCODINGS.contains(&encoding.as_str()) {
                    encodings.push(Choice::new(&encoding, &encoding));
                }
                view! {
                    <Select
                        label=t!("products.options.separator")
                        choices=Vec::from(SEPARATORS.map(|(separator, key)| Choice::new(separator, t!(key))))
                        value=separator.to_string()
                        on_change=move |separator: String| import.read_anew(|answers| answers.separator = separator.parse().ok())
                    />
                    <Select
                        label=t!("products.options.encoding")
                        choices=encodings
                        value=encoding
                        on_change=move |encoding| import.answer(Answer::Encoding(encoding))
                    />
                }
                .into_any()
            }
        })
    };
    // These two were asked about, perhaps weeks ago.
    let earlier_answers = move || {
        let Answers {
            decimal_mark,
            date_order,
            ..
        } = import.answers.get();
        let forget = move |_| {
            import
                .interpret_anew(|answers| (answers.decimal_mark, answers.date_order) = (None, None))
        };
        let mark = decimal_mark.map(|mark| {
            t!(if mark == DecimalMark::Comma {
                "products.options.decimal-comma"
            } else {
                "products.options.decimal-point"
            })
        });
        let order = date_order.map(|order| {
            t!(if order == DateOrder::MonthFirst {
                "products.options.month-first"
            } else {
                "products.options.day-first"
            })
        });
        mark.or(order).map(|_| {
            view! { <p class="small">{mark} " " {order} " " <button type="button" class="link" on:click=forget>{t!("products.options.ask-again")}</button></p> }
        })
    };
    view! {
        {earlier_answers}
        <details class="import-options">
            <summary>{t!("products.options")}</summary>
            <div class="field-pair">
                <NumberField
                    label=t!("products.options.header-row")
                    value=header_row
                    min=0
                    max=LAST_HEADER_ROW
                    on_change=move |row: i32| import.read_anew(|answers| answers.header_row = Some(row as u32))
                />
                {of_source}
            </div>
        </details>
    }
}
