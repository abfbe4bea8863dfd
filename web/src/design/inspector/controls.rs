//! Controls that show a setting of the first selected element and change it on all of them.

use std::ops::RangeInclusive;

use leptos::prelude::*;
use shelfink_label::{Element, Rect};
use shelfink_panel::Ink;

use crate::{
    design::{desk::Desk, library::Pace},
    i18n::t,
    ui::{Checkbox, Icon, NumberField, select_among, settled},
};

/// Finds one setting in an element, if the element has it.
pub(super) type Part<T> = fn(&mut Element) -> Option<&mut T>;

/// `part!(Text | Price, ink)` is the [`Part`] for that field of those kinds.
macro_rules! part {
    ($($kind:ident)|+, $field:ident) => {
        |element| match &mut element.kind {
            $(shelfink_label::Kind::$kind(settings) => Some(&mut settings.$field),)+
            _ => None,
        }
    };
}
pub(super) use part;

#[derive(Clone, Copy)]
pub(super) struct Selected {
    pub(super) desk: Desk,
    /// The element whose settings are shown: one that can be changed, if there is one.
    pub(super) first: Memo<Option<Element>>,
    /// The same wherever it is, so that moving it leaves most controls asleep.
    unplaced: Signal<Option<Element>>,
    pub(super) has_red: Signal<bool>,
}

impl Selected {
    pub(super) fn new(desk: Desk) -> Self {
        let first = Memo::new(move |_| {
            desk.with_editor(|editor| {
                editor
                    .selected()
                    .min_by_key(|element| element.locked)
                    .cloned()
            })
        });
        Self {
            desk,
            first,
            unplaced: settled(move || {
                Some(Element {
                    bounds: Rect::default(),
                    ..first.get()?
                })
            }),
            has_red: settled(move || desk.design.read().panel.has_red),
        }
    }

    /// A setting other than the bounds. Reactive.
    pub(super) fn get<T: Clone>(self, part: Part<T>) -> Option<T> {
        part(&mut self.unplaced.get()?).cloned()
    }

    /// Changes in a row with the same `step` are undone together.
    pub(super) fn set<T: Clone>(self, step: Option<&'static str>, part: Part<T>, value: &T) {
        self.change(step, &|element| {
            part(element)
                .into_iter()
                .for_each(|setting| setting.clone_from(value))
        });
    }

    pub(super) fn change(self, step: Option<&'static str>, change: &dyn Fn(&mut Element)) {
        let pace = step.map_or(Pace::Step, |_| Pace::Run);
        self.desk
            .library
            .try_edit(pace, &|editor| editor.edit(step, change));
    }

    pub(super) fn checkbox(self, label: &'static str, part: Part<bool>) -> AnyView {
        let checked = Memo::new(move |_| self.get(part).unwrap_or_default());
        view! { <Checkbox label checked on_change=move |is_on| self.set(None, part, &is_on) /> }
            .into_any()
    }

    pub(super) fn number<T>(
        self,
        label: &'static str,
        range: RangeInclusive<T>,
        part: Part<T>,
    ) -> AnyView
    where
        T: Copy + Into<i32> + TryFrom<i32> + 'static,
    {
        let value = settled(move || {
            self.first
                .get()
                .as_mut()
                .and_then(part)
                .map_or(0, |value| (*value).into())
        });
        let on_change = move |typed: i32| {
            if let Ok(value) = T::try_from(typed) {
                self.set(Some(label), part, &value);
            }
        };
        let (min, max) = ((*range.start()).into(), (*range.end()).into());
        view! { <NumberField label value on_change min max /> }.into_any()
    }

    pub(super) fn select<T>(
        self,
        label: &'static str,
        options: Vec<(T, &'static str)>,
        part: Part<T>,
    ) -> AnyView
    where
        T: Copy + PartialEq + Send + Sync + 'static,
    {
        let (names, current, choose) = self.among(options, part);
        by_index(label, names, current, choose)
    }

    /// A row of icons, of which one is on.
    pub(super) fn icons<T>(
        self,
        label: &'static str,
        options: Vec<(T, Face)>,
        part: Part<T>,
    ) -> AnyView
    where
        T: Copy + PartialEq + Send + Sync + 'static,
    {
        let (faces, current, choose) = self.among(options, part);
        radios(label, faces, current, choose)
    }

    pub(super) fn ink(self, label: &'static str, part: Part<Ink>) -> AnyView {
        (move || self.icons(label, self.inks().collect(), part)).into_any()
    }

    pub(super) fn fill(self, label: &'static str, part: Part<Option<Ink>>) -> AnyView {
        let none = (None, Face::Swatch("none", t!("design.ink.none")));
        (move || {
            self.icons(
                label,
                [none]
                    .into_iter()
                    .chain(self.inks().map(|(ink, face)| (Some(ink), face)))
                    .collect(),
                part,
            )
        })
        .into_any()
    }

    fn inks(self) -> impl Iterator<Item = (Ink, Face)> {
        let inks = [
            (Ink::Black, Face::Swatch("black", t!("design.ink.black"))),
            (Ink::White, Face::Swatch("white", t!("design.ink.white"))),
            (Ink::Red, Face::Swatch("red", t!("design.ink.red"))),
        ];
        inks.into_iter()
            .take(if self.has_red.get() { 3 } else { 2 })
    }

    /// Turns a choice among values into one among positions, which needs no code for each type.
    fn among<T, F>(
        self,
        options: Vec<(T, F)>,
        part: Part<T>,
    ) -> (Vec<F>, Signal<usize>, Callback<usize>)
    where
        T: Copy + PartialEq + Send + Sync + 'static,
    {
        let (values, faces): (Vec<T>, Vec<F>) = options.into_iter().unzip();
        let known = values.clone();
        let current = settled(move || {
            let current = self.get(part);
            known
                .iter()
                .position(|&value| Some(value) == current)
                .unwrap_or_default()
        });
        (
            faces,
            current,
            Callback::new(move |index: usize| self.set(None, part, &values[index])),
        )
    }
}

/// How one of a row of choices looks, and what it is called.
#[derive(Clone, Copy)]
pub(super) enum Face {
    Icon(&'static str, &'static str),
    Swatch(&'static str, &'static str),
}

/// A menu of `names`, whose value is the position in it.
pub(super) fn by_index(
    label: &'static str,
    names: Vec<&'static str>,
    current: Signal<usize>,
    choose: Callback<usize>,
) -> AnyView {
    select_among(
        label,
        names.into_iter().enumerate().collect(),
        move || current.get(),
        move |index| choose.run(index),
    )
}

fn radios(
    label: &'static str,
    faces: Vec<Face>,
    current: Signal<usize>,
    choose: Callback<usize>,
) -> AnyView {
    let radio = move |(index, face)| {
        let (name, picture) = match face {
            Face::Icon(icon, name) => (name, view! { <Icon name=icon /> }.into_any()),
            Face::Swatch(ink, name) => (
                name,
                view! { <span class="swatch" data-ink=ink></span> }.into_any(),
            ),
        };
        view! {
            <label title=name>
                <input type="radio" name=label aria-label=name prop:checked=move || current.get() == index on:change=move |_| choose.run(index) />
                {picture}
            </label>
        }
    };
    view! {
        <fieldset class="options">
            <legend>{label}</legend>
            <div>{faces.into_iter().enumerate().map(radio).collect_view()}</div>
        </fieldset>
    }
    .into_any()
}
