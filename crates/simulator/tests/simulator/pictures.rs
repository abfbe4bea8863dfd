//! Correct traffic gives the right picture and the right replies.

use shelfink_panel::{Frame, Panel};

use crate::bench::{Bench, SSD, UC, panel, picture};

#[test]
fn every_panel_shows_its_picture_on_either_bus_and_ends_asleep() {
    for panel in Panel::all() {
        for three_wire in [false, true] {
            let mut bench = Bench {
                three_wire,
                ..Bench::new(panel)
            };
            bench.tag.set_three_wire(three_wire);
            let tag = &bench.run_all().tag;
            assert_eq!(tag.violations(), [], "{panel:?}");
            assert!(*tag.glass() == picture(panel), "{panel:?}");
            assert!(tag.asleep() && !tag.booster_on(), "{panel:?}");
            assert_eq!(tag.refreshes(), 1);
        }
    }
}

#[test]
fn busy_has_each_familys_polarity_for_the_whole_refresh() {
    for (panel, refresh, busy) in [(SSD, "22 C7, 20", true), (UC, "white, 12", false)] {
        let mut bench = Bench::new(panel);
        bench
            .run_through(refresh)
            .pause(u64::from(panel.refresh_ms) * 1_000_000 - 1);
        assert_eq!(bench.tag.busy_level(), Some(busy));
        assert!(bench.tag.refreshing() && bench.tag.booster_on());
        assert!(*bench.tag.glass() == Frame::new(panel.size()));

        bench.pause(1);
        assert_eq!(bench.tag.busy_level(), Some(!busy));
        assert!(*bench.tag.glass() == picture(panel));
    }
}

#[test]
fn a_sleeping_ssd_looks_like_an_idle_uc_until_it_is_reset() {
    let mut bench = Bench::new(SSD);
    assert_eq!(bench.run_all().tag.busy_level(), Some(true));
    assert_eq!(bench.run("reset").tag.busy_level(), Some(false));
}

#[test]
fn scan_direction_bits_mirror_the_picture() {
    for (panel, from, to, flip_x, flip_y) in [
        (UC, "00 DF", "", false, true),
        (UC, "00 DF", "00 DB", true, false),
        (SSD, "01 2B 01 00", "01 2B 01 01", false, true),
    ] {
        let glass = Bench::new(panel).run_changed(from, to).tag.glass().clone();
        assert!(glass == picture(panel).mirrored(flip_x, flip_y), "{to}");
    }
}

#[test]
fn polarity_bits_choose_what_means_red() {
    let uc = panel("uc8176-400x300-red");
    let swapped = "50 57, 04, wait, 10 white, 13 red";
    let mut bench = Bench::new(uc);
    bench.run_changed("50 77, 04, wait, 10 white, 13 unred", swapped);
    assert!(*bench.tag.glass() == picture(uc));

    let mut bench = Bench::new(SSD);
    assert!(*bench.run_changed("26 red", "26 unred, 21 80").tag.glass() == picture(SSD));
    assert!(
        !bench
            .run_changed("26 red", "26 red, 21 40")
            .tag
            .glass()
            .has_red()
    );
}

#[test]
fn an_ssd_reports_status_id_and_temperature() {
    let mut bench = Bench::with_fault(SSD, |faults| faults.temperature_c = -5);
    assert_eq!(bench.run("reset, 2F").read(1), Some(vec![0x21]));
    assert_eq!(bench.run("2E").read(10).map(|id| id.len()), Some(10));
    assert_eq!(bench.run("22 B1, 20, wait, 1B").read(1), Some(vec![0x7F]));
    assert_eq!(
        bench.run("18 80, 20, wait, 1B").read(2),
        Some(vec![0xFB, 0x00])
    );
    assert_eq!(bench.tag.violations(), []);
}

#[test]
fn an_ssd_reads_its_ram_back_after_a_dummy_byte() {
    let mut bench = Bench::new(SSD);
    bench
        .run_through("26 red")
        .run("41 01, 4E 00, 4F 00 00, 27");
    assert_eq!(bench.read(15_001).unwrap()[1..], *picture(SSD).red());
}

#[test]
fn a_uc_reports_status_revision_and_temperature() {
    let mut bench = Bench::new(UC);
    assert_eq!(bench.run("reset, 71").read(1), Some(vec![0x13]));
    assert_eq!(bench.run("04, 71").read(1), Some(vec![0x14]));
    assert_eq!(bench.run("wait, 70").read(2).unwrap()[1], 0x0A);
    assert_eq!(bench.run("40, wait").read(1), Some(vec![22]));
    assert_eq!(bench.tag.violations(), []);
}
