use leptos::prelude::*;

use super::unique_id;

/// A labelled line of text. `error` is shown under it and read out with it.
#[component]
pub(crate) fn TextField(
    label: &'static str,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<String>,
    #[prop(optional, into)] error: Signal<Option<String>>,
    #[prop(optional)] placeholder: Option<&'static str>,
    /// Which keyboard a touch screen shows: `decimal`, `numeric`.
    #[prop(optional)]
    input_mode: Option<&'static str>,
    #[prop(default = "text")] input_type: &'static str,
) -> impl IntoView {
    let (id, error_id) = (unique_id(), unique_id());
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <input
                id=id
                type=input_type
                autocomplete="off"
                spellcheck="false"
                placeholder=placeholder
                inputmode=input_mode
                aria-describedby=error_id.clone()
                aria-invalid=move || error.read().is_some().then_some("true")
                prop:value=value
                on:input=move |event| on_input.run(event_target_value(&event))
            />
            <p class="field-error" id=error_id aria-live="polite">{error}</p>
        </div>
    }
}

/// A labelled whole number. It reports on Enter, on leaving and on a step, held to `min..=max`.
#[component]
pub(crate) fn NumberField(
    label: &'static str,
    #[prop(into)] value: Signal<i32>,
    #[prop(into)] on_change: Callback<i32>,
    min: i32,
    max: i32,
    #[prop(optional, into)] disabled: Signal<bool>,
) -> impl IntoView {
    let id = unique_id();
    let change = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        let typed = input.value_as_number();
        if typed.is_finite() {
            on_change.run((typed as i32).clamp(min, max));
        }
        // The box shows what holds, also when the typed number was refused.
        if let Some(value) = value.try_get_untracked() {
            input.set_value(&value.to_string());
        }
    };
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <input id=id type="number" min=min max=max disabled=disabled prop:value=value on:change=change />
        </div>
    }
}

/// One entry of a [`Select`].
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Choice {
    pub(crate) value: String,
    pub(crate) label: String,
}

impl Choice {
    pub(crate) fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            label: label.into(),
        }
    }
}

#[component]
pub(crate) fn Select(
    #[prop(into)] label: String,
    #[prop(into)] choices: Signal<Vec<Choice>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<String>,
    #[prop(optional, into)] disabled: Signal<bool>,
) -> impl IntoView {
    let id = unique_id();
    let choices = Memo::new(move |_| choices.get());
    let current = Memo::new(move |_| value.get());
    let option = move |Choice { value, label }| {
        let own = value.clone();
        view! { <option value=value prop:selected=move || *current.read() == own>{label}</option> }
    };
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <select id=id disabled=disabled on:change=move |event| on_change.run(event_target_value(&event))>
                {move || choices.get().into_iter().map(option).collect_view()}
            </select>
        </div>
    }
}

#[component]
pub(crate) fn Checkbox(
    label: &'static str,
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] on_change: Callback<bool>,
) -> impl IntoView {
    view! {
        <label class="checkbox">
            <input type="checkbox" prop:checked=checked on:change=move |event| on_change.run(event_target_checked(&event)) />
            <span>{label}</span>
        </label>
    }
}

/// A [`Select`] over a fixed set of named values.
pub(crate) fn select_among<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static str,
    options: Vec<(T, &'static str)>,
    current: impl Fn() -> T + Send + Sync + 'static,
    choose: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    let choices: Vec<_> = options
        .iter()
        .map(|&(_, name)| Choice::new(name, name))
        .collect();
    let named = options.clone();
    let value = Signal::derive(move || {
        let current = current();
        let found = named.iter().find(|(value, _)| *value == current);
        found.map_or("", |(_, name)| name).to_owned()
    });
    let on_change = move |chosen: String| {
        if let Some(&(value, _)) = options.iter().find(|(_, name)| *name == chosen) {
            choose(value);
        }
    };
    view! { <Select label choices value on_change /> }.into_any()
}
