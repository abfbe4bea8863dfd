//! Designs, pictures and fonts in and out. A file that is refused changes nothing.

use leptos::{prelude::*, task::spawn_local};
use shelfink_editor::Stock;
use shelfink_label::{Asset, AssetError, Design, DesignError, Face, limits};
use web_sys::{DataTransfer, File};

use super::{
    desk::Desk,
    inspector::font_of,
    library::{Library, Pace},
    picture, words,
};
use crate::{
    i18n::t,
    platform::files,
    ui::{Tone, toast},
};

pub(super) const DESIGNS: &str = ".json,application/json";
pub(super) const PICTURES: &str = "image/png,image/jpeg,image/webp,image/svg+xml";
pub(super) const FONTS: &str = ".ttf,.otf,.ttc";

/// Takes the files that were dropped or pasted, each for what it is. Returns whether there were any.
pub(super) fn take_all(desk: Desk, data: &DataTransfer) -> bool {
    let Some(list) = data.files() else {
        return false;
    };
    for file in (0..list.length()).filter_map(|index| list.get(index)) {
        match file
            .name()
            .rsplit('.')
            .next()
            .unwrap_or_default()
            .to_ascii_lowercase()
            .as_str()
        {
            "json" => import_design(desk.library, file),
            "ttf" | "otf" | "ttc" | "woff" | "woff2" => use_font(desk.library, file),
            "csv" | "tsv" | "xlsx" | "xls" | "ods" => refuse(&file, t!("design.file.product-list")),
            _ => add_picture(desk, file),
        }
    }
    list.length() > 0
}

pub(super) fn export_design(design: &Design) {
    files::download(
        &design.name,
        "shelfink.json",
        "application/json",
        design.to_json().as_bytes(),
    );
}

/// Adds the design in `file` to the shop's, and opens it.
pub(super) fn import_design(library: Library, file: File) {
    spawn_local(async move {
        let too_large = |bytes| words::design_error(&DesignError::FileTooLarge(bytes));
        let bytes = read(&file, limits::FILE_BYTES, too_large).await;
        match bytes
            .and_then(|json| Design::from_json(json).map_err(|error| words::design_error(&error)))
        {
            Ok(mut design) => {
                if design.name.trim().is_empty() {
                    design.name = t!("design.name.first").into();
                }
                library.state.write().add(design);
                toast(
                    Tone::Success,
                    t!(
                        "design.file.imported",
                        name = words::open_design_name(&library.state.read_untracked())
                    ),
                );
            }
            Err(reason) => refuse(&file, &reason),
        }
    });
}

pub(super) fn add_picture(desk: Desk, file: File) {
    spawn_local(async move {
        match picture::decode(&file).await {
            Ok(asset) => desk.add(&Stock::Picture(asset)),
            Err(reason) => refuse(&file, &reason),
        }
    });
}

/// Sets the selected texts and prices in the font in `file`.
pub(super) fn use_font(library: Library, file: File) {
    spawn_local(async move {
        let too_large = |bytes| words::asset_error(AssetError::FontTooLarge(bytes));
        let bytes = read(&file, limits::FONT_BYTES, too_large).await;
        let font =
            bytes.and_then(|bytes| Asset::font(&file.name(), bytes).map_err(words::asset_error));
        let has_use = library
            .state
            .read_untracked()
            .editor()
            .selected()
            .any(|element| !element.locked && element.kind.font().is_some());
        match font {
            Ok(font) if has_use => set_font(library, &font),
            Ok(_) => refuse(&file, t!("design.file.font-needs-text")),
            Err(reason) => refuse(&file, &reason),
        }
    });
}

pub(super) fn set_font(library: Library, own: &Asset) {
    library.try_edit(Pace::Step, &|editor| {
        editor.edit_with_asset(own, &|element| {
            if let Some(font) = font_of(element) {
                font.face = Face::Own(own.id());
            }
        })
    });
}

/// The bytes of `file`, which is not read at all if it has more than `limit`.
async fn read(
    file: &File,
    limit: usize,
    too_large: fn(usize) -> String,
) -> Result<Vec<u8>, String> {
    match file.size() as usize {
        bytes if bytes > limit => Err(too_large(bytes)),
        _ => files::read(file)
            .await
            .ok_or_else(|| t!("design.file.unreadable").into()),
    }
}

fn refuse(file: &File, reason: &str) {
    toast(
        Tone::Error,
        t!("design.refused.file", file = file.name(), reason = reason),
    );
}
