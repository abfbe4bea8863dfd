//! UltraChip's command set, from the UC8251, UC8151 and UC8176 datasheets.

use shelfink_protocol::{Controller, Fault, PanelId, PanelSpec, Readings, Wiring};

use crate::{Bus, chip::Chip, visit::Planes};

const PANEL_SETTING: u8 = 0x00;
const POWER_OFF: u8 = 0x02;
const POWER_ON: u8 = 0x04;
const DEEP_SLEEP: u8 = 0x07;
const WRITE_FIRST_PLANE: u8 = 0x10;
const REFRESH: u8 = 0x12;
const WRITE_SECOND_PLANE: u8 = 0x13;
const READ_TEMPERATURE: u8 = 0x40;
const BORDER_AND_POLARITY: u8 = 0x50;
const RESOLUTION: u8 = 0x61;
const READ_REVISION: u8 = 0x70;
const READ_STATUS: u8 = 0x71;

const DEEP_SLEEP_KEY: u8 = 0xA5;
/// The OTP's waveform, gates and sources rising, booster enabled, no soft reset.
const SETTING_UPRIGHT: u8 = 0x0F;
const SETTING_NO_RED: u8 = 0x10;
/// The largest of the UC8251's preset sizes. [`RESOLUTION`] overrides it.
const SETTING_160_BY_296: u8 = 0xC0;
const WHITE_BORDER_ONE_IS_WHITE: u8 = 0x97;
const WHITE_BORDER_ZERO_IS_RED: u8 = 0x77;
const STATUS_IDLE: u8 = 1 << 0;

/// Switches the booster on, and makes sure that this first command was understood.
pub(crate) async fn greet(chip: &mut Chip<'_, impl Bus>) -> Result<(), Fault> {
    let commands: &[u8] = match chip.wiring {
        Wiring::FourWire => &[POWER_ON],
        // A 4-wire panel takes the 9-bit power-on for a power-off, which may raise BUSY too. What
        // it makes of the 9-bit power-off does not.
        Wiring::ThreeWire => &[POWER_ON, POWER_OFF, POWER_ON],
    };
    for &command in commands {
        chip.command(command, &[]);
        if !chip.worked().await? {
            let answers = chip.may_ask_blindly() && status(chip).is_some();
            return Err(if answers {
                Fault::BusyStuck
            } else {
                Fault::NotListening
            });
        }
    }
    Ok(())
}

/// Switches the booster on again after a refresh.
pub(crate) async fn resume(chip: &mut Chip<'_, impl Bus>) -> Result<(), Fault> {
    chip.command(POWER_ON, &[]);
    chip.worked().await?.then_some(()).ok_or(Fault::BusyStuck)
}

/// Sets the controller up for the panel, and reads what it will tell.
pub(crate) async fn prepare(
    chip: &mut Chip<'_, impl Bus>,
    spec: &PanelSpec,
) -> Result<Option<Readings>, Fault> {
    configure(chip, spec);
    let Some(status) = status(chip) else {
        return Ok(None);
    };

    chip.command(READ_REVISION, &[]);
    let id = match spec.controller {
        Controller::Uc8176 => PanelId::Waveform(answer(chip)),
        _ => PanelId::Revision(answer(chip)),
    };
    chip.command(READ_TEMPERATURE, &[]);
    chip.settle().await?;
    let [temperature] = answer(chip);
    Ok(Some(Readings {
        status,
        id,
        temperature_c: Some(temperature.cast_signed()),
    }))
}

/// Without red the first plane is the "old" picture. It gets the new one too, as an SOPM021EB
/// otherwise shows the picture before (InkWord). In every plane 0 is ink.
pub(crate) fn write_planes(chip: &mut Chip<'_, impl Bus>, planes: Planes<'_>) {
    let second = planes.red.unwrap_or(planes.black);
    for (command, bytes) in [
        (WRITE_FIRST_PLANE, planes.black),
        (WRITE_SECOND_PLANE, second),
    ] {
        chip.stream(command, bytes.iter().map(|byte| !byte));
    }
}

pub(crate) fn start_refresh(chip: &mut Chip<'_, impl Bus>) {
    chip.command(REFRESH, &[]);
}

pub(crate) fn start_power_off(chip: &mut Chip<'_, impl Bus>) {
    chip.command(POWER_OFF, &[]);
}

pub(crate) fn sleep(chip: &mut Chip<'_, impl Bus>) {
    chip.command(DEEP_SLEEP, &[DEEP_SLEEP_KEY]);
}

fn configure(chip: &mut Chip<'_, impl Bus>, spec: &PanelSpec) {
    let (setting, border) = if spec.has_red {
        (SETTING_UPRIGHT, WHITE_BORDER_ZERO_IS_RED)
    } else {
        (SETTING_UPRIGHT | SETTING_NO_RED, WHITE_BORDER_ONE_IS_WHITE)
    };
    // The width register has no low three bits, so 122 pixels must be sent as 128.
    let [width_high, width_low] = (u16::from(spec.row_bytes) * 8).to_be_bytes();
    let [rows_high, rows_low] = spec.rows.to_be_bytes();

    if spec.controller == Controller::Uc8176 {
        chip.command(PANEL_SETTING, &[setting]);
        chip.command(RESOLUTION, &[width_high, width_low, rows_high, rows_low]);
    } else {
        chip.command(PANEL_SETTING, &[setting | SETTING_160_BY_296]);
        chip.command(RESOLUTION, &[width_low, rows_high, rows_low]);
    }
    chip.command(BORDER_AND_POLARITY, &[border]);
}

/// The status, unless the answer is not one that an idle UC gives, as when SDA cannot be read.
fn status(chip: &mut Chip<'_, impl Bus>) -> Option<u8> {
    chip.command(READ_STATUS, &[]);
    let [status] = answer(chip);
    (status & STATUS_IDLE != 0 && status != 0xFF).then_some(status)
}

/// Reads the answer to the last command, with CS pulsed between bytes as the datasheets draw it.
fn answer<const N: usize>(chip: &mut Chip<'_, impl Bus>) -> [u8; N] {
    core::array::from_fn(|_| {
        chip.bus.select();
        chip.bus.listen();
        let byte = chip.bus.read();
        chip.bus.deselect();
        byte
    })
}
