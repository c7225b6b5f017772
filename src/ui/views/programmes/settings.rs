//! The fields that a plan and a budget share.

use leptos::prelude::*;

use super::aim::Shown;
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
    Bound, Notation, checkbox, derived, fold, group, live, nothing, number_field, numeric_field, paragraph, text_field,
    when,
};
use crate::ui::words::{amount, in_sequence, say};

/// This is what the last answer was about.
#[derive(Clone, PartialEq)]
pub struct Basis {
    pub goal: Goal,
    pub aim: Indicator,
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
            aim: plan.aim,
            children: plan.is_counted.then_some(plan.children),
            unsurveyed: plan.unsurveyed.clone(),
        }
    }
}

fn known_children(basis: Memo<Option<Basis>>) -> Signal<Option<f64>> {
    Signal::derive(move || basis.get()?.children)
}

pub fn shown_aim(basis: Memo<Option<Basis>>) -> Shown {
    let of = |basis: Basis| (basis.aim, AIMS.into_iter().filter(|aim| !basis.unsurveyed.contains(aim)).collect());
    derived(move || basis.get().map_or((AIMS[0], AIMS.into()), of))
}

/// Asks for what the place lacks: its number of children, and its deaths.
pub fn questions(basis: Memo<Option<Basis>>) -> AnyView {
    let children = question(
        ids::PLAN_ASK_POPULATION,
        |study| study.children_in(0.0),
        move || children_field(known_children(basis)),
    );
    (children, question(ids::LIVES_ASK, Study::deaths, deaths_field)).into_any()
}

/// A question stays once it is answered, to allow a correction.
fn question(
    id: &'static str,
    figure: fn(&Study) -> Option<f64>,
    field: impl Fn() -> AnyView + Send + 'static,
) -> AnyView {
    let was_asked = Memo::new(move |last: Option<&(String, bool)>| {
        let (place, is_unknown) = app().study.with(|study| (study.place.clone(), figure(study).is_none()));
        let was_asked = last.is_some_and(|last| last.0 == place && last.1);
        (place, is_unknown || was_asked)
    });
    let question = move || {
        let text = live(move || paragraph("", t!(id, place = app().study.read().place.as_str())));
        group("callout", [text, field()])
    };
    when(move || was_asked.read().1, question)
}

fn deaths_field() -> AnyView {
    let national = derived(|| app().study.read().is_in_indonesia().then_some(Planning::INDONESIAN_DEATHS));
    let bound = bound(|planning| planning.deaths, |planning, deaths| planning.deaths = deaths);
    number_field(t!(ids::LIVES_FIELD), "number long", national, bound)
}

/// Says what the exchange rate is, and where it is from.
pub fn rate(planning: &Planning) -> Option<String> {
    let own = planning.currency.as_ref()?;
    let id = if *own == Currency::rupiah() { ids::CURRENCY_RATE_USUAL } else { ids::CURRENCY_RATE };
    Some(t!(id, symbol = own.symbol.as_str(), rate = amount(own.rate, 9)))
}

/// Keeps in sight the two figures that every sum and every life rests on.
pub fn rate_and_deaths(is_for_one_place: bool) -> AnyView {
    let text = Memo::new(move |_| {
        let study = app().study.read();
        let id = if study.planning.deaths.is_some() { ids::LIVES_BASIS } else { ids::LIVES_BASIS_NATIONAL };
        in_sequence([
            rate(&study.planning),
            study.deaths().filter(|_| is_for_one_place).map(|deaths| t!(id, deaths = deaths)),
        ])
    });
    live(move || paragraph("hint", text.get()))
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

/// A set of places has no `basis`, and keeps its children and its deaths elsewhere.
pub fn assumptions(basis: Option<Memo<Option<Basis>>>) -> AnyView {
    fold(t!(if basis.is_some() { ids::PLAN_ASSUMPTIONS } else { ids::PLAN_ASSUMPTIONS_OF_A_SET }), move || {
        assumption_fields(basis)
    })
}

fn assumption_fields(basis: Option<Memo<Option<Basis>>>) -> AnyView {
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
    let of_the_place =
        basis.map_or_else(nothing, |basis| group("row", [children_field(known_children(basis)), deaths_field()]));
    group("stack", [currency(), of_the_place, group("row", timing), lasting])
}

/// The symbol waits here until there is a rate to go with it.
fn currency() -> AnyView {
    let waiting = RwSignal::new(t!(ids::CURRENCY_DOLLARS_OWN));
    let symbol = move || {
        planning::read(|planning| planning.currency.clone()).map_or_else(|| waiting.get(), |currency| currency.symbol)
    };
    let set_symbol = move |symbol: String| {
        let symbol = symbol.trim().to_owned();
        planning::edit(|planning| {
            planning.set_currency(planning.currency.clone().map(|own| Currency { symbol: symbol.clone(), ..own }));
        })?;
        waiting.set(symbol);
        Ok(())
    };
    let rate = bound(
        |planning| planning.currency.as_ref().map(|currency| currency.rate),
        move |planning, rate| planning.set_currency(rate.map(|rate| Currency { symbol: untrack(symbol), rate })),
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
    let texts = [ids::PROGRAMMES_LEFT_OUT_WHY, ids::PROGRAMMES_LEFT_OUT_LOCAL];
    fold(t!(ids::PROGRAMMES_LEFT_OUT), move || group("stack tight", texts.map(|id| paragraph("", t!(id)))))
}

/// Builds the switch that adds the other future to a plan's chart, for a study that has one.
pub fn both_futures() -> AnyView {
    let switch = || {
        let set = |study: &mut Study, is_wanted| study.planning.both_futures = is_wanted;
        checkbox(t!(ids::PLAN_BOTH_FUTURES), "", Bound::study(|study| study.planning.both_futures, set))
    };
    when(|| app().study.read().uses_surveys(), switch)
}
