//! Giving back the memory of the typed models that the page has checked.
//!
//! Views hold a model's `Spec` for good, so only a new page frees one. The link holds the whole study.

use leptos::prelude::window;

use crate::limits::MEGABYTE;
use crate::models::typed;

/// This much text is about a thousand edits of the main model.
const RENEWED_BETWEEN_VIEWS: usize = 2 * MEGABYTE;
/// A reload costs the editor its undo, so a reader who stays there is left alone for longer.
const RENEWED_AT_ONCE: usize = 16 * MEGABYTE;

/// Loads the page again if it has kept too much.
pub fn renew_if_full(is_another_view: bool) {
    if typed::bytes_kept() > if is_another_view { RENEWED_BETWEEN_VIEWS } else { RENEWED_AT_ONCE } {
        _ = window().location().reload();
    }
}
