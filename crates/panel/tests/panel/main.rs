//! Profiles against their datasheets, and frames against pixel-by-pixel drawing.

mod frame;
mod profiles;
