//! Turning a picture file into pixels. The browser decodes; the label crate dithers.

use embedded_graphics::geometry::Size;
use js_sys::{Promise, Reflect};
use leptos::prelude::*;
use shelfink_label::{Asset, limits::PICTURE_SIDE};
use wasm_bindgen::prelude::*;
use web_sys::{
    CanvasRenderingContext2d, File, HtmlCanvasElement, HtmlImageElement, ImageBitmap, Url,
};

use super::words;
use crate::i18n::t;

const FILE_BYTES: usize = 30_000_000;
/// Decoded, this many take 256 MB.
const MEGAPIXELS: u64 = 64;

/// The picture in `file`, no larger than a tag can show, or why it is refused.
pub(super) async fn decode(file: &File) -> Result<Asset, String> {
    if file.size() as usize > FILE_BYTES {
        return Err(words::too_large(file.size() as usize, FILE_BYTES));
    }
    let damaged = |_| t!("design.file.not-a-picture").to_owned();
    let image = load(file).await.map_err(damaged)?;
    let own = Size::new(image.natural_width(), image.natural_height());
    let is_vector = file.type_() == "image/svg+xml";
    if !is_vector && u64::from(own.width) * u64::from(own.height) > MEGAPIXELS * 1_000_000 {
        return Err(t!(
            "design.file.too-many-pixels",
            width = own.width,
            height = own.height,
            limit = MEGAPIXELS
        ));
    }

    let longest = own.width.max(own.height).max(1);
    let side = if is_vector {
        PICTURE_SIDE
    } else {
        longest.min(PICTURE_SIDE)
    };
    let fit = |length: u32| {
        ((f64::from(length) * f64::from(side) / f64::from(longest)).round() as u32).max(1)
    };
    let size = Size::new(fit(own.width), fit(own.height));
    let rgba = draw(file, is_vector.then_some(&image), size)
        .await
        .map_err(damaged)?;
    Asset::picture(&file.name(), size, &rgba).map_err(words::asset_error)
}

/// Reads as far as the size. As an image, an SVG can neither run scripts nor fetch anything.
async fn load(file: &File) -> Result<HtmlImageElement, JsValue> {
    let (image, address) = (
        HtmlImageElement::new()?,
        Url::create_object_url_with_blob(file)?,
    );
    let loading = Promise::new(&mut |resolve, reject| {
        image.set_onload(Some(&resolve));
        image.set_onerror(Some(&reject));
    });
    image.set_src(&address);
    let outcome = loading.await;
    Url::revoke_object_url(&address)?;
    outcome.map(|_| image)
}

async fn draw(
    file: &File,
    vector: Option<&HtmlImageElement>,
    size: Size,
) -> Result<Vec<u8>, JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(size.width);
    canvas.set_height(size.height);
    let context: CanvasRenderingContext2d = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into();
    Reflect::set(&context, &"imageSmoothingQuality".into(), &"high".into())?;
    let (width, height) = (size.width.into(), size.height.into());
    if let Some(image) = vector {
        context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)?;
    } else {
        // An image element would show half of a file that is cut short; this refuses it.
        let bitmap: ImageBitmap = window()
            .create_image_bitmap_with_blob(file)?
            .await?
            .unchecked_into();
        context.draw_image_with_image_bitmap_and_dw_and_dh(&bitmap, 0.0, 0.0, width, height)?;
        bitmap.close();
    }
    Ok(context
        .get_image_data(0, 0, size.width as i32, size.height as i32)?
        .data()
        .0)
}
