//! The model, explained: its diagram, its equations and its parameters.

pub mod diagram;
mod equations;
mod helpers;
pub mod parameters;

use leptos::prelude::*;

use self::parameters::{origin, parameters};
use super::settings::at_field;
use crate::analysis::{Analysis, Explanation};
use crate::message::ids;
use crate::models::{Clock, Scale, Spec};
use crate::study::View;
use crate::ui::job::{Job, lead};
use crate::ui::sliders::all_values;
use crate::ui::widgets::{card, csv_button, group, link, paragraph};
use crate::ui::words::say;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Explanation>::start();
    let when = at_field(spec, Signal::derive(move || job.with(|of, _| of.time)));
    let unit = t!(
        if spec.scale == Scale::Share { ids::MODEL_FLOWS_SHARES } else { ids::MODEL_FLOWS_COUNTS },
        per = t!(match spec.clock {
            Clock::Days => ids::UNIT_A_DAY,
            Clock::Months => ids::UNIT_A_MONTH,
            Clock::Years | Clock::CalendarYears => ids::UNIT_A_YEAR,
        })
    );
    let save = job.show(|of, _| csv_button(t!(ids::DOWNLOAD_CSV), "flows", of.table()));
    let diagram = job.show(move |of, _| diagram::of_flows(of, spec));
    let flows = card(t!(ids::MODEL_FLOWS), vec![paragraph("hint", unit), diagram, group("row", [when, save])]);
    let equations = card(t!(ids::MODEL_EQUATIONS), vec![job.show(move |of, _| equations::view(of, spec))]);
    let values = |of: &Explanation| of.estimates.iter().map(|estimate| (estimate.value, estimate.status)).collect();
    vec![
        lead(say(&spec.title()), spec.text("about")),
        group("row", [link(t!(ids::EDIT_THIS), "button", View::Edit, |_| {})]),
        job.status.lead(Signal::stored(None)),
        group("pair", [flows, group("stack", [equations, origin(spec)])]),
        all_values(|_| false),
        job.show(move |of, _| parameters(spec, values(of))),
        helpers::view(spec),
        job.notes(),
    ]
}
