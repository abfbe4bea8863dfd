//! Work on a seated tag, and the status that it leaves behind.

use std::{pin::pin, rc::Rc, sync::Arc};

use futures::future::{Either, select};
use leptos::prelude::*;
use shelfink_link::{self as link, Corrections, Error, Fault, Progress, SendOptions};
use shelfink_panel::{Frame, Panel, Rotation};

use super::{
    Programmer,
    connection::{Connection, FarEnd, Session},
    words,
};
use crate::{
    i18n::t,
    platform::time::{monotonic_ms, sleep},
    ui::confirm,
};

/// Waveshare's advice between refreshes of a three-colour panel. The JS0420MN11's own reliability
/// test holds each picture for 150 s.
const RED_REST_MS: f64 = 180_000.0;
pub(super) const TICK_MS: u32 = 200;
/// The share of the progress bar that comes before the refresh.
const TRANSFER_PERCENT: u32 = 15;

/// A label to put on a tag.
#[derive(Clone, PartialEq)]
pub(crate) struct Job {
    pub(crate) panel: Panel,
    pub(crate) rotation: Rotation,
    /// As it hangs: the very frame that the preview shows.
    pub(crate) frame: Arc<Frame>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// A real programmer confirmed the refresh.
    Sent,
    /// It worked, but only on the practice programmer's simulated tag.
    Practised,
    /// It failed before anything could reach the glass.
    Untouched,
    /// It failed, and the tag may show anything.
    Failed,
}

/// What a tag is refreshed for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Label,
    TestCard,
    Blank,
}

/// Pictures to show in turn, in the panel's own orientation.
pub(super) struct Task {
    pub(super) purpose: Purpose,
    pub(super) panel: Panel,
    pub(super) frames: Vec<Frame>,
    /// From how the tag hangs to the panel's own orientation.
    pub(super) rotation: Rotation,
    /// In place of the saved ones.
    pub(super) corrections: Option<Corrections>,
}

#[derive(Clone, PartialEq)]
pub(super) enum Status {
    Idle,
    NotConnected,
    Working {
        stage: Stage,
        /// A tag of this kind with red ink was refreshed moments ago.
        is_soon: bool,
    },
    Refreshed {
        purpose: Purpose,
        /// What was sent or, in practice, what the simulated glass shows; as it hangs.
        picture: Arc<Frame>,
        /// `None` in practice.
        report: Option<link::Outcome>,
        is_soon: bool,
        /// Another label has come on show during the send.
        is_superseded: bool,
    },
    /// A job from before a reload has ended, with nobody to hear how.
    Unconfirmed,
    Checked(link::Outcome),
    Failed(Error, Panel),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    Transferring,
    Waiting,
    Checking,
    Verifying,
    Refreshing,
}

impl Programmer {
    /// Puts a label on the seated tag. [`SendStatus`](super::SendStatus) tells the user how it goes.
    pub(crate) async fn send(self, job: Job) -> Outcome {
        self.run(Task {
            purpose: Purpose::Label,
            panel: job.panel,
            frames: vec![job.frame.rotated(job.rotation)],
            rotation: job.rotation,
            corrections: None,
        })
        .await
    }

    /// Removes the message about the last send, unless that is still under way.
    pub(crate) fn clear_status(self) {
        self.status.maybe_update(|status| {
            !matches!(status, Status::Working { .. })
                && std::mem::replace(status, Status::Idle) != Status::Idle
        });
    }

    /// Removes good news. Bad news stays until it is dismissed, or someone who is typing would miss it.
    pub(crate) fn clear_success(self) {
        if !matches!(
            *self.status.read_untracked(),
            Status::Failed(..) | Status::Unconfirmed
        ) {
            self.clear_status();
        }
    }

    /// Says which label the calling component shows, so that "sent" never stands beside another.
    pub(crate) fn watch_label(self, job: Memo<Option<Job>>) {
        self.on_show.set_value(Some(job));
        Effect::new(move || {
            job.get();
            self.clear_success();
        });
    }

    /// Keeps the tag seated until a job that this page did not start has ended.
    pub(super) async fn see_earlier_job_out(self) {
        let (Some(session), Status::Idle) = (self.session.get_value(), self.status.get_untracked())
        else {
            return;
        };
        self.percent.set(0);
        self.status.set(Status::Working {
            stage: Stage::Waiting,
            is_soon: false,
        });
        while matches!(session.link.is_working().await, Ok(true)) {
            sleep(TICK_MS).await;
        }
        self.status.set(Status::Unconfirmed);
    }

    pub(super) async fn run(self, task: Task) -> Outcome {
        let panel = task.panel;
        let is_soon = task.purpose == Purpose::Label
            && self
                .last_red_refresh
                .get_value()
                .is_some_and(|(last, at)| last == panel && monotonic_ms() - at < RED_REST_MS);
        let Some(session) = self.take_turn(panel, Stage::Transferring, is_soon).await else {
            return Outcome::Untouched;
        };
        let report = match self.show_all(&session, &task).await {
            Ok(report) => report,
            Err(error) => {
                let refreshes_twice = self.options(&session, panel).corrections.repeat_refresh;
                let is_untouched = matches!(session.far_end, FarEnd::Practice(_))
                    || (error.is_before_refresh() && !refreshes_twice);
                self.fail(&session, error, panel);
                return if is_untouched {
                    Outcome::Untouched
                } else {
                    Outcome::Failed
                };
            }
        };

        self.log.add(&format!("{panel:?} refreshed: {report:?}"));
        self.last_red_refresh
            .set_value(panel.has_red.then(|| (panel, monotonic_ms())));
        let (glass, report, outcome) = match &session.far_end {
            FarEnd::Practice(practice) => (Some(practice.glass()), None, Outcome::Practised),
            FarEnd::Usb { .. } => (task.frames.into_iter().last(), report, Outcome::Sent),
        };
        let glass = glass.unwrap_or_else(|| Frame::new(panel.size()));
        let picture = Arc::new(glass.rotated(task.rotation.inverse()));
        // The memo is gone if its view is.
        let on_show = self
            .on_show
            .get_value()
            .and_then(|job| job.try_get_untracked());
        let is_sent = |job: &Job| job.panel == panel && job.frame == picture;
        self.status.set(Status::Refreshed {
            is_superseded: outcome == Outcome::Sent
                && on_show.is_some_and(|job| !job.as_ref().is_some_and(is_sent)),
            purpose: task.purpose,
            picture,
            report,
            is_soon,
        });
        outcome
    }

    /// Looks at the seated tag without changing what it shows.
    pub(super) async fn check(self, panel: Panel) {
        let Some(session) = self.take_turn(panel, Stage::Checking, false).await else {
            return;
        };
        let wiring = self.options(&session, panel).wiring;
        match session.link.probe(panel, wiring).await {
            Ok(report) => {
                self.log.add(&format!("{panel:?} checked: {report:?}"));
                self.status.set(Status::Checked(report));
            }
            Err(error) => self.fail(&session, error, panel),
        }
    }

    /// Marks the programmer as busy and returns it, unless it is busy already or not there.
    async fn take_turn(self, panel: Panel, stage: Stage, is_soon: bool) -> Option<Rc<Session>> {
        if untrack(|| self.is_busy()) {
            return None;
        }
        self.percent.set(0);
        self.status.set(Status::Working { stage, is_soon });
        while self.connection.get_untracked() == Connection::Connecting {
            sleep(TICK_MS).await;
        }
        let session = self.session.get_value();
        match session.as_deref().map(|session| &session.far_end) {
            Some(FarEnd::Practice(practice)) => {
                practice.seat(panel);
                practice.set_trouble(self.practice_trouble.get_untracked());
            }
            Some(FarEnd::Usb { .. }) => {}
            None => self.status.set(Status::NotConnected),
        }
        session
    }

    /// The shop's wiring and corrections do not apply to the practice programmer's perfect tag.
    fn options(self, session: &Session, panel: Panel) -> SendOptions {
        let mut options = SendOptions::default();
        if let FarEnd::Usb { .. } = session.far_end {
            let set_up = self.set_up.read_untracked();
            options = set_up.options;
            options.corrections = set_up.corrections_for(panel);
        }
        options
    }

    async fn show_all(
        self,
        session: &Session,
        task: &Task,
    ) -> Result<Option<link::Outcome>, Error> {
        let mut options = self.options(session, task.panel);
        options.corrections = task.corrections.unwrap_or(options.corrections);
        let mut report = None;
        for frame in &task.frames {
            report = Some(loop {
                match self.show(session, task.panel, frame, &options).await {
                    Err(error @ Error::Panel(Fault::Temperature { .. }))
                        if !options.ignore_temperature =>
                    {
                        let title = t!("programmer.temperature.title").to_owned();
                        let detail = words::failure(&error, task.panel);
                        if !confirm(title, detail, t!("programmer.temperature.override")).await {
                            return Err(error);
                        }
                        options.ignore_temperature = true;
                    }
                    result => break result?,
                }
            });
        }
        Ok(report)
    }

    async fn show(
        self,
        session: &Session,
        panel: Panel,
        frame: &Frame,
        options: &SendOptions,
    ) -> Result<link::Outcome, Error> {
        let sending = session
            .link
            .send(panel, frame, options, |progress| self.advance(progress));
        let mut expected_ms = panel.refresh_ms << u32::from(options.corrections.repeat_refresh);
        if let FarEnd::Practice(_) = session.far_end {
            expected_ms /= super::connection::PRACTICE_SPEED;
        }
        match select(pin!(sending), pin!(self.animate_refresh(expected_ms))).await {
            Either::Left((result, _)) => result,
            Either::Right((never, _)) => never,
        }
    }

    fn advance(self, progress: Progress) {
        let next = match progress {
            Progress::Transferring { sent, total } => {
                self.percent
                    .set((sent * TRANSFER_PERCENT as usize / total.max(1)) as u32);
                Stage::Transferring
            }
            Progress::Waiting => Stage::Waiting,
            Progress::Checking => Stage::Checking,
            Progress::Verifying => Stage::Verifying,
            Progress::Refreshing => Stage::Refreshing,
        };
        self.status.maybe_update(|status| match status {
            Status::Working { stage, .. } => std::mem::replace(stage, next) != next,
            _ => false,
        });
    }

    /// A panel reports nothing while it refreshes, so the bar follows the usual time and stops short.
    async fn animate_refresh(self, expected_ms: u32) -> ! {
        let mut elapsed_ms = 0;
        loop {
            sleep(TICK_MS).await;
            if let Status::Working {
                stage: Stage::Refreshing,
                ..
            } = *self.status.read_untracked()
            {
                elapsed_ms = expected_ms.min(elapsed_ms + TICK_MS);
                self.percent.set(
                    TRANSFER_PERCENT + (97 - TRANSFER_PERCENT) * elapsed_ms / expected_ms.max(1),
                );
            }
        }
    }

    fn fail(self, session: &Rc<Session>, error: Error, panel: Panel) {
        self.log.add(&format!("{panel:?} failed: {error}"));
        // Closing the device is the only way to abort a transfer that is stuck.
        let is_current = self
            .session
            .get_value()
            .is_some_and(|current| Rc::ptr_eq(&current, session));
        if is_current
            && matches!(
                error,
                Error::Transport(_) | Error::NoAnswer | Error::Garbled
            )
        {
            match session.far_end {
                FarEnd::Usb { .. } => self.reconnect(),
                FarEnd::Practice(_) => self.practise(),
            }
        }
        self.status.set(Status::Failed(error, panel));
    }
}
