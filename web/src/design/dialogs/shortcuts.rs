//! The list of shortcuts.

use leptos::prelude::*;

use crate::{i18n::t, ui::Dialog};

#[component]
pub(super) fn Shortcuts(close: Callback<()>) -> impl IntoView {
    let is_mac = window()
        .navigator()
        .user_agent()
        .is_ok_and(|agent| agent.contains("Mac"));
    let (control, alt) = if is_mac {
        ("⌘", "⌥")
    } else {
        (t!("design.key.control"), "Alt")
    };
    let (shift, arrows, drag) = (t!("design.key.shift"), "← ↑ ↓ →", t!("design.key.drag"));
    let shortcuts: [(&str, &[&'static str]); 26] = [
        (t!("design.undo"), &[control, "Z"]),
        (t!("design.redo"), &[control, "Y"]),
        (t!("design.copy"), &[control, "C"]),
        (t!("design.cut"), &[control, "X"]),
        (t!("design.paste"), &[control, "V"]),
        (t!("design.duplicate"), &[control, "D"]),
        (t!("app.delete"), &[t!("design.key.delete")]),
        (t!("design.shortcut.select-all"), &[control, "A"]),
        (t!("design.shortcut.select-next"), &[alt, "N"]),
        (t!("design.shortcut.select-previous"), &[alt, shift, "N"]),
        (
            t!("design.layers.several"),
            &[shift, t!("design.key.click")],
        ),
        (t!("design.shortcut.deselect"), &["Esc"]),
        (t!("design.shortcut.settings"), &[t!("design.key.enter")]),
        (t!("design.shortcut.move"), &[arrows]),
        (t!("design.shortcut.stride"), &[shift, arrows]),
        (t!("design.shortcut.resize"), &[control, arrows]),
        (t!("design.shortcut.straight"), &[drag, shift]),
        (t!("design.shortcut.free"), &[drag, alt]),
        (t!("design.shortcut.order"), &[alt, "F / B"]),
        (t!("design.shortcut.order-fully"), &[alt, shift, "F / B"]),
        (t!("design.turn"), &[alt, "R"]),
        (t!("design.turn-label"), &[alt, shift, "R"]),
        (t!("design.shortcut.lock-hide"), &[alt, "L / H"]),
        (t!("design.shortcut.zoom"), &["+ / −"]),
        (t!("design.zoom.fit"), &["0"]),
        (t!("design.shortcuts"), &["?"]),
    ];
    let rows = shortcuts.into_iter().map(|(action, keys)| {
        view! { <div><dt>{action}</dt><dd>{keys.iter().map(|&key| view! { <kbd>{key}</kbd> }).collect_view()}</dd></div> }
    });
    let rows = rows.collect_view();
    view! {
        <Dialog title=t!("design.shortcuts") wide=true on_close=close>
            <p class="muted">{t!("design.shortcuts.hint")}</p>
            <dl class="shortcuts" tabindex="0">{rows}</dl>
        </Dialog>
    }
}
