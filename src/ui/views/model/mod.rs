//! The model, explained: its diagram, its equations and its parameters.

pub mod diagram;
pub mod equations;
mod helpers;
pub mod parameters;

use leptos::prelude::*;

use self::parameters::{origin, parameters};
use super::settings::at_field;
use crate::analysis::{Diagram, Explanation};
use crate::message::ids;
use crate::models::{Clock, Scale, Spec};
use crate::study::{Route, View};
use crate::ui::job::{Job, lead};
use crate::ui::papers::item_first;
use crate::ui::sliders::all_values;
use crate::ui::widgets::{card, group, link};
use crate::ui::words::say;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Diagram>::start();
    let when = at_field(spec, Signal::derive(move || job.with(|of, _| of.explanation.time)));
    let unit = t!(
        if spec.scale == Scale::Share { ids::MODEL_FLOWS_SHARES } else { ids::MODEL_FLOWS_COUNTS },
        per = t!(match spec.clock {
            Clock::Days => ids::UNIT_A_DAY,
            Clock::Months => ids::UNIT_A_MONTH,
            Clock::Years | Clock::CalendarYears => ids::UNIT_A_YEAR,
        })
    );
    let drawn = Memo::new(move |_| job.with(|of, _| diagram::of_flows(of, spec)));
    let is_stale = Signal::derive(move || job.status.is_running());
    let flows = job.status.dimmed(diagram::figure(drawn, unit, is_stale, group("row", [when])));
    let equations = card(t!(ids::MODEL_EQUATIONS), vec![job.show(move |of, _| equations::view(&of.explanation, spec))]);
    let values = |of: &Explanation| of.estimates.iter().map(|estimate| (estimate.value, estimate.status)).collect();
    let onward = [
        link(t!(ids::EDIT_THIS), "button", View::Edit, |_| {}),
        link(t!(ids::MATHS_OPEN), "button", Route::Mathematics, |_| {}),
    ];
    let mut parts =
        vec![lead(say(&spec.title()), spec.text("about")), group("row", onward), job.status.lead(Signal::stored(None))];
    parts.extend(item_first(vec![
        ("", group("pair", item_first(vec![("", flows), ("system", group("stack", [equations, origin(spec)]))]))),
        ("", all_values(|_| false)),
        ("parameters", job.show(move |of, _| parameters(spec, values(&of.explanation)))),
        ("recovery", helpers::view(spec)),
        ("", job.notes()),
    ]));
    parts
}
