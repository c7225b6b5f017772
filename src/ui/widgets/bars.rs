//! A list of labelled bars. It is plain text and boxes, so it prints at any width and reads aloud.

use leptos::prelude::*;

use super::sheet::more_rows;

#[derive(Clone)]
pub struct Bar {
    pub label: String,
    pub value: f64,
    /// The value in words.
    pub figure: String,
    /// A value to compare with, which is drawn as a mark.
    pub mark: Option<f64>,
    pub notes: Vec<String>,
}

/// A long list starts with this many, which is more than there are programmes.
const FIRST: usize = 15;

/// The longest bar comes first.
pub fn bars(label: String, mut bars: Vec<Bar>) -> AnyView {
    bars.sort_by(|a, b| b.value.total_cmp(&a.value));
    let longest = bars.iter().flat_map(|bar| [Some(bar.value), bar.mark]).flatten().fold(f64::MIN_POSITIVE, f64::max);
    let length = move |value: f64| format!("{:.1}%", 100.0 * value.max(0.0) / longest);
    let item = move |Bar { label, value, figure, mark, notes }: Bar| {
        view! {
            <li>
                <b>{label}</b>
                <span class="figure">{figure}</span>
                <div class="bar" aria-hidden="true">
                    <div style:width=length(value)></div>
                    {mark.map(|mark| view! { <i style:left=length(mark)></i> })}
                </div>
                {notes.into_iter().map(|note| view! { <p class="hint">{note}</p> }).collect_view()}
            </li>
        }
    };
    let (shown, more) = more_rows(bars.len(), FIRST);
    let items = move || bars.iter().take(shown.get()).cloned().map(item).collect_view();
    view! { <ul class="bars" aria-label=label>{items}</ul> {more} }.into_any()
}
