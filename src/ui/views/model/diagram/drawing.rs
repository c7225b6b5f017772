//! The boxes and arrows that every diagram is made of. Sizes are in the drawing's own units, which are pixels on a
//! phone.

use leptos::prelude::*;

use crate::message::ids;
use crate::models::Node;
use crate::solve::grid::Point;
use crate::ui::words::wrap;

pub const BOX_HEIGHT: f64 = 78.0;
const LETTER: f64 = 6.4;
const MOST_LINES: usize = 3;

pub struct Place {
    pub node: Node,
    pub cell: Point,
    pub label: String,
    pub value: String,
    /// These are those who enter from outside, and those who leave.
    pub turnover: String,
}

/// An arrow joins two places, and has a label.
pub type Arrow = (usize, usize, String);

pub fn boxed(place: &Place, (x, y): Point, width: f64) -> AnyView {
    let letters = (width / LETTER) as usize;
    let wrapped = wrap(&place.label, letters);
    // The table has a long label in full.
    let fitted = wrapped.iter().take(MOST_LINES).enumerate().map(|(at, line)| {
        let is_cut = line.chars().count() > letters + 2 || (at + 1 == MOST_LINES && wrapped.len() > MOST_LINES);
        ("", if is_cut { line.chars().take(letters - 1).chain(['…']).collect() } else { line.clone() })
    });
    let figures = [("value", place.value.clone()), ("turnover", place.turnover.clone())];
    let lines: Vec<_> = fitted.chain(figures).filter(|(_, text)| !text.is_empty()).collect();
    let top = y + 4.0 - 7.5 * (lines.len() - 1) as f64;
    let line = |(at, (class, text))| view! { <text class=class x=x y=top + 15.0 * at as f64>{text}</text> };
    view! {
        <rect x=x - width / 2.0 y=y - BOX_HEIGHT / 2.0 width=width height=BOX_HEIGHT rx="10" />
        {lines.into_iter().enumerate().map(line).collect_view()}
    }
    .into_any()
}

pub fn arrow(path: String, label: &str, (x, y): Point, anchor: &'static str) -> AnyView {
    view! {
        <path d=path marker-end="url(#arrowhead)" />
        <text class="flow" x=x y=y text-anchor=anchor>{label.to_owned()}</text>
    }
    .into_any()
}

pub fn canvas((width, height): Point, parts: Vec<AnyView>) -> AnyView {
    view! {
        <svg class="diagram" viewBox=format!("0 0 {width} {height}") role="img" aria-label=t!(ids::MODEL_FLOWS)>
            <marker id="arrowhead" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
                <polygon points="0,0 8,4 0,8" />
            </marker>
            {parts}
        </svg>
    }
    .into_any()
}
