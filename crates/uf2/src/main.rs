//! `shelfink-uf2 ELF UF2` packs linked firmware for the RP2040's boot loader, and prints how much
//! flash and RAM it takes.

mod boot;
mod elf;
mod uf2;

use std::{env, error::Error, fs, path::Path, process::ExitCode};

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [source, target] = arguments.as_slice() else {
        eprintln!("usage: shelfink-uf2 ELF UF2");
        return ExitCode::from(2);
    };
    match convert(Path::new(source), Path::new(target)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!(
                "cannot pack {} as {}: {error}",
                source.display(),
                target.display()
            );
            ExitCode::FAILURE
        }
    }
}

fn convert(source: &Path, target: &Path) -> Result<(), Box<dyn Error>> {
    let image = elf::load(&fs::read(source)?)?;
    if !boot::would_start(&image.flash) {
        return Err("it has no second-stage boot loader; link it with link-rp.x".into());
    }
    let packed = uf2::pack(&image.flash);
    // An untouched file does not set off whatever watches the folder.
    if fs::read(target).ok().as_ref() != Some(&packed) {
        fs::write(target, packed)?;
    }
    let name = target.file_name().unwrap_or_default().display();
    println!(
        "{name}: {} bytes of flash, {} bytes of static RAM",
        image.flash.len(),
        image.ram_bytes
    );
    Ok(())
}
