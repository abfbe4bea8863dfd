//! A panic or a hang of the firmware.

use std::time::Duration;

use shelfink_link::Wiring;
use shelfink_panel::Panel;
use shelfink_simulator::Faults;

use crate::{
    WIRINGS,
    bench::{Bench, Mishap, Moment},
    noise, options, tag,
};

/// Crashes at `moment` of a send, and checks the aftermath. `None` if the moment never came.
fn crash_at(moment: Moment, panel: Panel, wiring: Wiring, faults: Faults) -> Option<Bench> {
    let bench = Bench::new(tag(panel, wiring, faults));
    bench.plan(moment, Mishap::Crash);
    let (frame, options) = (noise(panel, 1), options(wiring));
    let crashed = bench.run(async {
        let result = bench.send(panel, &frame, &options).await;
        bench.calm_down();
        bench.clock.after(Duration::from_secs(120)).await;
        assert_eq!(bench.link().await.programmer().crashed, result.is_err());
        result.is_err()
    });
    bench.assert_asleep_and_unharmed();
    crashed.then_some(bench)
}

#[test]
fn after_a_crash_at_any_command_the_panel_is_put_to_sleep() {
    for panel in [Panel::JS0420MN11, Panel::SOPM021EB] {
        for wiring in WIRINGS {
            let crashes = (1..).map_while(|write| {
                crash_at(Moment::Write(write), panel, wiring, Faults::default())
            });
            assert!(crashes.count() > 20);
        }
    }
}

#[test]
fn a_crash_does_not_cut_a_refresh_short() {
    for panel in Panel::all() {
        let mid_refresh = Moment::Time(Duration::from_secs(1));
        let bench = crash_at(mid_refresh, panel, Wiring::FourWire, Faults::default()).unwrap();
        assert!(bench.shown.take() == [noise(panel, 1)], "{panel:?}");
    }
}

#[test]
fn an_endless_refresh_does_not_put_the_restart_off_for_ever() {
    let faults = Faults {
        refresh_never_ends: true,
        ..Faults::default()
    };
    let mid_refresh = Moment::Time(Duration::from_secs(1));
    assert!(crash_at(mid_refresh, Panel::SOPM021EB, Wiring::FourWire, faults).is_some());
}
