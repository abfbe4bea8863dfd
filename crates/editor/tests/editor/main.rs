//! The editor, used as a person would use it.

mod advising;
mod arranging;
mod desk;
mod gestures;
mod saving;
mod storing;
mod typing;
mod undo;
