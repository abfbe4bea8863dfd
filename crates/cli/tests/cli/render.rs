//! `shelfink render`.

use std::fs;
use std::io::Cursor;

use shelfink_catalog::{Date, Draft, Settings};
use shelfink_label::{Renderer, Template, to_png};
use shelfink_panel::Panel;

use crate::Folder;

const RENDER: &str = "render list.csv --panel sopm021eb --locale de-DE --out labels";

fn files(folder: &Folder) -> Vec<String> {
    let entries = fs::read_dir(folder.path("labels"))
        .expect("the folder")
        .flatten();
    let mut names: Vec<_> = entries
        .map(|entry| entry.file_name().to_string_lossy().into_owned())
        .collect();
    names.sort();
    names
}

#[track_caller]
fn first_label(folder: &Folder, options: &str) -> Vec<u8> {
    folder
        .run(format!("{RENDER} {options}").trim_end())
        .assert_says(0, &[]);
    fs::read(folder.path("labels/0001.png")).expect("the first label")
}

#[test]
fn a_label_is_the_one_that_the_app_draws_for_that_product() {
    let folder = Folder::with_list("Name;Price;EAN\nButter 250 g;2,29;9520000000011\n");
    let settings = Settings::for_language("de-DE");
    let typed = Draft {
        name: "Butter 250 g".into(),
        price: "2,29".into(),
        barcode: "9520000000011".into(),
        ..Draft::default()
    };
    let design = Template::Standard.design(Panel::SOPM021EB);
    let label = Renderer::with_embedded_fonts().render(
        &design,
        &typed.to_product(&settings),
        &settings,
        Date::from_unix_days(0),
    );

    assert!(first_label(&folder, "") == to_png(&label.frame));
    for option in [
        "--currency CHF",
        "--unit-base hundred-grams-or-millilitres",
        "--template qr",
    ] {
        assert!(
            first_label(&folder, option) != to_png(&label.frame),
            "{option}"
        );
    }
}

#[test]
fn each_panel_gives_its_own_size_as_it_hangs() {
    let folder = Folder::with_list("Name,Price\nTea,2.49\n");
    for (panel, size) in [
        ("js0420mn11", (400, 300)),
        ("sopm021eb", (250, 122)),
        ("scp026001", (296, 152)),
    ] {
        folder
            .run(&format!(
                "render list.csv --panel {panel} --out new/{panel}"
            ))
            .assert_says(0, &["1 label written"]);
        let file = fs::read(folder.path(&format!("new/{panel}/0001.png"))).unwrap();
        assert_eq!(
            png::Decoder::new(Cursor::new(file))
                .read_info()
                .unwrap()
                .info()
                .size(),
            size
        );
    }
}

#[test]
fn a_blocked_label_is_reported_and_keeps_its_number_free() {
    let folder =
        Folder::with_list("Name,Price,EAN\nTea,2.49,\nSalt,0,\nRice,1,9520000000012\nOats,3,\n");
    let run = folder.run(RENDER);
    run.assert_says(
        1,
        &[
            "blocked: 0002.png (row 3, \"Salt\")",
            "is zero",
            "blocked: 0003.png",
            "check digit",
            "2 blocked",
        ],
    );
    assert_eq!(files(&folder), ["0001.png", "0004.png"]);
    assert!(
        run.out.is_empty() && !run.err.contains(['\r', '\u{1b}']),
        "no progress bar without a terminal"
    );
}

#[test]
fn an_earlier_run_never_stands_in_for_a_blocked_label() {
    let folder = Folder::with_list("Name,Price\nTea,2.49\nSalt,1\nRice,3\n");
    folder.run(RENDER).assert_says(0, &["3 labels written"]);
    fs::write(folder.path("list.csv"), "Name,Price\nTea,\nSalt,1\n").unwrap();
    folder
        .run(RENDER)
        .assert_says(1, &["1 older label after 0002.png"]);
    assert_eq!(files(&folder), ["0002.png", "0003.png"]);
}

#[test]
fn without_a_template_the_sale_one_is_used_while_a_sale_runs() {
    let folder = Folder::with_list("Name,Price,Sale price,Sale end\nTea,3,2,2026-06-30\n");
    let label = |options| first_label(&folder, options);
    assert!(label("--date 2026-06-30") == label("--date 2026-06-30 --template sale"));
    assert!(label("--date 2026-07-01") == label("--date 2026-07-01 --template standard"));
    assert!(
        label("--date 2026-06-30 --template standard")
            != label("--date 2026-07-01 --template standard")
    );
}

#[test]
fn a_design_file_is_carried_over_to_the_panel() {
    let folder = Folder::with_list("Name,Price,EAN\nTea,2.49,9520000000011\n");
    fs::write(
        folder.path("mine.json"),
        Template::Qr.design(Panel::JS0420MN11).to_json(),
    )
    .unwrap();
    assert!(first_label(&folder, "--template mine.json") == first_label(&folder, "--template qr"));
}

#[test]
fn the_work_goes_on_when_nobody_reads_the_messages() {
    let folder = Folder::with_list("Name,Price\nTea,0\nSalt,1\n");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert_eq!(
        folder
            .command(RENDER)
            .stderr(writer)
            .status()
            .unwrap()
            .code(),
        Some(1)
    );
    assert_eq!(files(&folder), ["0002.png"]);
}
