//! The fields that a plan and a budget share.

use leptos::prelude::*;

use crate::analysis::programmes::{AIMS, Plan};
use crate::data::Indicator;
use crate::message;
use crate::message::ids;
use crate::study::goals::Goal;
use crate::study::{Currency, Planning, Study};
use crate::ui::planning::{self, bound};
use crate::ui::state::app;
use crate::ui::views::settings::{children_field, fixed_default, goal_time};
use crate::ui::widgets::{
    Bound, Notation, Options, checkbox, choices, fold, group, keyed, live, nothing, number_field, numeric_field,
    paragraph, text_field, when,
};
use crate::ui::words::say;

const EQUAL_WEIGHTS: f64 = 50.0;

/// This is what the last answer was about.
#[derive(Clone, PartialEq)]
pub struct Basis {
    pub goal: Goal,
    /// This counts the children under five, where that is known.
    pub children: Option<f64>,
    pub unsurveyed: Vec<Indicator>,
}

impl Basis {
    /// It stays while a study fails, so that the fields which would mend it do.
    pub fn of(answer: impl Fn() -> Option<Self> + Send + Sync + 'static) -> Memo<Option<Self>> {
        Memo::new(move |last: Option<&Option<Self>>| answer().or(last.cloned().flatten()))
    }

    pub fn of_plan(plan: &Plan) -> Self {
        Self {
            goal: plan.goal.clone(),
            children: plan.is_counted.then_some(plan.children),
            unsurveyed: plan.unsurveyed.clone(),
        }
    }
}

fn known_children(basis: Memo<Option<Basis>>) -> Signal<Option<f64>> {
    Signal::derive(move || basis.get()?.children)
}

/// Asks for the number of children, for a place that has none. It stays once it is answered, to allow a correction.
pub fn population_question(basis: Memo<Option<Basis>>) -> AnyView {
    let was_asked = Memo::new(move |last: Option<&(String, bool)>| {
        let (place, is_unknown) = app().study.with(|study| (study.place.clone(), study.children_in(0.0).is_none()));
        let was_asked = last.is_some_and(|last| last.0 == place && last.1);
        (place, is_unknown || was_asked)
    });
    let question = move || {
        let text = live(|| paragraph("", t!(ids::PLAN_ASK_POPULATION, place = app().study.read().place.as_str())));
        group("callout", [text, children_field(known_children(basis))])
    };
    when(move || was_asked.read().1, question)
}

/// Makes an indicator the study's aim, with its own target.
fn aim_at(study: &mut Study, name: String) {
    if study.target.as_ref().is_some_and(|(output, _)| *output != name) {
        (study.target, study.by) = (None, None);
    }
    study.output = Some(name);
}

pub fn target(basis: Memo<Option<Basis>>) -> Vec<AnyView> {
    let output = move || basis.get().map(|basis| basis.goal.output).unwrap_or_default();
    let of_goal = move |part: fn(Goal) -> f64| move || basis.get().map(|basis| part(basis.goal));
    let value = Bound::study(
        move |_| of_goal(|goal| goal.value)(),
        move |study, value: Option<f64>| study.target = value.map(|value| (untrack(output), value)),
    );
    let by = goal_time(Signal::derive(move || basis.get().map(|basis| basis.goal)));
    let fields = [
        number_field(t!(ids::FIELD_TARGET_PERCENT), "number", Signal::stored(None), value),
        number_field(t!(ids::FIELD_BY), "number", Signal::stored(None), by),
    ];
    let source = Memo::new(move |_| basis.get().map(|basis| say(&basis.goal.source)).unwrap_or_default());
    vec![group("row", fields), live(move || paragraph("hint", source.get()))]
}

/// A place that has surveyed only one of the two has no choice. While `can_weigh` holds, both may be chosen.
pub fn aim(basis: Memo<Option<Basis>>, can_weigh: fn() -> bool) -> AnyView {
    let has_both = move || basis.get().is_some_and(|basis| AIMS.iter().all(|aim| !basis.unsurveyed.contains(aim)));
    keyed(
        move || has_both().then(can_weigh),
        move |can_weigh| can_weigh.map_or_else(nothing, |can_weigh| aim_fields(basis, can_weigh)),
    )
}

/// The choice of both has no name.
fn aim_fields(basis: Memo<Option<Basis>>, can_weigh: bool) -> AnyView {
    let is_weighted = move || can_weigh && planning::read(|planning| planning.weight.is_some());
    let mut options: Options = AIMS.map(|aim| (aim.name().into(), say(&aim.term()))).into();
    options.extend(can_weigh.then(|| (String::new(), t!(ids::BUDGET_BOTH))));
    let shown =
        move |_: &Study| basis.get().filter(|_| !is_weighted()).map(|basis| basis.goal.output).unwrap_or_default();
    let choose = |study: &mut Study, name: String| {
        study.planning.weight = name.is_empty().then_some(EQUAL_WEIGHTS);
        if !name.is_empty() {
            aim_at(study, name);
        }
    };
    let weight = || {
        let bound = bound(|planning| planning.weight, |planning, weight| planning.weight = weight);
        number_field(t!(ids::BUDGET_BOTH_WEIGHT), "number", Signal::stored(None), bound)
    };
    group(
        "stack tight",
        [choices(t!(ids::FIELD_OUTPUT), options, Bound::study(shown, choose)), when(is_weighted, weight)],
    )
}

pub fn assumptions(basis: Memo<Option<Basis>>) -> AnyView {
    fold(t!(ids::PLAN_ASSUMPTIONS), move || assumption_fields(basis))
}

fn assumption_fields(basis: Memo<Option<Basis>>) -> AnyView {
    let start = bound(|planning| planning.start, |planning, start| planning.start = start);
    let ramp = bound(
        |planning| Some(planning.ramp).filter(|ramp| *ramp > 0.0),
        |planning, ramp| planning.ramp = ramp.unwrap_or(0.0),
    );
    let timing = [
        number_field(t!(ids::PLAN_START_ALL), "number long", fixed_default(Planning::USUAL_START), start),
        number_field(t!(ids::PLAN_RAMP), "number long", fixed_default(0.0), ramp),
    ];
    let lasting = checkbox(
        t!(ids::PLAN_LASTING),
        "",
        bound(|planning| planning.lasting, |planning, lasting| planning.lasting = lasting),
    );
    group("stack", [currency(), group("row", [children_field(known_children(basis))]), group("row", timing), lasting])
}

/// The symbol waits here until there is a rate to go with it.
fn currency() -> AnyView {
    let waiting = RwSignal::new(t!(ids::CURRENCY_DOLLARS_OWN));
    let symbol = move || {
        planning::read(|planning| planning.currency.clone()).map_or_else(|| waiting.get(), |currency| currency.symbol)
    };
    let set_symbol = move |symbol: String| {
        let symbol = symbol.trim().to_owned();
        planning::edit(|planning| planning.currency.iter_mut().for_each(|currency| currency.symbol = symbol.clone()))?;
        waiting.set(symbol);
        Ok(())
    };
    let rate = bound(
        |planning| planning.currency.as_ref().map(|currency| currency.rate),
        move |planning, rate| planning.currency = rate.map(|rate| Currency { symbol: untrack(symbol), rate }),
    );
    let hint = Memo::new(move |_| {
        let is_set = planning::read(|planning| planning.currency.is_some());
        say(&if is_set {
            message!(ids::CURRENCY_DOLLARS_BACK)
        } else {
            message!(ids::CURRENCY_NEEDS_RATE, symbol = symbol())
        })
    });
    let fields = [
        text_field(t!(ids::PLAN_CURRENCY), "symbol", Bound::new(symbol, set_symbol)),
        numeric_field(t!(ids::PLAN_CURRENCY_RATE), "number long", Signal::stored(None), rate, Notation::AMOUNT),
    ];
    group("stack tight", [group("row", fields), live(move || paragraph("hint", hint.get()))])
}

pub fn left_out() -> AnyView {
    fold(t!(ids::PROGRAMMES_LEFT_OUT), || paragraph("", t!(ids::PROGRAMMES_LEFT_OUT_WHY)))
}
