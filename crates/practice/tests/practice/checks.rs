//! What the programmer finds out about the panel, and what it does then.

use std::time::Duration;

use embassy_futures::join::join;
use shelfink_link::{Error, Fault, Outcome, PanelId, SendOptions, Wiring};
use shelfink_panel::{Controller, Family, Panel};
use shelfink_simulator::{Faults, Tag, Violation};

use crate::{
    bench::{Bench, Mishap, Moment, until},
    noise, options, send_to, setups, tag,
};

fn send_with(
    (panel, wiring): (Panel, Wiring),
    spoil: impl FnOnce(&mut Faults),
) -> (Result<Outcome, Error>, Bench) {
    let mut faults = Faults::default();
    spoil(&mut faults);
    let tag = tag(panel, wiring, faults);
    send_to(tag, panel, &noise(panel, 1), &options(wiring))
}

fn ssd_setups() -> impl Iterator<Item = (Panel, Wiring)> {
    setups().filter(|(panel, _)| panel.family() == Family::Ssd)
}

#[test]
fn an_empty_socket_gets_no_command() {
    for setup in setups() {
        let (result, bench) = send_with(setup, |faults| faults.absent = true);
        assert_eq!(result, Err(Fault::NoPanel.into()));
        assert_eq!(bench.commands.take().len(), 0);
    }
}

/// The tag is first put to sleep, in which an SSD holds BUSY at the level of an idle UC.
#[test]
fn the_other_family_gets_no_command_awake_or_asleep() {
    for (seated, wiring) in setups() {
        let bench = Bench::new(tag(seated, wiring, Faults::default()));
        let found = seated.family();
        bench.run(async {
            let link = bench.link().await;
            for chosen in Panel::all().filter(|chosen| chosen.family() != found) {
                let (frame, options) = (noise(chosen, 1), options(wiring));
                let refused = Err(Fault::WrongFamily { found }.into());
                assert_eq!(link.send(chosen, &frame, &options, drop).await, refused);
                assert_eq!(link.probe(chosen, wiring).await, refused);
                assert_eq!(bench.commands.take().len(), 0);

                link.probe(seated, wiring).await.unwrap();
                bench.assert_asleep_and_unharmed();
                bench.commands.take();
            }
        });
    }
}

#[test]
fn the_wrong_wiring_is_found_with_harmless_commands() {
    for (panel, wiring) in setups() {
        let mut tag = Tag::new(panel);
        tag.set_three_wire(wiring == Wiring::FourWire);
        let (result, bench) = send_to(tag, panel, &noise(panel, 1), &options(wiring));

        assert_eq!(result, Err(Fault::NotListening.into()));
        let harmless: &[u8] = match (panel.family(), wiring) {
            (Family::Ssd, Wiring::FourWire) => &[0x12, 0x2F],
            (Family::Ssd, Wiring::ThreeWire) => &[0x12],
            (Family::Uc, Wiring::FourWire) => &[0x04, 0x71],
            (Family::Uc, Wiring::ThreeWire) => &[0x04],
        };
        assert_eq!(bench.commands.take().concat(), harmless);
        bench.assert_powered_down();
    }
}

#[test]
fn a_probe_reads_status_id_and_temperature_and_leaves_the_glass_alone() {
    for (panel, wiring) in setups() {
        let faults = Faults {
            temperature_c: -7,
            ..Faults::default()
        };
        let bench = Bench::new(tag(panel, wiring, faults));
        let outcome = bench.run(async { bench.link().await.probe(panel, wiring).await.unwrap() });

        let readings = outcome.readings.unwrap();
        let (status, id) = match panel.controller {
            Controller::Ssd1619 | Controller::Ssd1680 => (0x01, PanelId::User(*b"SIMULATED\x01")),
            Controller::Uc8251 => (0x15, PanelId::Revision([0x01, 0x0A])),
            Controller::Uc8176 => (0x05, PanelId::Waveform([0x01])),
        };
        assert_eq!((readings.status, readings.id), (status, id));
        assert_eq!(readings.temperature_c, Some(-7));
        assert!(!outcome.verified);
        assert_eq!(bench.tag().refreshes_started(), 0);
        bench.assert_asleep_and_unharmed();
    }
}

#[test]
fn only_ram_that_was_read_back_is_verified() {
    for (panel, wiring) in setups() {
        for read_back in [true, false] {
            let options = SendOptions {
                read_back,
                ..options(wiring)
            };
            let tag = tag(panel, wiring, Faults::default());
            let (result, bench) = send_to(tag, panel, &noise(panel, 1), &options);

            let was_read = bench.commands.take().contains(&vec![0x27]);
            assert_eq!(was_read, read_back && panel.family() == Family::Ssd);
            assert_eq!(result.unwrap().verified, was_read);
        }
    }
}

#[test]
fn one_wrong_bit_in_the_ram_stops_the_refresh() {
    for setup @ (panel, _) in ssd_setups() {
        let (result, bench) = send_with(setup, |faults| faults.corrupt_ram = true);
        // The simulator spoils byte 5 of row 40.
        let offset = 40 * panel.row_bytes() as u32 + 5;
        assert_eq!(result, Err(Fault::ReadBackDiffers { offset }.into()));
        assert_eq!(bench.tag().refreshes_started(), 0);
        bench.assert_asleep_and_unharmed();
    }
}

/// Such an adapter leaves SDA high or low, or lets it sink from one to the other.
#[test]
fn an_adapter_that_cannot_read_gives_not_verified_and_no_fault() {
    for (panel, wiring) in setups() {
        for level in [0xFF, 0x00, 0xC0] {
            let bench = Bench::new(tag(panel, wiring, Faults::default()));
            bench.sda_stuck.set(Some(level));
            let frame = noise(panel, 1);
            let result = bench.run(bench.send(panel, &frame, &options(wiring)));

            let unverified = Outcome {
                readings: None,
                verified: false,
            };
            assert_eq!(result, Ok(unverified));
            assert!(*bench.tag().glass() == frame);
            bench.assert_asleep_and_unharmed();
        }
    }
}

#[test]
fn a_low_supply_or_a_weak_booster_stops_an_ssd() {
    for setup in ssd_setups() {
        for (fault, (result, bench)) in [
            (
                Fault::SupplyLow,
                send_with(setup, |faults| faults.supply_low = true),
            ),
            (
                Fault::BoosterNotReady,
                send_with(setup, |faults| faults.booster_not_ready = true),
            ),
        ] {
            assert_eq!(result, Err(fault.into()));
            assert_eq!(bench.tag().refreshes_started(), 0);
            bench.assert_asleep_and_unharmed();
        }
    }
}

#[test]
fn a_tag_outside_its_range_is_refused_with_the_reading_unless_overridden() {
    for (panel, highest) in [
        (Panel::JS0420MN11, 40),
        (Panel::SOPM021EB, 50),
        (Panel::SCP026001, 50),
    ] {
        // A reading of -1 is all ones, like a line that nothing drives.
        for (celsius, is_allowed) in [
            (-1, false),
            (0, true),
            (highest, true),
            (highest + 1, false),
        ] {
            let faults = Faults {
                temperature_c: celsius,
                ..Faults::default()
            };
            for ignore_temperature in [false, true] {
                let options = SendOptions {
                    ignore_temperature,
                    ..SendOptions::default()
                };
                let tag = tag(panel, Wiring::FourWire, faults);
                let (result, bench) = send_to(tag, panel, &noise(panel, 1), &options);

                let is_refused = !is_allowed && !ignore_temperature;
                let refusal = is_refused.then_some(Fault::Temperature { celsius }.into());
                assert_eq!(result.err(), refusal);
                assert_eq!(bench.tag().refreshes_started(), u32::from(!is_refused));
                bench.assert_asleep_and_unharmed();
            }
        }
    }
}

#[test]
fn a_refresh_that_never_starts_fails() {
    for setup in setups() {
        let (result, bench) = send_with(setup, |faults| faults.refresh_never_starts = true);
        assert_eq!(result, Err(Fault::RefreshNeverStarted.into()));
        bench.assert_asleep_and_unharmed();
    }
}

#[test]
fn a_refresh_that_never_ends_fails_after_the_panels_time_out() {
    for setup @ (panel, _) in setups() {
        let (result, bench) = send_with(setup, |faults| faults.refresh_never_ends = true);
        assert_eq!(result, Err(Fault::RefreshNeverEnded.into()));
        let timeout = Duration::from_millis(panel.refresh_timeout_ms.into());
        assert!((timeout..timeout + Duration::from_secs(2)).contains(&bench.clock.now()));
        bench.assert_asleep_and_unharmed();
    }
}

#[test]
fn busy_stuck_either_way_stops_the_job_before_any_picture() {
    for setup @ (panel, _) in setups() {
        for level in [false, true] {
            let (result, bench) = send_with(setup, |faults| faults.busy_stuck = Some(level));
            if level == panel.family().busy_is_high() {
                assert!(matches!(
                    result,
                    Err(Error::Panel(Fault::WrongFamily { .. }))
                ));
            } else {
                // Without BUSY, only a status read can show that the wiring is right.
                let fault = match setup.1 {
                    Wiring::FourWire => Fault::BusyStuck,
                    Wiring::ThreeWire => Fault::NotListening,
                };
                assert_eq!(result, Err(fault.into()));
            }
            assert_eq!(bench.tag().refreshes_started(), 0);
            assert_eq!(bench.tag().violations(), [], "{setup:?}");
            bench.assert_powered_down();
        }
    }
}

#[test]
fn a_panel_pulled_mid_refresh_fails_at_once() {
    for setup @ (panel, _) in setups() {
        let (result, bench) = send_with(setup, |faults| faults.pulled_mid_refresh = true);
        assert_eq!(result, Err(Fault::PanelRemoved.into()));
        assert!(bench.clock.now() < Duration::from_millis(panel.refresh_ms.into()));
    }
}

/// An SSD that cannot be read is found out only if the dip comes early.
#[test]
fn a_dip_in_the_panels_power_mid_refresh_is_no_success() {
    for (panel, wiring) in setups() {
        for (write_only, dip_ms) in [(true, 200), (false, 200), (false, 2_000)] {
            let faults = Faults {
                write_only,
                ..Faults::default()
            };
            let bench = Bench::new(tag(panel, wiring, faults));
            let dip = async {
                until(|| bench.tag().refreshing()).await;
                bench.clock.after(Duration::from_millis(dip_ms)).await;
                bench.tag.borrow_mut().cut_power();
            };
            let (frame, options) = (noise(panel, 1), options(wiring));
            let send = bench.send(panel, &frame, &options);
            let (result, ()) = bench.run(join(send, dip));

            assert_eq!(result, Err(Fault::RefreshUnconfirmed.into()), "{panel:?}");
            bench.assert_asleep_and_unharmed();
        }
    }
}

/// This is also how a panel that is pulled looks from behind a level shifter.
#[test]
fn busy_that_falls_idle_mid_refresh_is_no_success() {
    for (panel, wiring) in setups() {
        let bench = Bench::new(tag(panel, wiring, Faults::default()));
        let idle = !panel.family().busy_is_high();
        let mid_refresh = Moment::Time(Duration::from_secs(2));
        bench.plan(mid_refresh, Mishap::StickBusy(idle));
        let (frame, options) = (noise(panel, 1), options(wiring));
        let result = bench.run(bench.send(panel, &frame, &options));

        assert_eq!(result, Err(Fault::RefreshUnconfirmed.into()));
        let is_unavoidable = |violation: &Violation| {
            matches!(
                violation,
                Violation::CommandWhileBusy { .. } | Violation::ResetDuringRefresh
            )
        };
        assert!(bench.tag().violations().iter().all(is_unavoidable));
        assert!(bench.tag().asleep());
    }
}
