//! Why a file, a stored design or a change is refused.

use shelfink_editor::StoredError;
use shelfink_label::{AssetError, DesignError, limits};

use crate::i18n::t;

pub(in crate::design) fn design_error(error: &DesignError) -> String {
    match error {
        DesignError::FileTooLarge(bytes) => too_large(*bytes, limits::FILE_BYTES),
        DesignError::NotADesign => t!("design.file.not-a-design").into(),
        DesignError::Newer(_) => t!("design.file.newer").into(),
        DesignError::Asset { name, error } => t!(
            "design.problem",
            subject = name,
            cause = asset_error(*error)
        ),
        DesignError::AssetsTooLarge(bytes) => t!(
            "design.limit.assets",
            size = megabytes(*bytes),
            limit = megabytes(limits::ASSET_BYTES)
        ),
        DesignError::TooManyElements(found) => t!(
            "design.limit.elements",
            found = found,
            limit = limits::ELEMENTS
        ),
        DesignError::TextTooLong(found) => t!(
            "design.limit.text",
            found = found,
            limit = limits::TEXT_CHARS
        ),
        DesignError::Damaged(detail) => t!("design.file.damaged", detail = detail),
        DesignError::OutOfRange(_) | DesignError::RepeatedId(_) | DesignError::MissingAsset(_) => {
            t!("design.file.damaged", detail = error)
        }
    }
}

pub(in crate::design) fn asset_error(error: AssetError) -> String {
    match error {
        AssetError::PictureTooLarge(_) | AssetError::DamagedPicture => {
            t!("design.file.not-a-picture").into()
        }
        AssetError::FontTooLarge(bytes) => too_large(bytes, limits::FONT_BYTES),
        AssetError::NotAFont => t!("design.file.not-a-font").into(),
        AssetError::WebFont => t!("design.file.web-font").into(),
        AssetError::DamagedFont => t!("design.file.damaged-font").into(),
    }
}

pub(in crate::design) fn stored_error(error: &StoredError) -> &'static str {
    match error {
        StoredError::Newer(_) => t!("design.stored.newer"),
        StoredError::Damaged | StoredError::Invalid(_) => t!("design.stored.damaged"),
    }
}

pub(in crate::design) fn too_large(bytes: usize, limit: usize) -> String {
    t!(
        "design.file.too-large",
        size = megabytes(bytes),
        limit = megabytes(limit)
    )
}

/// Rounded up, so that a file over the limit never seems to meet it.
fn megabytes(bytes: usize) -> usize {
    bytes.div_ceil(1_000_000)
}
