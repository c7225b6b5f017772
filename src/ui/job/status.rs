//! Asking a worker, and how far it has got.

use gloo::timers::callback::Timeout;
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::Closure;

use crate::analysis::{Inquiry, Question};
use crate::message::{Message, Result};
use crate::study::Study;
use crate::ui::host::{self, Asking, Failure};
use crate::wire::{self, Asked};

/// Work that nobody pressed a button for stops after this long, and asks.
const PATIENCE_MS: f64 = 30_000.0;
/// By now its progress tells whether it would take that long.
const ESTIMATE_AFTER_MS: f64 = 3_000.0;
/// Heavy work that follows a change waits this long for the next one.
const SETTLE_MS: u32 = 150;
/// An answer that comes sooner than this changes nothing on the page while it is awaited.
const PROMPT_MS: u32 = 120;

#[derive(Clone, PartialEq)]
pub enum Stage {
    Running,
    Done,
    Failed(Failure),
    Cancelled,
    TooLong,
}

/// It takes a study and its answer's JSON, or none to drop the last answer.
type Deliver = Callback<Option<(Study, String)>, Result<()>>;

#[derive(Clone, Copy)]
pub struct Status {
    pub stage: RwSignal<Stage>,
    /// This says whether the reader has been kept waiting.
    pub is_overdue: RwSignal<bool>,
    pub progress: RwSignal<f64>,
    /// This holds the last run's threads and milliseconds.
    pub effort: RwSignal<(usize, f64)>,
    /// This is the stage of a second job that adds bands to this one's answer.
    pub bands: Signal<Option<RwSignal<Stage>>>,
    pub question: Inquiry,
    study: Memo<Study>,
    deliver: Deliver,
    /// This counts the requests, so that a late reply is known for one.
    turn: StoredValue<usize>,
    asking: StoredValue<Option<Asking>, LocalStorage>,
    overdue_timer: StoredValue<Option<Timeout>, LocalStorage>,
}

impl Status {
    pub(super) fn start(question: Inquiry, study: Signal<Study>, deliver: Deliver) -> Self {
        let status = Self {
            stage: RwSignal::new(Stage::Running),
            is_overdue: RwSignal::new(false),
            progress: RwSignal::new(0.0),
            effort: RwSignal::new((1, 0.0)),
            bands: Signal::stored(None),
            question,
            study: Memo::new(move |_| study.get()),
            deliver,
            turn: StoredValue::new(0),
            asking: StoredValue::new_local(None),
            overdue_timer: StoredValue::new_local(None),
        };
        Effect::watch(move || status.study.track(), move |_, earlier, _| status.ask(false, earlier.is_some()), true);
        on_cleanup(move || _ = status.end_turn());
        status
    }

    pub fn is_running(self) -> bool {
        self.stage.get() == Stage::Running
    }

    /// Returns whether this is the study that it is to answer.
    pub fn is_about(self, study: &Study) -> bool {
        *self.study.read() == *study
    }

    /// Gives the engine's reason for having no answer.
    pub fn refusal(self) -> Option<Message> {
        if let Stage::Failed(Failure::Refused(cause)) = self.stage.get() { Some(cause) } else { None }
    }

    pub fn is_quick(self) -> bool {
        self.lane() != "heavy"
    }

    fn lane(self) -> &'static str {
        match self.question {
            Inquiry::ChartLines => "quick",
            Inquiry::Question(Question::Plan | Question::Budget) => "plans",
            _ => "heavy",
        }
    }

    /// Runs the job, however long it takes.
    pub fn run(self) {
        self.ask(true, false);
    }

    pub fn stop(self, stage: Stage) {
        self.end_turn();
        _ = self.deliver.run(None);
        self.finish(stage);
    }

    fn finish(self, stage: Stage) {
        self.stop_waiting();
        self.stage.set(stage);
    }

    fn start_waiting(self) {
        self.overdue_timer.update_value(|timer| {
            timer.get_or_insert_with(|| Timeout::new(PROMPT_MS, move || _ = self.is_overdue.try_set(true)));
        });
    }

    fn stop_waiting(self) {
        self.overdue_timer.set_value(None);
        self.is_overdue.maybe_update(std::mem::take);
    }

    fn end_turn(self) -> Option<usize> {
        if let Some(asking) = self.asking.try_update_value(Option::take).flatten() {
            asking.cancel();
        }
        self.turn.try_update_value(|turn| {
            *turn += 1;
            *turn
        })
    }

    fn ask(self, is_wanted: bool, follows_a_change: bool) {
        let (turn, study) = (self.end_turn(), self.study.get_untracked());
        let is_current = move || self.turn.try_get_value() == turn;
        self.stage.set(Stage::Running);
        self.progress.set(0.0);
        self.start_waiting();
        spawn_local(async move {
            if follows_a_change && !self.is_quick() {
                TimeoutFuture::new(SETTLE_MS).await;
            }
            if is_current() {
                let began = js_sys::Date::now();
                let asking = self.send(&study, is_wanted, is_current);
                let reply = asking.reply().await;
                self.receive(study, reply, is_current(), js_sys::Date::now() - began);
            }
        });
    }

    fn send(self, study: &Study, is_wanted: bool, is_current: impl Fn() -> bool + Copy + 'static) -> Asking {
        let give_up = move || {
            if !is_wanted && is_current() && self.stage.get_untracked() == Stage::Running {
                self.stop(Stage::TooLong);
            }
        };
        let mut began = None;
        let on_progress = Closure::<dyn FnMut(f64)>::new(move |done: f64| {
            let now = js_sys::Date::now();
            // The clock starts with the work, not with the download of the worker.
            if began.is_none() {
                Timeout::new(PATIENCE_MS as u32, give_up).forget();
            }
            // Work whose worker died starts again from nothing, and so must the estimate.
            if done == 0.0 {
                began = Some(now);
            }
            let elapsed = now - *began.get_or_insert(now);
            self.progress.try_set(done);
            if elapsed > ESTIMATE_AFTER_MS && elapsed > done * PATIENCE_MS {
                give_up();
            }
        });
        let request = wire::encode(&Asked { question: self.question, study: study.clone() });
        let asking = host::ask(self.lane(), &request, Vec::new(), on_progress.into_js_value());
        self.asking.set_value(Some(asking.clone()));
        asking
    }

    fn receive(self, study: Study, reply: Result<(String, usize), Failure>, is_current: bool, milliseconds: f64) {
        // A late answer still lets the chart keep up with a moving slider. It stays marked as running.
        let is_welcome = is_current || (self.is_quick() && self.stage.try_get_untracked() == Some(Stage::Running));
        if !is_welcome {
            return;
        }
        let deliver = |(json, threads)| {
            self.deliver.run(Some((study, json))).map_err(Failure::Crashed)?;
            Ok(threads)
        };
        match reply.and_then(deliver) {
            Ok(threads) if is_current => {
                self.asking.set_value(None);
                self.effort.set((threads, milliseconds));
                self.finish(Stage::Done);
            }
            Ok(_) => {
                self.stop_waiting();
                self.start_waiting();
            }
            Err(cause) if is_current => self.stop(Stage::Failed(cause)),
            Err(_) => {}
        }
    }
}
