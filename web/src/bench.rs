//! The renderer without the page around it, so that `web/bench/render.mjs` can time the very Wasm
//! that is shipped. The app never calls this. Trunk puts it in `window.wasmBindings`.

use shelfink_catalog::{Date, Draft, Product, Settings};
use shelfink_label::{Design, FontFile, Rendered, Renderer, Template};
use shelfink_panel::Panel;
use wasm_bindgen::prelude::*;

use crate::platform::time::today;

/// Draws products on the 400×300 `standard` template, with caches of its own that start empty.
#[wasm_bindgen]
pub struct RenderBench {
    renderer: Renderer,
    design: Design,
    settings: Settings,
    today: Date,
    products: Vec<Product>,
    last: Option<Rendered>,
}

#[wasm_bindgen]
impl RenderBench {
    /// A bench for a shop that writes prices as in this language, without fonts or products.
    #[wasm_bindgen(constructor)]
    pub fn new(language: &str) -> Self {
        Self {
            renderer: Renderer::new(),
            design: Template::Standard.design(Panel::JS0420MN11),
            settings: Settings::for_language(language),
            today: today(),
            products: Vec::new(),
            last: None,
        }
    }

    /// The template as a design file.
    pub fn design(&self) -> String {
        self.design.to_json()
    }

    /// Hands in a shipped font file. `false` if it is none.
    pub fn add_font(&mut self, name: &str, bytes: Vec<u8>) -> bool {
        let file = FontFile::all().find(|file| file.name() == name);
        file.is_some_and(|file| self.renderer.add_font(file, bytes).is_ok())
    }

    /// Adds a product as if it were typed into the form, and returns its number.
    pub fn add_product(
        &mut self,
        name: String,
        price: String,
        quantity: String,
        barcode: String,
    ) -> usize {
        let draft = Draft {
            name,
            price,
            quantity,
            barcode,
            ..Draft::default()
        };
        self.products.push(draft.to_product(&self.settings));
        self.products.len() - 1
    }

    /// Draws and checks the label of a product, and returns how many problems it has.
    pub fn render(&mut self, product: usize) -> usize {
        let label = self.renderer.render(
            &self.design,
            &self.products[product],
            &self.settings,
            self.today,
        );
        self.last.insert(label).problems.len()
    }

    /// The black plane of the last label, then the red one.
    pub fn planes(&self) -> Option<Vec<u8>> {
        let frame = &self.last.as_ref()?.frame;
        Some([frame.black(), frame.red()].concat())
    }
}
