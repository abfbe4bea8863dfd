//! `shelfink render`

use std::collections::HashMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressStyle};
use shelfink_label::{Design, Renderer, Template, limits, to_png};
use shelfink_panel::Panel;
use shelfink_shop::Occasion;

use crate::arguments::RenderOptions;
use crate::console::{self, Failure};
use crate::list::List;
use crate::words::{self, counted, listed};

/// Writes the labels, and says how many were blocked.
pub(crate) fn write(options: &RenderOptions) -> Result<usize, Failure> {
    let RenderOptions { panel, out, .. } = options;
    let chosen = options
        .template
        .as_deref()
        .map(|template| design(template, *panel))
        .transpose()?;
    let (report, mut settings) = List::open(&options.list)?.import()?;
    settings.unit_base = options.unit_base.unwrap_or(settings.unit_base);
    settings.rounding = options.rounding.unwrap_or(settings.rounding);
    fs::create_dir_all(out).map_err(|error| Failure::of_file("create the folder", out, &error))?;

    let templates =
        HashMap::from(Template::ALL.map(|template| (template, template.design(*panel))));
    let (mut renderer, day, mut blocked) = (Renderer::with_embedded_fonts(), options.list.day(), 0);
    let bar = progress_bar(report.products.len());
    for (index, (product, row)) in report.products.iter().zip(&report.rows).enumerate() {
        let design = chosen
            .as_ref()
            .unwrap_or_else(|| &templates[&Occasion::of(product, day).template()]);
        let label = renderer.render(design, product, &settings, day);
        let path = label_path(out, index);
        for problem in &label.problems {
            let verdict = if problem.is_blocking() {
                "blocked"
            } else {
                "warning"
            };
            let (file, reason) = (file_name(index), words::label_problem(problem, design));
            bar.suspend(|| {
                console::tell(&format!(
                    "{verdict}: {file} (row {row}, \"{}\"): {reason}",
                    product.name
                ))
            });
        }
        if label.is_blocked() {
            blocked += 1;
            remove_outdated(&path)?;
        } else {
            fs::write(&path, to_png(&label.frame))
                .map_err(|error| Failure::of_file("write", &path, &error))?;
        }
        bar.inc(1);
    }
    bar.finish_and_clear();
    conclude(out, report.products.len(), blocked);
    Ok(blocked)
}

fn design(template: &Path, panel: Panel) -> Result<Design, Failure> {
    if let Some(built_in) = template.to_str().and_then(Template::from_name) {
        return Ok(built_in.design(panel));
    }
    let shown = template.display();
    match console::read(template, limits::FILE_BYTES) {
        Ok(Some(json)) => Design::from_json(json)
            .map(|design| design.retargeted(panel))
            .map_err(|error| {
                Failure(format!(
                    "{shown}: {error}. Export the design from the app again."
                ))
            }),
        Ok(None) => Err(Failure(format!(
            "{shown} is too large for a design, which has at most {} MB.",
            limits::FILE_BYTES / 1_000_000
        ))),
        Err(error) if error.kind() == ErrorKind::NotFound => Err(Failure(format!(
            "\"{shown}\" is neither a template nor a file. The templates are {}.",
            listed(Template::ALL.map(Template::name))
        ))),
        Err(error) => Err(Failure::of_file("read", template, &error)),
    }
}

/// It draws only when standard error is a terminal.
fn progress_bar(labels: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} labels, {eta} left");
    ProgressBar::new(labels as u64).with_style(style.expect("the template is fixed"))
}

fn file_name(index: usize) -> String {
    format!("{:04}.png", index + 1)
}

fn label_path(folder: &Path, index: usize) -> PathBuf {
    folder.join(file_name(index))
}

/// An earlier run's file would pass for the label that is now blocked.
fn remove_outdated(path: &Path) -> Result<(), Failure> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != ErrorKind::NotFound => {
            Err(Failure::of_file("remove the outdated", path, &error))
        }
        _ => Ok(()),
    }
}

fn conclude(folder: &Path, labels: usize, blocked: usize) {
    let is_leftover = |entry: &fs::DirEntry| {
        let name = entry.file_name().into_string().unwrap_or_default();
        let place = name
            .strip_suffix(".png")
            .and_then(|number| number.parse::<usize>().ok());
        place.is_some_and(|place| place > labels && name == file_name(place - 1))
    };
    let leftovers = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .filter(is_leftover)
        .count();
    let folder = folder.display();
    if leftovers > 0 {
        let (files, last) = (counted(leftovers, "older label"), file_name(labels - 1));
        console::tell(&format!(
            "warning: {folder} also holds {files} after {last}, from another list. Use an empty folder to be rid of them."
        ));
    }
    let rest = if blocked > 0 {
        format!("; {blocked} blocked and not written")
    } else {
        String::new()
    };
    console::tell(&format!(
        "{} written to {folder}{rest}.",
        counted(labels - blocked, "label")
    ));
}
