//! The address at which someone else can open a study.

use leptos::prelude::*;

use super::{host, linked_lesson};
use crate::study::Link;

pub(super) fn is_offline_file() -> bool {
    !window().location().protocol().is_ok_and(|protocol| protocol.starts_with("http"))
}

/// Gives the site's address. An offline file knows it only if it was given it.
pub(super) fn home() -> Option<String> {
    let here = || window().location().href().ok().and_then(|address| address.split(['#', '?']).next().map(Into::into));
    if is_offline_file() { Some(host::setting("home")).filter(|home| !home.is_empty()) } else { here() }
}

/// Gives a link that works for someone else.
pub fn address(link: &Link) -> Option<String> {
    Some(home()? + &linked_lesson::left_out(link.clone()).guarded())
}
