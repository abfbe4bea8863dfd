//! The order of things, from reset to deep sleep, for either family.

use shelfink_protocol::{Family, Fault, Outcome, PanelSpec, Readings, ShowOptions, Step, Wiring};

use crate::{
    Bus, BusConfig,
    chip::{Chip, Patience},
    ssd, uc,
};

/// The JS0420MN11-TNG-A0 allows 20 MHz but wants data held for 40 ns after the rising edge
/// (datasheet 11.1), and SPI holds it for half a period.
const MAX_WRITE_HZ: u32 = 12_500_000;
/// JS0420MN11-TNG-A0 datasheet 11.1.
const MAX_READ_HZ: u32 = 2_500_000;

/// A picture's planes, with 1 for ink.
#[derive(Clone, Copy)]
pub(crate) struct Planes<'a> {
    pub(crate) black: &'a [u8],
    pub(crate) red: Option<&'a [u8]>,
}

/// Reads what the panel will tell, and changes nothing on the glass.
///
/// `spec` must be [supported](PanelSpec::is_supported).
pub async fn probe(bus: &mut impl Bus, spec: &PanelSpec) -> Result<Outcome, Fault> {
    let mut chip = chip_for(bus, spec);
    let readings = prepare(&mut chip, spec).await;
    power_down(&mut chip, readings.err()).await;
    Ok(Outcome {
        readings: readings?,
        verified: false,
    })
}

/// Puts `picture` on the glass. It succeeds only if the panel saw the refresh through.
///
/// `spec` must be [supported](PanelSpec::is_supported), and `picture` must have its
/// [`picture_bytes`](PanelSpec::picture_bytes).
pub async fn show(
    bus: &mut impl Bus,
    spec: &PanelSpec,
    picture: &[u8],
    options: ShowOptions,
    on_step: impl FnMut(Step),
) -> Result<Outcome, Fault> {
    let (black, red) = picture.split_at(spec.plane_bytes());
    let planes = Planes {
        black,
        red: spec.has_red.then_some(red),
    };

    let mut chip = chip_for(bus, spec);
    let outcome = update(&mut chip, spec, planes, options, on_step).await;
    match outcome {
        Ok(_) => sleep(&mut chip),
        Err(fault) => power_down(&mut chip, Some(fault)).await,
    }
    outcome
}

/// Powers down a panel that a crash left awake, after any refresh has ended.
pub async fn recover(bus: &mut impl Bus, family: Family, wiring: Wiring) {
    let config = BusConfig {
        wiring,
        ..BusConfig::SLOW
    };
    let mut chip = Chip::new(bus, family, config);
    let patience = Patience::refresh(PanelSpec::MAX_REFRESH_MS / 2);
    // However the wait ends, the reset that follows is the cure.
    let _ = chip.finished(patience, Fault::RefreshNeverEnded).await;
    let fault = wake(&mut chip).await.err();
    power_down(&mut chip, fault).await;
}

fn chip_for<'a, B: Bus>(bus: &'a mut B, spec: &PanelSpec) -> Chip<'a, B> {
    let config = BusConfig {
        wiring: spec.wiring,
        write_hz: spec.max_write_hz.min(MAX_WRITE_HZ),
        read_hz: spec.max_read_hz.min(MAX_READ_HZ),
    };
    Chip::new(bus, spec.controller.family(), config)
}

async fn wake(chip: &mut Chip<'_, impl Bus>) -> Result<(), Fault> {
    chip.reset().await?;
    match chip.family {
        Family::Ssd => ssd::greet(chip).await,
        Family::Uc => uc::greet(chip).await,
    }
}

async fn prepare(
    chip: &mut Chip<'_, impl Bus>,
    spec: &PanelSpec,
) -> Result<Option<Readings>, Fault> {
    wake(chip).await?;
    match chip.family {
        Family::Ssd => ssd::prepare(chip, spec).await,
        Family::Uc => uc::prepare(chip, spec).await,
    }
}

/// Everything but deep sleep. On success the booster is off.
async fn update(
    chip: &mut Chip<'_, impl Bus>,
    spec: &PanelSpec,
    planes: Planes<'_>,
    options: ShowOptions,
    mut on_step: impl FnMut(Step),
) -> Result<Outcome, Fault> {
    let readings = prepare(chip, spec).await?;
    let temperature_c = readings.and_then(|readings| readings.temperature_c);
    if let Some(celsius) = temperature_c
        && let Some((lowest, highest)) = options.temperature_limits
        && !(lowest..=highest).contains(&celsius)
    {
        return Err(Fault::Temperature { celsius });
    }

    // UC chips cannot read their RAM back.
    let verified = options.read_back && readings.is_some() && chip.family == Family::Ssd;
    write_planes(chip, planes);
    if verified {
        on_step(Step::Verifying);
        ssd::verify(chip, planes).await?;
    }
    on_step(Step::Refreshing);
    refresh(chip, spec, temperature_c.is_some()).await?;

    if options.repeat_refresh {
        if chip.family == Family::Uc {
            uc::resume(chip).await?;
        }
        write_planes(chip, planes);
        if verified {
            ssd::verify(chip, planes).await?;
        }
        refresh(chip, spec, temperature_c.is_some()).await?;
    }
    Ok(Outcome { readings, verified })
}

fn write_planes(chip: &mut Chip<'_, impl Bus>, planes: Planes<'_>) {
    match chip.family {
        Family::Ssd => ssd::write_planes(chip, planes),
        Family::Uc => uc::write_planes(chip, planes),
    }
}

async fn refresh(
    chip: &mut Chip<'_, impl Bus>,
    spec: &PanelSpec,
    has_measured: bool,
) -> Result<(), Fault> {
    match chip.family {
        Family::Ssd => ssd::start_refresh(chip, spec),
        Family::Uc => uc::start_refresh(chip),
    }
    chip.refreshed(spec.refresh_timeout_ms).await?;

    // A panel that lost power for a moment looks like one that has finished. So does one that was
    // pulled out, behind a level shifter. Only one that has done the work raises BUSY once more
    // or, if an SSD, still knows its temperature.
    if chip.family == Family::Ssd && has_measured && ssd::temperature(chip).is_none() {
        return Err(Fault::RefreshUnconfirmed);
    }
    match chip.family {
        Family::Ssd => ssd::start_roll_call(chip),
        Family::Uc => uc::start_power_off(chip),
    }
    match chip.worked().await {
        Ok(true) => Ok(()),
        Ok(false) | Err(_) => Err(Fault::RefreshUnconfirmed),
    }
}

/// Switches the booster off and enters deep sleep. A controller that cannot safely be given
/// commands is left just after a reset, which has the booster off too.
async fn power_down(chip: &mut Chip<'_, impl Bus>, fault: Option<Fault>) {
    match fault {
        Some(Fault::NoPanel | Fault::WrongFamily { .. }) => return,
        Some(Fault::NotListening) => {
            // Commands would arrive garbled, and some would then program the OTP.
            let _ = chip.reset().await;
            return;
        }
        Some(_) if chip.reset().await.is_err() => return,
        Some(_) | None => {}
    }

    match chip.family {
        Family::Ssd => ssd::start_power_off(chip),
        Family::Uc => uc::start_power_off(chip),
    }
    if chip.settle().await.is_ok() {
        sleep(chip);
    } else {
        let _ = chip.reset().await;
    }
}

fn sleep(chip: &mut Chip<'_, impl Bus>) {
    match chip.family {
        Family::Ssd => ssd::sleep(chip),
        Family::Uc => uc::sleep(chip),
    }
}
