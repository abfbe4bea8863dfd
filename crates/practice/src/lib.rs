//! A programmer without hardware: the firmware's own logic and driver, on a simulated tag.
//!
//! [`Practice`] is a [`Transport`], so a [`Link`](shelfink_link::Link) cannot tell it from USB.
//! As this crate joins link, programmer, driver and simulator, its tests are theirs too.

mod cable;
mod pace;
mod socket;
mod trouble;

use std::{
    cell::{Cell, RefCell},
    future::ready,
    rc::Rc,
};

use embassy_futures::select::select;
use shelfink_link::{Board, Pending, Timer, Transport, TransportError};
use shelfink_panel::{Frame, Panel};
use shelfink_programmer::{Picture, Scratch};
use shelfink_simulator::Tag;

use self::{cable::Cable, pace::Pace};
pub use self::{socket::Socket, trouble::Trouble};

/// A handle on a practice programmer. Clones share the programmer.
#[derive(Clone)]
pub struct Practice(Rc<Controls>);

struct Controls {
    cable: Rc<Cable>,
    tag: Rc<RefCell<Tag>>,
    speed: Rc<Cell<u32>>,
    panel: Cell<Panel>,
    trouble: Cell<Option<Trouble>>,
}

impl Practice {
    /// A programmer with a white tag of `panel` seated, and the future that is its firmware.
    ///
    /// Spawn that future. It ends when the last handle is dropped.
    pub fn new(panel: Panel, timer: impl Timer + 'static) -> (Self, Pending<()>) {
        let cable = Rc::new(Cable::default());
        let tag = Rc::new(RefCell::new(Tag::new(panel)));
        let speed = Rc::new(Cell::new(1));
        let pace = Pace::new(tag.clone(), Box::new(timer), speed.clone());
        let firmware = run(cable.clone(), Socket::new(tag.clone(), pace));
        let controls = Controls {
            cable,
            tag,
            speed,
            panel: Cell::new(panel),
            trouble: Cell::new(None),
        };
        (Self(Rc::new(controls)), Box::pin(firmware))
    }

    /// Makes the tag work `factor` times as fast as a real one.
    pub fn set_speed(&self, factor: u32) {
        self.0.speed.set(factor.max(1));
    }

    /// Seats a white tag of `panel`, unless one of that kind is seated already.
    pub fn seat(&self, panel: Panel) {
        self.0.panel.set(panel);
        self.0.arrange();
    }

    /// Makes every job fail in this way from now on, or with `None` no longer.
    pub fn set_trouble(&self, trouble: Option<Trouble>) {
        self.0.trouble.set(trouble);
        self.0.arrange();
    }

    /// What the seated tag shows, in the panel's own orientation.
    pub fn glass(&self) -> Frame {
        self.0.tag.borrow().glass().clone()
    }
}

impl Transport for Practice {
    fn write(&self, bytes: Vec<u8>) -> Pending<Result<(), TransportError>> {
        self.0.cable.send(&bytes);
        Box::pin(ready(Ok(())))
    }

    fn read(&self) -> Pending<Result<Vec<u8>, TransportError>> {
        let cable = self.0.cable.clone();
        Box::pin(async move { Ok(cable.receive().await) })
    }
}

impl Controls {
    fn arrange(&self) {
        let (panel, faults) = trouble::arrangement(self.panel.get(), self.trouble.get());
        let mut tag = self.tag.borrow_mut();
        if tag.panel() != panel {
            *tag = Tag::new(panel);
        }
        tag.set_faults(faults);
    }
}

impl Drop for Controls {
    fn drop(&mut self) {
        self.cable.unplug();
    }
}

/// Nothing restarts a practice programmer, so it needs no notes.
struct NoScratch;

impl Scratch for NoScratch {
    fn load(&mut self) -> u32 {
        0
    }

    fn store(&mut self, _: u32) {}
}

async fn run(cable: Rc<Cable>, mut socket: Socket<Pace>) {
    let (mut port, mut scratch) = (&*cable, NoScratch);
    let mut picture = Box::<Picture>::default();
    let firmware = shelfink_programmer::run(
        Board::ThinkInk,
        &mut port,
        &mut socket,
        &mut scratch,
        &mut picture,
    );
    select(firmware, cable.unplugged()).await;
}
