//! A programmer with a tag in its socket and a cable to the host, any of which can misbehave.

mod board;
mod clock;
mod mishap;
mod usb;
pub(crate) mod wire;

use std::{
    cell::{Cell, Ref, RefCell},
    rc::Rc,
};

use embassy_futures::select::{Either3, select3};
use shelfink_link::{Error, Link, Outcome, SendOptions};
use shelfink_panel::{Frame, Panel};
use shelfink_simulator::Tag;

use self::usb::Usb;
pub(crate) use self::{
    board::State,
    clock::{Clock, until},
    mishap::{Mishap, Moment},
    usb::{Connection, Damage},
};

pub(crate) struct Bench {
    pub(crate) clock: Clock,
    pub(crate) usb: Rc<Usb>,
    pub(crate) tag: Rc<RefCell<Tag>>,
    pub(crate) state: Cell<State>,
    /// Each command that the driver has sent, followed by its data.
    pub(crate) commands: RefCell<Vec<Vec<u8>>>,
    /// What each finished refresh left on the glass.
    pub(crate) shown: RefCell<Vec<Frame>>,
    pub(crate) happened: RefCell<Vec<Mishap>>,
    /// What every read gives, in place of the tag's answer.
    pub(crate) sda_stuck: Cell<Option<u8>>,
    planned: RefCell<Vec<(Moment, Mishap)>>,
    scratch: Cell<u32>,
    writes: Cell<usize>,
    /// Whether the tag has had a command since its last reset.
    is_addressed: Cell<bool>,
}

impl Bench {
    pub(crate) fn new(tag: Tag) -> Self {
        let usb = Rc::<Usb>::default();
        Self {
            clock: usb.clock.clone(),
            usb,
            tag: Rc::new(RefCell::new(tag)),
            state: Cell::new(State::Running),
            commands: RefCell::default(),
            shown: RefCell::default(),
            happened: RefCell::default(),
            sda_stuck: Cell::default(),
            planned: RefCell::default(),
            scratch: Cell::default(),
            writes: Cell::default(),
            is_addressed: Cell::default(),
        }
    }

    /// Boots the programmer, and runs it until the host's `story` ends.
    pub(crate) fn run<T>(&self, story: impl Future<Output = T>) -> T {
        let world = until(|| {
            self.catch_up();
            false
        });
        match self.clock.run(select3(world, board::run(self), story)) {
            Either3::Third(result) => result,
            _ => unreachable!("only the story ends"),
        }
    }

    /// Waits until the programmer is on the bus, and connects.
    pub(crate) async fn link(&self) -> Link {
        self.link_from(1_000).await
    }

    pub(crate) async fn link_from(&self, nonce: u32) -> Link {
        until(|| self.is_running()).await;
        self.usb.close();
        let link = Link::connect(self.usb.open(), self.clock.clone(), nonce).await;
        link.expect("a programmer that runs answers")
    }

    /// Connects, and sends one frame.
    pub(crate) async fn send(
        &self,
        panel: Panel,
        frame: &Frame,
        options: &SendOptions,
    ) -> Result<Outcome, Error> {
        self.link().await.send(panel, frame, options, drop).await
    }

    pub(crate) fn is_running(&self) -> bool {
        self.state.get() == State::Running
    }

    pub(crate) fn tag(&self) -> Ref<'_, Tag> {
        self.tag.borrow()
    }

    /// The booster is off, and the controller sleeps or is as a reset leaves it.
    #[track_caller]
    pub(crate) fn assert_powered_down(&self) {
        let tag = self.tag();
        assert!(!tag.booster_on(), "the booster is on");
        let is_at_rest = tag.asleep() || tag.faults().absent || !self.is_addressed.get();
        assert!(is_at_rest, "the controller is awake");
    }

    /// No rule of the datasheets was broken, and the controller is in deep sleep.
    #[track_caller]
    pub(crate) fn assert_asleep_and_unharmed(&self) {
        let tag = self.tag();
        assert_eq!(tag.violations(), [], "{:?}", tag.panel());
        assert!(tag.asleep() && !tag.booster_on(), "{:?}", tag.panel());
    }

    fn catch_up(&self) {
        {
            let (mut tag, mut shown) = (self.tag.borrow_mut(), self.shown.borrow_mut());
            let refreshes = tag.refreshes();
            tag.advance_to(self.clock.now().as_nanos() as u64);
            if tag.refreshes() > refreshes {
                shown.push(tag.glass().clone());
            }
        }
        self.unleash_mishaps();
        self.usb.deliver();
    }
}
