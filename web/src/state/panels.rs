//! What staff call each tag type.

use shelfink_panel::Panel;

use crate::{i18n::t, ui::Choice};

pub(crate) fn panel_name(panel: Panel) -> String {
    let (inches, hundredths) = (
        panel.diagonal_centiinch / 100,
        panel.diagonal_centiinch % 100,
    );
    let hundredths = format!("{hundredths:02}");
    t!(
        if panel.has_red {
            "app.panel.red"
        } else {
            "app.panel.black"
        },
        inches = inches,
        fraction = hundredths.trim_end_matches('0'),
        model = panel.model,
    )
}

/// Every tag type, with the panel's name as the value.
pub(crate) fn panel_choices() -> Vec<Choice> {
    Panel::all()
        .map(|panel| Choice::new(panel.name, panel_name(panel)))
        .collect()
}
