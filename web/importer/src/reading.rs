//! One request, from the list's bytes to the last reply.

use std::ops::Range;

use shelfink_catalog::ProductList;
use shelfink_import::{
    Answers, Cause, ImportError, Mapping, Progress, Question, Report, Source, Stage, Table,
};

use crate::{Columns, KnownList, Reply, Request};

const PREVIEW_ROWS: usize = 5;
const PRODUCTS_PER_REPLY: usize = 2_000;
/// In per cent. Each report costs the page a frame, on a core that the reading may need.
const PROGRESS_STEP: u8 = 10;
/// Each step's stretch of the progress bar.
const READING: Range<usize> = 0..35;
const CHECKING: Range<usize> = 35..75;
const HANDING_OVER: Range<usize> = 75..100;

/// Reads `list`, and calls `post` with each piece of news.
pub fn run(list: Vec<u8>, request: Request, post: &mut dyn FnMut(Reply)) {
    let mut shown = 0;
    let reply = &mut |reply| match reply {
        Reply::Progress(percent) if percent / PROGRESS_STEP == shown / PROGRESS_STEP => {}
        Reply::Progress(percent) => {
            shown = percent;
            post(reply);
        }
        _ => post(reply),
    };
    match import(list, request, reply) {
        Ok(report) => hand_over(report, reply),
        Err(error) => reply(Reply::Stopped(error)),
    }
}

fn import(
    list: Vec<u8>,
    mut request: Request,
    reply: &mut dyn FnMut(Reply),
) -> Result<Report, ImportError> {
    let table = read(&list, &mut request, reply)?;
    drop(list);
    let settings = request.settings;
    let columns = recall(&table, request);
    let KnownList {
        mapping, answers, ..
    } = columns.reading.clone();
    reply(Reply::Columns(Box::new(columns)));
    table.import(&mapping, &answers, &settings, &mut |step| {
        reply(overall(step))
    })
}

/// Reads the cells. A file that does not name its code page gets the one that was chosen for a
/// list with its header.
fn read(
    list: &[u8],
    request: &mut Request,
    reply: &mut dyn FnMut(Reply),
) -> Result<Table, ImportError> {
    let locale = request.settings.locale;
    let unaided = Table::read(list, &request.answers, locale, &mut |step| {
        reply(overall(step))
    });
    let is_guesswork = match &unaided {
        Ok(table) => {
            matches!(table.preview(0).source, Source::Text { encoding, .. } if !encoding.starts_with("UTF"))
        }
        Err(error) => matches!(
            error,
            ImportError::Question(Question {
                cause: Cause::Encoding { .. },
                ..
            })
        ),
    };
    if is_guesswork && request.answers.encoding.is_none() {
        for known in request
            .known
            .iter()
            .filter(|known| known.answers.encoding.is_some())
        {
            let answers = Answers {
                encoding: known.answers.encoding.clone(),
                ..request.answers.clone()
            };
            if let Ok(table) = Table::read(list, &answers, locale, &mut |_| {})
                && table.preview(0).signature == known.signature
            {
                request.answers = answers;
                return Ok(table);
            }
        }
    }
    unaided
}

/// The sheet is never recalled: last month's may still be in the workbook.
fn recall(table: &Table, request: Request) -> Columns {
    let Request {
        mut answers,
        mapping,
        known,
        ..
    } = request;
    let (preview, guessed) = (table.preview(PREVIEW_ROWS), table.guess_mapping());
    let known = known
        .iter()
        .find(|known| mapping.is_none() && known.signature == preview.signature);
    if let Some(known) = known {
        answers.decimal_mark = answers.decimal_mark.or(known.answers.decimal_mark);
        answers.date_order = answers.date_order.or(known.answers.date_order);
    }
    // Without a header, any two lists of one width look alike.
    let is_familiar =
        preview.header_row.is_some() && known.is_some_and(|known| known.guessed == guessed);
    let mapping = mapping
        .or(known.map(|known| corrected(&guessed, known)))
        .unwrap_or_else(|| guessed.clone());
    let reading = KnownList {
        signature: preview.signature.clone(),
        guessed,
        mapping,
        answers,
    };
    Columns {
        preview,
        reading,
        is_familiar,
    }
}

/// Only corrections carry over, because a guess also depends on the cells: a column that was empty
/// last week may hold the price today.
fn corrected(guessed: &Mapping, known: &KnownList) -> Mapping {
    let mut mapping = guessed.clone();
    for (column, (&chosen, &offered)) in known
        .mapping
        .roles
        .iter()
        .zip(&known.guessed.roles)
        .enumerate()
    {
        if chosen != offered {
            mapping.assign(column, chosen);
        }
    }
    mapping
}

fn hand_over(mut report: Report, reply: &mut dyn FnMut(Reply)) {
    let mut products = std::mem::take(&mut report.products).0.into_iter();
    let total = products.len();
    while products.len() > 0 {
        reply(Reply::Products(ProductList(
            products.by_ref().take(PRODUCTS_PER_REPLY).collect(),
        )));
        reply(progress(HANDING_OVER, total - products.len(), total));
    }
    reply(Reply::Done(report));
}

fn overall(step: Progress) -> Reply {
    let stretch = match step.stage {
        Stage::Reading => READING,
        Stage::Checking => CHECKING,
    };
    progress(stretch, step.percent.into(), 100)
}

fn progress(stretch: Range<usize>, done: usize, total: usize) -> Reply {
    Reply::Progress((stretch.start + stretch.len() * done / total) as u8)
}
