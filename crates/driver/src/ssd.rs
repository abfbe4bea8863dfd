//! Solomon Systech's command set, from the SSD1619A, SSD1680 and SSD1683 datasheets.

use embassy_futures::yield_now;
use shelfink_protocol::{Controller, Fault, PanelId, PanelSpec, Readings};

use crate::{Bus, chip::Chip, visit::Planes};

const DRIVER_OUTPUT: u8 = 0x01;
const DEEP_SLEEP: u8 = 0x10;
const DATA_ENTRY_MODE: u8 = 0x11;
const SOFTWARE_RESET: u8 = 0x12;
const DETECT_BOOSTER: u8 = 0x14;
const DETECT_SUPPLY: u8 = 0x15;
const SELECT_SENSOR: u8 = 0x18;
const READ_TEMPERATURE: u8 = 0x1B;
const ACTIVATE: u8 = 0x20;
const UPDATE_CONTROL: u8 = 0x21;
const UPDATE_SEQUENCE: u8 = 0x22;
const WRITE_WHITE_RAM: u8 = 0x24;
const WRITE_RED_RAM: u8 = 0x26;
const READ_RAM: u8 = 0x27;
const READ_USER_ID: u8 = 0x2E;
const READ_STATUS: u8 = 0x2F;
const BORDER: u8 = 0x3C;
const SELECT_RAM_TO_READ: u8 = 0x41;
const X_WINDOW: u8 = 0x44;
const Y_WINDOW: u8 = 0x45;
const X_ADDRESS: u8 = 0x4E;
const Y_ADDRESS: u8 = 0x4F;
const ANALOG_BLOCK: u8 = 0x74;
const DIGITAL_BLOCK: u8 = 0x7E;

const SOFTWARE_RESET_MS: u32 = 10;
const INTERNAL_SENSOR: u8 = 0x80;
const NOT_MEASURED: u8 = 0x7F;
const BELOW_2V3: u8 = 0x04;
const X_THEN_Y_RISING: u8 = 0x03;
const STATUS_BOOSTER_NOT_READY: u8 = 1 << 5;
const STATUS_SUPPLY_LOW: u8 = 1 << 4;
/// The status of an idle chip, apart from the two flags above.
const STATUS_IDLE: u8 = 0x01;
/// Reading pauses this often, about every millisecond, so that USB is served meanwhile.
const READ_BURST_BYTES: usize = 256;

/// What [`ACTIVATE`] does.
#[derive(Clone, Copy)]
enum Sequence {
    /// Measure the temperature and load its waveform from OTP.
    LoadWaveform = 0xB1,
    BoosterOn = 0xC0,
    BoosterOff = 0x03,
    /// Booster on, refresh, booster off.
    Refresh = 0xC7,
    /// The same after loading the waveform, as every SSD1680 driver does it.
    LoadAndRefresh = 0xF7,
}

/// Sends the first command, and makes sure that it was understood.
pub(crate) async fn greet(chip: &mut Chip<'_, impl Bus>) -> Result<(), Fault> {
    chip.command(SOFTWARE_RESET, &[]);
    let worked = chip.worked().await?;
    chip.bus.delay_ms(SOFTWARE_RESET_MS).await;
    let understood = worked || (chip.may_ask_blindly() && status(chip).is_some());
    understood.then_some(()).ok_or(Fault::NotListening)
}

/// Sets the controller up for the panel, and reads what it will tell.
pub(crate) async fn prepare(
    chip: &mut Chip<'_, impl Bus>,
    spec: &PanelSpec,
) -> Result<Option<Readings>, Fault> {
    configure(chip, spec);
    activate(chip, Sequence::LoadWaveform);
    if !chip.worked().await? {
        return Err(Fault::BusyStuck);
    }
    if status(chip).is_none() {
        return Ok(None);
    }

    let id = PanelId::User(read(chip, READ_USER_ID));
    let temperature_c = temperature(chip);
    let status = check_power(chip, spec).await?;
    Ok(status.map(|status| Readings {
        status,
        id,
        temperature_c,
    }))
}

/// What was last measured, in °C. A reset forgets it.
pub(crate) fn temperature(chip: &mut Chip<'_, impl Bus>) -> Option<i8> {
    let [temperature] = read(chip, READ_TEMPERATURE);
    (temperature != NOT_MEASURED).then_some(temperature.cast_signed())
}

pub(crate) fn write_planes(chip: &mut Chip<'_, impl Bus>, planes: Planes<'_>) {
    for (command, (bytes, flip)) in [WRITE_WHITE_RAM, WRITE_RED_RAM]
        .into_iter()
        .zip(ram(planes))
    {
        rewind(chip);
        chip.stream(command, bytes.iter().map(|byte| byte ^ flip));
    }
}

/// Compares both RAMs with what [`write_planes`] put there.
pub(crate) async fn verify(chip: &mut Chip<'_, impl Bus>, planes: Planes<'_>) -> Result<(), Fault> {
    for (plane, (bytes, flip)) in ram(planes).into_iter().enumerate() {
        chip.command(SELECT_RAM_TO_READ, &[plane as u8]);
        rewind(chip);
        chip.begin(READ_RAM);
        chip.bus.listen();
        let difference = first_difference(chip.bus, bytes, flip).await;
        chip.bus.deselect();

        if let Some(index) = difference {
            let offset = (plane * bytes.len() + index) as u32;
            return Err(if chip.is_present().await {
                Fault::ReadBackDiffers { offset }
            } else {
                Fault::PanelRemoved
            });
        }
    }
    Ok(())
}

pub(crate) fn start_refresh(chip: &mut Chip<'_, impl Bus>, spec: &PanelSpec) {
    let is_ssd1680 = spec.controller == Controller::Ssd1680;
    activate(
        chip,
        if is_ssd1680 {
            Sequence::LoadAndRefresh
        } else {
            Sequence::Refresh
        },
    );
}

/// Gives the controller something harmless to do that raises BUSY and ends with the booster off.
pub(crate) fn start_roll_call(chip: &mut Chip<'_, impl Bus>) {
    activate(chip, Sequence::LoadWaveform);
}

pub(crate) fn start_power_off(chip: &mut Chip<'_, impl Bus>) {
    activate(chip, Sequence::BoosterOff);
}

pub(crate) fn sleep(chip: &mut Chip<'_, impl Bus>) {
    chip.command(DEEP_SLEEP, &[0x01]);
}

fn configure(chip: &mut Chip<'_, impl Bus>, spec: &PanelSpec) {
    let is_ssd1680 = spec.controller == Controller::Ssd1680;
    if !is_ssd1680 {
        // The SSD1619A needs these two. The SSD1683 does not define them.
        chip.command(ANALOG_BLOCK, &[0x54]);
        chip.command(DIGITAL_BLOCK, &[0x3B]);
    }
    let [last_row_low, last_row_high] = (spec.rows - 1).to_le_bytes();
    chip.command(DRIVER_OUTPUT, &[last_row_low, last_row_high, 0x00]);
    // Both values make the border follow the waveform for white.
    chip.command(BORDER, &[if is_ssd1680 { 0x05 } else { 0x01 }]);
    chip.command(DATA_ENTRY_MODE, &[X_THEN_Y_RISING]);
    chip.command(X_WINDOW, &[0, spec.row_bytes - 1]);
    chip.command(Y_WINDOW, &[0, 0, last_row_low, last_row_high]);
    if is_ssd1680 {
        let sources = if spec.from_source_zero { 0x00 } else { 0x80 };
        chip.command(UPDATE_CONTROL, &[0x00, sources]);
    }
    chip.command(SELECT_SENSOR, &[INTERNAL_SENSOR]);
}

/// Runs the booster briefly to have the supply and the drive voltages measured, and returns the
/// status that holds the results.
async fn check_power(chip: &mut Chip<'_, impl Bus>, spec: &PanelSpec) -> Result<Option<u8>, Fault> {
    activate(chip, Sequence::BoosterOn);
    chip.settle().await?;
    let once: &[u8] = if spec.controller == Controller::Ssd1680 {
        &[0x00]
    } else {
        &[]
    };
    chip.command(DETECT_BOOSTER, once);
    chip.settle().await?;
    chip.command(DETECT_SUPPLY, &[BELOW_2V3]);
    chip.settle().await?;
    let status = status(chip);
    start_power_off(chip);
    chip.settle().await?;

    match status {
        Some(status) if status & STATUS_SUPPLY_LOW != 0 => Err(Fault::SupplyLow),
        Some(status) if status & STATUS_BOOSTER_NOT_READY != 0 => Err(Fault::BoosterNotReady),
        _ => Ok(status),
    }
}

/// Each RAM's plane, and the bits to flip in it: the first RAM has 1 for white, the second 1 for
/// red. Without red, both get the same picture.
fn ram(planes: Planes<'_>) -> [(&[u8], u8); 2] {
    let white = (planes.black, 0xFF);
    [white, planes.red.map_or(white, |red| (red, 0x00))]
}

async fn first_difference(bus: &mut impl Bus, bytes: &[u8], flip: u8) -> Option<usize> {
    let _dummy = bus.read();
    for (burst, expected) in bytes.chunks(READ_BURST_BYTES).enumerate() {
        if let Some(index) = expected.iter().position(|byte| bus.read() != byte ^ flip) {
            return Some(burst * READ_BURST_BYTES + index);
        }
        yield_now().await;
    }
    None
}

/// The status, unless the answer is not one that an SSD gives, as when SDA cannot be read.
fn status(chip: &mut Chip<'_, impl Bus>) -> Option<u8> {
    let [status] = read(chip, READ_STATUS);
    (status & !(STATUS_BOOSTER_NOT_READY | STATUS_SUPPLY_LOW) == STATUS_IDLE).then_some(status)
}

fn read<const N: usize>(chip: &mut Chip<'_, impl Bus>, command: u8) -> [u8; N] {
    chip.begin(command);
    chip.bus.listen();
    let bytes = core::array::from_fn(|_| chip.bus.read());
    chip.bus.deselect();
    bytes
}

fn rewind(chip: &mut Chip<'_, impl Bus>) {
    chip.command(X_ADDRESS, &[0]);
    chip.command(Y_ADDRESS, &[0, 0]);
}

fn activate(chip: &mut Chip<'_, impl Bus>, sequence: Sequence) {
    chip.command(UPDATE_SEQUENCE, &[sequence as u8]);
    chip.command(ACTIVATE, &[]);
}
