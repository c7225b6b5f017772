//! The model, explained: its diagram, its equations and its parameters.

pub mod diagram;
mod equations;
mod helpers;
pub mod parameters;

use leptos::prelude::*;

use self::parameters::{origin, parameters};
use super::settings::at_field;
use crate::analysis::{Analysis, Explanation};
use crate::models::{Scale, Spec};
use crate::ui::job::{Job, lead};
use crate::ui::sliders::all_values;
use crate::ui::widgets::{card, csv_button, group, paragraph};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Explanation>::start();
    let when = at_field(spec, Signal::derive(move || job.with(|of, _| of.time)));
    let unit = t!(
        if spec.scale == Scale::Share { "model-flows.shares" } else { "model-flows.counts" },
        per = t!(if spec.clock.year() > 12.0 { "unit-a-day" } else { "unit-a-year" })
    );
    let save = job.show(|of, _| csv_button(t!("download-csv"), "flows", of.table()));
    let diagram = job.show(move |of, _| diagram::of_flows(of, spec));
    let flows = card(t!("model-flows"), vec![paragraph("hint", unit), diagram, group("row", [when, save])]);
    let equations = card(t!("model-equations"), vec![job.show(move |of, _| equations::view(&of.formulas, spec))]);
    let values = |of: &Explanation| of.estimates.iter().map(|estimate| (estimate.value, estimate.status)).collect();
    vec![
        lead(t!(spec.id), spec.text("about")),
        job.status.lead(Signal::stored(None)),
        group("pair", [flows, group("stack", [equations, origin(spec)])]),
        all_values(|_| false),
        job.show(move |of, _| parameters(spec, values(of))),
        helpers::view(spec),
        job.notes(),
    ]
}
