//! A comparison in sentences.

use super::ranking::{Ranking, is_out_of_reach};
use crate::analysis::outlook::{Direction, Standing};
use crate::analysis::{Comparison, DetailedComparison};
use crate::data::names::gazetteer;
use crate::message::ids;
use crate::numerics::statistics::shared;
use crate::study::Study;
use crate::study::goals::{self, Kind};
use crate::ui::lead::Lead;
use crate::ui::words::{future_clause, in_sequence, lower, percent, points, say};

pub fn sentences(detailed: &DetailedComparison, study: &Study) -> Lead {
    let comparison = &detailed.comparison;
    let (name, year) = (lower(&t!(comparison.output.term().id)), comparison.by);
    let projected = || comparison.standings.iter().filter_map(|of| Some((of.place.as_str(), of.value()?)));
    let by_value = |a: &(&str, f64), b: &(&str, f64)| a.1.total_cmp(&b.1);
    let Some((lowest, highest)) = projected().min_by(by_value).zip(projected().max_by(by_value)) else {
        return (t!(ids::COMPARE_NOTHING), String::new()).into();
    };
    let spread = t!(
        if projected().count() == 1 { ids::COMPARE_SPREAD_ALONE } else { ids::COMPARE_SPREAD },
        output = name.as_str(),
        year = year,
        low = percent(lowest.1),
        lowest = lowest.0,
        high = percent(highest.1),
        highest = highest.0
    );
    let gaps: Vec<_> = comparison.standings.iter().filter_map(Standing::gap).collect();
    let (target, future) = (target_phrase(comparison, study, &name), future_clause(comparison.method));
    let sentences = if gaps.is_empty() {
        (spread, t!(ids::COMPARE_NO_TARGET))
    } else if is_out_of_reach(comparison) {
        let none = Some(t!(ids::COMPARE_NONE, target = target, future = future));
        match fastest(&Ranking::of(detailed, study), &name) {
            Some(answer) => (answer, in_sequence([none, Some(t!(ids::COMPARE_BY_PROGRESS)), Some(spread)])),
            None => (spread, in_sequence([none])),
        }
    } else {
        let met = gaps.iter().filter(|gap| **gap <= 0.0).count();
        (t!(ids::COMPARE_LEAD, met = met, count = gaps.len(), target = target, future = future), spread)
    };
    // The sentence is shared without the field that chose the province.
    let answer = match gazetteer::identify(study.options().within()) {
        Some(province) => t!(ids::COMPARE_IN_PROVINCE, province = province.name.as_str(), answer = sentences.0),
        None => sentences.0,
    };
    Lead::from((answer, sentences.1)).with_caveats(caveats(comparison))
}

/// Gives what must be said wherever the forecasts are shown.
pub fn caveats(comparison: &Comparison) -> Vec<String> {
    comparison.notices.iter().filter(|notice| notice.is_decisive()).map(say).collect()
}

fn fastest(ranking: &Ranking, output: &str) -> Option<String> {
    let first = *ranking.order().first()?;
    let (place, fall) = (ranking.comparison.standings[first].place.as_str(), ranking.progress_of(first)?);
    let id = if fall > 0.0 { ids::COMPARE_FASTEST } else { ids::COMPARE_SLOWEST_RISE };
    let doubt = (ranking.details[first].direction == Some(Direction::Unclear)).then(|| t!(ids::COMPARE_MAY_BE_ERROR));
    Some(in_sequence([Some(t!(id, output = output, place = place, points = points(fall.abs()))), doubt]))
}

fn target_phrase(comparison: &Comparison, study: &Study, output: &str) -> String {
    let Some(value) = shared_target(comparison) else {
        return t!(ids::TARGET_PHRASE_EACH, output = output, year = comparison.by);
    };
    let is_it =
        |goal: &goals::Goal| goal.output == comparison.output.name() && goal.by == comparison.by && goal.value == value;
    let (places, at) = (study.compared_places(), comparison.standings.iter().position(|of| of.target.is_some()));
    let official = places.ok().zip(at).map(|(places, at)| goals::official(&Study::default().at_place(&places[at])));
    let id = match official.into_iter().flatten().find(is_it).map(|goal| goal.kind) {
        Some(Kind::National) => ids::TARGET_PHRASE_NATIONAL,
        Some(_) => ids::TARGET_PHRASE,
        None => ids::TARGET_PHRASE_TYPED,
    };
    t!(id, output = output, year = comparison.by, target = percent(value))
}

/// Gives none where the places have targets of their own.
pub fn shared_target(comparison: &Comparison) -> Option<f64> {
    shared(comparison.standings.iter().filter_map(|standing| standing.target))
}
