//! Every key of a link, in the order in which a link has them.

use super::forms::{self, field, of_programme};
use super::setting::{Case, Owner, Setting, Unit};
use super::views::Views;
use crate::data::bundled;
use crate::message::ids;
use crate::models::{self, Effect};
use crate::study::fields::{Study, Subject};
use crate::study::method::Method;
use crate::study::overlay::Overlay;
use crate::study::route::Route;
use crate::study::view::View::*;
use crate::study::{goals, members};

const CHARTS: Views = Views::of(&[Project, Scenarios]);
const OUTLOOK: Views = Views::of(&[Project]);
const LINES: Views = Views::only(Route::Trajectories);
const SWEEP: Views = Views::only(Route::Sweep);
const PLANS: Views = Views::of(&[Plan, Budget]);
const ALLOCATE: Views = Views::only(Route::Allocate);
/// The views that spend a budget.
const BUDGETS: Views = ALLOCATE.with(&[Budget]);
/// The views that use the programmes' figures.
const PROGRAMMES: Views = PLANS.and(ALLOCATE);
/// The views that look ahead for every place of a set.
const RANKINGS: Views = ALLOCATE.with(&[Compare]);
const GOALS: Views = PLANS.with(&[Seek]);
const SAMPLED: Views = Views::of(&[Sobol, Prcc]);
const SENSITIVITIES: Views = SAMPLED.with(&[Local]);
const FITS: Views = Views::of(&[Fit, Profile, Bootstrap]);
const SETS: Views = RANKINGS.with(&[Backtest]);
/// The views that run the model to the projection's end.
const PROJECTIONS: Views = CHARTS.and(GOALS).and(SENSITIVITIES).and(LINES).and(SWEEP).with(&[Edit, Control, Threshold]);
/// The views that run the model on from its fit.
const ONWARD: Views = PROJECTIONS.with(&[Equilibrium, Model]).and(Views::only(Route::Mathematics));
/// The views that start from a fit of the study's own place or series.
const FITTED: Views = ONWARD.and(FITS);
const OF_THE_PLACE: Views = FITTED.with(&[Backtest, Surveys]);
/// The views that have the field "Build on" in plain sight.
const WITH_METHODS: Views = FITS.and(LINES).and(RANKINGS).with(&[Scenarios, Seek, Budget]);

/// The table of settings. The brief has no entry, since it uses what the views behind it do.
#[rustfmt::skip]
pub static SETTINGS: &[Setting] = &[
    Setting::new("model", ids::MENU_MODEL, Unit::Text, forms::MODEL)
        .read_by(Views::ALL).of_the_subject(),
    Setting::new("edition", ids::SETTING_EDITION, Unit::Number, forms::EDITION)
        .read_by(Views::ALL).of_the_subject(),
    Setting::new("preset", ids::MENU_VALUES, Unit::Text, forms::PRESET)
        .read_by(FITTED).of_the_subject(),
    Setting::new("place", ids::MENU_PLACE, Unit::Text, field!(place))
        .read_by(OF_THE_PLACE).only_if(has_equations).of_the_subject(),
    Setting::new("from", ids::FIELD_FROM, Unit::Time, field!(from))
        .read_by(OF_THE_PLACE.and(SETS)).only_if(takes_the_window).field_on(Views::of(&[Fit, Surveys]))
        .owned_by(Owner::Place),
    Setting::new("to", ids::FIELD_TO, Unit::Time, field!(to))
        .read_by(OF_THE_PLACE.and(SETS)).only_if(takes_the_window).field_on(Views::of(&[Fit, Surveys]))
        .owned_by(Owner::Place),
    Setting::new("skip", ids::SETTING_SKIP, Unit::Time, field!(skip))
        .read_by(OF_THE_PLACE).only_if(runs_on_surveys).field_on(Views::of(&[Surveys])).owned_by(Owner::Place),
    Setting::new("trend", ids::FIELD_FUTURE, Unit::Switch, forms::TREND)
        .read_by(FITTED.and(RANKINGS)).only_if(has_equations).of_the_subject(),
    Setting::new("method", ids::FIELD_FUTURE, Unit::Word("future-"), forms::METHOD)
        .read_by(FITTED.and(RANKINGS)).only_if(takes_the_method).field_on(WITH_METHODS)
        .also_on_reset(|study| study.choose(Method::Trend)),
    Setting::new("usual_trend", ids::SETTING_USUAL_TREND, Unit::Number, field!(usual_trend))
        .read_by(FITTED.and(SETS)).only_if(runs_on_surveys),
    // For a place of the user's own, it is one of the place's figures.
    Setting::new("population", ids::FIELD_POPULATION, Unit::Count, field!(population))
        .read_by(GOALS).told_by(CHARTS.with(&[Surveys])).field_on(Views::of(&[Scenarios, Surveys]))
        .resettable_if(|study| study.surveys.is_empty()).owned_by(Owner::Place).quiet(),
    Setting::new("populations", ids::FIELD_POPULATION, Unit::Items, field!(populations))
        .read_by(GOALS).told_by(CHARTS).of_the_subject().quiet(),
    Setting::new("fit", ids::SETTING_FIT, Unit::Terms, field!(fit))
        .read_by(FITTED.and(SETS)).only_if(takes_the_fit).field_on(Views::of(&[Edit]))
        .field_if(is_on_the_way_into_a_fit),
    Setting::new("until", ids::FIELD_UNTIL, Unit::Time, field!(until))
        .read_by(PROJECTIONS).field_on(LINES.and(SWEEP).with(&[Control])),
    Setting::new("times", ids::SETTING_TIMES, Unit::Time, field!(times))
        .read_by(CHARTS.and(LINES).with(&[Seek])),
    Setting::new("seed", ids::FIELD_SEED, Unit::Count, field!(seed))
        .read_by(CHARTS.and(GOALS).and(SAMPLED).and(ALLOCATE).with(&[Bootstrap, Backtest])).only_if(draws_at_random),
    Setting::new("samples", ids::FIELD_SAMPLES, Unit::Count, field!(samples))
        .read_by(CHARTS.and(SAMPLED).with(&[Seek, Bootstrap, Backtest])).only_if(has_equations)
        .owned_by(Owner::View),
    Setting::new("of", ids::FIELD_EXPLAIN, Unit::Word("setting-of."), field!(of))
        .read_by(SENSITIVITIES).field_on(SENSITIVITIES),
    Setting::new("output", ids::FIELD_OUTPUT, Unit::Terms, field!(output))
        .read_by(PLANS.and(RANKINGS))
        .told_by(SENSITIVITIES.and(SWEEP).with(&[Scenarios, Equilibrium, Backtest, Edit]))
        .field_on(SENSITIVITIES.and(PLANS).and(SETS).and(SWEEP).with(&[Scenarios, Equilibrium, Edit]))
        .without_rerun().quiet(),
    Setting::new("at", ids::SETTING_AT, Unit::Time, field!(at))
        .read_by(SENSITIVITIES.with(&[Model])).only_if(|case| case.is_in(&[Model]) || case.study.of == Subject::Outputs)
        .field_on(Views::ALL).owned_by(Owner::View),
    Setting::new("spread", ids::RANGES_SPREAD, Unit::Fraction, field!(spread))
        .read_by(SAMPLED),
    Setting::new("target", ids::FIELD_TARGET, Unit::OfOutput, field!(target))
        .read_by(GOALS.and(RANKINGS)).told_by(CHARTS).field_on(GOALS).field_if(has_its_own_target_fields)
        .also_on_reset(|study| study.by = None).owned_by(Owner::Place),
    Setting::new("by", ids::FIELD_BY, Unit::Time, field!(by))
        .read_by(GOALS.and(RANKINGS)).told_by(CHARTS).only_if(takes_the_year).field_on(GOALS.and(RANKINGS))
        .field_if(has_its_own_target_fields).owned_by(Owner::Place),
    Setting::new("lever", ids::SETTING_LEVER, Unit::Terms, field!(lever))
        .read_by(Views::of(&[Seek])),
    Setting::new("axes", ids::SETTING_AXES, Unit::Terms, field!(axes))
        .read_by(Views::of(&[Seek, Threshold])).field_on(Views::ALL).owned_by(Owner::View),
    Setting::new("gap", ids::FIELD_GAP, Unit::Count, field!(gap))
        .read_by(Views::of(&[Backtest])).field_on(Views::ALL),
    Setting::new("every_cutoff", ids::FIELD_EVERY_CUTOFF, Unit::Switch, field!(every_cutoff))
        .read_by(Views::of(&[Backtest])).field_on(Views::ALL),
    // The places come before their set's name, so that a cut link never means the reader's own set of that name.
    Setting::new(members::KEY, ids::FIELD_SET, Unit::Items, forms::MEMBER)
        .read_by(SETS).of_the_subject().quiet(),
    Setting::new("among", ids::FIELD_SET, Unit::Text, field!(among))
        .read_by(SETS).of_the_subject(),
    Setting::new("within", ids::FIELD_WITHIN, Unit::Text, field!(planning.options.within))
        .read_by(RANKINGS).field_on(RANKINGS).owned_by(Owner::View),
    Setting::new("map", ids::MAP_SHOWS, Unit::Word("map-shows."), field!(map))
        .read_by(Views::of(&[Compare])).field_on(Views::ALL).owned_by(Owner::View),
    Setting::new("children", ids::FIELD_CHILDREN, Unit::Count, field!(children))
        .read_by(CHARTS).only_if(|case| !has_equations(case)),
    Setting::new("title", ids::SETTING_TITLE, Unit::Text, field!(title))
        .told_by(Views::ALL).field_on(Views::ALL).without_rerun().quiet(),
    Setting::new("note", ids::SETTING_NOTE, Unit::Text, field!(note))
        .told_by(Views::ALL).field_on(Views::ALL).without_rerun().quiet(),
    Setting::new("series", ids::FIT_SERIES, Unit::Items, field!(series))
        .read_by(FITTED).only_if(starts_from_a_preset)
        .field_on(Views::of(&[Edit])).field_if(is_on_the_way_into_a_fit).also_on_reset(Study::remove_series),
    Setting::new("errors", ids::FIELD_ERRORS, Unit::Word("field-errors."), field!(planning.options.errors))
        .read_by(FITTED).only_if(|case| starts_from_a_preset(case) && !case.study.series.is_empty())
        .field_on(Views::of(&[Edit])).field_if(is_on_the_way_into_a_fit),
    Setting::new("code", ids::ROLE_CODE, Unit::Text, forms::CODE)
        .read_by(OF_THE_PLACE).only_if(has_equations).of_the_subject(),
    Setting::new("compare_in", ids::FIELD_COMPARE_AT, Unit::Time, field!(planning.options.compare_in))
        .told_by(Views::of(&[Scenarios])).field_on(Views::of(&[Scenarios])),
    Setting::new("differences", ids::DIFFERENCE_DIFFERENCES, Unit::Switch, field!(planning.options.differences))
        .told_by(Views::of(&[Scenarios])).field_on(Views::ALL).owned_by(Owner::View).without_rerun().quiet(),
    Setting::new("beside", ids::BESIDE, Unit::Text, forms::BESIDE)
        .read_by(OUTLOOK).only_if(|case| case.study.takes_a_second_place()).field_on(OUTLOOK)
        .also_on_reset(|study| study.options_mut().set_beside(None)),
    Setting::new("beside_from", ids::BESIDE_FROM, Unit::Time, field!(planning.options.beside_from))
        .read_by(OUTLOOK).only_if(has_a_second_place),
    Setting::new("beside_to", ids::BESIDE_TO, Unit::Time, field!(planning.options.beside_to))
        .read_by(OUTLOOK).only_if(has_a_second_place),
    Setting::new("beside_skip", ids::BESIDE_SKIP, Unit::Time, field!(planning.options.beside_skip))
        .read_by(OUTLOOK).only_if(has_a_second_place),
    Setting::new("own_fit", ids::SETTING_OWN_FIT, Unit::Switch, field!(planning.options.own_fit))
        .read_by(RANKINGS).of_the_subject().owned_by(Owner::View).quiet(),
    Setting::new("outputs", ids::LINES_OUTPUTS, Unit::Terms, field!(planning.options.outputs))
        .read_by(LINES).field_on(LINES).quiet(),
    Setting::new("overlay", ids::LINES_OVERLAY, Unit::Word("lines-overlay."), field!(planning.options.overlay))
        .read_by(LINES).field_on(LINES).owned_by(Owner::View),
    Setting::new("vary", ids::SWEEP_PARAMETER, Unit::Swept, forms::VARY)
        .read_by(SWEEP).field_on(SWEEP),
    Setting::new("points", ids::SWEEP_POINTS, Unit::Count, field!(planning.options.points))
        .read_by(SWEEP),
    Setting::new("log", ids::SETTING_LOG, Unit::Text, field!(planning.options.log))
        .read_by(SWEEP.with(&[Threshold])).told_by(LINES).field_on(Views::ALL).owned_by(Owner::View),
    Setting::new("item", ids::SETTING_ITEM, Unit::Text, field!(planning.options.item))
        .told_by(Views::ALL).of_the_subject().owned_by(Owner::View).without_rerun().quiet(),
    Setting::new("initial", ids::SETTING_INITIAL, Unit::OfCompartment, forms::INITIAL).with_name()
        .read_by(FITTED).only_if(starts_from_a_preset).field_on(LINES),
    Setting::new("held", ids::SETTING_HELD, Unit::OfParameter, forms::HELD).with_name()
        .read_by(FITTED.and(SETS).with(&[Check])).only_if(takes_the_value).field_if(has_a_slider),
    Setting::new("future", ids::SETTING_FUTURE, Unit::OfParameter, forms::FUTURE).with_name()
        .read_by(ONWARD).only_if(takes_the_value).field_if(has_a_slider),
    Setting::new("guess", ids::SETTING_GUESS, Unit::OfParameter, forms::GUESS).with_name()
        .read_by(FITTED).only_if(has_equations),
    Setting::new("range", ids::SETTING_RANGE, Unit::OfParameter, forms::RANGE).with_name()
        .read_by(SENSITIVITIES.with(&[Threshold])).only_if(takes_the_range)
        .field_if(|case| case.is_in(&[Threshold]) && is_an_axis(case)),

    Setting::new("programme", ids::PLAN_OWN, Unit::Named, forms::PROGRAMME).with_name()
        .read_by(PROGRAMMES).field_on(Views::of(&[Plan])),
    Setting::new("start", ids::PLAN_START_ALL, Unit::Time, field!(planning.start))
        .read_by(PROGRAMMES),
    Setting::new("ramp", ids::PLAN_RAMP, Unit::Number, field!(planning.ramp))
        .read_by(PROGRAMMES),
    Setting::new("lasting", ids::PLAN_LASTING, Unit::Switch, field!(planning.lasting))
        .read_by(PROGRAMMES),
    Setting::new("currency", ids::PLAN_CURRENCY, Unit::Number, forms::CURRENCY)
        .read_by(PROGRAMMES).field_on(Views::ALL),
    Setting::new("budget", ids::BUDGET_FIELD_SLIDER, Unit::Dollars, forms::BUDGET)
        .read_by(PROGRAMMES).field_on(BUDGETS),
    Setting::new("most", ids::SETTING_MOST, Unit::Percent, field!(planning.most))
        .read_by(PROGRAMMES),
    // A mix names its own limits beside its answer, and a list above it would move the fields that set them.
    Setting::new("exclude", ids::SETTING_EXCLUDE, Unit::Programmes, field!(planning.exclude))
        .read_by(BUDGETS).field_on(Views::ALL),
    Setting::new("weight", ids::SETTING_WEIGHT, Unit::Percent, field!(planning.weight))
        .read_by(BUDGETS).only_if(|case| case.study.planning.budget.is_some())
        .field_on(BUDGETS),
    Setting::new("cautious", ids::SETTING_CAUTIOUS, Unit::Switch, field!(planning.cautious))
        .read_by(BUDGETS).field_on(BUDGETS),
    Setting::new("aim", ids::BUDGET_AIM, Unit::Word("budget-aim."), field!(planning.options.aim))
        .read_by(PROGRAMMES).field_on(BUDGETS),
    Setting::new("lives", ids::SETTING_LIVES, Unit::Switch, field!(planning.options.lives))
        .read_by(PROGRAMMES),
    Setting::new("deaths", ids::LIVES_FIELD, Unit::Number, field!(planning.deaths))
        .read_by(PROGRAMMES).only_if(is_for_the_whole_set).field_on(PLANS).owned_by(Owner::Place).quiet(),
    Setting::new("severe_first", ids::BUDGET_SEVERE_FIRST, Unit::Switch, field!(planning.severe_first))
        .read_by(BUDGETS).field_on(Views::ALL).also_on_reset(|study| study.planning.set_severe_first(false)),
    Setting::new("floor", ids::SETTING_FLOOR, Unit::Percent, field!(planning.floor))
        .read_by(ALLOCATE).field_on(Views::ALL),
    Setting::new("show", ids::ALLOCATE_SHOW, Unit::Word("allocate-show."), field!(planning.show))
        .told_by(ALLOCATE).field_on(Views::ALL).owned_by(Owner::View).without_rerun().quiet(),
    Setting::new("both_futures", ids::PLAN_BOTH_FUTURES, Unit::Switch, field!(planning.both_futures))
        .told_by(PLANS).field_on(PLANS).owned_by(Owner::View).without_rerun().quiet(),
    Setting::new("ask_today", ids::TODAY_TITLE, Unit::Switch, field!(planning.asks_today))
        .told_by(BUDGETS).field_on(Views::ALL).without_rerun().quiet(),
    Setting::new("population", ids::FIELD_POPULATION, Unit::OfPlace, forms::CHILDREN_BY_PLACE).with_name()
        .read_by(ALLOCATE).field_on(Views::ALL).quiet(),
    Setting::new("deaths", ids::LIVES_FIELD, Unit::OfPlace, forms::DEATHS_BY_PLACE).with_name()
        .read_by(ALLOCATE).field_on(Views::ALL).quiet(),
    Setting::new("best_mix", ids::BUDGET_MIX, Unit::Switch, field!(planning.best_mix))
        .told_by(PLANS).of_the_subject().owned_by(Owner::View).without_rerun().quiet(),
    Setting::new("cover", ids::COLUMN_REACH, Unit::Percent, of_programme!(cover)).with_name()
        .read_by(Views::of(&[Plan])).field_on(Views::of(&[Plan])),
    Setting::new("today", ids::SETTING_TODAY, Unit::Percent, of_programme!(today)).with_name()
        .read_by(PROGRAMMES).field_on(Views::ALL).owned_by(Owner::Place),
    Setting::new("price", ids::SETTING_PRICE, Unit::Dollars, forms::PRICE).with_name()
        .read_by(PROGRAMMES),
    Setting::new("start", ids::PLAN_START, Unit::Time, of_programme!(start)).with_name()
        .read_by(PROGRAMMES),
    Setting::new("ramp", ids::PLAN_RAMP, Unit::Number, of_programme!(ramp)).with_name()
        .read_by(PROGRAMMES),
    Setting::new("most", ids::SETTING_MOST, Unit::Percent, of_programme!(most)).with_name()
        .read_by(BUDGETS).field_on(Views::ALL),
    Setting::new("lock", ids::SETTING_LOCK, Unit::Percent, of_programme!(lock)).with_name()
        .read_by(BUDGETS).field_on(Views::ALL),
    Setting::new("effect", ids::SETTING_EFFECT, Unit::Number, forms::EFFECT).with_name()
        .read_by(PROGRAMMES),

    Setting::new("scenario", ids::VIEW_SCENARIOS, Unit::Named, forms::SCENARIO)
        .read_by(CHARTS.and(LINES).with(&[Seek])).only_if(|case| overlay(case) == Overlay::Scenarios)
        .field_on(Views::of(&[Scenarios]))
        .resettable_if(|study| study.scenarios.as_ref().is_some_and(|all| !all.is_empty())),
    // Only a bundled place has other figures to go back to.
    Setting::new("survey", ids::SETTING_SURVEY, Unit::Items, forms::SURVEY)
        .read_by(OF_THE_PLACE).only_if(has_equations).field_on(Views::of(&[Surveys]))
        .resettable_if(|study| bundled::find(&study.place).is_some()),
    Setting::new("draft", ids::EDIT_TEXT, Unit::Bytes, field!(draft))
        .told_by(Views::of(&[Edit])).of_the_subject().without_rerun().quiet(),
    Setting::new("text", ids::EDIT_TEXT, Unit::Bytes, forms::TEXT)
        .read_by(Views::ALL).of_the_subject(),
];

/// A cohort follows children one by one, and is never fitted.
fn has_equations(case: Case) -> bool {
    case.spec.has_compartments()
}

fn has_a_second_place(Case { study, .. }: Case) -> bool {
    study.takes_a_second_place() && study.options().beside().is_some()
}

fn starts_from_a_preset(case: Case) -> bool {
    has_equations(case) && !case.study.uses_surveys() && overlay(case) != Overlay::Paper
}

/// Any other view that draws several runs draws the scenarios.
fn overlay(case: Case) -> Overlay {
    if LINES.has(case.route) { case.study.options().overlay() } else { Overlay::Scenarios }
}

fn runs_on_surveys(case: Case) -> bool {
    case.study.uses_surveys() || SETS.with(&[Surveys]).has(case.route)
}

fn takes_the_fit(case: Case) -> bool {
    has_equations(case) && is_for_the_whole_set(case)
}

fn is_for_the_whole_set(case: Case) -> bool {
    !(RANKINGS.has(case.route) && case.study.options().own_fit())
}

fn takes_the_window(case: Case) -> bool {
    runs_on_surveys(case) && takes_the_fit(case)
}

/// Holding a level involves no fit to examine.
fn takes_the_method(case: Case) -> bool {
    let is_a_level_in_a_fit = FITS.has(case.route) && case.study.method == Some(Method::Level);
    runs_on_surveys(case) && !is_a_level_in_a_fit && overlay(case) != Overlay::Paper
}

/// Of a projection's bands, only those around fitted constant rates are drawn at random.
fn draws_at_random(case @ Case { study, .. }: Case) -> bool {
    match study.uses_surveys() {
        _ if !case.is_in(&[Project, Scenarios, Seek]) || !has_equations(case) => true,
        true => study.method() == Method::Constant,
        false => !study.series.is_empty(),
    }
}

fn takes_the_year(case @ Case { study, .. }: Case) -> bool {
    let aim = study.output.as_deref().filter(|_| PLANS.has(case.route));
    match case.route.nearest_view() {
        Compare => true,
        Scenarios if study.options().compare_in().is_none() => true,
        _ => study.goal_output().into_iter().chain(aim).any(|output| goals::takes_the_year(study, output)),
    }
}

/// A check of the paper takes only the forms of the equations. An optimal control sets its own controls.
fn takes_the_value(case @ Case { spec, route, name, .. }: Case) -> bool {
    let controls = spec.control_problem().into_iter().flat_map(|problem| problem.controls);
    let mut effects = controls.flat_map(|control| control.effects);
    match route.nearest_view() {
        Check => spec.parameter(name).is_ok_and(|index| spec.parameters[index].options().is_some()),
        _ if case.is_in(&[Control]) || overlay(case) == Overlay::Controls => {
            !effects.any(|(parameter, effect)| *parameter == name && matches!(effect, Effect::Is))
        }
        _ => true,
    }
}

fn takes_the_range(case @ Case { study, spec, name, .. }: Case) -> bool {
    if case.is_in(&[Threshold]) {
        // A range sets an axis of the threshold's map, or adds an input to its list.
        return is_an_axis(case) || !spec.threshold.factors.contains(&name);
    }
    // A compartment cannot be varied alone in a run.
    spec.compartment(name).is_none() || study.of == Subject::Threshold
}

fn is_an_axis(Case { study, spec, name, .. }: Case) -> bool {
    let own = study.axes.as_ref().map(|(across, up)| (across.as_str(), up.as_str()));
    own.or(spec.threshold.maps.first().copied()).is_some_and(|(across, up)| [across, up].contains(&name))
}

fn has_a_slider(case @ Case { spec, name, .. }: Case) -> bool {
    let is_a_cost = spec.parameter(name).is_ok_and(|index| spec.parameters[index].unit == models::Unit::Cost);
    case.is_in(&[Project, Check]) || (case.is_in(&[Edit]) && spec.is_typed()) || (case.is_in(&[Control]) && is_a_cost)
}

fn has_its_own_target_fields(case: Case) -> bool {
    case.is_in(&[Project]) && case.study.uses_surveys() && case.study.target.is_some()
}

fn is_on_the_way_into_a_fit(case: Case) -> bool {
    FITS.has(case.route) && case.spec.surveys.is_none()
}
