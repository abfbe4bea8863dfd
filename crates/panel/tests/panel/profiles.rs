use shelfink_panel::{Family, Panel};

#[test]
fn pitch_times_pixels_is_the_datasheets_active_area() {
    for (panel, area_um) in [
        (Panel::JS0420MN11, (84_800, 63_600)),
        (Panel::SOPM021EB, (23_704, 48_550)),
        (Panel::SCP026001, (30_704, 60_088)),
    ] {
        let width = u32::from(panel.width) * panel.pitch_nm.0 / 1000;
        let height = u32::from(panel.height) * panel.pitch_nm.1 / 1000;
        assert_eq!((width, height), area_um, "{panel:?}");
    }
}

#[test]
fn plane_sizes_and_busy_levels_are_the_controllers() {
    let facts = |panel: Panel| (panel.plane_bytes(), panel.family().busy_is_high());
    assert_eq!(facts(Panel::JS0420MN11), (15_000, true));
    assert_eq!(facts(Panel::SOPM021EB), (4_000, false));
    assert_eq!(facts(Panel::SCP026001), (5_624, false));
    assert_eq!(
        Panel::from_name("ssd1680-122x250").unwrap().family(),
        Family::Ssd
    );
}

#[test]
fn colours_have_the_datasheets_lightness() {
    let lightness = |colour: [u8; 3]| {
        let [r, g, b] = colour.map(|value| ((f64::from(value) / 255.0 + 0.055) / 1.055).powf(2.4));
        (116.0 * (0.2126 * r + 0.7152 * g + 0.0722 * b).cbrt() - 16.0).round()
    };
    let colours = Panel::JS0420MN11.colours;
    assert_eq!(
        [colours.white, colours.black, colours.red].map(lightness),
        [65.0, 14.0, 28.0]
    );
}

#[test]
fn every_panel_is_stored_as_its_own_name() {
    for panel in Panel::all() {
        let json = serde_json::to_string(&panel).unwrap();
        assert_eq!(json, format!("\"{}\"", panel.name));
        assert_eq!(serde_json::from_str::<Panel>(&json).unwrap(), panel);
    }
    let error = serde_json::from_str::<Panel>("\"kindle\"").unwrap_err();
    assert!(error.to_string().contains("unknown panel `kindle`"));
}
