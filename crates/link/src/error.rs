use shelfink_protocol::Fault;

use crate::TransportError;

/// Why a call failed. The text is for diagnostics; each variant names its cure.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// Plug the programmer in again.
    #[error(transparent)]
    Transport(#[from] TransportError),
    /// The device is silent, or is not a programmer. Close it, which aborts queued transfers, and
    /// connect again; failing that, replug it.
    #[error("the programmer does not answer")]
    NoAnswer,
    /// The picture was damaged on every try. Use another cable or port.
    #[error("the picture keeps arriving damaged")]
    Garbled,
    /// The programmer restarted during the job. Send again.
    #[error("the programmer restarted")]
    Restarted,
    /// Another call on this link has not ended. Wait for it.
    #[error("the link is in use")]
    InUse,
    /// Install this app's firmware.
    #[error("the firmware speaks another protocol version")]
    Incompatible,
    /// The frame is not of the panel's native size, or has red that the panel lacks.
    #[error("the frame does not suit the panel")]
    WrongFrame,
    /// The column offset is not one that the controller has room for. Reset the corrections.
    #[error("the controller cannot drive this panel with these corrections")]
    Unsupported,
    /// Something is wrong with the panel.
    #[error(transparent)]
    Panel(#[from] Fault),
}

impl Error {
    /// Whether it stops a send before a refresh. The tag then shows what it showed, unless that
    /// was the second of a [repeated](crate::Corrections::repeat_refresh) refresh.
    pub fn is_before_refresh(&self) -> bool {
        use Fault::{
            BoosterNotReady, NoPanel, NotListening, ReadBackDiffers, SupplyLow, Temperature,
            WrongFamily,
        };
        match self {
            Self::Garbled | Self::InUse | Self::WrongFrame | Self::Unsupported => true,
            Self::Transport(_) | Self::NoAnswer | Self::Restarted | Self::Incompatible => false,
            Self::Panel(fault) => matches!(
                fault,
                NoPanel
                    | WrongFamily { .. }
                    | NotListening
                    | SupplyLow
                    | BoosterNotReady
                    | Temperature { .. }
                    | ReadBackDiffers { .. }
            ),
        }
    }
}
