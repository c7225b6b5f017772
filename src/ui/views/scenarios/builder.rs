//! The form in which scenarios are put together from levers.

use leptos::prelude::*;

use crate::limits;
use crate::models::{Parameter, Push, Spec};
use crate::study::{Lever, Scenario, Study};
use crate::table::round_significant;
use crate::ui::labels::new_scenario_name;
use crate::ui::state::app;
use crate::ui::views::settings::fixed_default;
use crate::ui::views::settings::quantities;
use crate::ui::widgets::when;
use crate::ui::widgets::{Bound, button, group, keyed, number_field, paragraph, select, text_field};

/// The first change makes the model's own scenarios the study's.
fn own_scenarios<'a>(study: &'a mut Study, spec: &Spec) -> &'a mut Vec<Scenario> {
    study.scenarios.get_or_insert_with(|| Scenario::of_model(spec))
}

fn change(spec: &'static Spec, change: impl FnOnce(&mut Vec<Scenario>)) {
    app().apply(|study| change(own_scenarios(study, spec)));
}

/// Gives a first size, in the direction that helps.
fn new_lever(parameter: &Parameter) -> Lever {
    let rises = parameter.lever == Some(Push::Up) || parameter.value == 0.0;
    Lever::step(parameter.name, if rises { 0.5 } else { -0.25 })
}

/// Gives the levers first, and among them the one that moves the main output.
fn levers(spec: &Spec) -> Vec<&'static Parameter> {
    let mut all: Vec<_> = quantities(spec).collect();
    all.sort_by_key(|parameter| (parameter.lever.is_none(), parameter.shown_with != Some(spec.charted[0])));
    all
}

/// `start` is the projection's, from which a lever acts unless told otherwise.
pub fn view(spec: &'static Spec, start: Signal<Option<f64>>) -> AnyView {
    if levers(spec).is_empty() {
        return paragraph("callout", t!("nothing-to-vary"));
    }
    let add = move || {
        change(spec, |scenarios| {
            let name = new_scenario_name("scenarios-new-name", scenarios);
            scenarios.push(Scenario { name, levers: vec![new_lever(levers(spec)[0])] });
        });
    };
    let count = || app().study.read().scenarios().len();
    let cards = keyed(count, move |count| group("stack", (0..count).map(|at| scenario(spec, at, start))));
    let more = keyed(
        move || count() < limits::SCENARIOS,
        move |has_room| {
            if has_room {
                button(t!("scenarios-add"), "primary", add)
            } else {
                paragraph("hint", t!("scenarios-full", limit = limits::SCENARIOS))
            }
        },
    );
    group("stack", [cards, group("row", [more])])
}

fn scenario(spec: &'static Spec, at: usize, start: Signal<Option<f64>>) -> AnyView {
    let label = move |study: &Study| {
        study.scenarios().get(at).map(|scenario| spec.scenario_label(&scenario.name)).unwrap_or_default()
    };
    let name = Bound::study(label, move |study, name: String| own_scenarios(study, spec)[at].name = name.trim().into());
    let count = move || app().study.read().scenarios().get(at).map_or(0, |scenario| scenario.levers.len());
    let add = move || {
        change(spec, |scenarios| {
            let (all, own) = (levers(spec), &mut scenarios[at].levers);
            own.push(new_lever(
                all.iter()
                    .find(|parameter| own.iter().all(|lever| lever.parameter != parameter.name))
                    .unwrap_or(&all[0]),
            ));
        });
    };
    let remove = move |scenarios: &mut Vec<Scenario>| {
        scenarios.remove(at);
    };
    let remove = button(t!("scenarios-remove"), "quiet", move || change(spec, remove));
    view! {
        <section class="card stack scenario" aria-label=move || label(&app().study.read())>
            {text_field(t!("scenarios-name"), "wide", name)}
            {keyed(count, move |count| group("stack", (0..count).map(|place| lever(spec, (at, place), start))))}
            <div class="spread">{button(t!("scenarios-add-lever"), "", add)}{remove}</div>
        </section>
    }
    .into_any()
}

fn lever(spec: &'static Spec, (scenario, at): (usize, usize), start: Signal<Option<f64>>) -> AnyView {
    let read = move |study: &Study| {
        study.scenarios().get(scenario).and_then(|scenario| scenario.levers.get(at).cloned()).unwrap_or_default()
    };
    let number = |get: fn(Lever) -> Option<f64>, set: fn(&mut Lever, Option<f64>)| {
        Bound::study(
            move |study| get(read(study)),
            move |study, value| set(&mut own_scenarios(study, spec)[scenario].levers[at], value),
        )
    };
    let choose = move |study: &mut Study, name: String| {
        let lever = &mut own_scenarios(study, spec)[scenario].levers[at];
        if let Some(Lever { parameter, change, .. }) =
            quantities(spec).find(|parameter| parameter.name == name).map(new_lever)
        {
            (lever.parameter, lever.change) = (parameter, change);
        }
    };
    let options =
        levers(spec).iter().map(|parameter| (parameter.name.into(), spec.lever_label(parameter.name))).collect();
    let size = number(
        |lever| Some(100.0 * lever.change),
        |lever, size| lever.change = round_significant(size.unwrap_or(0.0) / 100.0, 12),
    );
    let ramp =
        number(|lever| Some(lever.ramp).filter(|ramp| *ramp > 0.0), |lever, ramp| lever.ramp = ramp.unwrap_or(0.0));
    let has_others =
        move || app().study.read().scenarios().get(scenario).is_some_and(|scenario| scenario.levers.len() > 1);
    let remove = move || {
        change(spec, |scenarios| {
            scenarios[scenario].levers.remove(at);
        })
    };
    let fields = [
        select(t!("lever"), "wide", options, Bound::study(move |study| read(study).parameter, choose)),
        number_field(t!("lever.size"), "number signed", Signal::stored(None), size),
        number_field(
            t!("lever.start"),
            "number",
            start,
            number(|lever| lever.start, |lever, start| lever.start = start),
        ),
        number_field(
            t!("lever.ramp", unit = t!(format!("clock-{:?}.plural", spec.clock))),
            "number",
            fixed_default(0.0),
            ramp,
        ),
        number_field(
            t!("lever.end"),
            "number",
            Signal::stored(None),
            number(|lever| lever.end, |lever, end| lever.end = end),
        ),
        when(has_others, move || button(t!("lever.remove"), "quiet", remove)),
    ];
    group("row lever", fields)
}
