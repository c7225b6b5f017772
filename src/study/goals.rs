//! The targets that a study is held to.

use serde::{Deserialize, Serialize};

use super::fields::Study;
use crate::data::official_targets::{
    ALL, BASE_YEAR, FIRST_HEADLINE_YEAR, LOWEST_STUNTING_TARGET, Target, level_in_base_year,
};
use crate::message;
use crate::message::{Message, ids};
use crate::table::one_decimal;
use crate::table::round_significant;

/// A value that an output is to be brought down to, by a time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Goal {
    /// The name of the output.
    pub output: String,
    /// The value to reach. A prevalence is in percent.
    pub value: f64,
    /// The time by which to reach it.
    pub by: f64,
    pub kind: Kind,
    /// A sentence that says who set it.
    pub source: Message,
}

/// Who set a goal.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    /// Indonesia's government.
    National,
    /// The World Health Assembly.
    Global,
    /// The user.
    Typed,
    /// Nobody: it stands in for a place or model that has no target.
    Example,
}

/// Returns the official targets that apply to a study's place. A province or a district is held to the national ones.
pub fn official(study: &Study) -> Vec<Goal> {
    let Some(spec) = study.spec().ok().filter(|spec| spec.surveys.is_some()) else { return Vec::new() };
    // The national targets are those of the country whose places are bundled.
    let is_national = match study.preset {
        Some(_) => spec.surveys.and_then(|rules| rules.preset_place()).is_some(),
        None => study.is_in_indonesia(),
    };
    let goal = |target: &Target| {
        spec.output(&target.indicator).ok()?;
        let (kind, instrument) =
            (if target.scope == "global" { Kind::Global } else { Kind::National }, target.instrument.as_str());
        let (value, source) = match kind {
            Kind::National if !is_national => return None,
            _ if target.kind.starts_with("prevalence") => {
                (target.value, message!(ids::GOAL_SOURCE, instrument = instrument))
            }
            _ => {
                // The global stunting target counts children, so it needs the population then and now.
                let shrinkage = study
                    .children_in(BASE_YEAR)
                    .zip(study.children_in(target.year))
                    .map_or(1.0, |(then, now)| then / now);
                let level = level_in_base_year(study.all_surveys())? * (1.0 - target.value / 100.0) * shrinkage;
                let id = if shrinkage == 1.0 { ids::GOAL_SOURCE_CUT_ASSUMED } else { ids::GOAL_SOURCE_CUT };
                let id = if level < LOWEST_STUNTING_TARGET { ids::GOAL_SOURCE_FLOOR } else { id };
                let value = one_decimal(level.max(LOWEST_STUNTING_TARGET));
                (value, message!(id, instrument = instrument, cut = target.value))
            }
        };
        Some(Goal { output: target.indicator.clone(), value, by: target.year, kind, source })
    };
    ALL.iter().filter_map(goal).collect()
}

/// Returns the next official target for an output: national before global.
pub fn next(study: &Study, output: &str, now: f64) -> Option<Goal> {
    official(study).into_iter().find(|goal| goal.output == output && goal.by > now && goal.by >= FIRST_HEADLINE_YEAR)
}

/// Returns what the study aims for: its own target, or else an official one, or else a quarter under `level`.
///
/// A year alone picks the official target of that year, if there is one. It never moves a target.
pub fn of_study(study: &Study, output: &str, (now, until): (f64, f64), level: f64) -> Goal {
    let next = next(study, output, now);
    let by = study.by.or(next.as_ref().map(|goal| goal.by)).unwrap_or(until);
    let official = official_in(study, output, by);
    let own = |value, kind, source: &str| Goal { output: output.into(), value, by, kind, source: message!(source) };
    match study.target {
        Some((_, value)) => official
            .filter(|goal| goal.value == value)
            .unwrap_or_else(|| own(value, Kind::Typed, ids::GOAL_SOURCE_TYPED)),
        None => official.or(next).unwrap_or_else(|| {
            own(round_significant(level - 0.25 * level.abs(), 2), Kind::Example, ids::GOAL_SOURCE_EXAMPLE)
        }),
    }
}

/// Returns whether the study's `by` is the year of its goal for an output.
pub(crate) fn takes_the_year(study: &Study, output: &str) -> bool {
    let latest = study.all_surveys().last().map_or(0.0, |survey| survey.year.into());
    study.target.is_some()
        || study.by.is_some_and(|by| official_in(study, output, by).is_some())
        || next(study, output, latest).is_none()
}

pub(crate) fn official_in(study: &Study, output: &str, year: f64) -> Option<Goal> {
    official(study).into_iter().find(|goal| goal.output == output && goal.by == year)
}
