use std::cell::RefCell;

use shelfink_catalog::{Date, Settings};
use shelfink_label::{
    Asset, Design, Element, Face, Font, Kind, Picture, Rect, Renderer, Template, Text,
};
use shelfink_panel::Panel;

thread_local! {
    /// Kept from input to input, since hinting its fonts afresh would take most of the time.
    static RENDERER: RefCell<Renderer> = RefCell::new(Renderer::with_embedded_fonts());
}

/// A design file: opens it, saves it again, renders it and moves it to another tag.
pub fn design(input: &[u8]) {
    let Ok(design) = Design::from_json(input) else {
        return;
    };
    assert_eq!(
        Design::from_json(design.to_json()),
        Ok(design.without_unused_assets())
    );
    render(&design);
    assert_eq!(design.retargeted(Panel::SCP026001).validate(), Ok(()));
}

/// A font or picture, which in a design file is behind a hash that a fuzzer cannot guess.
pub fn asset(input: &[u8]) {
    let Ok(asset) = Asset::from_bytes("fuzzed", input.to_vec()) else {
        return;
    };
    let mut design = Design::blank(Panel::JS0420MN11);
    let is_font = asset.is_font();
    let id = design.assets.insert(asset);
    let kind = if is_font {
        let font = Font {
            face: Face::Own(id),
            bold: false,
            size: 14,
        };
        Kind::Text(Text {
            content: "AV fi é1 x\u{301}".into(),
            font,
            ..Text::default()
        })
    } else {
        Kind::Picture(Picture::new(id))
    };
    design.add(Element::new(Rect::new(3, 3, 90, 40), kind));
    render(&design);
}

fn render(design: &Design) {
    let (settings, today) = (Settings::for_language("de"), Date::from_unix_days(20_000));
    let product = Template::Sale.sample(&settings);
    let label =
        RENDERER.with_borrow_mut(|renderer| renderer.render(design, &product, &settings, today));
    assert_eq!(label.frame.size(), design.size());
    assert!(design.panel.has_red || !label.frame.has_red());
}
