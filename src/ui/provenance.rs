//! Where a study's numbers come from and what they assume: the small print of exports and the brief.

use leptos::prelude::{GetUntracked, ReadUntracked};

use super::changes::Changes;
use super::linked_set::stored_places;
use super::state::app;
use super::store::{self, PlaceSet};
use super::words::{amount, future_label, in_sequence, lower, part, say, signed};
use crate::VERSION;
use crate::data::names::{district, gazetteer, provinces_of};
use crate::data::{Place, bundled};
use crate::message;
use crate::message::{Message, ids};
use crate::models::Spec;
use crate::numerics::statistics::shared;
use crate::study::{Lever, Planning, Study, View};

/// This is what a picture that leaves the page must say of itself.
pub struct Origin {
    /// This is the place, the set of places, or the model and its values.
    pub subject: String,
    pub file_subject: String,
    pub source: String,
    /// This says what the user has changed.
    pub assumptions: Option<String>,
    pub is_what_if: bool,
}

pub fn of_picture() -> Origin {
    let (study, spec, view) = (app().study.get_untracked(), app().spec(), app().view.get_untracked());
    let origin = |subject: String, source: &str, assumptions| Origin {
        file_subject: subject.clone(),
        subject,
        source: t!(format!("source-{source}.short")),
        assumptions,
        is_what_if: false,
    };
    // These two are about a set of places, and not about the study's own.
    if view == View::Compare || (view == View::Backtest && (study.among.is_some() || !study.places.is_empty())) {
        let (set, source) = match store::compared(&app().sets.read_untracked(), &study) {
            Some(set) => (set.label(), if set.is_from_world_bank() { "world-bank" } else { "own" }),
            None if study.places.is_empty() => (t!(ids::SET_PROVINCES), "provinces"),
            None => (study.among.clone().unwrap_or_else(|| t!(ids::SET_UNNAMED)), "own"),
        };
        let within = Some(study.options().within()).filter(|within| view == View::Compare && !within.is_empty());
        let plan = app().route.get_untracked().is_about_a_plan().then(|| {
            let future = lower(&future_label(study.method_in(view)));
            t!(ids::PRINT_ASSUMPTIONS, list = [vec![future], plan_assumptions(&study.planning)].concat().join("; "))
        });
        let subject = within.map_or_else(|| set.clone(), |within| format!("{set} · {within}"));
        return origin(plan.as_ref().and_then(|_| province(&study)).unwrap_or(subject), source, plan);
    }
    let changes = changes(&study, spec).join("; ");
    let assumptions = (!changes.is_empty()).then(|| t!(ids::PRINT_ASSUMPTIONS, list = changes));
    if study.uses_surveys() {
        let subject = match second_place(&study) {
            Some((name, _)) => t!(ids::BESIDE_BOTH, first = study.place.as_str(), second = name),
            None => study.place.clone(),
        };
        let is_what_if = study.as_run_in(app().route.get_untracked()).is_what_if();
        return Origin {
            file_subject: subject.clone(),
            subject,
            source: sources(&study, ".short"),
            assumptions,
            is_what_if,
        };
    }
    let (title, source) = (say(&spec.title()), spec.text("source"));
    let subject = format!("{title} ({})", lower(&study.subject(spec)));
    Origin { subject, file_subject: title, source, assumptions, is_what_if: false }
}

/// Names the province that holds a whole set. That heads a plan better than the name of the set's file.
///
/// A set that lacks some of its districts is named as a part, or its numbers would be quoted as the province's.
fn province(study: &Study) -> Option<String> {
    let places = stored_places(study, &app().sets.read_untracked()).or_else(|| study.compared_places().ok())?;
    let provinces = provinces_of(&places);
    // The set may have the province's own row, or a name that is misspelt.
    let province = shared(provinces.iter().flatten())?;
    let is_a_district = |place: &&Place| {
        gazetteer::province_of(&place.name).is_some() || district::identify(&place.name, &place.code).is_some()
    };
    let all = gazetteer::ALL.iter().filter(|entry| entry.province() == Some(province)).count();
    let name = match places.iter().filter(is_a_district).count() {
        listed if listed < all => t!(ids::SET_PART_OF, province = province.name.as_str()),
        _ => province.name.clone(),
    };
    (2 * provinces.iter().flatten().count() > places.len()).then_some(name)
}

pub fn lines(study: &Study, spec: &Spec) -> Vec<String> {
    let (source, assumptions) = if app().view.get_untracked() == View::Compare {
        let Origin { source, assumptions, .. } = of_picture();
        (source, assumptions.unwrap_or_default())
    } else {
        let source = study.uses_surveys().then(|| sources(study, ""));
        let list = assumptions(study, spec).join("; ");
        (source.unwrap_or_else(|| spec.text("values")), t!(ids::PRINT_ASSUMPTIONS, list = list))
    };
    vec![
        t!(ids::PRINT_SOURCE, source = source),
        assumptions,
        t!(ids::PRINT_MODEL, model = spec.title(), paper = spec.text("paper")),
        t!(ids::PRINT_MADE, version = VERSION),
    ]
}

/// Gives the end of the catalogue's `source-` entry for the study's surveys.
pub fn source(study: &Study) -> &'static str {
    let has_them =
        |set: &PlaceSet| set.is_from_world_bank() && set.places().iter().any(|place| place.surveys == study.surveys);
    match study.surveys.is_empty() {
        true => bundled::source(&study.place),
        false if app().sets.read_untracked().iter().any(has_them) => "world-bank",
        false => "own",
    }
}

/// Returns the name and the study of the second place, if the present view draws one.
fn second_place(study: &Study) -> Option<(String, Study)> {
    study.beside_name().zip(study.as_run_in(app().route.get_untracked()).beside_study())
}

/// Credits each place's surveys. `attribute` ends the id of the catalogue's entry.
fn sources(study: &Study, attribute: &str) -> String {
    let credit = |study: &Study| t!(format!("source-{}{attribute}", source(study)));
    match second_place(study).filter(|(_, second)| credit(second) != credit(study)) {
        Some((name, second)) => in_sequence(
            [(&study.place, study), (&name, &second)]
                .map(|(place, study)| Some(t!(ids::BESIDE_NOTE, place = place.as_str(), note = credit(study)))),
        ),
        None => credit(study),
    }
}

pub fn source_notice(study: &Study) -> Message {
    let notice = |study: &Study| {
        let id = format!("source-{}", source(study));
        message!(ids::SOURCE_AND_LIMITS, source = message!(id.as_str()), limits = message!(format!("{id}.limits")))
    };
    match second_place(study).filter(|(_, second)| source(second) != source(study)) {
        Some((name, second)) => {
            message!(ids::BESIDE_SOURCES, first = notice(study), place = name, second = notice(&second))
        }
        None => notice(study),
    }
}

fn assumptions(study: &Study, spec: &Spec) -> Vec<String> {
    let mut parts = vec![study.subject(spec)];
    if study.uses_surveys() {
        let years = study.fitted_years();
        parts.extend(years.first().zip(years.last()).map(|(&from, &to)| t!(ids::PRINT_WINDOW, from = from, to = to)));
        parts.push(lower(&future_label(study.method_in(app().view.get_untracked()))));
    }
    parts.extend(changes(study, spec));
    parts
}

/// Names what the user has set that bears on the present view.
fn changes(study: &Study, spec: &Spec) -> Vec<String> {
    let (mut parts, view) = (Vec::new(), app().view.get_untracked());
    let (used, estimates) = (study.as_run_in(app().route.get_untracked()), app().before_what_if.read_untracked());
    let changes = Changes { study, spec, estimates: &estimates };
    for parameter in spec.parameters {
        let name = || spec.label(parameter.name);
        let (held, future) = (used.held.get(parameter.name), used.future.get(parameter.name));
        parts.extend(held.map(|&value| t!(ids::PRINT_HELD, name = name(), value = spec.quantity(parameter, value))));
        parts.extend(
            future.map(|&value| t!(ids::PRINT_FUTURE, name = name(), value = changes.future_value(parameter, value))),
        );
    }
    for (name, &value) in used.options().initial() {
        let value = spec.amount(spec.scale.shown_factor() * value);
        parts.push(t!(ids::PRINT_INITIAL, name = spec.label(name), value = value));
    }
    if matches!(view, View::Plan | View::Budget) || (view == View::Brief && study.plan_in_the_brief().is_some()) {
        parts.extend(plan_assumptions(&study.planning));
    }
    let shows_scenarios = matches!(view, View::Project | View::Scenarios | View::Brief);
    for scenario in study
        .scenarios
        .iter()
        .filter(|_| view != View::Scenarios || used.scenarios.is_some())
        .flatten()
        .filter(|_| shows_scenarios)
    {
        let levers: Vec<_> = scenario.levers.iter().map(|lever| describe(lever, spec)).collect();
        parts.push(format!("{} = {}", spec.scenario_label(&scenario.name), levers.join(", ")));
    }
    parts
}

/// Names what the user has set of a plan, apart from its coverages and its limits, which its answer gives.
fn plan_assumptions(planning: &Planning) -> Vec<String> {
    let timing = |start: Option<f64>, ramp: Option<f64>| {
        let ramp = ramp
            .filter(|ramp| *ramp > 0.0)
            .map(|ramp| t!(ids::PRINT_OVER, time = t!(ids::CLOCK_CALENDARYEARS_DURATION, time = ramp)));
        [start.map(|start| t!(ids::PRINT_FROM, time = start)), ramp]
    };
    let mut parts = Vec::new();
    let mut add = |name: String, details: Vec<Option<String>>| {
        if details.iter().any(Option::is_some) {
            parts.push(in_sequence([Some(name)].into_iter().chain(details)));
        }
    };
    add(t!(ids::PRINT_PROGRAMMES), timing(planning.start.or(Some(Planning::USUAL_START)), Some(planning.ramp)).into());
    for programme in planning.unedited() {
        let edits = planning.of(&programme.id);
        let has_own_figures = edits.price.is_some() || !edits.effects.is_empty() || edits.death_ratio.is_some();
        let own_figures = has_own_figures.then(|| t!(ids::PRINT_OWN_FIGURES));
        add(say(&programme.term()), timing(edits.start, edits.ramp).into_iter().chain([own_figures]).collect());
    }
    parts.extend(planning.budget.map(|budget| t!(ids::PRINT_BUDGET, budget = planning.money(budget))));
    parts.extend(
        planning
            .currency
            .as_ref()
            .map(|own| t!(ids::PRINT_RATE, symbol = own.symbol.as_str(), rate = amount(own.rate, 9))),
    );
    parts
}

fn describe(lever: &Lever, spec: &Spec) -> String {
    let start = lever.start.map(|start| t!(ids::PRINT_FROM, time = spec.moment(start)));
    let ramp = (lever.ramp > 0.0).then(|| t!(ids::PRINT_OVER, time = spec.duration(lever.ramp)));
    let end = lever.end.map(|end| t!(ids::PRINT_UNTIL, time = spec.moment(end)));
    let size = format!("{} {}", lower(&spec.label(&lever.parameter)), signed(part(lever.change)));
    [Some(size), start, ramp, end].into_iter().flatten().collect::<Vec<_>>().join(" ")
}
