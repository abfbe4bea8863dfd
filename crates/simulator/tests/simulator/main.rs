//! The models, driven by the command sequences of the datasheets and of published drivers.

mod bench;
mod faults;
mod pictures;
mod violations;
