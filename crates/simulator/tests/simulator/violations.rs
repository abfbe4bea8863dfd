//! Each rule rejects a sequence that breaks it.

use shelfink_panel::{Frame, Panel};
use shelfink_simulator::Violation::{self, *};

use crate::bench::{Bench, HZ, SSD, UC, picture};

#[test]
fn one_wrong_step_in_a_correct_script_is_named() {
    #[rustfmt::skip]
    let cases: &[(Panel, &str, &str, Violation)] = &[
        (SSD, "12, wait", "12", CommandWhileBusy { command: 0x74 }),
        (UC, "12, wait", "12", CommandWhileBusy { command: 0x02 }),
        (SSD, "10 01", "10 01, 12", CommandWhileAsleep { command: 0x12 }),
        (UC, "07 A5", "07 A5, 04", CommandWhileAsleep { command: 0x04 }),
        (SSD, "22 C7", "22 C4", SleepBeforePowerOff),
        (UC, "02, wait", "", SleepBeforePowerOff),
        (UC, "12, wait", "12, reset", ResetDuringRefresh),
        (SSD, "3C 01", "32 00", CustomWaveform { command: 0x32 }),
        (SSD, "3C 01", "2C 36", CustomWaveform { command: 0x2C }),
        (UC, "50 97", "20 00", CustomWaveform { command: 0x20 }),
        (UC, "00 DF", "00 FF", CustomWaveform { command: 0x00 }),
        (SSD, "3C 01", "61 80 00 FA", OtherFamily { command: 0x61 }),
        (UC, "50 97", "4E 00", OtherFamily { command: 0x4E }),
        (SSD, "3C 01", "EE", Unsupported { command: 0xEE }),
        (UC, "07 A5", "07 00", Unsupported { command: 0x07 }),
        (SSD, "44 00 31", "44 00", TooLittleData { command: 0x44 }),
        (UC, "00 DF", "00 DF 0D", TooMuchData { command: 0x00 }),
        (SSD, "24 white", "24 white FF", TooMuchData { command: 0x24 }),
        (UC, "61 80", "61 7A", TooMuchData { command: 0x10 }),
        (SSD, "3C 01", "14", BoosterOff { command: 0x14 }),
        (SSD, "22 C7", "22 87", BoosterOff { command: 0x20 }),
        (UC, "04, wait", "", BoosterOff { command: 0x12 }),
        (SSD, "22 B1", "22 A1", MissingSetup { command: 0x22 }),
        (SSD, "18 80", "", MissingSetup { command: 0x18 }),
        (UC, "50 97", "", MissingSetup { command: 0x50 }),
        (SSD, "01 2B 01", "01 27 01", WrongGeometry { command: 0x01 }),
        (SSD, "44 00 31", "44 00 32", WrongGeometry { command: 0x44 }),
        (SSD, "45 00 00 2B", "45 00 00 2C", WrongGeometry { command: 0x45 }),
        (UC, "61 80 00 FA", "61 80 01 28", WrongGeometry { command: 0x61 }),
        (UC, "00 DF", "00 CF", WrongColourMode),
        (SSD, "26 red", "26 00", IncompletePlane { command: 0x26 }),
        (UC, "10 white", "", IncompletePlane { command: 0x10 }),
    ];
    for &(panel, from, to, expected) in cases {
        let mut bench = Bench::new(panel);
        let first = bench.run_changed(from, to).tag.violations().first();
        assert_eq!(first, Some(&expected), "{panel:?}: `{from}` as `{to}`");
    }
}

#[test]
fn every_otp_command_is_refused() {
    let ssd = [0x08, 0x16, 0x17, 0x2A, 0x30, 0x36, 0x39].map(|command| (SSD, command));
    for (panel, command) in ssd.into_iter().chain([(UC, 0xA0), (UC, 0xA1)]) {
        let mut tag = Bench::new(panel).tag;
        tag.command(command, HZ);
        assert_eq!(tag.violations(), [OtpProgramming { command }]);
    }
}

#[test]
fn clocks_are_held_to_the_datasheets_limits() {
    for (panel, status, write_limit) in [(SSD, 0x2F, 20_000_000), (UC, 0x71, 4_000_000)] {
        let mut tag = Bench::new(panel).tag;
        for excess in [0, 1] {
            tag.command(status, write_limit + excess);
            tag.read(2_500_000 + excess);
        }
        assert_eq!(
            tag.violations(),
            [
                WriteTooFast {
                    hz: write_limit + 1
                },
                ReadTooFast { hz: 2_500_001 }
            ]
        );
    }
}

#[test]
fn a_reset_needs_its_time() {
    let mut bench = Bench::new(UC);
    bench.tag.set_reset(false);
    bench.pause(99_000);
    bench.tag.set_reset(true);
    bench.pause(999_000);
    assert_eq!(
        bench.run("04").tag.violations(),
        [
            ResetTooShort { nanos: 99_000 },
            CommandDuringReset { command: 0x04 }
        ]
    );
}

#[test]
fn the_wrong_word_size_is_not_understood() {
    for (three_wire, bits) in [(false, 8), (true, 9)] {
        let mut bench = Bench {
            three_wire,
            ..Bench::new(UC)
        };
        bench.tag.set_three_wire(!three_wire);
        assert_eq!(bench.run_all().tag.violations(), [WrongWordSize { bits }]);
        assert!(*bench.tag.glass() == Frame::new(UC.size()));
    }
}

#[test]
fn data_and_reads_need_their_command() {
    let mut bench = Bench::new(UC);
    bench.tag.data(&[0], HZ);
    assert_eq!(bench.run("40").read(1), None);
    assert_eq!(bench.tag.violations(), [DataWithoutCommand, NothingToRead]);
}

#[test]
fn a_width_of_122_shears_the_picture_as_on_real_glass() {
    let mut bench = Bench::new(UC);
    assert!(*bench.run_changed("61 80", "61 7A").tag.glass() != picture(UC));
    assert!(
        bench
            .tag
            .violations()
            .contains(&WrongGeometry { command: 0x61 })
    );
}

#[test]
fn arbitrary_traffic_never_panics_and_is_found_out() {
    let mut seed = 1_u64;
    let mut random = move || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 40) as u8
    };
    for panel in Panel::all() {
        let mut bench = Bench::new(panel);
        for _ in 0..20_000 {
            if bench.tag.asleep() {
                bench.run("reset");
            }
            bench.tag.command(random() % 0x72, HZ);
            let data: Vec<u8> = (0..random() % 6)
                .map(|_| random() >> (random() % 8))
                .collect();
            bench.tag.data(&data, HZ);
            bench.run("wait").read(3);
        }
        assert!(!bench.tag.violations().is_empty());
    }
}
