//! The one renderer, and the fonts that are fetched as labels turn out to need them.

use futures::future::join_all;
use leptos::{prelude::*, task::spawn_local};
use shelfink_catalog::Product;
use shelfink_label::{Design, FontFile, Rendered, Renderer};

use super::App;
use crate::{
    i18n::t,
    platform::{files, time::sleep},
    ui::{Tone, toast},
};

const RETRY_MS: u32 = 5_000;

#[derive(Clone, Copy)]
pub(super) struct Fonts {
    renderer: StoredValue<Renderer, LocalStorage>,
    requested: StoredValue<Vec<FontFile>>,
}

impl Fonts {
    pub(super) fn new() -> Self {
        Self {
            renderer: StoredValue::new_local(Renderer::new()),
            requested: StoredValue::default(),
        }
    }

    /// Hands `files` to the renderer. `false` if one could not be had.
    pub(super) async fn fetch(self, files: &[FontFile]) -> bool {
        let fetches = files.iter().map(|&file| async move {
            let bytes = files::fetch(&format!("fonts/{}", file.name())).await?;
            self.renderer.write_value().add_font(file, bytes).ok()
        });
        join_all(fetches).await.iter().all(Option::is_some)
    }
}

impl App {
    /// The label for `product`. Reactive: it changes with the settings, the date, and each font
    /// that arrives. Fonts that it lacks are fetched.
    pub(crate) fn render(self, design: &Design, product: &Product) -> Rendered {
        self.fonts_loaded.track();
        let (settings, today) = (self.settings.get(), self.today.get());
        let rendered = self
            .fonts
            .renderer
            .write_value()
            .render(design, product, &settings, today);
        for &file in &rendered.fonts_wanted {
            self.request_font(file);
        }
        if rendered.is_incomplete() && rendered.fonts_wanted.is_empty() {
            self.deferred.get();
        }
        rendered
    }

    /// Hands the shaper to the renderer when it arrives.
    pub(crate) fn await_shaper(self) {
        Effect::new(move || {
            if let Some(parts) = self.deferred.arrived() {
                (parts.add_shaper)(&mut self.fonts.renderer.write_value());
                *self.fonts_loaded.write() += 1;
            }
        });
    }

    fn request_font(self, file: FontFile) {
        if self.fonts.requested.read_value().contains(&file) {
            return;
        }
        self.fonts.requested.write_value().push(file);
        spawn_local(async move {
            if !self.fonts.fetch(&[file]).await {
                toast(Tone::Warning, t!("app.font-missing"));
                while !self.fonts.fetch(&[file]).await {
                    sleep(RETRY_MS).await;
                }
            }
            *self.fonts_loaded.write() += 1;
        });
    }
}
