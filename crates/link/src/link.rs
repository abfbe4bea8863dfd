use std::{cell::Cell, cmp::Ordering, time::Duration};

use shelfink_panel::{Frame, Panel};
use shelfink_protocol::{
    Board, FIRMWARE_VERSION, Identity, Outcome, PROTOCOL_VERSION, PanelSpec, Refusal, Reply,
    Request, Status, Step, Version, Wiring,
};

use crate::{Error, SendOptions, Timer, Transport, channel::Channel};

const POLL_MS: u32 = 50;
/// The programmer bounds its own waits. This is a last resort, beyond two of the longest refreshes.
const MAX_POLLS: u32 = 5 * PanelSpec::MAX_REFRESH_MS / 2 / POLL_MS;
/// How often a job is offered before the connection is blamed.
const OFFERS: usize = 5;

/// What the handshake found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Programmer {
    /// Its protocol version.
    pub protocol: u8,
    /// Its firmware version.
    pub firmware: Version,
    /// Its board, unless that is newer than this app.
    pub board: Option<Board>,
    /// Whether it last started because of a panic or a hang.
    pub crashed: bool,
}

/// How a programmer's firmware compares with this app's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compatibility {
    /// Nothing to do.
    Current,
    /// It works, but this app has newer firmware.
    Old,
    /// It cannot be used until its firmware is replaced.
    FirmwareTooOld,
    /// It cannot be used until the app is updated, or this app's firmware is installed.
    AppTooOld,
}

impl Programmer {
    /// Whether it can be used, and whether it should be updated.
    pub fn compatibility(&self) -> Compatibility {
        match self.protocol.cmp(&PROTOCOL_VERSION) {
            Ordering::Less => Compatibility::FirmwareTooOld,
            Ordering::Greater => Compatibility::AppTooOld,
            Ordering::Equal if self.firmware < FIRMWARE_VERSION => Compatibility::Old,
            Ordering::Equal => Compatibility::Current,
        }
    }
}

impl From<Identity> for Programmer {
    fn from(
        Identity {
            protocol,
            firmware,
            board,
            crashed,
        }: Identity,
    ) -> Self {
        Self {
            protocol,
            firmware,
            board: Board::from_id(board),
            crashed,
        }
    }
}

/// The stages of a send, in their order. A short one may pass unseen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// The picture is on its way to the programmer.
    Transferring {
        /// Bytes so far.
        sent: usize,
        /// Bytes in all.
        total: usize,
    },
    /// An earlier job, such as one from before a reload, still has the panel. The transfer starts
    /// again after it.
    Waiting,
    /// The panel is being checked and written.
    Checking,
    /// The panel's memory is being read back.
    Verifying,
    /// The glass is changing. The tag must stay in place.
    Refreshing,
}

/// A conversation with one programmer.
pub struct Link {
    channel: Channel,
    programmer: Programmer,
    in_use: Cell<bool>,
}

/// Frees the link when a call ends or is dropped.
struct Turn<'a>(&'a Cell<bool>);

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        self.0.set(false);
    }
}

impl Link {
    /// Shakes hands. `nonce` should be random: it tells this link's replies from stale ones.
    ///
    /// This succeeds with incompatible firmware too, so that it can be named and replaced.
    pub async fn connect(
        transport: impl Transport + 'static,
        timer: impl Timer + 'static,
        nonce: u32,
    ) -> Result<Self, Error> {
        let channel = Channel::new(Box::new(transport), Box::new(timer), nonce);
        match ask(&channel, Request::Hello).await? {
            Reply::Identity(identity) => Ok(Self {
                channel,
                programmer: identity.into(),
                in_use: Cell::new(false),
            }),
            _ => Err(Error::Incompatible),
        }
    }

    /// Who is at the other end.
    pub fn programmer(&self) -> Programmer {
        self.programmer
    }

    /// Checks that a panel of `panel`'s family is seated, and reads what it will tell. Nothing
    /// changes on the glass.
    pub async fn probe(&self, panel: Panel, wiring: Wiring) -> Result<Outcome, Error> {
        let spec = SendOptions {
            wiring,
            ..SendOptions::default()
        }
        .spec(panel)?;
        self.run(Request::Probe(spec), &[], &mut |_| {}).await
    }

    /// Puts `frame`, in the panel's native orientation, on the glass.
    ///
    /// It succeeds only once the programmer has confirmed the refresh and powered the panel down.
    /// After [`Error::Panel`] the panel is powered down too.
    pub async fn send(
        &self,
        panel: Panel,
        frame: &Frame,
        options: &SendOptions,
        mut on_progress: impl FnMut(Progress),
    ) -> Result<Outcome, Error> {
        let request = Request::Show(options.spec(panel)?, options.show_options(panel));
        let picture = options.corrections.picture(panel, frame)?;
        self.run(request, &picture, &mut on_progress).await
    }

    /// Whether a job from before this link, such as one from before a reload, still has the panel.
    pub async fn is_working(&self) -> Result<bool, Error> {
        if self.programmer.protocol != PROTOCOL_VERSION {
            return Err(Error::Incompatible);
        }
        let _turn = self.take_turn()?;
        self.has_job().await
    }

    /// Restarts the programmer as the `RPI-RP2` drive, once any job has ended.
    pub async fn enter_boot_loader(&self) -> Result<(), Error> {
        let _turn = self.take_turn()?;
        for _ in 0..MAX_POLLS {
            match ask(&self.channel, Request::EnterBootLoader).await? {
                Reply::Restarting => return Ok(()),
                Reply::Refused(Refusal::Busy) => self.pause().await,
                _ => return Err(Error::Incompatible),
            }
        }
        Err(Error::NoAnswer)
    }

    async fn run(
        &self,
        request: Request<'_>,
        picture: &[u8],
        on_progress: &mut dyn FnMut(Progress),
    ) -> Result<Outcome, Error> {
        if self.programmer.protocol != PROTOCOL_VERSION {
            return Err(Error::Incompatible);
        }
        let _turn = self.take_turn()?;

        for _ in 0..OFFERS {
            let mut on_sent = |sent| {
                on_progress(Progress::Transferring {
                    sent,
                    total: picture.len(),
                })
            };
            on_sent(0);
            let sequence = self.channel.next_sequence();
            match self
                .channel
                .exchange(sequence, picture, request, &mut on_sent)
                .await?
            {
                Reply::Refused(Refusal::Incomplete { .. }) => {}
                Reply::Refused(Refusal::Busy) => {
                    on_progress(Progress::Waiting);
                    self.wait_for_earlier_job().await?;
                }
                Reply::Refused(Refusal::UnsupportedPanel) => return Err(Error::Unsupported),
                reply => return self.follow(sequence, reply, on_progress).await,
            }
        }
        Err(Error::Garbled)
    }

    /// Polls the job that `sequence` started until it ends.
    async fn follow(
        &self,
        sequence: u32,
        mut reply: Reply,
        on_progress: &mut dyn FnMut(Progress),
    ) -> Result<Outcome, Error> {
        let mut reported = None;
        for _ in 0..MAX_POLLS {
            let Reply::Status { job, status } = reply else {
                return Err(Error::Incompatible);
            };
            match status {
                Status::Finished(result) if job == Some(sequence) => return Ok(result?),
                Status::Working(step) if job == Some(sequence) => {
                    if reported.replace(step) != Some(step) {
                        on_progress(match step {
                            Step::Checking => Progress::Checking,
                            Step::Verifying => Progress::Verifying,
                            Step::Refreshing => Progress::Refreshing,
                        });
                    }
                }
                _ => return Err(Error::Restarted),
            }
            self.pause().await;
            reply = ask(&self.channel, Request::Status).await?;
        }
        Err(Error::NoAnswer)
    }

    async fn wait_for_earlier_job(&self) -> Result<(), Error> {
        for _ in 0..MAX_POLLS {
            self.pause().await;
            if !self.has_job().await? {
                return Ok(());
            }
        }
        Err(Error::NoAnswer)
    }

    async fn has_job(&self) -> Result<bool, Error> {
        let reply = ask(&self.channel, Request::Status).await?;
        Ok(matches!(
            reply,
            Reply::Status {
                status: Status::Working(_),
                ..
            }
        ))
    }

    async fn pause(&self) {
        self.channel
            .pause(Duration::from_millis(POLL_MS.into()))
            .await;
    }

    fn take_turn(&self) -> Result<Turn<'_>, Error> {
        if self.in_use.replace(true) {
            Err(Error::InUse)
        } else {
            Ok(Turn(&self.in_use))
        }
    }
}

async fn ask(channel: &Channel, request: Request<'_>) -> Result<Reply, Error> {
    channel
        .exchange(channel.next_sequence(), &[], request, &mut |_| {})
        .await
}
