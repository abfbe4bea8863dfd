//! Each fault shows on the pins or the glass as the real one would.

use embedded_graphics::prelude::*;
use shelfink_panel::{Frame, Ink};

use crate::bench::{Bench, SSD, UC, panel, picture};

fn is_blank(bench: &Bench) -> bool {
    *bench.tag.glass() == Frame::new(bench.tag.panel().size())
}

#[test]
fn an_absent_tag_drives_nothing() {
    let mut bench = Bench::with_fault(UC, |faults| faults.absent = true);
    assert_eq!(bench.run_all().run("71").read(1), None);
    assert_eq!((bench.tag.busy_level(), bench.tag.commands()), (None, 0));
}

#[test]
fn a_tag_pulled_mid_refresh_keeps_its_old_picture() {
    let mut bench = Bench::with_fault(UC, |faults| faults.pulled_mid_refresh = true);
    assert_eq!(bench.run_through("white, 12").tag.busy_level(), Some(false));
    assert_eq!(bench.run("wait").tag.busy_level(), None);
    assert_eq!(
        (bench.tag.refreshes_started(), bench.tag.refreshes()),
        (1, 0)
    );
    assert!(is_blank(&bench));
}

#[test]
fn a_stuck_busy_line_hides_the_controller() {
    for level in [false, true] {
        let mut bench = Bench::with_fault(UC, |faults| faults.busy_stuck = Some(level));
        assert_eq!(bench.run("04").tag.busy_level(), Some(level));
        assert_eq!(bench.run("wait").tag.busy_level(), Some(level));
    }
}

#[test]
fn a_refresh_can_fail_to_start() {
    let mut bench = Bench::with_fault(SSD, |faults| faults.refresh_never_starts = true);
    assert_eq!(bench.run_through("22 C7, 20").tag.busy_level(), Some(false));
    assert_eq!(bench.tag.refreshes_started(), 0);
}

#[test]
fn only_a_reset_stops_a_refresh_that_never_ends() {
    let mut bench = Bench::with_fault(SSD, |faults| faults.refresh_never_ends = true);
    bench.run_through("22 C7, 20").pause(3_600_000_000_000);
    assert!(bench.tag.refreshing() && bench.tag.booster_on());
    assert!(!bench.run("reset").tag.booster_on());
    assert_eq!(bench.tag.violations(), []);
}

#[test]
fn a_write_only_adapter_still_shows_pictures() {
    let mut bench = Bench::with_fault(SSD, |faults| faults.write_only = true);
    assert_eq!(bench.run("2F").read(1), None);
    assert!(*bench.run_all().tag.glass() == picture(SSD));
}

#[test]
fn corrupt_ram_shows_in_the_read_back_and_on_the_glass() {
    let mut bench = Bench::with_fault(SSD, |faults| faults.corrupt_ram = true);
    let read = bench
        .run_through("26 red")
        .run("41 00, 4E 00, 4F 00 00, 27")
        .read(15_001)
        .unwrap();
    let wanted = picture(SSD);
    let wrong_bits = read[1..]
        .iter()
        .zip(wanted.black())
        .map(|(read, ink)| (read ^ !ink).count_ones());
    assert_eq!(wrong_bits.sum::<u32>(), 1);
    assert!(*bench.run_all().tag.glass() != wanted);
}

#[test]
fn supply_and_booster_faults_set_their_status_bits() {
    for (supply_low, not_ready, status) in [
        (false, false, 0x01),
        (true, false, 0x11),
        (false, true, 0x21),
    ] {
        let mut bench = Bench::with_fault(SSD, |faults| {
            faults.supply_low = supply_low;
            faults.booster_not_ready = not_ready;
        });
        bench.run("22 C0, 20, wait, 14, wait, 15 04, wait, 2F");
        assert_eq!(bench.read(1), Some(vec![status]));
    }
}

#[test]
fn glass_can_be_mirrored_or_have_its_red_inverted() {
    let mut bench = Bench::with_fault(UC, |faults| faults.quirks.mirror_x = true);
    assert!(*bench.run_all().tag.glass() == picture(UC).mirrored(true, false));
    let mut bench = Bench::with_fault(UC, |faults| faults.quirks.mirror_y = true);
    assert!(*bench.run_all().tag.glass() == picture(UC).mirrored(false, true));
    let mut bench = Bench::with_fault(SSD, |faults| faults.quirks.invert_red = true);
    assert!(*bench.run_changed("26 red", "26 unred").tag.glass() == picture(SSD));
}

#[test]
fn offset_glass_shifts_the_picture() {
    let panel = panel("ssd1680-122x250");
    for (offset, x) in [(8, 12), (-8, 28)] {
        let mut bench = Bench::with_fault(panel, |faults| faults.quirks.column_offset = offset);
        assert_eq!(
            bench.run_all().tag.glass().pixel(Point::new(x, 249)),
            Some(Ink::Black)
        );
    }
    let mut bench = Bench::with_fault(panel, |faults| faults.quirks.column_offset = -8);
    assert!(*bench.run_changed("21 00 80", "21 00 00").tag.glass() == picture(panel));
}

#[test]
fn some_glass_needs_a_second_refresh() {
    let mut bench = Bench::with_fault(UC, |faults| faults.quirks.needs_second_refresh = true);
    assert!(is_blank(bench.run_all()));
    assert!(
        *bench
            .run_changed("12, wait", "12, wait, 12, wait")
            .tag
            .glass()
            == picture(UC)
    );
}
