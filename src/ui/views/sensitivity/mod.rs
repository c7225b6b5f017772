//! The three sensitivity views, and the fields that they share.

pub mod local;
pub mod prcc;
mod ranges;
pub mod sobol;

use leptos::prelude::*;

use super::settings::{at_field, labelled, output};
use crate::analysis::experiment::{Design, THRESHOLD};
use crate::models::Spec;
use crate::study::{Study, Subject};
use crate::ui::state::app;
use crate::ui::widgets::{Bound, select, when};
use crate::ui::words::lower;

/// The response to show, and its place among the design's.
fn response(design: &Design, spec: &Spec) -> (usize, String) {
    let wanted = output(&app().study.read(), spec);
    let at = design.responses.iter().position(|name| *name == wanted).unwrap_or(0);
    (at, design.responses[at].clone())
}

/// "stunting in 2024", or the threshold's name.
fn subject(design: &Design, spec: &Spec, response: &str) -> String {
    let label = lower(&spec.label(response));
    if response == THRESHOLD {
        label
    } else {
        t!("sensitivity-subject", output = label, time = spec.moment(design.end))
    }
}

fn subject_fields(spec: &'static Spec, design: Signal<Option<Design>>) -> [AnyView; 2] {
    let get = |study: &Study| if study.of == Subject::Threshold { THRESHOLD.into() } else { output(study, spec) };
    let set = |study: &mut Study, name: String| match name.as_str() {
        THRESHOLD => study.of = Subject::Threshold,
        _ => (study.of, study.output) = (Subject::Outputs, Some(name)),
    };
    let end = Signal::derive(move || design.get().map(|design| design.end));
    [
        select(
            t!("field-explain"),
            "wide",
            labelled(spec, &[spec.outputs, &[THRESHOLD]].concat()),
            Bound::study(get, set),
        ),
        when(|| app().study.read().of == Subject::Outputs, move || at_field(spec, end)),
    ]
}
