//! A mapping turned round, to find a role's cell at once.

use crate::read::Row;
use crate::{Mapping, Role, System};

pub(super) struct Layout {
    pub(super) system: System,
    columns: [Vec<usize>; Role::ALL.len()],
}

impl Layout {
    pub(super) fn new(mapping: &Mapping) -> Self {
        let mut columns: [Vec<usize>; Role::ALL.len()] = Default::default();
        for (column, &role) in mapping.roles.iter().enumerate() {
            columns[role as usize].push(column);
        }
        Self {
            system: mapping.system,
            columns,
        }
    }

    pub(super) fn column(&self, role: Role) -> Option<usize> {
        self.columns[role as usize].first().copied()
    }

    /// The cell with this role; empty if no column has it.
    pub(super) fn cell<'a>(&self, row: Row<'a>, role: Role) -> &'a str {
        self.column(role).map_or("", |column| row.cell(column))
    }

    /// The filled cells with this role.
    pub(super) fn cells<'a>(&self, row: Row<'a>, role: Role) -> impl Iterator<Item = &'a str> {
        self.columns[role as usize]
            .iter()
            .map(move |&column| row.cell(column))
            .filter(|cell| !cell.is_empty())
    }

    pub(super) fn has_any(&self, row: Row, roles: &[Role]) -> bool {
        roles
            .iter()
            .any(|&role| self.cells(row, role).next().is_some())
    }
}

/// Reads a flag in the languages that tills and spreadsheets write them in.
pub(super) fn yes_or_no(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "1" | "y" | "yes" | "true" | "x" | "j" | "ja" | "wahr" | "oui" | "vrai" | "s" | "si"
        | "sí" | "sì" | "sim" | "verdadero" | "vero" | "waar" | "tak" | "ano" | "evet" | "да" => {
            Some(true)
        }
        "0" | "n" | "no" | "false" | "nein" | "falsch" | "non" | "faux" | "não" | "falso"
        | "nee" | "onwaar" | "nej" | "nei" | "nie" | "ne" | "hayır" | "нет" => Some(false),
        _ => None,
    }
}
