//! Programs that were written against a release still compile. Names are added here, and never taken away.

use std::rc::Rc;

use tumbuh::analysis::rest::Rest;
use tumbuh::analysis::setup::Setup;
use tumbuh::analysis::trend::{TrendFit, USUAL};
use tumbuh::models::response::{Conditions, Impact, Response, Resting};
use tumbuh::solve::fixed::Itinerary;

use crate::support::*;

/// Each module's names get a scope of their own, since some modules share one.
macro_rules! still_public {
    ($($($module:ident)::+ { $($name:ident),* })*) => {
        $(const _: () = {
            #[expect(unused_imports, reason = "compiling is the test")]
            use $($module)::+::{$($name),*};
        };)*
    };
}

still_public! {
    tumbuh { VERSION }
    tumbuh::analysis { Analysis, Answer, Asked, Question, Sketch, Futures, Projection, Fit, Profiles, Bootstrap,
        Local, Sobol, Equilibrium, Thresholds, Prcc, Seek, OptimalControl, Backtest, Comparison, Cohort, Explanation,
        PaperCheck }
    tumbuh::analysis::backtest { Backtest, METHODS, OUTPUTS, Score, Trial, USUAL_GAP, USUAL_REFITS }
    tumbuh::analysis::bootstrap { Bootstrap, Spread }
    tumbuh::analysis::calibration { Calibration }
    tumbuh::analysis::check { Figure, PaperCheck, Published, covers }
    tumbuh::analysis::cohort { Cohort, GROUPS, Life, Percent, USUAL_CHILDREN }
    tumbuh::analysis::compare { Comparison, Standing }
    tumbuh::analysis::control { OptimalControl, Strategy }
    tumbuh::analysis::control::problem { Efforts, Outcome, Problem }
    tumbuh::analysis::equilibrium { Equilibrium, SETTLED }
    tumbuh::analysis::experiment { Design, Experiment, Factor, THRESHOLD, USUAL_SPREAD, slot }
    tumbuh::analysis::explain { Explanation }
    tumbuh::analysis::fit { Estimate, Fit, History, Point }
    tumbuh::analysis::futures { Futures, Sketch }
    tumbuh::analysis::grid { Axis, Grid, Point }
    tumbuh::analysis::local { Effect, Local, threshold_effects }
    tumbuh::analysis::objective { COARSE, FINE, Objective }
    tumbuh::analysis::prcc { Correlation, Prcc, USUAL_SAMPLES }
    tumbuh::analysis::profile { Profile, Profiles }
    tumbuh::analysis::project { Path, Projection, all_scenarios, joined }
    tumbuh::analysis::replicates { Refit, Replicates, USUAL_REFITS, scope }
    tumbuh::analysis::rest { Rest, threshold }
    tumbuh::analysis::seek { Need, Prospect, Seek }
    tumbuh::analysis::setup { Setup, Status, given_values }
    tumbuh::analysis::sobol { Sobol }
    tumbuh::analysis::sobol::estimator { Index, Indices, estimate }
    tumbuh::analysis::threshold { SWING, Swing, Thresholds }
    tumbuh::analysis::trend { DRIFT, OTHER_ERROR, SPREAD, START_BOUNDS, TrendFit, USUAL, recent_fall, residual }
    tumbuh::data { Indicator, Place, Survey, places_table, since_boundary_change }
    tumbuh::data::bundled { DEFAULT_FROM, DEFAULT_PLACE, NATIONAL, PROVINCES, PROVINCE_SET, all, find,
        indonesia_children, is_national }
    tumbuh::data::import { Choices, ColumnReport, Doubt, Duplicates, File, Import, Role, SheetReport, check_sizes,
        read_series }
    tumbuh::data::targets { Goal, Kind, next, of_study, official }
    tumbuh::data::world_bank { Download }
    tumbuh::limits { CHILDREN, COLUMNS, FIGURES, FILES, FILE_MEGABYTES, FITTED, LEVERS, LINK_KEYS, MEGABYTE,
        NAME_CHARACTERS, NOTE_CHARACTERS, OBSERVATIONS, PLACES, POPULATION, PRCC_SAMPLES, REFITS, ROWS, SCENARIOS,
        SHEETS, SOBOL_SAMPLES, SOLVER_STEPS, STUDY_BYTES, SURVEYS, TIMES, UNPACKED_MEGABYTES, YEARS, ZIP_ENTRIES,
        at_most, count, samples, within, year }
    tumbuh::message { Arg, Message, Result, excerpt }
    tumbuh::models { COMPARTMENTAL, Clock, Compartment, Contagion, Control, Definition, Effect, Evaluate,
        MAX_COMPARTMENTS, MAX_PARAMETERS, Model, Node, Origin, Parameter, Preset, Push, Scale, Spec, Steering,
        Threshold, Unit, choice, find, spec, specs }
    tumbuh::models::child_cohort { Child, EXIT_AGE, Height, Luck, Origins, Rules, SPEC, StartOdds, band }
    tumbuh::models::number { DIRECTIONS, Dual, LANES, Lanes, Number, chain, constants, inside_logit, logistic, logit,
        slopes }
    tumbuh::models::rates { from_coverage, from_share_recovered }
    tumbuh::models::surveys { Derived, Reading, SurveyRules, Trend }
    tumbuh::models::symbolic { Flow, Formulas, typeset }
    tumbuh::solve { Curve, Piece, Run, interpolate }
    tumbuh::solve::adaptive { states, trajectory }
    tumbuh::solve::derivatives { jacobian, linearise, turnover }
    tumbuh::solve::ensemble { Ensemble, Input, Runner, Slot, succeeded }
    tumbuh::solve::fixed { Itinerary, states, step_for, trajectory }
    tumbuh::solve::least_squares { Minimum, Residuals, TIGHT, best_of, is_better, minimise }
    tumbuh::solve::parallel { Progress, for_each, map, random, take_threads_used }
    tumbuh::solve::rk4 { advance }
    tumbuh::solve::statistics { Interval, aarr, evenly, mean, quantile, slope, student_95 }
    tumbuh::study { BASELINE, FORMAT, Lever, Link, Observation, Page, Scenario, Study, Subject, View, check_format }
    tumbuh::study::file { read, write }
    tumbuh::study::lessons { ALL, Lesson, OPTIONS, Round, find }
    tumbuh::table { Cell, FORMULA_STARTS, Table, round_significant }
    tumbuh::text { GLOSSARY, Language }
    tumbuh::wire { Reading, Reply, Request, answer, decode, encode, read, sketch }
}

#[test]
fn old_methods_and_fields_do_what_they_did() {
    let (start, equilibrium) = (outlook("preset=published"), run::<tumbuh::analysis::Equilibrium>("preset=published"));
    let rest: &Rest = &equilibrium.rest;
    let mut stunting = None;
    let observe = |state: &[f64]| stunting = Some(100.0 * state[4]);
    Itinerary::new(&start, &[2200.0]).march::<f64>(
        start.model,
        0.25,
        &mut start.state.clone(),
        &start.parameters,
        observe,
    );
    assert_near(stunting, rest.values[0], 1e-6);

    let (state, parameters) = (start.state.clone(), start.parameters.clone());
    let literal = tumbuh::solve::Run { model: start.model, start: 0.0, origin: 0.0, state, parameters, curves: vec![] };
    assert_near(tumbuh::analysis::rest::threshold(&literal).unwrap(), 0.059282, 0.00001);

    let steering: &tumbuh::models::Steering = start.model.spec().steering.as_ref().unwrap();
    assert_eq!(steering.controls.len(), 2);

    let mut setup = Setup::new(&study("method=constant"), &mut Vec::new()).unwrap();
    let parts = setup.spec().surveys.unwrap().trend();
    TrendFit::add_to(&mut setup, parts, None, &mut Vec::new());
    assert_eq!(setup.trend.unwrap().usual, USUAL);
}

/// A model at rest that cannot leave its thread, as an outside one may be.
struct OnOneThread(Rc<f64>);

impl Resting for OnOneThread {
    fn shares(&self) -> Conditions {
        Conditions { stunting: *self.0, moderate_wasting: 0.0, severe_wasting: 0.0 }
    }

    fn shares_after(&self, impact: &Impact) -> Conditions {
        self.shares().times(&impact.prevention)
    }

    fn factors(&self, impact: &Impact) -> Vec<(&'static str, f64)> {
        vec![("onset", impact.prevention.stunting)]
    }
}

struct OutsideResponse;

impl Response for OutsideResponse {
    fn shares(&self, state: &[f64]) -> Conditions {
        OnOneThread(Rc::new(state[0])).shares()
    }

    fn low_birth_weight(&self) -> usize {
        0
    }

    fn at_rest(&self, parameters: &[f64]) -> tumbuh::message::Result<Box<dyn Resting>> {
        Ok(Box::new(OnOneThread(Rc::new(parameters[0]))))
    }
}

#[test]
fn an_outside_model_at_rest_need_not_be_thread_safe() {
    let response: &'static dyn Response = &OutsideResponse;
    let shared = response.shared_at_rest(&[0.3]).unwrap();
    let prevention = Conditions { stunting: 0.5, moderate_wasting: 1.0, severe_wasting: 1.0 };
    let impact = Impact { prevention, moderate_treatment: 1.0, severe_treatment: 1.0 };
    let ask = move || (shared.shares().stunting, shared.shares_after(&impact).stunting, shared.factors(&impact));
    assert_eq!(std::thread::spawn(ask).join().unwrap(), (0.3, 0.15, vec![("onset", 0.5)]));
}
