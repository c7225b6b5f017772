//! The cohort's states and rules, explained.

use leptos::prelude::*;

use crate::fitting::given_values;
use crate::message::ids;
use crate::models::{Node, Spec};
use crate::ui::job::{lead, notes};
use crate::ui::papers::item_first;
use crate::ui::sliders::all_given_values;
use crate::ui::state::app;
use crate::ui::views::model::diagram::{Drawn, Place, figure, of_steps};
use crate::ui::views::model::parameters::{origin, parameters};
use crate::ui::widgets::{bullets, card, group, live, nothing, problem};
use crate::ui::words::maybe;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let rules = (1..).map_while(|number| maybe(format!("{}-rule-{number}", spec.id))).collect();
    let flows = figure(Memo::new(|_| Some(diagram())), String::new(), Signal::stored(false), nothing());
    let states = group("stack", [flows, origin(spec)]);
    let given = move || match given_values(&app().study.read()) {
        Ok((_, values, status)) => parameters(spec, values.into_iter().zip(status).collect()),
        Err(cause) => problem(&cause),
    };
    let parts = item_first(vec![
        ("", group("pair", [states, card(t!(ids::MODEL_RULES), vec![bullets(rules)])])),
        ("", all_given_values(|_| false)),
        ("parameters", live(given)),
    ]);
    [lead(t!(spec.id), spec.text("about"))]
        .into_iter()
        .chain(parts)
        .chain([notes(Signal::stored(Vec::new()))])
        .collect()
}

/// Draws the three states that a child can be in.
fn diagram() -> Drawn {
    let place = |(row, height): (usize, &str)| Place {
        node: Node::In(row),
        cell: (0.0, row as f64),
        label: t!(format!("height-{height}")),
        value: String::new(),
        turnover: String::new(),
    };
    let places: Vec<_> = ["Normal", "Moderate", "Severe"].into_iter().enumerate().map(place).collect();
    of_steps(
        &places,
        &[
            (0, 1, t!(ids::MODEL_ONSET)),
            (1, 2, t!(ids::MODEL_WORSENS)),
            (2, 1, t!(ids::MODEL_IMPROVES)),
            (1, 0, t!(ids::MODEL_IMPROVES)),
        ],
    )
}
