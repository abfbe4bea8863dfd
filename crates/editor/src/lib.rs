//! Editing a label design: selection, gestures, snapping and undo, without a user interface.
//!
//! An [`Editor`] takes [`Command`]s and pointer events in label pixels, and the interface shows
//! what it holds. Whatever a person does in one go is one step of undo:
//!
//! ```
//! use embedded_graphics::geometry::Point;
//! use shelfink_editor::{Command, Editor, Pointer, Stock};
//! use shelfink_label::Design;
//! use shelfink_panel::Panel;
//!
//! let mut editor = Editor::new(Design::blank(Panel::JS0420MN11));
//! editor.add(Stock::Text("Fresh today".into()))?;
//! let before = editor.design().clone();
//!
//! editor.press(Pointer::at(Point::new(200, 150)), &[]);
//! editor.drag(Pointer::at(Point::new(190, 120)));
//! editor.drag(Pointer::at(Point::new(180, 60)));
//! editor.release();
//! assert_ne!(editor.design(), &before);
//!
//! editor.run(Command::Undo)?;
//! assert_eq!(editor.design(), &before);
//! # Ok::<(), shelfink_label::DesignError>(())
//! ```
//!
//! [`Designs`] holds an editor for each of the shop's designs and says what to save of them.

mod advice;
mod arrange;
mod clipboard;
mod command;
mod designs;
mod editor;
mod geometry;
mod gesture;
mod history;
mod hit;
mod resize;
mod shortcuts;
mod snap;
mod stock;
mod stored;
mod typed;

pub use self::{
    advice::{Advice, advice},
    arrange::Order,
    command::Command,
    designs::{Change, Designs, News},
    editor::Editor,
    geometry::Axis,
    gesture::Pointer,
    history::UNDO_STEPS,
    resize::Handle,
    shortcuts::Keystroke,
    snap::Guide,
    stock::Stock,
    stored::StoredError,
    typed::{TypedProduct, field_text},
};
