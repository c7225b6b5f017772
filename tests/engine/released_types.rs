//! The documented types of release e4e1995 are frozen, unless they are `#[non_exhaustive]` or have private fields.
//!
//! Each pattern here names every field or variant, so it stops compiling when one is added. Never change a pattern:
//! `docs/architecture.md` says where new things go.

use tumbuh::analysis::Sketch;

macro_rules! frozen_structs {
    ($($($path:ident)::+ { $($field:ident),* })*) => {
        $(const _: fn(tumbuh::$($path)::+) = |tumbuh::$($path)::+ { $($field: _),* }| ();)*
    };
}

macro_rules! frozen_enums {
    ($($($path:ident)::+ { $($variant:pat),* })*) => {
        $(const _: fn(tumbuh::$($path)::+) = |value| {
            use tumbuh::$($path)::+::*;
            // A variant that is gone would read as a variable, which matches anything.
            #[deny(unused_variables, unreachable_patterns)]
            match value {
                $($variant => ()),*
            }
        };)*
    };
}

const _: fn(Sketch) = |Sketch(_)| ();

frozen_structs! {
    analysis::Axis { parameter, values }
    analysis::Grid { across, up, values }
    analysis::Interval { low, high }
    analysis::calibration::Backtest { gap, trials, notices }
    analysis::calibration::Bootstrap { spreads, refits, failed, notices }
    analysis::calibration::Estimate { parameter, value, status, fittable }
    analysis::calibration::Fit { estimates, objective, converged, history, notices }
    analysis::calibration::History { times, values, points }
    analysis::calibration::Point { time, output, observed, modelled, is_odd }
    analysis::calibration::Profile { parameter, estimate, cutoff, low, high, curve }
    analysis::calibration::Profiles { profiles, cutoff, better, notices }
    analysis::calibration::Score { places, trials, error, coverage }
    analysis::calibration::Spread { parameter, estimate, interval, histogram }
    analysis::calibration::Trial { place, output, seen, year, observed, forecasts }
    analysis::check::Figure { published, computed }
    analysis::check::PaperCheck { figures }
    analysis::check::Published { model, table, link, row, column, value, tolerance }
    analysis::dynamics::Equilibrium { outputs, rest, others, threshold, start, settling_time, approach, notices }
    analysis::dynamics::EquilibriumPoint { values, eigenvalues, is_stable }
    analysis::dynamics::Explanation { model, time, state, compartments, formulas, equations, shown_factor, estimates,
        notices }
    analysis::outlook::Caution { cause, output, message }
    analysis::outlook::Cohort { children, projection, groups, differences, lives }
    analysis::outlook::Comparison { output, by, method, map, standings, notices }
    analysis::outlook::Futures { own, other }
    analysis::outlook::Life { origins, heights, ever_stunted, onset_age, recovery_age, was_helped }
    analysis::outlook::Need { lever, change, reachable, value }
    analysis::outlook::OptimalControl { controls, burdens, times, strategies, notices }
    analysis::outlook::Path { scenario, values, band }
    analysis::outlook::Percent { value, interval }
    analysis::outlook::Projection { start, times, outputs, paths, history, estimates, method, unsurveyed, cautions,
        notices }
    analysis::outlook::Prospect { scenario, value, arrives, arrival, chance }
    analysis::outlook::Seek { goal, start, until, needs, map, prospects, required_aarr, current_aarr, cautions,
        notices }
    analysis::outlook::Standing { place, latest, projected, target, chance, cautions }
    analysis::outlook::Strategy { name, cost, cases, case_years, converged, efforts, burdens }
    analysis::sensitivity::Correlation { value, interval }
    analysis::sensitivity::Design { start, end, factors, responses }
    analysis::sensitivity::Effect { response, factor, path, mean, max, last }
    analysis::sensitivity::Factor { name, value, low, high }
    analysis::sensitivity::Index { value, interval }
    analysis::sensitivity::Indices { first, total }
    analysis::sensitivity::Local { design, times, effects, notices }
    analysis::sensitivity::Prcc { design, samples, correlations, notices }
    analysis::sensitivity::Sobol { design, samples, indices, notices }
    analysis::sensitivity::Swing { factor, elasticity, lowered, raised }
    analysis::sensitivity::Thresholds { value, swings, map, position, notices }
    data::Observation { time, output, value }
    data::Place { name, code, surveys, population, populations }
    data::Survey { year, name, stunting, wasting, severe_wasting, overweight, low_birth_weight, modelled,
        new_boundary, measured, routine }
    data::import::Choices { columns, years, year, place, indicator, fractions, counts, includes_severe, duplicates,
        skip_invalid, wanted }
    data::import::ColumnReport { heading, role, example }
    data::import::File { name, bytes }
    data::import::Import { places, sheets, notices, doubts, has_conflicts }
    data::import::SheetReport { name, columns, figures }
    data::names::gazetteer::Entry { level, code, name, indonesian, aliases }
    data::outlines::Area { properties, path, bounds, centre, size }
    data::outlines::Outlines { areas }
    data::programmes::Effect { indicator, measure, value, low, high }
    data::typed::Line { year, figures }
    data::typed::Typed { title, lines }
    message::Message { id, args }
    models::Compartment { name, cell, rest_cell }
    models::Contagion { infected, new_cases }
    models::Control { name, cost, effects }
    models::ControlProblem { burdens, controls, cases }
    models::Origins { is_boy, wealth, birth, has_untreated_hiv, is_exclusively_breastfed, is_still_breastfed }
    models::Parameter { name, symbol, value, unit, origin, limits, slider, shown_with, varied, informed_by, lever,
        is_trend }
    models::Preset { name, values, start, past, until }
    models::Spec { id, clock, scale, compartments, parameters, outputs, charted, presets, scenarios, threshold,
        steering, surveys }
    models::Threshold { symbol, factors, maps, contagion, prcc_range }
    models::surveys::Derived { parameter, value, curve, notice }
    models::surveys::Reading { time, output, value }
    models::surveys::Track { output, part_of, compartment, onset, at_birth, trend, prior, slows_under, floor,
        years_to_floor, years_in_group }
    models::surveys::Trend { output, compartment, level, slope }
    models::symbolic::Flow { from, to, formula, value }
    models::symbolic::Formulas { flows, definitions, threshold }
    models::typed::Position { line, column, length }
    study::Currency { symbol, rate }
    study::Estimate { value, low, high }
    study::Lever { parameter, change, start, ramp, end }
    study::Link { view, study, page }
    study::OwnProgramme { name, group, ages }
    study::Page { lang, embed, lesson }
    study::Scenario { name, levers }
    study::Study { model, text, draft, preset, place, surveys, edition, from, to, skip, trend, method, usual_trend,
        population, populations, series, fit, held, future, guess, scenarios, until, times, seed, samples, of, output,
        at, spread, ranges, target, by, lever, axes, gap, every_cutoff, among, places, map, children, planning, title,
        note }
    study::goals::Goal { output, value, by, kind, source }
    table::Table { columns, rows }
}

frozen_enums! {
    analysis::Question { Sketch, Futures, Projection, Fit, Profiles, Bootstrap, Local, Sobol, Equilibrium, Thresholds,
        Prcc, Seek, OptimalControl, Backtest, Comparison, Cohort, Explanation, PaperCheck, Plan, Budget }
    analysis::calibration::Status { Preset, Held, Derived, Borrowed, Fitted, AtBound }
    analysis::outlook::Arrival { From(..), Until(..), Never }
    analysis::outlook::Cause { Reversal, RateAtBound, OddSurvey, EarlyOddSurvey }
    data::Indicator { Stunting, Wasting, SevereWasting, Overweight, LowBirthWeight }
    data::import::Doubt { Layout, Fractions, Severe, Duplicates, Invalid, Counts }
    data::import::Duplicates { First, Last, Mean }
    data::import::Role { Ignored, Place, Code, Year, Series, Value, Figures(..), Group, Status, Unit, Survey,
        Boundary, Measured, Class, Parent, HeightForAge, WeightForHeight, Weight }
    data::names::gazetteer::Level { Province, District, Country }
    data::outlines::Atlas { Provinces, World }
    data::programmes::Ages { SixTo23Months, UnderFive, Pregnancy, Cases }
    data::programmes::Group { All, Poor, Rest }
    data::programmes::Measure { Ratio, Height, Points, Duration }
    data::programmes::Per { Child, ChildYear, Pregnancy, Case }
    message::Arg { Text(..), Number(..), Nested(..) }
    models::Clock { CalendarYears, Years, Months, Days }
    models::Effect { Is, Changes(..) }
    models::Height { Normal, Moderate, Severe }
    models::Node { In(..), Outside, Rest }
    models::Origin { Published, Recovered, Ours, Illustrative, Placeholder }
    models::Push { Down, Up }
    models::Scale { Share, Count }
    models::Unit { Rate, Share, Ratio, People, Months, Score, Cost, Choice(..) }
    study::Method { Trend, Level, Constant }
    study::Shading { Latest, Forecast, Chance }
    study::Subject { Outputs, Threshold }
    study::View { Project, Fit, Profile, Bootstrap, Local, Sobol, Equilibrium, Threshold, Prcc, Seek, Scenarios,
        Control, Backtest, Surveys, Import, Compare, Model, Check, Learn, Glossary, About, Brief, Plan, Budget, Edit }
    study::goals::Kind { National, Global, Typed, Example }
    table::Cell { Text(..), Number(..), Empty }
    text::Language { English, Indonesian }
}
