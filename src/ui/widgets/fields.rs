//! What all form fields share. A field that is given a bad value says why beside itself, and changes nothing.

use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::reactive::derived;
use crate::message::Result;
use crate::study::Study;
use crate::ui::state::app;

type Getter<T> = Box<dyn Fn(&Study) -> T + Send + Sync>;
type Setter<T> = Box<dyn Fn(&mut Study, T) + Send + Sync>;

/// A value that a field shows and changes.
pub struct Bound<T: Send + Sync + 'static> {
    pub get: Signal<T>,
    pub set: Callback<T, Result<()>>,
    /// The setting that it is. If the analysis refuses that setting, the field says why.
    pub key: Option<&'static str>,
}

impl<T: Clone + Send + Sync> Bound<T> {
    pub fn new(
        get: impl Fn() -> T + Send + Sync + 'static,
        set: impl Fn(T) -> Result<()> + Send + Sync + 'static,
    ) -> Self {
        let set: Box<dyn Fn(T) -> Result<()> + Send + Sync> = Box::new(set);
        Self { get: derived(get), set: Callback::new(set), key: None }
    }

    pub fn of_key(self, key: &'static str) -> Self {
        Self { key: Some(key), ..self }
    }

    pub fn study(
        get: impl Fn(&Study) -> T + Send + Sync + 'static,
        set: impl Fn(&mut Study, T) + Send + Sync + 'static,
    ) -> Self {
        Self::of_boxes(Box::new(get), Box::new(set))
    }

    /// This is compiled once for each type, and not for each field.
    fn of_boxes(get: Getter<T>, set: Setter<T>) -> Self {
        Self::new(move || get(&app().study.read()), move |value| app().edit(|study| set(study, value)))
    }

    pub fn signal(signal: RwSignal<T>) -> Self {
        Self::new(
            move || signal.get(),
            move |value| {
                signal.set(value);
                Ok(())
            },
        )
    }
}

pub fn unique_id() -> String {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    format!("field-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}

pub fn pasted_text(event: &leptos::ev::ClipboardEvent) -> Option<String> {
    event.clipboard_data()?.get_data("text/plain").ok()
}

/// Moves the focus to the first element that a CSS selector finds, which may be part of an SVG.
pub fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}
