//! Picture elements.

use embedded_graphics::geometry::Size;
use shelfink_label::{
    Asset, AssetError, Design, Element, Kind, Method, Picture, ProblemKind, Rect,
};
use shelfink_panel::{Frame, Ink, Panel};

use crate::{checks::assert_blocked, support::*};

/// A black, a red, a transparent and a white pixel.
pub(crate) fn swatch() -> Asset {
    let rgba = [[0, 0, 0, 255], [255, 0, 0, 255], [0; 4], [255; 4]];
    Asset::picture("swatch.png", Size::new(4, 1), rgba.as_flattened()).unwrap()
}

fn with_picture(mut design: Design, bounds: Rect, asset: Asset, picture: Picture) -> Design {
    design.assets.insert(asset);
    design.add(Element::new(bounds, Kind::Picture(picture)));
    design
}

fn sharp(asset: &Asset) -> Picture {
    Picture {
        method: Method::Threshold,
        ..Picture::new(asset.id())
    }
}

fn frame(design: &Design) -> Frame {
    render(design, &product()).frame
}

#[test]
fn a_picture_is_stretched_over_its_box_in_two_inks_or_three() {
    let (bounds, picture) = (Rect::new(3, 3, 8, 2), sharp(&swatch()));
    let shown = |panel, picture| {
        cropped(
            &frame(&with_picture(
                Design::blank(panel),
                bounds,
                swatch(),
                picture,
            )),
            bounds,
        )
    };
    assert_picture(&shown(Panel::JS0420MN11, picture), &["##rr...."; 2]);
    assert_picture(
        &shown(
            Panel::JS0420MN11,
            Picture {
                red: false,
                ..picture
            },
        ),
        &["####...."; 2],
    );
    assert_picture(&shown(Panel::SOPM021EB, picture), &["####...."; 2]);
}

#[test]
fn what_is_behind_shows_through_the_white() {
    let bounds = Rect::new(0, 0, 4, 1);
    let design = with_picture(
        design([block(bounds, Ink::Red)]),
        bounds,
        swatch(),
        sharp(&swatch()),
    );
    assert_picture(&trimmed(&frame(&design)), &["#rrr"]);
}

#[test]
fn each_method_and_threshold_has_its_own_look() {
    let grey = Asset::picture("grey", Size::new(1, 1), &[140, 140, 140, 255]).unwrap();
    let shown = |method, threshold| {
        let picture = Picture {
            method,
            threshold,
            ..Picture::new(grey.id())
        };
        frame(&with_picture(
            design([]),
            Rect::new(0, 0, 40, 25),
            grey.clone(),
            picture,
        ))
    };
    let black = |frame: Frame| pixels(&frame, Ink::Black).count();
    assert_eq!(black(shown(Method::Threshold, 128)), 0);
    assert_eq!(black(shown(Method::Threshold, 160)), 1000);
    for method in [Method::Diffusion, Method::Ordered] {
        assert!((350..550).contains(&black(shown(method, 128))));
    }
    assert_ne!(shown(Method::Diffusion, 128), shown(Method::Ordered, 128));
}

#[test]
fn a_picture_over_any_edge_is_cropped() {
    let rgba: Vec<u8> = (0..150 * 90)
        .flat_map(|index| [(index % 251) as u8, 40, 40, 255])
        .collect();
    let asset = Asset::picture("noise", Size::new(150, 90), &rgba).unwrap();
    let at = |bounds| {
        frame(&with_picture(
            design([]),
            bounds,
            asset.clone(),
            Picture::new(asset.id()),
        ))
    };
    let whole = cropped(&at(Rect::new(0, 0, 150, 90)), Rect::new(0, 0, 150, 90));
    for (x, y) in [
        (-61, 5),
        (5, -13),
        (333, 5),
        (5, 277),
        (-3, 290),
        (397, -80),
        (400, 0),
    ] {
        let expected = cropped(&whole, Rect::new(-x, -y, 400, 300));
        assert_eq!(at(Rect::new(x, y, 150, 90)), expected, "{x}, {y}");
    }
}

#[test]
fn a_price_that_sinks_into_a_picture_blocks() {
    let mut design = with_picture(
        design([]),
        Rect::new(0, 0, 1000, 300),
        swatch(),
        sharp(&swatch()),
    );
    design.add(selling_price(Rect::new(20, 20, 200, 80)));
    assert_blocked(&render(&design, &product()), 2, ProblemKind::PriceInvisible);
    design.elements[1].bounds = Rect::new(260, 20, 130, 80);
    assert_eq!(render(&design, &product()).problems, []);
}

#[test]
fn a_picture_that_the_design_does_not_hold_blocks() {
    let label = draw([Element::new(ROOMY, Kind::Picture(sharp(&swatch())))]);
    assert_blocked(&label, 1, ProblemKind::MissingAsset);
}

#[test]
fn oversized_and_damaged_pictures_are_refused() {
    let wide = Size::new(401, 1);
    assert_eq!(
        Asset::picture("", wide, &[0; 401 * 4]),
        Err(AssetError::PictureTooLarge(wide))
    );
    assert_eq!(
        Asset::picture("", Size::new(2, 2), &[0; 15]),
        Err(AssetError::DamagedPicture)
    );
    assert_eq!(
        Asset::picture("", Size::zero(), &[]),
        Err(AssetError::DamagedPicture)
    );

    let mut stored = swatch().bytes().to_vec();
    assert_eq!(
        Asset::from_bytes("", stored[..16].to_vec()),
        Err(AssetError::DamagedPicture)
    );
    stored[4..8].copy_from_slice(&50_000_u32.to_be_bytes());
    assert_eq!(
        Asset::from_bytes("", stored),
        Err(AssetError::PictureTooLarge(Size::new(50_000, 1)))
    );
}
