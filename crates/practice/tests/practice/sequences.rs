//! The bytes on the bus. The simulator accepts any order that the datasheets allow; these tests
//! pin ours, and with it the settings that it does not model, such as the border.

use shelfink_link::SendOptions;
use shelfink_panel::Panel;
use shelfink_simulator::Tag;

use crate::{noise, send_to};

/// Each command with its data, or with the length of its plane.
fn commands(name: &str) -> String {
    let panel = Panel::from_name(name).expect("a known panel");
    let options = SendOptions::default();
    let (_, bench) = send_to(Tag::new(panel), panel, &noise(panel, 1), &options);
    let describe = |command: Vec<u8>| match command.len() - 1 {
        plane @ 100.. => format!("{:02X} [{plane}]", command[0]),
        _ => format!("{command:02X?}").replace(['[', ',', ']'], ""),
    };
    let commands: Vec<_> = bench.commands.take().into_iter().map(describe).collect();
    commands.join("; ")
}

#[test]
fn js0420mn11() {
    let expected = [
        "12; 74 54; 7E 3B; 01 2B 01 00; 3C 01; 11 03; 44 00 31; 45 00 00 2B 01; 18 80; 22 B1; 20",
        "2F; 2E; 1B; 22 C0; 20; 14; 15 04; 2F; 22 03; 20",
        "4E 00; 4F 00 00; 24 [15000]; 4E 00; 4F 00 00; 26 [15000]",
        "41 00; 4E 00; 4F 00 00; 27; 41 01; 4E 00; 4F 00 00; 27",
        "22 C7; 20; 1B; 22 B1; 20; 10 01",
    ];
    assert_eq!(commands("js0420mn11"), expected.join("; "));
}

#[test]
fn ssd1680() {
    let expected = [
        "12; 01 F9 00 00; 3C 05; 11 03; 44 00 0F; 45 00 00 F9 00; 21 00 80; 18 80; 22 B1; 20",
        "2F; 2E; 1B; 22 C0; 20; 14 00; 15 04; 2F; 22 03; 20",
        "4E 00; 4F 00 00; 24 [4000]; 4E 00; 4F 00 00; 26 [4000]",
        "41 00; 4E 00; 4F 00 00; 27; 41 01; 4E 00; 4F 00 00; 27",
        "22 F7; 20; 1B; 22 B1; 20; 10 01",
    ];
    assert_eq!(commands("ssd1680-122x250"), expected.join("; "));
}

#[test]
fn uc_panels() {
    for (name, set_up, plane) in [
        ("sopm021eb", "00 DF; 61 80 00 FA; 50 97", 4_000),
        ("scp026001", "00 DF; 61 98 01 28; 50 97", 5_624),
        ("uc8176-400x300", "00 1F; 61 01 90 01 2C; 50 97", 15_000),
        ("uc8176-400x300-red", "00 0F; 61 01 90 01 2C; 50 77", 15_000),
    ] {
        let expected =
            format!("04; {set_up}; 71; 70; 40; 10 [{plane}]; 13 [{plane}]; 12; 02; 07 A5");
        assert_eq!(commands(name), expected);
    }
}
