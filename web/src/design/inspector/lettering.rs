//! Font, colours and alignment, which texts and prices share.

use leptos::prelude::*;
use shelfink_label::{Align, Assets, Element, Face as Typeface, Font, limits};

use super::controls::{Face, Part, Selected, part};
use crate::{
    design::files,
    i18n::t,
    ui::{Choice, FileButton, Look, Select, settled},
};

const FACE: Part<Typeface> = |element| Some(&mut font_of(element)?.face);
const SANS: &str = "sans";
const NARROW: &str = "narrow";

pub(in crate::design) fn font_of(element: &mut Element) -> Option<&mut Font> {
    let font: Part<Font> = part!(Text | Price, font);
    font(element)
}

pub(super) fn settings(selected: Selected) -> AnyView {
    let across = vec![
        (
            Align::Start,
            Face::Icon("align-left", t!("design.side.left")),
        ),
        (
            Align::Center,
            Face::Icon("align-center", t!("design.side.centre")),
        ),
        (
            Align::End,
            Face::Icon("align-right", t!("design.side.right")),
        ),
    ];
    let down = vec![
        (
            Align::Start,
            Face::Icon("arrow-up-to-line", t!("design.side.top")),
        ),
        (
            Align::Center,
            Face::Icon("fold-vertical", t!("design.side.middle")),
        ),
        (
            Align::End,
            Face::Icon("arrow-down-to-line", t!("design.side.bottom")),
        ),
    ];
    let library = selected.desk.library;
    // The shop's own font has the one weight of its file.
    let is_own = move || matches!(selected.get(FACE), Some(Typeface::Own(_)));
    view! {
        <div class="font-row">
            {typeface(selected)}
            {selected.number(t!("design.font.size"), limits::FONT_SIZE, |element| Some(&mut font_of(element)?.size))}
            <fieldset disabled=is_own>{selected.checkbox(t!("design.font.bold"), |element| Some(&mut font_of(element)?.bold))}</fieldset>
            <FileButton label=t!("design.font.add") look=Look::Quiet accept=files::FONTS on_file=move |file| files::use_font(library, file) />
        </div>
        <div class="pairs">
            {selected.ink(t!("design.colour"), part!(Text | Price, ink))}
            {selected.fill(t!("design.background"), part!(Text | Price, fill))}
            {selected.icons(t!("design.text.across"), across, part!(Text | Price, align))}
            {selected.icons(t!("design.text.down"), down, part!(Text | Price, vertical))}
        </div>
    }
    .into_any()
}

/// The shipped faces, and every font that one of the shop's designs uses.
fn typeface(selected: Selected) -> impl IntoView {
    let library = selected.desk.library;
    let own_fonts = settled(move || {
        let state = library.state.read();
        state
            .named()
            .flat_map(|(_, design)| design.assets.iter())
            .filter(|asset| asset.is_font())
            .cloned()
            .collect::<Assets>()
    });
    let choices = Signal::derive(move || {
        let mut choices = vec![
            Choice::new(SANS, t!("design.font.sans")),
            Choice::new(NARROW, t!("design.font.narrow")),
        ];
        choices.extend(
            own_fonts
                .read()
                .iter()
                .map(|font| Choice::new(font.id(), font.name())),
        );
        choices
    });
    let value = Signal::derive(move || match selected.get(FACE) {
        Some(Typeface::Own(id)) => id.into(),
        Some(Typeface::Narrow) => NARROW.to_owned(),
        Some(Typeface::Sans) | None => SANS.to_owned(),
    });
    let on_change = move |chosen: String| {
        let own = own_fonts
            .read_untracked()
            .iter()
            .find(|font| font.id().to_string() == chosen)
            .cloned();
        match own {
            Some(font) => files::set_font(library, &font),
            None => selected.set(
                None,
                FACE,
                &if chosen == NARROW {
                    Typeface::Narrow
                } else {
                    Typeface::Sans
                },
            ),
        }
    };
    view! { <Select label=t!("design.font") choices value on_change /> }
}
