//! The controls that every view is made of. Their looks are in `styles/base.css`.

mod button;
mod dialog;
mod field;
mod frame;
mod notice;
mod resize;
mod settled;

pub(crate) use self::{
    button::{Button, FileButton, Icon, IconButton, Look},
    dialog::{Dialog, Question, awaited_dialog, confirm},
    field::{Checkbox, Choice, NumberField, Select, TextField, select_among},
    frame::FrameCanvas,
    notice::{Notice, Progress, Toasts, Tone, toast},
    resize::on_resize,
    settled::settled,
};

/// An id that no other element has, to tie a control to its label or description.
fn unique_id() -> String {
    use std::sync::atomic::{AtomicU32, Ordering};
    static NEXT: AtomicU32 = AtomicU32::new(0);
    format!("ui-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}
