//! A projection, with the same one before any what-if.

use std::sync::Arc;

use leptos::prelude::*;

use super::what_if::WhatIf;
use super::{chart, headline};
use crate::analysis::Futures;
use crate::models::Spec;
use crate::study::Study;
use crate::ui::job::{Answered, Job};
use crate::ui::state::app;

type Answer = Arc<Answered<Futures>>;

#[derive(Clone, Copy)]
pub struct Outlook {
    pub job: Job<Futures>,
    unchanged: Signal<Option<Answer>>,
}

impl Outlook {
    /// Has nothing to compare with.
    pub fn alone(job: Job<Futures>) -> Self {
        Self { job, unchanged: Signal::stored(None) }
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
        }
    }

    /// Reads the answer's what-if, or none if it has none.
    pub fn with_what_if<T>(self, futures: &Futures, study: &Study, read: impl FnOnce(Option<WhatIf>) -> T) -> T {
        let unchanged = self.unchanged.get();
        read(unchanged.as_ref().map(|unchanged| WhatIf { changed: &futures.own, unchanged: &unchanged.result, study }))
    }

    pub fn lead(self, spec: &'static Spec) -> AnyView {
        self.job.try_lead(move |futures, study| {
            self.with_what_if(futures, study, |what_if| headline::of(futures, what_if, study, spec))
        })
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
        self.job.figure(Futures::csv, move |futures, study| {
            let name = output.or(study.goal_output().ok())?;
            self.with_what_if(futures, study, |what_if| chart::of(futures, what_if, study, spec, name))
        })
    }
}
