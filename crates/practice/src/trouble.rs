use shelfink_panel::{Family, Panel};
use shelfink_simulator::Faults;

/// Straight from the freezer aisle.
const TOO_COLD_C: i8 = -8;

/// Something that goes wrong on purpose, so that staff can see what to do about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    /// The socket is empty.
    NoPanel,
    /// The seated tag has a controller of the other family.
    WrongFamily,
    /// The tag is below its temperature range.
    TooCold,
    /// The tag ignores the refresh command.
    RefreshNeverStarts,
    /// The tag stays busy.
    RefreshNeverEnds,
}

/// The tag to seat when `chosen` is asked for, and what is wrong with it.
pub(crate) fn arrangement(chosen: Panel, trouble: Option<Trouble>) -> (Panel, Faults) {
    let (mut panel, mut faults) = (chosen, Faults::default());
    match trouble {
        None => {}
        Some(Trouble::NoPanel) => faults.absent = true,
        Some(Trouble::WrongFamily) => {
            panel = match chosen.family() {
                Family::Ssd => Panel::SOPM021EB,
                Family::Uc => Panel::JS0420MN11,
            };
        }
        Some(Trouble::TooCold) => faults.temperature_c = TOO_COLD_C,
        Some(Trouble::RefreshNeverStarts) => faults.refresh_never_starts = true,
        Some(Trouble::RefreshNeverEnds) => faults.refresh_never_ends = true,
    }
    (panel, faults)
}
