//! Parts of the page that are built again when a signal changes.

use leptos::prelude::*;

/// The view is built again whenever a signal that it reads changes.
pub fn live(build: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    let build: Box<dyn Fn() -> AnyView + Send> = Box::new(build);
    (move || build()).into_any()
}

/// The view is built again only when `key` changes, so that the fields inside keep their focus.
pub fn keyed<K: Clone + PartialEq + Send + Sync + 'static>(
    key: impl Fn() -> K + Send + Sync + 'static,
    build: impl Fn(K) -> AnyView + Send + 'static,
) -> AnyView {
    let key = Memo::new(move |_| key());
    live(move || {
        let key = key.get();
        untrack(|| build(key))
    })
}

/// There only while `holds`, and built anew each time.
pub fn when(holds: impl Fn() -> bool + Send + Sync + 'static, build: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    keyed(holds, move |holds| if holds { build() } else { nothing() })
}

pub fn nothing() -> AnyView {
    ().into_any()
}
