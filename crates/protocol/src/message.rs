//! postcard encodes a variant by its position, so these enums only ever grow at the end.
//! `Hello`, `EnterBootLoader` and their replies stay as they are in every protocol version: they
//! are how an app recognises and replaces firmware that it cannot otherwise talk to.

use core::fmt;

use serde::{Deserialize, Serialize};

use crate::{Fault, Outcome, PanelSpec, ShowOptions, Step};

/// From the host to the programmer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Request<'a> {
    /// Starts a conversation, and asks for [`Reply::Identity`].
    Hello,
    /// Restarts into the RP2040's boot loader, after [`Reply::Restarting`].
    EnterBootLoader,
    /// Asks for [`Reply::Status`].
    Status,
    /// Starts a job that reads what the panel will tell and leaves the glass as it is.
    Probe(PanelSpec),
    /// A piece of a picture; it has no reply. All pieces carry the sequence number of the
    /// [`Request::Show`] that follows them.
    Data {
        /// Where the piece starts in the picture.
        offset: u32,
        /// The black plane, then the red one if the panel has red; 1 is ink.
        bytes: &'a [u8],
    },
    /// Starts a job that puts the picture on the glass, if all of it has arrived.
    Show(PanelSpec, ShowOptions),
}

/// From the programmer to the host, under the request's sequence number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reply {
    /// Who is answering.
    Identity(Identity),
    /// The boot loader is about to take over.
    Restarting,
    /// The request was not carried out.
    Refused(Refusal),
    /// The state of the latest job. This also answers a request that starts one.
    Status {
        /// The sequence number of the request that started it, if that came after the last hello.
        job: Option<u32>,
        /// How far it has come.
        status: Status,
    },
}

/// What a programmer says about itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Identity {
    /// Its [`PROTOCOL_VERSION`](crate::PROTOCOL_VERSION).
    pub protocol: u8,
    /// Its [`FIRMWARE_VERSION`](crate::FIRMWARE_VERSION).
    pub firmware: Version,
    /// Its [`Board`](crate::Board), as a number so that an unknown one can still be read.
    pub board: u8,
    /// Whether it last started because of a panic or a hang.
    pub crashed: bool,
}

/// A firmware version.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Version {
    /// The first number.
    pub major: u8,
    /// The second number.
    pub minor: u8,
    /// The third number.
    pub patch: u8,
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{}.{}", self.major, self.minor, self.patch)
    }
}

/// Why a request was not carried out. The panel has not been touched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Refusal {
    /// An earlier job is still running.
    Busy,
    /// The request has another protocol version, or is not one of this version's.
    NotUnderstood,
    /// The panel's size or timing is beyond its controller.
    UnsupportedPanel,
    /// The picture that arrived is not of the panel's size.
    Incomplete {
        /// Bytes that arrived intact and in order.
        received: u32,
    },
}

/// The state of a job.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    /// There has been no job since the programmer started.
    Idle,
    /// The panel is awake.
    Working(Step),
    /// The job is over and the panel is powered down.
    Finished(Result<Outcome, Fault>),
}
