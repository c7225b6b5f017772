//! The form in which scenarios are put together from levers.

use leptos::prelude::*;

use super::lever::{self, Slot, Span, levers, new_lever};
use crate::limits;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Scenario, Study};
use crate::ui::labels::new_scenario_name;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, button, group, keyed, nothing, paragraph, text_field, when};

pub fn view(spec: &'static Spec, span: Span) -> AnyView {
    if levers(spec).is_empty() {
        return paragraph("callout", t!(ids::NOTHING_TO_VARY));
    }
    let add = move || {
        app().apply(|study| {
            // The model's examples make way for the first scenario of one's own.
            let scenarios = study.scenarios.get_or_insert_default();
            let name = new_scenario_name(ids::SCENARIOS_NEW_NAME, scenarios);
            scenarios.push(Scenario { name, levers: vec![new_lever(levers(spec)[0])] });
        });
    };
    let count = || app().study.read().scenarios.as_ref().map_or(0, Vec::len);
    let cards =
        keyed(count, move |count| group("stack tight", (0..count).map(|at| scenario(spec, at, at + 1 == count, span))));
    let more = keyed(count, move |count| match count {
        0 => button(t!(ids::SCENARIOS_ADD), "primary", add),
        limits::SCENARIOS.. => paragraph("hint", t!(ids::SCENARIOS_FULL, limit = limits::SCENARIOS)),
        _ => button(t!(ids::SCENARIOS_ADD), "", add),
    });
    group("stack tight", [cards, more, examples(spec)])
}

/// Offers the model's own scenarios: to edit where they are shown, and else to add.
fn examples(spec: &'static Spec) -> AnyView {
    if spec.scenarios.is_empty() {
        return nothing();
    }
    let missing = move |study: &Study| {
        let own = study.scenarios.iter().flatten();
        let mut examples = Scenario::of_model(spec);
        examples.retain(|example| own.clone().all(|own| own.name != example.name));
        if own.count() + examples.len() <= limits::SCENARIOS { examples } else { Vec::new() }
    };
    let adopt = move || {
        app().apply(|study| {
            let examples = missing(study);
            study.scenarios.get_or_insert_default().extend(examples);
        });
    };
    let whose = if spec.surveys.is_some() { ids::SCENARIOS_PAPERS } else { ids::SCENARIOS_EXAMPLES };
    let offer = move |are_shown: bool| {
        let action = t!(format!("{whose}.{}", if are_shown { "edit" } else { "add" }));
        let about = if are_shown { paragraph("hint", t!(whose)) } else { nothing() };
        group("stack tight", [about, group("row", [button(action, "quiet", adopt)])])
    };
    when(
        move || !missing(&app().study.read()).is_empty(),
        move || keyed(|| app().study.read().scenarios.is_none(), offer),
    )
}

fn scenario(spec: &'static Spec, at: usize, is_open: bool, span: Span) -> AnyView {
    let label = move |study: &Study| {
        study.scenarios().get(at).map(|scenario| spec.scenario_label(&scenario.name)).unwrap_or_default()
    };
    let name = Bound::study(label, move |study, name: String| study.own_scenarios()[at].name = name.trim().into());
    let count = move || app().study.read().scenarios().get(at).map_or(0, |scenario| scenario.levers.len());
    let add = move || {
        app().apply(|study| {
            let (all, own) = (levers(spec), &mut study.own_scenarios()[at].levers);
            let unused = all.iter().find(|parameter| own.iter().all(|lever| lever.parameter != parameter.name));
            own.push(new_lever(unused.unwrap_or(&all[0])));
        });
    };
    let remove =
        move || app().remove(&label(&app().study.get_untracked()), |study| drop(study.own_scenarios().remove(at)));
    let fields =
        move |count| group("stack", (0..count).map(|own| lever::view(spec, Slot { scenario: at, at: own }, span)));
    view! {
        <details class="card scenario" open=is_open>
            <summary>{move || label(&app().study.read())}</summary>
            <div class="stack">
                {keyed(count, fields)}
                {text_field(t!(ids::SCENARIOS_NAME), "", name)}
                <div class="spread">
                    {button(t!(ids::SCENARIOS_ADD_LEVER), "small", add)}
                    {button(t!(ids::SCENARIOS_REMOVE), "quiet", remove)}
                </div>
            </div>
        </details>
    }
    .into_any()
}
