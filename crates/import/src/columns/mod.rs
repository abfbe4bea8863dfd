//! Working out which column holds what.

mod content;
mod header;
mod meaning;
mod vocabulary;

use crate::read::Row;
use crate::{Answer, Answers, Cause, ImportError, Mapping, Role, System, Table};
pub(crate) use content::open_quantity_column;
pub(crate) use header::{find_header, headings, is_complete_header, is_number};
use meaning::{Meaning, Sense, key, keys, says_prices_are_net};
pub(crate) use meaning::{is_known_header, is_total};

pub(crate) fn guess(table: &Table) -> Mapping {
    let headers: Vec<&str> = table.headings.iter().map(String::as_str).collect();
    let mut senses: Vec<Option<Sense>> = headers.iter().copied().map(meaning::sense).collect();
    let system = recognise(&headers, &senses);
    for (column, sense) in senses.iter_mut().enumerate() {
        *sense = refine(*sense, system, table, column);
    }

    let mut mapping = Mapping {
        system,
        roles: vec![Role::Other; headers.len()],
    };
    for role in Role::ALL.into_iter().filter(|&role| role != Role::Price) {
        let columns = surest(&senses, Meaning::Is(role), role.may_repeat());
        let wanted = if role.may_repeat() { columns.len() } else { 1 };
        columns
            .into_iter()
            .take(wanted)
            .for_each(|column| mapping.roles[column] = role);
    }
    assign_prices(&mut mapping, &senses, table);
    content::pair_size_with_unit(&mut mapping, table);
    content::fill_gaps(&mut mapping, table);
    mapping
}

/// The mapping with a name or code and a price, or the reason why there is none.
pub(crate) fn complete(
    table: &Table,
    mapping: &Mapping,
    answers: &Answers,
) -> Result<Mapping, ImportError> {
    let mut mapping = mapping.clone();
    mapping.roles.resize(table.headers.len(), Role::Other);
    if let (None, Some(column)) = (mapping.column(Role::Price), answers.price_column) {
        mapping.assign(column, Role::Price);
    }
    if mapping.column(Role::Name).is_none() && !content::is_price_list(&mapping, table) {
        return Err(ImportError::NoNameColumn);
    }
    if mapping.column(Role::Price).is_none() {
        let candidates = content::price_candidates(&mapping, table);
        let choice = |&column: &usize| (Answer::PriceColumn(column), table.headers[column].clone());
        return Err(if candidates.is_empty() {
            ImportError::NoPriceColumn
        } else {
            Cause::PriceColumn.ask(candidates.iter().map(choice), None)
        });
    }
    Ok(mapping)
}

/// It has no role, since no correction of the mapping makes a foreign price right.
pub(crate) fn currency_column(table: &Table) -> Option<usize> {
    let is_currency = |header: &String| {
        meaning::sense(header).is_some_and(|sense| sense.meaning == Meaning::Currency)
    };
    table.headings.iter().position(is_currency)
}

fn recognise(headers: &[&str], senses: &[Option<Sense>]) -> System {
    let present: Vec<String> = headers.iter().copied().map(key).collect();
    let has = |meaning| {
        senses
            .iter()
            .flatten()
            .any(|sense| sense.meaning == meaning)
    };
    // These two translate their headers, so they are known by what the headers mean.
    if has(Meaning::RegularPrice)
        && has(Meaning::Is(Role::SalePrice))
        && has(Meaning::Is(Role::RowType))
    {
        return System::WooCommerce;
    }
    if has(Meaning::Is(Role::Handle))
        && (has(Meaning::LocalPrice) || has(Meaning::Is(Role::SoldByWeight)))
    {
        return System::Loyverse;
    }
    let marked = vocabulary::SYSTEM_MARKS
        .iter()
        .find(|(_, marks)| keys(marks).iter().all(|mark| present.contains(mark)));
    marked.map_or(System::Generic, |&(system, _)| system)
}

/// What a header means in this system, and above these cells.
fn refine(sense: Option<Sense>, system: System, table: &Table, column: usize) -> Option<Sense> {
    use Meaning::{Is, LocalPrice, LoosePackSize};
    let header = &table.headers[column];
    let Some(sense) = sense else {
        // Square and Lightspeed put the shop's name after the word, without brackets.
        let meaning = match (system, key(header)) {
            (System::Square, key) if key.starts_with("price") => LocalPrice,
            (System::Square, key) if key.starts_with("currentquantity") => Is(Role::Stock),
            _ => return None,
        };
        return Some(Sense { meaning, rank: 0 });
    };
    let meaning = match (sense.meaning, system) {
        (Is(Role::Parent | Role::RowType), system) if system != System::WooCommerce => return None,
        // A spreadsheet's "ID" is often just the row number.
        (Is(Role::Id | Role::Handle), System::Generic) => return None,
        // Square repeats the options in the variation's name.
        (Is(Role::Variant), System::Square) if key(header).starts_with("option") => return None,
        (Is(Role::InStock), _)
            if system == System::Loyverse || content::holds_counts(table, column) =>
        {
            Is(Role::Stock)
        }
        // Elsewhere the bracket may as well say "per kg" or "net".
        (LocalPrice, system) if system != System::Loyverse => return None,
        (LoosePackSize, System::SumUp | System::LightspeedR) => Is(Role::Stock),
        (LoosePackSize, _) if content::holds_sizes(table, column) => Is(Role::PackSize),
        (Is(Role::PackSize), _) if !content::holds_digits(table, column) => return None,
        (meaning, _) => meaning,
    };
    Some(Sense { meaning, ..sense })
}

/// The columns with this meaning: all of them, or those of the best rank.
fn surest(senses: &[Option<Sense>], meaning: Meaning, all: bool) -> Vec<usize> {
    let rank = |column: usize| {
        senses[column]
            .filter(|sense| sense.meaning == meaning)
            .map(|sense| sense.rank)
    };
    let best = (0..senses.len()).filter_map(rank).min();
    (0..senses.len())
        .filter(|&column| rank(column).is_some() && (all || rank(column) == best))
        .collect()
}

/// Leaves the price open when columns with an equal claim disagree, another may be what is paid, or
/// a title calls it net.
fn assign_prices(mapping: &mut Mapping, senses: &[Option<Sense>], table: &Table) {
    let differ = |a: usize, b: usize| table.rows().any(|row| row.cell(a) != row.cell(b));
    let mut settle = |columns: &[usize], role| {
        if let [first, others @ ..] = columns
            && !others.iter().any(|&other| differ(*first, other))
        {
            mapping.assign(*first, role);
        }
    };
    let mut local = surest(senses, Meaning::LocalPrice, true);
    let general = surest(senses, Meaning::Is(Role::Price), false);
    let regular = surest(senses, Meaning::RegularPrice, false);
    if !general.is_empty()
        && local
            .iter()
            .all(|&column| table.values(column).next().is_none())
    {
        local.clear();
    }
    let includes_tax = |&column: &usize| senses[column].is_some_and(|sense| sense.rank == 0);
    let has_net_title = || {
        table
            .titles()
            .flat_map(Row::filled)
            .any(says_prices_are_net)
    };
    let has_rival = || {
        surest(senses, Meaning::Rival, true)
            .into_iter()
            .any(|column| content::has_cents(table, column))
    };
    if !general.iter().any(includes_tax) && has_net_title() || has_rival() {
        return;
    }

    if !local.is_empty() {
        settle(&general, Role::DefaultPrice);
        settle(&local, Role::Price);
    } else if !general.is_empty() {
        settle(&general, Role::Price);
        settle(&regular, Role::WasPrice);
    } else if !regular.is_empty() {
        settle(&regular, Role::Price);
    } else {
        // On its own, "Sale price" is the price that things are for sale at.
        let alone = [Role::DefaultPrice, Role::SalePrice]
            .map(|role| surest(senses, Meaning::Is(role), false));
        settle(&alone.concat(), Role::Price);
    }
}
