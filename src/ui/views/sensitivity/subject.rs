//! What a sensitivity view explains, and the fields that choose it.

use leptos::prelude::*;

use crate::analysis::sensitivity::Design;
use crate::analysis::unsurveyed;
use crate::message;
use crate::message::{Message, Result, ids};
use crate::models::{Spec, THRESHOLD, choice};
use crate::study::{Study, Subject};
use crate::ui::state::app;
use crate::ui::views::settings::{at_field, labelled, output};
use crate::ui::widgets::{Bound, select, when};

/// Gives the index and the name of the response to show. An output that was never surveyed is refused.
pub(super) fn response(design: &Design, notices: &[Message], spec: &Spec) -> Result<(usize, String)> {
    let (known, study) = (design.responses.iter().map(String::as_str).collect::<Vec<_>>(), app().study.read());
    if known == [THRESHOLD] && (spec.outputs != known || study.of == Subject::Threshold) {
        return Ok((0, spec.threshold_key().into()));
    }
    let name = output(&study, spec);
    if notices.contains(&unsurveyed::notice(spec, &name)) {
        return Err(message!(ids::INVITATION, output = spec.term(&name), place = study.place.as_str()));
    }
    Ok((choice("output", &name, &known)?, name))
}

/// Gives words such as "stunting in 2024", or the threshold's name.
pub(super) fn subject(design: &Design, spec: &Spec, response: &str) -> String {
    let label = spec.phrase(response);
    if response == spec.threshold_key() {
        label
    } else {
        t!(ids::SENSITIVITY_SUBJECT, output = label, when = spec.when(design.end))
    }
}

pub(super) fn subject_fields(spec: &'static Spec, design: Signal<Option<Design>>) -> [AnyView; 2] {
    let get =
        |study: &Study| if study.of == Subject::Threshold { spec.threshold_key().into() } else { output(study, spec) };
    let set = |study: &mut Study, name: String| match name.as_str() {
        key if key == spec.threshold_key() => study.of = Subject::Threshold,
        _ => (study.of, study.output) = (Subject::Outputs, Some(name)),
    };
    let threshold = spec.has_threshold().then(|| spec.threshold_key());
    let end = Signal::derive(move || design.get().map(|design| design.end));
    [
        select(
            t!(ids::FIELD_EXPLAIN),
            "wide",
            labelled(spec, &[spec.outputs, threshold.as_slice()].concat()),
            Bound::study(get, set),
        ),
        when(|| app().study.read().of == Subject::Outputs, move || at_field(spec, end)),
    ]
}
