//! The programmer's RP2040 firmware. It only wires [`shelfink_programmer`] to the chip.
#![no_std]

mod bus;
mod gpio;
mod usb;
mod watchdog;

use embassy_executor::Executor;
use embassy_rp::{rom_data, watchdog::Watchdog};
use embassy_time::Timer;
use shelfink_programmer::Picture;
use shelfink_protocol::Board;
use static_cell::{ConstStaticCell, StaticCell};

use self::{bus::PanelBus, usb::UsbPort, watchdog::WatchdogScratch};

/// Time for the host to collect the last reply before the boot loader takes USB away.
const FAREWELL_MS: u64 = 100;

/// Runs the programmer on `board`.
pub fn start(board: Board) -> ! {
    static EXECUTOR: StaticCell<Executor> = StaticCell::new();

    let chip = embassy_rp::init(Default::default());
    let bus = PanelBus::new(board.pins());
    watchdog::arm(Watchdog::new(chip.WATCHDOG), board.pins());
    let (device, port) = usb::build(chip.USB, chip.FLASH);

    EXECUTOR.init(Executor::new()).run(|spawner| {
        const ONCE: &str = "each task is spawned once";
        spawner.spawn(watchdog::feed().expect(ONCE));
        spawner.spawn(usb::serve(device).expect(ONCE));
        spawner.spawn(program(board, port, bus).expect(ONCE));
    })
}

#[embassy_executor::task]
async fn program(board: Board, mut port: UsbPort, mut bus: PanelBus) {
    static PICTURE: ConstStaticCell<Picture> = ConstStaticCell::new(Picture::new());

    shelfink_programmer::run(
        board,
        &mut port,
        &mut bus,
        &mut WatchdogScratch,
        PICTURE.take(),
    )
    .await;
    Timer::after_millis(FAREWELL_MS).await;
    rom_data::reset_to_usb_boot(0, 0);
}
