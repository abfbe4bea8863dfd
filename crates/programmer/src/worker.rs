//! Carries out one job at a time on the panel.

use core::cell::{Cell, RefCell};

use embassy_sync::{blocking_mutex::raw::NoopRawMutex, signal::Signal};
use shelfink_driver::{self as driver, Bus};
use shelfink_protocol::{PanelSpec, ShowOptions, Status, Step};

use crate::{Picture, Scratch, note::Note};

#[derive(Clone, Copy)]
pub(crate) enum Job {
    Probe(PanelSpec),
    Show(PanelSpec, ShowOptions),
}

impl Job {
    pub(crate) fn spec(self) -> PanelSpec {
        let (Self::Probe(spec) | Self::Show(spec, _)) = self;
        spec
    }
}

pub(crate) struct Worker<'picture> {
    /// The picture lies here between jobs, and is gone during one.
    shelf: RefCell<Option<&'picture mut Picture>>,
    next: Signal<NoopRawMutex, (Job, &'picture mut Picture)>,
    status: Cell<Status>,
}

impl<'picture> Worker<'picture> {
    pub(crate) fn new() -> Self {
        Self {
            shelf: RefCell::new(None),
            next: Signal::new(),
            status: Cell::new(Status::Working(Step::Checking)),
        }
    }

    pub(crate) fn status(&self) -> Status {
        self.status.get()
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.shelf.borrow().is_none()
    }

    /// Lends the picture, unless a job has it.
    pub(crate) fn with_picture<T>(&self, borrower: impl FnOnce(&mut Picture) -> T) -> Option<T> {
        self.shelf.borrow_mut().as_deref_mut().map(borrower)
    }

    /// Starts `job`, unless one is running.
    pub(crate) fn start(&self, job: Job) {
        if let Some(picture) = self.shelf.take() {
            self.status.set(Status::Working(Step::Checking));
            self.next.signal((job, picture));
        }
    }

    pub(crate) async fn run(
        &self,
        bus: &mut impl Bus,
        scratch: &mut impl Scratch,
        mut picture: &'picture mut Picture,
        last_note: Note,
    ) {
        if let Note::PanelAwake(family, wiring) = last_note {
            driver::recover(bus, family, wiring).await;
        }
        self.status.set(Status::Idle);

        loop {
            Note::Running.write(scratch);
            self.shelf.replace(Some(picture));
            let job;
            (job, picture) = self.next.wait().await;

            let spec = job.spec();
            Note::PanelAwake(spec.controller.family(), spec.wiring).write(scratch);
            let result = match job {
                Job::Probe(_) => driver::probe(bus, &spec).await,
                Job::Show(_, options) => {
                    let on_step = |step| self.status.set(Status::Working(step));
                    driver::show(bus, &spec, picture.take(), options, on_step).await
                }
            };
            self.status.set(Status::Finished(result));
        }
    }
}
