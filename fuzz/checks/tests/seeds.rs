//! Replays the seeds, among them every input that once found a fault.

use std::{fs, path::Path};

use shelfink_fuzz_checks as checks;
use shelfink_label::{Asset, Design};

fn replay(target: &str, check: fn(&[u8])) {
    let fuzz = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let source = fs::read_to_string(fuzz.join(format!("fuzz_targets/{target}.rs")));
    assert!(source.is_ok_and(|source| source.contains(&format!("checks::{target}("))));

    for seed in fs::read_dir(fuzz.join("seeds").join(target))
        .expect("the seeds")
        .flatten()
    {
        println!("{}", seed.path().display());
        check(&fs::read(seed.path()).expect("a readable file"));
    }
}

#[test]
fn wire() {
    replay("wire", checks::wire);
}

#[test]
fn list() {
    replay("list", checks::list);
}

// A seed that no longer opens would leave the fuzzer short of the renderer.

#[test]
fn design() {
    replay("design", |seed| {
        Design::from_json(seed).expect("a valid design");
        checks::design(seed);
    });
}

#[test]
fn asset() {
    replay("asset", |seed| {
        Asset::from_bytes("seed", seed.to_vec()).expect("a usable font or picture");
        checks::asset(seed);
    });
}
