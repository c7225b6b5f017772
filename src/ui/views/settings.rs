//! The fields that several views share.

use leptos::prelude::*;

use crate::data::bundled::PROVINCE_SET;
use crate::message::ids;
use crate::models::{Parameter, Spec, Unit};
use crate::study::goals::{Goal, Kind};
use crate::study::settings::{self, Setting};
use crate::study::{Method, Study};
use crate::table::round_significant;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, Notation, Options, choices, group, keyed, numeric_field, select, when};
use crate::ui::words::future_label;

/// The option for the places that came in a link. The reader may have a stored set of the same name.
const LINKED_SET: &str = "\tlink";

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

/// Builds the field of a setting that is one number, with the table's label unless `label` gives another.
pub fn setting_field(key: &'static str, label: Option<String>, default: Signal<Option<f64>>) -> AnyView {
    let (setting, _) = Setting::find(key).expect("the table has every key");
    let factor = if setting.unit == settings::Unit::Fraction { 100.0 } else { 1.0 };
    let set = move |typed: Option<f64>| {
        app().try_edit(|study| match typed {
            Some(typed) => {
                study.set(&format!("study.{key}"), &round_significant(typed / factor, 12).to_string())?;
                study.check_entered(key, app().view.get_untracked())
            }
            None => {
                study.unset(key);
                Ok(())
            }
        })
    };
    let bound = Bound::new(move || setting.number_in(&app().study.read()).map(|number| factor * number), set);
    let notation = if setting.unit == settings::Unit::Count { Notation::COUNT } else { Notation::MEASURE };
    numeric_field(label.unwrap_or_else(|| t!(setting.label)), "number", default, bound.of_key(key), notation)
}

/// Binds the time of a goal. An official target does not move, so its value becomes a target of the reader's own.
pub fn goal_time(goal: Signal<Option<Goal>>) -> Bound<Option<f64>> {
    let get = move |study: &Study| study.as_run_in(app().route.get_untracked()).by.or(goal.get().map(|goal| goal.by));
    let set = move |study: &mut Study, by: Option<f64>| {
        let is_moved = |goal: &Goal| goal.kind != Kind::Example && by.is_some_and(|by| by != goal.by);
        if let Some(goal) = goal.get_untracked().filter(is_moved) {
            // A target that was typed just now is not in the last answer yet.
            study.target =
                study.target.take().filter(|(output, _)| *output == goal.output).or(Some((goal.output, goal.value)));
        }
        study.by = by;
        study.check_entered("by", app().view.get_untracked())
    };
    Bound::new(move || get(&app().study.read()), move |by| app().try_edit(|study| set(study, by))).of_key("by")
}

/// Builds the time at which the model is read.
pub fn at_field(spec: &Spec, default: Signal<Option<f64>>) -> AnyView {
    setting_field("at", Some(spec.clock_label()), default)
}

/// Left empty, it shows what is known for `year`.
pub fn population_field(year: Signal<Option<f64>>) -> AnyView {
    children_field(Signal::derive(move || app().study.read().children_in(year.get()?)))
}

/// Left empty, it shows the `known` number of children.
pub fn children_field(known: Signal<Option<f64>>) -> AnyView {
    let known = Signal::derive(move || known.get().map(f64::round));
    let bound = Bound::study(|study| study.population, |study, size| study.population = size);
    let notation = Notation { write: Notation::AMOUNT.write, ..Notation::COUNT };
    numeric_field(t!(ids::FIELD_POPULATION), "number long", known, bound, notation)
}

pub fn seed_field() -> AnyView {
    setting_field("seed", None, fixed_default(Study::default().seed.into()))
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
        if !app().study.read().places.is_empty() {
            let name = app().study.read().among.clone().unwrap_or_else(|| t!(ids::SET_UNNAMED));
            names.push((LINKED_SET.into(), t!(ids::SET_LINKED, name = name)));
            return names;
        }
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
            move |study| {
                if study.places.is_empty() { study.among.clone().unwrap_or(default.into()) } else { LINKED_SET.into() }
            },
            |study, name| {
                (study.among, study.places) = (Some(name).filter(|name| !name.is_empty()), Vec::new());
                study.options_mut().set_within("");
            },
        );
        select(t!(ids::FIELD_SET), "", built_in.chain(stored).collect(), bound)
    })
}

/// Builds the fields for the first and last year to fit.
pub fn window_fields() -> AnyView {
    let year = |pick: fn(&Study) -> Option<i32>| Signal::derive(move || pick(&app().study.read()).map(f64::from));
    let first = year(|study| study.first_year().or(study.all_surveys().first().map(|survey| survey.year)));
    let last = year(|study| study.all_surveys().last().map(|survey| survey.year));
    group("row", [setting_field("from", None, first), setting_field("to", None, last)])
}
