//! A projection, with the same one before any what-if.

use std::sync::Arc;

use leptos::prelude::*;

use super::beside::{self, Beside};
use super::what_if::WhatIf;
use super::{chart, headline};
use crate::analysis::{Analysis, Futures, TwoPlaces};
use crate::message::ids;
use crate::models::Spec;
use crate::study::Study;
use crate::table::Table;
use crate::ui::chart::{Freshness, figure};
use crate::ui::job::{Answered, Job};
use crate::ui::state::app;
use crate::ui::widgets::{derived, live, nothing};

type Answer = Arc<Answered<Futures>>;

#[derive(Clone, Copy)]
pub struct Outlook {
    pub job: Job<Futures>,
    unchanged: Signal<Option<Answer>>,
    second: Signal<Option<Job<Futures>>>,
}

impl Outlook {
    /// Has nothing to compare with.
    pub fn alone(job: Job<Futures>) -> Self {
        Self { job, unchanged: Signal::stored(None), second: Signal::stored(None) }
    }

    pub fn start() -> Self {
        let changed = Job::sketch_then_bands();
        let is_what_if = Memo::new(|_| app().study.read().before_what_if().is_some());
        let drop_changes = |study: &mut Study| {
            if let Some(unchanged) = study.before_what_if() {
                *study = unchanged;
            }
        };
        // A moving slider leaves this job's study as it is, so it runs once.
        let start = move |_: Option<&_>| is_what_if.get().then(|| untrack(|| Job::sketch(drop_changes)));
        let unchanged = Memo::new_with_compare(start, |_, _| true);
        let is_waiting = Signal::derive(move || unchanged.get().is_some_and(|job| job.status.is_running()));
        app().outgoing.wait_for(is_waiting);

        let pair = move |shown: Option<&Option<(Answer, Option<Answer>)>>| {
            let answer = changed.answer.get()?;
            let Some(wanted) = answer.study.before_what_if() else { return Some((answer, None)) };
            let shown = shown.cloned().flatten();
            let known = shown.iter().flat_map(|(answer, unchanged)| unchanged.iter().chain([answer])).cloned();
            let latest = unchanged.get().and_then(|job| job.answer.get());
            let found = latest.into_iter().chain(known).find(|of| of.study == wanted);
            match found {
                // A what-if that came alone would pass for the forecast.
                None if is_waiting.get() || !is_what_if.get() => shown,
                found => Some((answer, found)),
            }
        };
        let pair = Memo::new_with_compare(pair, |_, _| true);
        Self {
            job: Job { answer: Signal::derive(move || Some(pair.get()?.0)), status: changed.status },
            unchanged: Signal::derive(move || pair.get()?.1),
            second: beside::job(),
        }
    }

    /// Reads the answer's what-if, or none if it has none.
    pub fn with_what_if<T>(self, futures: &Futures, study: &Study, read: impl FnOnce(Option<WhatIf>) -> T) -> T {
        let unchanged = self.unchanged.get();
        read(unchanged.as_ref().map(|unchanged| WhatIf { changed: &futures.own, unchanged: &unchanged.result, study }))
    }

    fn beside(self, study: &Study) -> Option<Beside> {
        Beside::of(self.second.get()?, study)
    }

    pub fn lead(self, spec: &'static Spec) -> AnyView {
        let lead = self.job.try_lead(move |futures, study| {
            self.with_what_if(futures, study, |what_if| {
                let alone = headline::of(futures, what_if, study, spec)?;
                let first = &what_if.map_or(futures, |what_if| what_if.unchanged).own;
                Ok(match self.beside(study) {
                    Some(beside) => beside.lead(alone, first, study, spec),
                    None => alone.with_caveats(self.refusal_of_second(study)),
                })
            })
        });
        let second = live(move || self.second.get().map_or_else(nothing, |job| job.status.beside(self.job.status)));
        (lead, second).into_any()
    }

    fn refusal_of_second(self, study: &Study) -> Option<String> {
        self.second.get()?.status.refusal()?;
        Some(t!(ids::BESIDE_NOT_DRAWN, place = study.beside_name()?))
    }

    fn csv(self, futures: &Futures, study: &Study) -> Table {
        if study.options().beside().is_none() {
            return futures.csv();
        }
        let second = self.beside(study).map(|beside| beside.projection().clone());
        TwoPlaces::new(study, futures.own.clone(), second).table()
    }

    /// Builds the note that says, beside another indicator's sliders, what they do to the first indicator.
    pub fn knock_on(self, spec: &'static Spec) -> AnyView {
        let name = spec.charted[0];
        let effect = move |futures: &Futures, study: &Study| {
            let (output, time) = (spec.output(name).ok()?, headline::time(&futures.own, study, spec));
            let answer = self.with_what_if(futures, study, |what_if| Some(what_if?.effect(spec, output, time)));
            (!futures.own.is_unsurveyed(name)).then(|| answer.unwrap_or_else(|| spec.text("knock-on")))
        };
        let text = Memo::new(move |_| self.job.with(effect).flatten());
        view! { <p class="knock-on" hidden=move || text.read().is_none()>{text}</p> }.into_any()
    }

    /// Builds the chart of one output, or with none, of the output that the answer is about.
    pub fn figure(self, spec: &'static Spec, output: Option<&'static str>) -> AnyView {
        let chart = move |futures: &Futures, study: &Study| {
            let (name, beside) = (output.or(study.goal_output().ok())?, self.beside(study));
            self.with_what_if(futures, study, |what_if| chart::of(futures, what_if, beside.as_ref(), study, spec, name))
        };
        let (job, status) = (self.job, self.job.status);
        let is_second_running = move || self.second.get().is_some_and(|job| job.status.is_running());
        status.dimmed(figure(
            derived(move || job.with(|futures, study| self.csv(futures, study)).unwrap_or_default()),
            derived(move || job.with(chart).flatten()),
            Freshness {
                is_stale: derived(move || status.is_running() || is_second_running()),
                awaits_bands: derived(move || status.awaits_bands()),
            },
        ))
    }
}
