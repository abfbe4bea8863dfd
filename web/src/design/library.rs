//! The shop's designs. They outlive the Design view, so that leaving it interrupts nothing.

use std::sync::Arc;

use js_sys::Math;
use leptos::{prelude::*, task::spawn_local};
use shelfink_catalog::{Draft, Product};
use shelfink_editor::{Designs, Editor, TypedProduct};
use shelfink_label::{Design, DesignError};
use shelfink_panel::Panel;

use super::{autosave, lead::Lead, words};
use crate::{
    i18n::t,
    platform::store,
    programmer::{Job, Outcome},
    state::{App, View, app, navigate, saved},
    ui::{Tone, toast},
};

/// In session storage, so that each tab comes back to its own design after a reload.
const OPEN_IN_TAB: &str = "shelfink-open-design";

#[derive(Clone, Copy)]
pub(crate) struct Library {
    app: App,
    pub(super) state: RwSignal<Designs>,
    pub(super) lead: Lead,
    listing: Memo<Vec<SavedDesign>>,
    /// `None` until the store has been read.
    remembered: RwSignal<Option<Remembered>>,
    /// Sends from the Design view, until the shop has taken note. Each is listed as it begins, and
    /// again with its outcome.
    pub(crate) sent_by_hand: RwSignal<Vec<(Product, Job, Option<Outcome>)>>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct SavedDesign {
    /// It stays the same through every change, also of the name.
    pub(crate) id: String,
    pub(crate) design: Arc<Design>,
}

/// How soon the page shows a change to the design. The label always shows it at once.
#[derive(Clone, Copy)]
pub(super) enum Pace {
    Step,
    /// More of the same is likely to follow, as in a drag or typing. See [`Lead`].
    Run,
}

/// What the Design view keeps beside the designs.
#[derive(Clone, Copy)]
pub(super) struct Remembered {
    pub(super) product: RwSignal<TypedProduct>,
    /// How many CSS pixels a bank card is wide on this screen, once that has been measured.
    pub(super) card_width: RwSignal<Option<u32>>,
}

/// The library, from within a component.
pub(crate) fn library() -> Library {
    expect_context()
}

pub(crate) fn provide_library() {
    let state = RwSignal::new(Designs::new(Math::random().to_bits() << 12));
    let revision = Memo::new(move |_| state.read().revision());
    let listing = Memo::new(move |_| {
        revision.get();
        list_by_name(&state.read_untracked())
    });
    let remembered = RwSignal::new(None::<Remembered>);
    let lead = Lead::new(Callback::new(move |()| {
        state.notify();
        if let Some(remembered) = remembered.get_untracked() {
            remembered.product.notify();
        }
    }));
    let library = Library {
        app: app(),
        state,
        lead,
        listing,
        remembered,
        sent_by_hand: RwSignal::default(),
    };
    provide_context(library);

    let owner = Owner::current().unwrap_or_default();
    let saver = autosave::Saver::new(state, revision);
    spawn_local(async move {
        let last_open = library.load().await;
        owner.with(|| library.remember_open_design(last_open));
        saver.run().await;
    });
}

impl Library {
    /// Whether the store has been read. Reactive.
    pub(crate) fn is_loaded(self) -> bool {
        self.remembered().is_some()
    }

    /// The shop's designs in the order of their names. Reactive.
    pub(crate) fn designs(self) -> Vec<SavedDesign> {
        self.listing.get()
    }

    /// The design with this id, unless it has been deleted. Reactive.
    pub(crate) fn get(self, id: &str) -> Option<Arc<Design>> {
        self.listing
            .read()
            .iter()
            .find(|saved| saved.id == id)
            .map(|saved| saved.design.clone())
    }

    /// The tag type of the open design. Reactive.
    pub(crate) fn open_panel(self) -> Panel {
        self.state.read().editor().design().panel
    }

    /// Goes to the Design view with `product` in its form, and the design that `open` opens.
    pub(crate) fn design_with(self, product: &Product, open: impl FnOnce(&mut Designs)) {
        if let Some(remembered) = self.remembered.get_untracked() {
            remembered
                .product
                .set(Draft::from_product(product, &self.app.settings.get_untracked()).into());
        }
        open(&mut self.state.write());
        navigate(View::Design);
    }

    /// Starts saving a run of changes that has not paused yet, and says whether there was one.
    pub(crate) fn save_now(self) -> bool {
        let was_ahead = untrack(|| self.lead.is_ahead());
        self.lead.catch_up();
        was_ahead
    }

    pub(super) fn remembered(self) -> Option<Remembered> {
        self.remembered.get()
    }

    /// Works on the open design.
    pub(super) fn edit(self, pace: Pace, action: &mut dyn FnMut(&mut Editor)) {
        let mut edit = |designs: &mut Designs| designs.edit(t!("design.name.first"), action);
        match pace {
            Pace::Run => self.lead.change(self.state, edit),
            Pace::Step => {
                edit(&mut self.state.write());
                self.lead.catch_up();
            }
        }
    }

    /// Like [`edit`](Self::edit), and says why if the change is refused.
    pub(super) fn try_edit(
        self,
        pace: Pace,
        action: &dyn Fn(&mut Editor) -> Result<(), DesignError>,
    ) {
        let mut outcome = Ok(());
        self.edit(pace, &mut |editor| outcome = action(editor));
        if let Err(error) = outcome {
            toast(
                Tone::Error,
                t!(
                    "design.refused.change",
                    reason = words::design_error(&error)
                ),
            );
        }
    }

    /// Reads the store, and returns the id of the design that any tab opened last.
    async fn load(self) -> RwSignal<String> {
        let last_open = saved("desk/open", || {
            self.state.read_untracked().open_id().to_owned()
        })
        .await;
        let remembered = Remembered {
            product: saved("desk/product", TypedProduct::default).await,
            card_width: saved("desk/card-width", || None).await,
        };
        let records = store::list(Designs::PREFIX).await.unwrap_or_default();
        let open_in_tab = window()
            .session_storage()
            .ok()
            .flatten()
            .and_then(|tab| tab.get_item(OPEN_IN_TAB).ok()?);
        let wanted = open_in_tab.unwrap_or_else(|| last_open.get_untracked());

        let mut state = self.state.write();
        state.load(records);
        state.open(&wanted);
        if let Some((_, error)) = state.unreadable().iter().find(|(id, _)| *id == wanted) {
            toast(Tone::Error, words::stored_error(error));
        }
        self.remembered.set(Some(remembered));
        last_open
    }

    fn remember_open_design(self, last_open: RwSignal<String>) {
        let open = Memo::new(move |_| self.state.read().open_id().to_owned());
        Effect::new(move |was_running: Option<()>| {
            let id = open.get();
            if let Ok(Some(tab)) = window().session_storage() {
                _ = tab.set_item(OPEN_IN_TAB, &id);
            }
            if was_running.is_some() {
                last_open.set(id);
            }
        });
    }
}

fn list_by_name(state: &Designs) -> Vec<SavedDesign> {
    let mut listing: Vec<SavedDesign> = Vec::new();
    for (id, design) in state.named() {
        let key = (design.name.to_lowercase(), id);
        let place = listing.partition_point(|earlier| {
            (earlier.design.name.to_lowercase(), earlier.id.as_str()) < key
        });
        listing.insert(
            place,
            SavedDesign {
                id: id.into(),
                design: Arc::new(design.clone()),
            },
        );
    }
    listing
}
