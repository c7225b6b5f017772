//! Parts of the page that are built again when a signal changes.

use std::any::Any;
use std::sync::Arc;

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
    // One copy of the reactive code then serves every type of key, which keeps the page's module small.
    fn erased(
        key: Box<dyn Fn() -> Key + Send + Sync>,
        is_same: fn(&Key, &Key) -> bool,
        build: Box<dyn Fn(&Key) -> AnyView + Send>,
    ) -> AnyView {
        let key = Memo::new(move |_| Compared(key(), is_same));
        live(move || {
            let key = key.read().0.clone();
            untrack(|| build(&key))
        })
    }
    erased(
        Box::new(move || Arc::new(key())),
        |a, b| a.downcast_ref::<K>() == b.downcast_ref::<K>(),
        Box::new(move |key| build(key.downcast_ref::<K>().expect("it is this view's key").clone())),
    )
}

type Key = Arc<dyn Any + Send + Sync>;

struct Compared(Key, fn(&Key, &Key) -> bool);

impl PartialEq for Compared {
    fn eq(&self, other: &Self) -> bool {
        self.1(&self.0, &other.0)
    }
}

/// There only while `holds`, and built anew each time.
pub fn when(holds: impl Fn() -> bool + Send + Sync + 'static, build: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    keyed(holds, move |holds| if holds { build() } else { nothing() })
}

/// Does as `Signal::derive` does, with one copy of its code for each type and not for each closure.
pub fn derived<T: Send + Sync + 'static>(get: impl Fn() -> T + Send + Sync + 'static) -> Signal<T> {
    #[inline(never)]
    fn boxed<T: Send + Sync + 'static>(get: Box<dyn Fn() -> T + Send + Sync>) -> Signal<T> {
        Signal::derive(get)
    }
    boxed(Box::new(get))
}

pub fn nothing() -> AnyView {
    ().into_any()
}
