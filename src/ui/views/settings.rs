//! The fields that several views share.

use leptos::prelude::*;

use crate::data::bundled::PROVINCE_SET;
use crate::message::ids;
use crate::models::{Parameter, Spec, Unit};
use crate::study::goals::{self, Goal};
use crate::study::{Method, Study};
use crate::ui::state::app;
use crate::ui::store;
use crate::ui::widgets::{
    Bound, Options, amount_field, choices, count_field, group, keyed, number_field, select, when,
};
use crate::ui::words::future_label;

pub fn fixed_default(value: f64) -> Signal<Option<f64>> {
    Signal::stored(Some(value))
}

/// Gives the output that the study has chosen to look at.
pub fn output(study: &Study, spec: &Spec) -> String {
    study.output.clone().unwrap_or_else(|| spec.charted[0].into())
}

/// Follows that choice alone, for the charts of an answer that holds every output.
pub fn shown_output(spec: &'static Spec) -> Memo<String> {
    Memo::new(move |_| output(&app().study.read(), spec))
}

pub fn labelled(spec: &Spec, names: &[&str]) -> Options {
    names.iter().map(|&name| (name.into(), spec.label(name))).collect()
}

pub fn output_field(spec: &'static Spec, names: &[&str]) -> AnyView {
    let set = |study: &mut Study, name: String| study.output = Some(name).filter(|name| name != spec.charted[0]);
    select(t!(ids::FIELD_OUTPUT), "", labelled(spec, names), Bound::study(|study| output(study, spec), set))
}

/// Gives the parameters that are quantities in the equations.
pub fn quantities(spec: &Spec) -> impl Iterator<Item = &'static Parameter> + use<> {
    spec.parameters.iter().filter(|parameter| !matches!(parameter.unit, Unit::Choice(_) | Unit::Cost))
}

pub fn future_field() -> AnyView {
    let field = || {
        let view = app().view.get_untracked();
        let offered = Method::ALL.into_iter().filter(|method| *method != Method::Level || !view.examines_the_fit());
        let options = offered.map(|method| (method.name().into(), future_label(method))).collect();
        let set = |study: &mut Study, name: String| {
            for method in Method::ALL.into_iter().filter(|method| method.name() == name) {
                study.choose(method);
            }
            // Each future has a pace of its own.
            for parameter in app().spec().parameters.iter().filter(|parameter| parameter.is_trend) {
                study.future.remove(parameter.name);
            }
        };
        choices(t!(ids::FIELD_FUTURE), options, Bound::study(move |study| study.method_in(view).name().into(), set))
    };
    when(|| app().study.read().uses_surveys(), field)
}

pub fn until_field(default: Signal<Option<f64>>) -> AnyView {
    number_field(
        t!(ids::FIELD_UNTIL),
        "number",
        default,
        Bound::study(|study| study.until, |study, until| study.until = until),
    )
}

/// Builds the time of a target or a comparison.
pub fn by_field(label: String, default: Signal<Option<f64>>) -> AnyView {
    number_field(label, "number", default, Bound::study(|study| study.by, |study, by| study.by = by))
}

/// Moves a goal to another time. Its value is kept, where another official target would else take its place.
pub fn move_goal(study: &mut Study, goal: Option<Goal>, by: Option<f64>) {
    let is_replaced = |goal: &Goal| {
        let replaces = |other: &Goal| other.output == goal.output && Some(other.by) == by && other.value != goal.value;
        study.target.is_none() && goals::official(study).iter().any(replaces)
    };
    if let Some(goal) = goal.filter(is_replaced) {
        study.target = Some((goal.output, goal.value));
    }
    study.by = by;
}

/// Builds the time at which the model is read.
pub fn at_field(spec: &Spec, default: Signal<Option<f64>>) -> AnyView {
    number_field(spec.clock_label(), "number", default, Bound::study(|study| study.at, |study, at| study.at = at))
}

/// Left empty, it shows what is known for `year`.
pub fn population_field(year: Signal<Option<f64>>) -> AnyView {
    children_field(Signal::derive(move || app().study.read().children_in(year.get()?)))
}

/// Left empty, it shows the `known` number of children.
pub fn children_field(known: Signal<Option<f64>>) -> AnyView {
    let known = Signal::derive(move || known.get().map(f64::round));
    let bound = Bound::study(|study| study.population, |study, size| study.population = size);
    amount_field(t!(ids::FIELD_POPULATION), "number long", known, bound)
}

pub fn samples_field(label: String, default: Signal<Option<f64>>) -> AnyView {
    let bound = Bound::study(
        |study| study.samples.map(|count| count as f64),
        |study, count| study.samples = count.map(|count| count as usize),
    );
    count_field(label, default, bound)
}

pub fn seed_field() -> AnyView {
    let bound = Bound::study(
        |study| Some(study.seed.into()),
        |study, seed| study.seed = seed.map_or(Study::default().seed, |seed| seed as u32),
    );
    number_field(t!(ids::FIELD_SEED), "number", Signal::stored(None), bound)
}

/// Builds the two parameters of a map. `shown` are the ones that it has now.
pub fn axes_fields(options: Options, shown: Signal<Option<[String; 2]>>) -> [AnyView; 2] {
    [(0, ids::FIELD_ACROSS), (1, ids::FIELD_UP)].map(|(axis, label)| {
        let set = move |study: &mut Study, name: String| {
            let Some(mut axes) = shown.get_untracked() else { return };
            if axes[1 - axis] == name {
                axes.swap(0, 1)
            } else {
                axes[axis] = name
            }
            study.axes = Some(axes.into());
        };
        select(
            t!(label),
            "",
            options.clone(),
            Bound::study(move |_| shown.get().map(|axes| axes[axis].clone()).unwrap_or_default(), set),
        )
    })
}

/// `alone` names the choice of no set, where there is that choice.
pub fn set_field(alone: Option<String>) -> AnyView {
    let names = || {
        let mut names: Options = app().sets.read().iter().map(|set| (set.name.clone(), set.label())).collect();
        // A link may name a set that only its sender has.
        let absent = app()
            .study
            .read()
            .among
            .clone()
            .filter(|name| name != PROVINCE_SET && names.iter().all(|known| known.0 != *name));
        names.extend(absent.map(|name| (name.clone(), name)));
        names
    };
    keyed(names, move |stored| {
        let default = if alone.is_some() { "" } else { PROVINCE_SET };
        let built_in = alone
            .clone()
            .map(|label| (String::new(), label))
            .into_iter()
            .chain([(PROVINCE_SET.into(), t!(ids::SET_PROVINCES))]);
        let bound = Bound::study(
            move |study| study.among.clone().unwrap_or(default.into()),
            |study, name| study.among = Some(name).filter(|name| !name.is_empty()),
        );
        select(t!(ids::FIELD_SET), "", built_in.chain(stored).collect(), bound)
    })
}

/// A link names a set; its places are in this browser.
pub fn add_places(study: &mut Study) {
    let sets = app().sets.read();
    study.places = store::compared(&sets, study).map(|set| set.places().to_vec()).unwrap_or_default();
}

/// Builds the fields for the first and last year to fit.
pub fn window_fields() -> AnyView {
    let year = |pick: fn(&Study) -> Option<i32>| Signal::derive(move || pick(&app().study.read()).map(f64::from));
    let bound = |get: fn(&Study) -> Option<i32>, set: fn(&mut Study, Option<i32>)| {
        Bound::study(
            move |study| get(study).map(f64::from),
            move |study, year| set(study, year.map(|year| year as i32)),
        )
    };
    let first = year(|study| study.first_year().or(study.all_surveys().first().map(|survey| survey.year)));
    let last = year(|study| study.all_surveys().last().map(|survey| survey.year));
    let fields = [
        number_field(t!(ids::FIELD_FROM), "number", first, bound(|study| study.from, |study, year| study.from = year)),
        number_field(t!(ids::FIELD_TO), "number", last, bound(|study| study.to, |study, year| study.to = year)),
    ];
    group("row", fields)
}
