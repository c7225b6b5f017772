//! The sentence that answers "will we reach the target?".

use super::what_if::WhatIf;
use crate::analysis::{Futures, Projection};
use crate::data::official_targets::GLOBAL_YEAR;
use crate::fitting::{Cause, Caution};
use crate::message::{Result, ids};
use crate::models::Spec;
use crate::study::goals::{self, Goal, Kind};
use crate::study::{Method, Study};
use crate::table::round_significant;
use crate::ui::host;
use crate::ui::lead::Lead;
use crate::ui::words::{chance_class, continued, future_clause, in_sequence, lower};

/// A place without a target is spoken of in the year of the global ones, while that is still this far ahead.
const FEWEST_YEARS_AHEAD: f64 = 3.0;
/// A peak is worth a sentence where it is this many times both ends.
const LEAST_PEAK: f64 = 1.25;
/// A peak that reaches this part of the highest is as high, for all that a chart can tell.
const EQUAL_PEAKS: f64 = 0.99;

/// Gives the target that the projection is held to, where there is a real one within it.
pub fn goal(projection: &Projection, study: &Study, spec: &Spec) -> Option<Goal> {
    let output = study.goal_output().ok()?;
    let level = projection.value_at(0, spec.output(output).ok()?, projection.start);
    let goal = goals::of_study(study, output, (projection.start, projection.end()), level);
    (goal.kind != Kind::Example && (projection.times[0]..=projection.end()).contains(&goal.by)).then_some(goal)
}

/// Gives the time that the answer is about.
pub fn time(projection: &Projection, study: &Study, spec: &Spec) -> f64 {
    let ahead = projection.start + FEWEST_YEARS_AHEAD..=projection.end();
    let default = if study.uses_surveys() && ahead.contains(&GLOBAL_YEAR) { GLOBAL_YEAR } else { projection.end() };
    goal(projection, study, spec).map_or(default, |goal| goal.by)
}

pub fn of(futures: &Futures, what_if: Option<WhatIf>, study: &Study, spec: &Spec) -> Result<Lead> {
    let (own, name) = (&futures.own, study.goal_output()?);
    if own.is_unsurveyed(name) {
        return Ok(never_surveyed(spec, name, study).into());
    }
    let (goal, time) = (goal(own, study, spec), time(own, study, spec));
    let out_of_reach = target_out_of_reach(own, study, spec);
    let headline = Headline { futures, study, spec, name, output: spec.output(name)?, goal, time };
    if let Some(what_if) = what_if.filter(|_| study.uses_surveys()) {
        let cautions = study.cautions(&what_if.unchanged.own.cautions, name);
        return Ok(Lead::from(headline.of_what_if(what_if))
            .with_caveats(what_if.changes(spec).list().into_iter().chain(cautions).chain(out_of_reach)));
    }
    let (answer, support) = match own.method {
        Some(Method::Trend | Method::Level) => headline.of_forecast(),
        _ if spec.surveys.is_some() => headline.of_constant_rates(),
        _ => (course(own, spec, name, time)?, spec.text("values")),
    };
    let changed = (!study.future.is_empty() || !study.held.is_empty()).then(|| t!(ids::PROJECT_CHANGED));
    let caveats = study.cautions(&own.cautions, name).into_iter().chain(study.caveats(spec)).chain(out_of_reach);
    Ok(Lead::from((answer, in_sequence([Some(support), changed]))).with_caveats(caveats))
}

/// Says why there is no verdict on a typed target whose year is after the projection's end. A plan allows such a year.
fn target_out_of_reach(projection: &Projection, study: &Study, spec: &Spec) -> Option<String> {
    let by = study.by.filter(|by| study.target.is_some() && *by > projection.end())?;
    Some(t!(ids::OWN_TARGET_BEYOND, year = spec.moment(by), end = spec.moment(projection.end())))
}

/// Says how an output goes from the start to `time`, and gives any peak on the way.
pub fn course(projection: &Projection, spec: &Spec, name: &str, time: f64) -> Result<String> {
    let (output, start) = (spec.output(name)?, projection.times[0]);
    let [first, last] = [start, time].map(|time| projection.value_at(0, output, time));
    let on_the_way: Vec<_> = projection.points(0, output).into_iter().filter(|point| point.0 < time).collect();
    let top = on_the_way.iter().map(|point| point.1).fold(f64::MIN, f64::max);
    let peak = (top > LEAST_PEAK * first.abs().max(last.abs())).then(|| {
        let hills = on_the_way.split(|point| point.1 < top / LEAST_PEAK);
        let tops = hills.filter_map(|hill| hill.iter().max_by(|a, b| a.1.total_cmp(&b.1)));
        let times: Vec<_> = tops.filter(|own| own.1 >= EQUAL_PEAKS * top).map(|own| own.0).collect();
        let id = if times.len() > 1 { ids::PROJECT_PEAK_REPEATED } else { ids::PROJECT_PEAK };
        t!(id, value = spec.amount(top), time = spec.when(start + round_significant(times[0] - start, 3)))
    });
    let ends = t!(
        ids::PROJECT_PLAIN,
        output = spec.label(name),
        now = spec.amount(first),
        start = spec.when(start),
        value = spec.amount(last),
        year = spec.when(time)
    );
    Ok(in_sequence([Some(ends), peak]))
}

/// Gives the answer and its support for an indicator of which nothing can be said.
pub fn never_surveyed(spec: &Spec, name: &str, study: &Study) -> (String, String) {
    (t!(ids::INVITATION, output = spec.label(name), place = study.place.as_str()), t!(ids::INVITATION_HOW))
}

pub fn doubts_the_latest_survey(projection: &Projection, name: &str) -> bool {
    projection.cautions.iter().any(|caution| caution.bears_on(name) && caution.doubts_the_latest_survey())
}

pub fn has_one_survey(projection: &Projection, name: &str) -> bool {
    projection.history.points.iter().filter(|point| point.output == name).count() == 1
}

struct Headline<'a> {
    futures: &'a Futures,
    study: &'a Study,
    spec: &'a Spec,
    name: &'a str,
    output: usize,
    goal: Option<Goal>,
    time: f64,
}

impl Headline<'_> {
    fn amount(&self, projection: &Projection, time: f64) -> String {
        self.spec.amount(projection.value_at(0, self.output, time))
    }

    fn year(&self) -> String {
        self.spec.moment(self.time)
    }

    fn future(&self, method: Method) -> Option<&Projection> {
        [&self.futures.own].into_iter().chain(&self.futures.other).find(|future| future.method == Some(method))
    }

    fn chance(&self, projection: &Projection) -> Option<f64> {
        projection.chance(0, self.output, self.time, self.goal.as_ref()?.value)
    }

    fn of_what_if(&self, what_if: WhatIf) -> (String, String) {
        let classes = [what_if.changed, &what_if.unchanged.own].map(|future| self.chance(future).map(chance_class));
        let prospect = classes[0].map(|class| {
            let id = if classes[0] == classes[1] { ids::WHAT_IF_TARGET_STILL } else { ids::WHAT_IF_TARGET };
            t!(id, chance = t!(format!("what-if-chance.c{class}")))
        });
        let method = self.study.method();
        let basis = (method != Method::Trend).then(|| t!(ids::WHAT_IF_BASIS, future = future_clause(method)));
        let support = in_sequence([
            Some(t!(ids::WHAT_IF_NOT_FORECAST)),
            basis,
            what_if.direct_effect(self.spec, self.name, self.time),
            prospect,
        ]);
        (what_if.answer(self.spec, self.output, self.time), support)
    }

    /// It has three numbers at most: the target or the other future, the latest survey, and its own future.
    fn of_forecast(&self) -> (String, String) {
        let (own, spec, place) = (&self.futures.own, self.spec, self.study.place.as_str());
        let is_level = own.method == Some(Method::Level);
        let (output, year) = (lower(&spec.label(self.name)), self.year());
        let answer = match self.goal.as_ref().zip(self.chance(own)) {
            Some((goal, chance)) => {
                let id = match goal.kind {
                    Kind::Typed => ids::TARGET_PHRASE_TYPED,
                    _ if self.study.is_held_to_the_nation(goal) => ids::TARGET_PHRASE_NATIONAL,
                    _ => ids::TARGET_PHRASE,
                };
                let target = t!(id, output = output, target = spec.amount(goal.value), year = year);
                let sentence = t!(format!("project-chance-{}", chance_class(chance)), place = place, target = target);
                if is_level { t!(ids::PROJECT_IF_LEVEL, sentence = sentence) } else { sentence }
            }
            None => {
                let id = if is_level { ids::PROJECT_STAYING } else { ids::PROJECT_HEADING };
                t!(id, output = output, place = place, value = self.amount(own, self.time), year = year)
            }
        };
        // Without a target, the answer has given its own future's value already.
        let future = if is_level == self.goal.is_some() { self.level_sentence() } else { self.forecast_sentence() };
        (self.qualified(answer), in_sequence([self.latest_survey(), future]))
    }

    /// The answer is what gets quoted, so it carries any doubt about the survey that it rests on.
    fn qualified(&self, answer: String) -> String {
        let id = match self.study.old_survey_notice(self.name, host::this_year()) {
            Some(_) => ids::PROJECT_IF_OLD,
            None if doubts_the_latest_survey(&self.futures.own, self.name) => ids::PROJECT_IF_RIGHT,
            None => return answer,
        };
        t!(id, sentence = continued(answer, &self.study.place))
    }

    fn latest_survey(&self) -> Option<String> {
        let (own, (year, value)) = (&self.futures.own, self.study.latest_survey(self.name)?);
        let gives_it =
            |caution: &Caution| caution.bears_on(self.name) && caution.message.id == ids::FORECAST_STARTS_APART;
        if own.cautions.iter().any(gives_it) {
            return None;
        }
        let id = match has_one_survey(own, self.name) {
            _ if self.study.is_latest_routine(self.name) => ids::PROJECT_LATEST_ROUTINE,
            true => ids::PROJECT_ONLY_SURVEY,
            false => ids::PROJECT_LATEST,
        };
        Some(t!(id, year = year, found = self.spec.amount(value)))
    }

    fn forecast_sentence(&self) -> Option<String> {
        Some(t!(ids::PROJECT_FORECAST, value = self.amount(self.future(Method::Trend)?, self.time), year = self.year()))
    }

    fn level_sentence(&self) -> Option<String> {
        let value = self.amount(self.future(Method::Level)?, self.time);
        Some(t!(ids::PROJECT_LEVEL, output = lower(&self.spec.label(self.name)), value = value))
    }

    fn of_constant_rates(&self) -> (String, String) {
        let (own, spec) = (&self.futures.own, self.spec);
        let has = |cause| own.cautions.iter().any(|caution| caution.cause == cause && caution.bears_on(self.name));
        let against_the_goal = match &self.goal {
            Some(goal) if own.value_at(0, self.output, self.time) <= goal.value => {
                t!(ids::PROJECT_CONSTANT_MET, target = spec.amount(goal.value))
            }
            Some(goal) => t!(ids::PROJECT_CONSTANT_MISSED, target = spec.amount(goal.value)),
            None => ".".into(),
        };
        let ending = if has(Cause::Reversal) {
            t!(ids::PROJECT_CONSTANT_REVERSED)
        } else if has(Cause::RateAtBound) {
            t!(ids::PROJECT_CONSTANT_BOUND)
        } else {
            against_the_goal
        };
        let answer = t!(
            ids::PROJECT_CONSTANT,
            output = lower(&spec.label(self.name)),
            place = self.study.place_in_a_sentence(),
            value = self.amount(own, self.time),
            year = self.year(),
            ending = ending
        );
        let start = || t!(ids::PROJECT_FROM, now = self.amount(own, own.times[0]), start = spec.moment(own.times[0]));
        (answer, self.forecast_sentence().unwrap_or_else(start))
    }
}
