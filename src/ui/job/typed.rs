//! A job and its answer, as the type of its analysis.

use std::sync::Arc;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use super::status::Status;
use crate::analysis::{Futures, Inquired, Inquiry};
use crate::study::Study;
use crate::table::Table;
use crate::ui::state::app;
use crate::wire;

/// This is a result, with the study that it answers. That may be an earlier one while the job is running.
pub struct Answered<A> {
    pub study: Study,
    pub result: A,
}

pub struct Job<A: Send + Sync + 'static> {
    pub answer: Signal<Option<Arc<Answered<A>>>>,
    pub status: Status,
}

impl<A: Send + Sync> Clone for Job<A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A: Send + Sync> Copy for Job<A> {}

impl<A: Inquired + Send + Sync> Job<A> {
    pub fn start() -> Self {
        Self::of(|_| {})
    }

    /// `adjust` adds what the link does not carry, or drops what the answer does not depend on.
    pub fn of(adjust: impl Fn(&mut Study) + Send + Sync + 'static) -> Self {
        Self::asking(A::INQUIRY, Box::new(adjust))
    }

    /// `question` must be one that is answered with this type.
    pub fn asking(question: Inquiry, adjust: Box<dyn Fn(&mut Study) + Send + Sync>) -> Self {
        let route = app().route.get_untracked();
        let study = Signal::derive(move || {
            let mut study = app().study.read().as_run_in(route);
            adjust(&mut study);
            study
        });
        let answer = RwSignal::new(None);
        let deliver = move |reply: Option<(Study, String)>| {
            let answered = match reply {
                Some((study, json)) => Some(Arc::new(Answered { study, result: wire::decode(&json)? })),
                None => None,
            };
            answer.try_set(answered);
            Ok(())
        };
        Self { answer: answer.into(), status: Status::start(question, study, Callback::new(deliver)) }
    }
}

impl<A: Send + Sync> Job<A> {
    /// Returns a button's action, which waits for the answer to the study as it now is.
    pub fn when_answered<T: Send + Sync + 'static>(self, act: impl Fn(&A, T) + 'static) -> Callback<T> {
        let wanted = RwSignal::new(None);
        Effect::new(move || {
            if wanted.read().is_none() || self.status.is_running() {
                return;
            }
            let answer = self.answer.get();
            // Just after a change, the job has yet to start again.
            if answer.as_ref().is_none_or(|answered| self.status.is_about(&answered.study)) {
                let pressed = wanted.write().take();
                untrack(|| answer.zip(pressed).map(|(answered, pressed)| act(&answered.result, pressed)));
            }
        });
        Callback::new(move |pressed| wanted.set(Some(pressed)))
    }

    /// Gives the same job with each answer one task later, and whether that is still to come. A large answer is then
    /// shown in steps, between which the page can take a tap.
    pub fn one_task_later(self) -> (Self, Signal<bool>) {
        let (answer, is_behind) = (RwSignal::new(None), RwSignal::new(false));
        Effect::new(move |_: Option<Timeout>| {
            let latest = self.answer.get();
            is_behind.set(true);
            Timeout::new(0, move || {
                answer.try_set(latest);
                is_behind.try_set(false);
            })
        });
        (Self { answer: answer.into(), status: self.status }, is_behind.into())
    }

    pub fn with<T>(self, read: impl FnOnce(&A, &Study) -> T) -> Option<T> {
        self.answer.get().map(|answered| read(&answered.result, &answered.study))
    }
}

impl Job<Futures> {
    /// Lines alone. `adjust` is as for [`Job::of`].
    pub fn sketch(adjust: impl Fn(&mut Study) + Send + Sync + 'static) -> Self {
        Self::asking(Inquiry::ChartLines, Box::new(adjust))
    }

    /// Lines at once, and any bands that need refits when the study has stopped changing.
    pub fn sketch_then_bands() -> Self {
        let sketch = Self::sketch(|_| {});
        let wants_bands = Memo::new(move |_| sketch.with(|futures, _| futures.own.awaits_bands()).unwrap_or(false));
        // Started only once there are lines, so that its worker does not hold up the first chart.
        let start = || Self::asking(Inquiry::ChartBands, Box::new(|_| {}));
        let banded = Memo::new_with_compare(move |_| wants_bands.get().then(|| untrack(start)), |_, _| true);
        let answer = move || {
            let (lines, bands) = (sketch.answer.get()?, banded.get().and_then(|job| job.answer.get()));
            Some(bands.filter(|bands| bands.study == lines.study).unwrap_or(lines))
        };
        let mut status = sketch.status;
        status.bands = Signal::derive(move || banded.get().map(|job| job.status.stage));
        Self { answer: Signal::derive(answer), status }
    }
}

impl Futures {
    /// Gives the CSV of a chart's projection, which lacks the times at which only the chart reads it.
    pub(crate) fn csv(&self) -> Table {
        self.own.reported_table(&app().study.read_untracked())
    }
}
