//! Redraws the pictures in `docs/templates.md`: `cargo run -p shelfink-label --example gallery`.

use std::{fs, io, path::Path};

use shelfink_catalog::{Date, Settings};
use shelfink_label::{Renderer, Template, to_png};
use shelfink_panel::Panel;

fn main() -> io::Result<()> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/images/templates");
    fs::create_dir_all(&folder)?;
    let (settings, today) = (Settings::for_language("en-GB"), Date::from_unix_days(0));
    let mut renderer = Renderer::with_embedded_fonts();
    for panel in [Panel::JS0420MN11, Panel::SCP026001, Panel::SOPM021EB] {
        for template in Template::ALL {
            let label = renderer.render(
                &template.design(panel),
                &template.sample(&settings),
                &settings,
                today,
            );
            fs::write(
                folder.join(format!("{}-{}.png", template.name(), panel.name)),
                to_png(&label.frame),
            )?;
        }
    }
    Ok(())
}
