//! The language on one card.

use leptos::prelude::*;

use crate::message::ids;
use crate::ui::widgets::fold;

/// Each example has its words in the catalogue, under `edit-guide`.
const EXAMPLES: [(&str, &str); 11] = [
    ("compartment", "compartment i = 10 \"…\""),
    ("parameter", "parameter beta = 1.5 in 0..5"),
    ("flow", "flow s -> i : beta * s * i / n"),
    ("equation", "r' = gamma * i - mu * r"),
    ("let", "let n = s + i + r"),
    ("output", "output percent = 100 * i / n"),
    ("infected", "infected e, i"),
    ("time", "time days until 200"),
    ("scenario", "scenario masks: beta -30%"),
    ("control", "control u cost 100"),
    ("harm", "harm i weight 1"),
];

pub fn view() -> AnyView {
    let entry = |(name, example): (&str, &'static str)| {
        view! {
            <div>
                <dt><code>{example}</code></dt>
                <dd class="hint">{t!(format!("edit-guide.{name}"))}</dd>
            </div>
        }
    };
    fold(t!(ids::EDIT_GUIDE), move || view! { <dl class="guide">{EXAMPLES.map(entry)}</dl> }.into_any())
}
