//! A product's fields, which hold exactly what was typed and say what is wrong with it.

use leptos::{html::Details, prelude::*};
use shelfink_catalog::{Date, Draft, Field, PriceStyle, Product, tidy_barcode};
use shelfink_editor::field_text;
use wasm_bindgen::JsCast;
use web_sys::{FocusEvent, HtmlInputElement};

use super::{desk::focus_soon, words};
use crate::{
    i18n::t,
    state::{App, app},
    ui::{Button, Checkbox, IconButton, Look, TextField, settled},
};

/// The fields under "More details", two to a row.
const DETAILS: [Field; 7] = [
    Field::MultibuyCount,
    Field::MultibuyPrice,
    Field::SalePrice,
    Field::PriorPrice,
    Field::SaleStart,
    Field::SaleEnd,
    Field::Sku,
];

#[component]
pub(crate) fn ProductForm(draft: RwSignal<Draft>) -> impl IntoView {
    Form::new(draft.into(), Callback::new(move |typed| draft.set(typed))).view()
}

/// Puts the cursor in `field`.
pub(super) fn focus(field: Field) {
    focus_soon(format!("[data-field='{}'] input", field as u8));
}

pub(super) fn focus_by_weight() {
    focus_soon("[data-flag='by-weight'] input".into());
}

#[derive(Clone, Copy)]
pub(super) struct Form {
    app: App,
    draft: Signal<Draft>,
    product: Memo<Product>,
    on_change: Callback<Draft>,
}

impl Form {
    pub(super) fn new(draft: Signal<Draft>, on_change: Callback<Draft>) -> Self {
        let app = app();
        Self {
            app,
            draft,
            product: Memo::new(move |_| draft.read().to_product(&app.settings.get())),
            on_change,
        }
    }

    pub(super) fn view(self) -> AnyView {
        let details = NodeRef::<Details>::new();
        // An offer or a mistake is never left folded away.
        let needs_details = Memo::new(move |_| {
            let product = self.product.read();
            let has_mistake = product
                .problems
                .iter()
                .any(|problem| DETAILS.contains(&problem.field));
            has_mistake || product.multibuy.is_some() || product.sale.is_some()
        });
        Effect::new(move || {
            if let (Some(details), true) = (details.get(), needs_details.get()) {
                details.set_open(true);
            }
        });
        let size_in_name = move || {
            let size = self
                .product
                .read()
                .quantity
                .filter(|_| self.draft.read().quantity.trim().is_empty())?;
            Some(t!(
                "design.product.size-used",
                size = size.format(self.app.settings.read().locale)
            ))
        };
        view! {
            <div class="product-form">
                <div class="whole-row">{self.field(Field::Name)}</div>
                <div class="narrow">{self.field(Field::Price)}</div>
                <div class="wide">{self.field(Field::Barcode)}</div>
                <div class="narrow">{self.field(Field::WasPrice)}</div>
                <div class="wide">{self.field(Field::Quantity)} <p class="muted small">{size_in_name}</p></div>
                <details class="whole-row" node_ref=details>
                    <summary>{t!("design.product.more")}</summary>
                    <div class="pairs">
                        {DETAILS.into_iter().map(|field| self.field(field)).collect_view()}
                        <div>
                            <div data-flag="by-weight">{self.flag(t!("design.product.by-weight"), |draft| &mut draft.sold_by_weight)}</div>
                            {self.flag(t!("design.product.sold-out"), |draft| &mut draft.sold_out)}
                        </div>
                    </div>
                    {self.own_fields()}
                </details>
            </div>
        }
        .into_any()
    }

    /// One field with its message.
    pub(super) fn field(self, field: Field) -> AnyView {
        let value = self.text(move |draft| field_text(draft, field));
        // A form that starts out blank does not scold before anything has been typed.
        let is_new = self.draft.read_untracked().name.is_empty();
        let is_untouched = Memo::new(move |was: Option<&bool>| {
            *was.unwrap_or(&is_new) && value.0.read().is_empty()
        });
        let error = settled(move || {
            let is_untouched = is_untouched.get();
            let settings = self.app.settings.get();
            let problem = self
                .product
                .read()
                .check(&settings)
                .find(|problem| problem.field == field)
                .filter(|_| !is_untouched)?;
            Some(words::product_problem(&problem, &settings))
        });
        let (input_type, input_mode) = match field {
            // A date picker would show an unreadable date from a list as no date at all.
            Field::SaleStart | Field::SaleEnd if suits_date_picker(&value.0.read_untracked()) => {
                ("date", "text")
            }
            Field::Price
            | Field::WasPrice
            | Field::PriorPrice
            | Field::SalePrice
            | Field::MultibuyPrice => ("text", "decimal"),
            Field::MultibuyCount => ("text", "numeric"),
            _ => ("text", "text"),
        };
        let takes = match field {
            Field::Barcode => Some("barcode"),
            Field::Sku => Some("sku"),
            _ => None,
        };
        // A scanner that ends without Enter must replace the last product's number too.
        let ready_for_scan = move |event: FocusEvent| {
            if let (Field::Barcode, Some(Ok(input))) = (
                field,
                event.target().map(JsCast::dyn_into::<HtmlInputElement>),
            ) {
                input.select();
            }
        };
        view! {
            <div data-field=field as u8 data-takes=takes on:focusin=ready_for_scan>
                <TextField label=words::field_name(field) value=value.0 on_input=value.1 error input_type input_mode />
                {(field == Field::Barcode).then(|| self.lost_zeros())}
                {(field == Field::Price).then(|| self.sale_note())}
            </div>
        }
        .into_any()
    }

    fn change(self, change: &dyn Fn(&mut Draft)) {
        let mut draft = self.draft.get_untracked();
        change(&mut draft);
        self.on_change.run(draft);
    }

    fn text(
        self,
        part: impl Fn(&mut Draft) -> Option<&mut String> + Copy + Send + Sync + 'static,
    ) -> (Signal<String>, Callback<String>) {
        let value = settled(move || {
            part(&mut self.draft.get())
                .map(std::mem::take)
                .unwrap_or_default()
        });
        let set = move |typed: String| {
            self.change(&|draft| {
                part(draft)
                    .into_iter()
                    .for_each(|text| text.clone_from(&typed))
            })
        };
        (value, Callback::new(set))
    }

    fn flag(self, label: &'static str, part: fn(&mut Draft) -> &mut bool) -> impl IntoView {
        let checked = Signal::derive(move || *part(&mut self.draft.get()));
        view! { <Checkbox label checked on_change=move |is_on| self.change(&|draft| *part(draft) = is_on) /> }
    }

    /// The sale's fields can be folded away, and would then overrule the price unseen.
    fn sale_note(self) -> impl IntoView {
        let in_force = settled(move || {
            let sale = self
                .product
                .read()
                .sale
                .filter(|sale| sale.runs_on(self.app.today.get()))?;
            Some(
                self.app
                    .settings
                    .get()
                    .format(sale.price, PriceStyle::default()),
            )
        });
        move || {
            Some(
                view! { <p class="field-note">{t!("design.product.sale-shown", price = in_force.get()?)}</p> },
            )
        }
    }

    /// Zeros are only ever put back when asked for.
    fn lost_zeros(self) -> impl IntoView {
        let repair = Memo::new(move |_| self.product.read().barcode_repair());
        move || {
            let repaired = repair.get()?;
            let pad = move || self.change(&|draft| draft.barcode = repaired.to_string());
            let keep = move || {
                self.change(&|draft| draft.accepted_barcode = tidy_barcode(&draft.barcode).into())
            };
            Some(view! {
                <div class="row field-cures">
                    <Button label=t!("design.product.add-zeros") on_click=pad />
                    <Button label=t!("design.product.keep-number") on_click=keep />
                </div>
            })
        }
    }

    fn own_fields(self) -> impl IntoView {
        let count = Memo::new(move |_| self.draft.read().fields.len());
        let row = move |index: usize| {
            let name = self.text(move |draft| Some(&mut draft.fields.get_mut(index)?.0));
            let value = self.text(move |draft| Some(&mut draft.fields.get_mut(index)?.1));
            let remove = move || self.change(&|draft| _ = draft.fields.remove(index));
            view! {
                <div class="own-field">
                    <TextField label=t!("design.product.own-name") value=name.0 on_input=name.1 />
                    <TextField label=t!("design.product.own-value") value=value.0 on_input=value.1 />
                    <IconButton icon="x" label=t!("design.product.own-remove") on_click=remove />
                </div>
            }
        };
        let add = move || {
            self.change(&|draft| draft.fields.push(Default::default()));
            focus_soon(".own-field:last-of-type input".into());
        };
        view! {
            <div class="own-fields">
                <For each=move || 0..count.get() key=|index| *index children=row />
                <Button label=t!("design.product.own-add") icon="plus" look=Look::Quiet on_click=add />
            </div>
        }
    }
}

fn suits_date_picker(text: &str) -> bool {
    text.is_empty() || Date::parse(text, None).is_ok_and(|date| date.to_string() == text)
}
