//! The Programmer view: its state, the seated tag, and setting up a new board.

mod device;
mod set_up;
mod tag;
mod test_card;

use leptos::prelude::*;

use self::{device::DeviceCard, set_up::SetUpCard, tag::TagCard};
use crate::state::app;

#[component]
pub(crate) fn ProgrammerView() -> impl IntoView {
    let app = app();
    app.programmer.clear_success();
    // On a narrow screen the part that a link names is out of sight.
    Effect::new(move || {
        if let Some(part) = document().get_element_by_id(&app.route.read().section) {
            _ = part.set_attribute("open", "");
            part.scroll_into_view();
        }
    });
    view! {
        <div class="programmer-view">
            <div class="stack"><DeviceCard /><TagCard /></div>
            <SetUpCard />
        </div>
    }
}
