//! A second place in the first place's chart, and the sentence that compares the two.

use std::sync::Arc;

use leptos::prelude::*;

use super::headline;
use crate::analysis::{Futures, Inquiry, Projection};
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Method, Study};
use crate::ui::host;
use crate::ui::job::{Answered, Job};
use crate::ui::lead::Lead;
use crate::ui::state::app;
use crate::ui::words::{continued, in_sequence, lower, range, say};

/// The second place's projection.
pub struct Beside {
    pub name: String,
    answer: Arc<Answered<Futures>>,
}

/// Runs the second place's study for as long as there is one. The first place's sliders leave that study as it is.
pub fn job() -> Signal<Option<Job<Futures>>> {
    let question = Memo::new(|_| {
        let needs_refits = app().study.read().beside_study()?.method() == Method::Constant;
        Some(if needs_refits { Inquiry::ChartBands } else { Inquiry::ChartLines })
    });
    let move_over = |study: &mut Study| {
        if let Some(second) = study.beside_study() {
            *study = second;
        }
    };
    let start = move |_: Option<&_>| question.get().map(|asked| untrack(|| Job::asking(asked, Box::new(move_over))));
    Memo::new_with_compare(start, |_, _| true).into()
}

/// Says whose a caveat or a range is.
pub fn attributed(place: &str, note: String) -> String {
    t!(ids::BESIDE_NOTE, place = place, note = note)
}

impl Beside {
    /// Returns the job's answer, if that is about the second place of `study`.
    pub fn of(job: Job<Futures>, study: &Study) -> Option<Self> {
        let answer = job.answer.get().filter(|answer| study.beside_study().as_ref() == Some(&answer.study))?;
        Some(Self { name: study.beside_name()?, answer })
    }

    pub fn projection(&self) -> &Projection {
        &self.answer.result.own
    }

    /// Returns `wanted`, or the projection's end if the second place's projection starts after `wanted`.
    pub fn shared_time(&self, wanted: f64) -> f64 {
        if wanted < self.projection().start { self.projection().end() } else { wanted }
    }

    /// Leads with the comparison. A what-if stays the answer, and the comparison follows it.
    ///
    /// `first` is the first place's projection before any what-if.
    pub fn lead(&self, alone: Lead, first: &Projection, study: &Study, spec: &Spec) -> Lead {
        let name = study.goal_output().unwrap_or_default();
        let Some(comparison) = self.comparison(first, study, spec, name, headline::time(first, study, spec)) else {
            return alone.with_caveats(self.absence(spec, name));
        };
        let (answer, support) = if study.is_what_if() {
            let comparison = t!(ids::BESIDE_WITHOUT_WHAT_IF, sentence = lower(&comparison));
            (alone.answer, in_sequence([Some(alone.support), Some(comparison)]))
        } else {
            // Without a target, the first place's answer would only repeat its value.
            (comparison, headline::goal(first, study, spec).map(|_| alone.answer).unwrap_or_default())
        };
        let decisive = self.projection().notices.iter().filter(|notice| notice.is_decisive());
        Lead::from((answer, support))
            .with_caveats(self.caveats(first, study, spec, name))
            .with_caveats(alone.caveats)
            .with_caveats(decisive.map(|notice| attributed(&self.name, say(notice))))
    }

    /// Compares the two places in one sentence. Returns `None` unless both have surveyed the output.
    pub fn comparison(&self, first: &Projection, study: &Study, spec: &Spec, name: &str, time: f64) -> Option<String> {
        let (second, time) = (self.projection(), self.shared_time(time));
        let output = spec.output(name).ok().filter(|_| !first.is_unsurveyed(name) && !second.is_unsurveyed(name))?;
        let [first_value, second_value] = [first, second].map(|of| of.value_at(0, output, time));
        let ending = match first.band_at(0, output, time).zip(second.band_at(0, output, time)) {
            Some((a, b)) if a.holds(second_value) || b.holds(first_value) => t!(ids::BESIDE_RANGES_CLOSE),
            Some((a, b)) if a.low <= b.high && b.low <= a.high => t!(ids::BESIDE_RANGES_OVERLAP),
            Some(_) => t!(ids::BESIDE_RANGES_APART),
            None => ".".into(),
        };
        let (method, label) = (study.method(), spec.label(name));
        let sentence = t!(
            format!("beside-compared.{}", method.name()),
            output = if method == Method::Trend { label } else { lower(&label) },
            year = spec.moment(time),
            first = study.place.as_str(),
            first_value = spec.amount(first_value),
            second = self.name.as_str(),
            second_value = spec.amount(second_value),
            ending = ending
        );
        Some(self.qualified(sentence, first, study, name))
    }

    /// The comparison is what gets quoted, so it carries any doubt about the surveys that it rests on.
    fn qualified(&self, sentence: String, first: &Projection, study: &Study, name: &str) -> String {
        let is_old = |study: &Study| study.old_survey_notice(name, host::this_year()).is_some();
        let rest = continued(sentence.clone(), &study.place);
        match (is_old(study), is_old(&self.answer.study)) {
            (true, true) => t!(ids::PROJECT_IF_OLD, sentence = rest),
            (true, false) => t!(ids::BESIDE_IF_OLD, place = study.place.as_str(), sentence = rest),
            (false, true) => t!(ids::BESIDE_IF_OLD, place = self.name.as_str(), sentence = rest),
            _ if [first, self.projection()].iter().any(|of| headline::doubts_the_latest_survey(of, name)) => {
                t!(ids::PROJECT_IF_RIGHT, sentence = rest)
            }
            _ => sentence,
        }
    }

    /// Gives what each place's own page says beside its answer about an output, under the place's name.
    pub fn caveats(&self, first: &Projection, study: &Study, spec: &Spec, name: &str) -> Vec<String> {
        let mut caveats = Vec::new();
        for (place, study, own) in [(&study.place, study, first), (&self.name, &self.answer.study, self.projection())] {
            if own.method == Some(Method::Trend) && headline::has_one_survey(own, name) {
                caveats.push(t!(ids::BESIDE_ONE_SURVEY, place = place.as_str(), output = lower(&spec.label(name))));
            }
            caveats.extend(study.cautions(&own.cautions, name).into_iter().map(|caution| attributed(place, caution)));
        }
        caveats
    }

    /// Gives each place's value and range, for a chart's caption. Returns `None` while either range is missing.
    pub fn ranges(&self, first: &Projection, study: &Study, spec: &Spec, output: usize, time: f64) -> Option<String> {
        let time = self.shared_time(time);
        let of = |place: &str, own: &Projection| {
            let range = range(own.band_at(0, output, time)?, |end| spec.amount(end));
            Some(format!("{place} {} ({range})", spec.amount(own.value_at(0, output, time))))
        };
        let (first, second) = (of(&study.place, first)?, of(&self.name, self.projection())?);
        Some(t!(ids::BESIDE_RANGES, year = spec.moment(time), first = first, second = second))
    }

    /// Says why the second place is missing from an output's chart, if it is.
    pub fn absence(&self, spec: &Spec, name: &str) -> Option<String> {
        let is_absent = self.projection().is_unsurveyed(name);
        is_absent.then(|| t!(ids::BESIDE_UNSURVEYED, place = self.name.as_str(), output = lower(&spec.label(name))))
    }
}
