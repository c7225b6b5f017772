//! The parts that every analysis's view is made of: its sentence, its progress, its figures and its notes.

use leptos::prelude::*;

use super::status::{Stage, Status};
use super::typed::Job;
use crate::analysis::{Analysis, Question};
use crate::message::{Message, Result};
use crate::study::Study;
use crate::table::Table;
use crate::ui::chart::Chart;
use crate::ui::chart::figure;
use crate::ui::host::Failure;
use crate::ui::provenance;
use crate::ui::state::app;
use crate::ui::widgets::{alert, button, nothing, paragraph, problem, prose};
use crate::ui::words::{fixed, maybe, say};

impl<A: Analysis + Send + Sync> Job<A> {
    /// `sentences` gives the answer, and then a line in support of it.
    pub fn lead(self, sentences: impl Fn(&A, &Study) -> (String, String) + Send + Sync + 'static) -> AnyView {
        self.status.lead(Signal::derive(move || self.with(&sentences)))
    }

    /// Does as [`Self::lead`] does, with any error in place of the answer.
    pub fn try_lead(
        self,
        sentences: impl Fn(&A, &Study) -> Result<(String, String)> + Send + Sync + 'static,
    ) -> AnyView {
        self.lead(move |result, study| sentences(result, study).unwrap_or_else(|cause| (say(&cause), String::new())))
    }

    pub fn figure(
        self,
        csv: fn(&A) -> Table,
        chart: impl Fn(&A, &Study) -> Option<Chart> + Send + Sync + 'static,
    ) -> AnyView {
        self.status.dimmed(figure(
            Signal::derive(move || self.with(|result, _| csv(result)).unwrap_or_default()),
            Signal::derive(move || self.with(&chart).flatten()),
            Signal::derive(move || self.status.is_running()),
        ))
    }

    /// The view is built again for each answer.
    pub fn show(self, build: impl Fn(&A, &Study) -> AnyView + Send + Sync + 'static) -> AnyView {
        self.status.dimmed((move || self.with(&build)).into_any())
    }

    /// Does as [`Self::show`] does, with any error in place of the view.
    pub fn try_show(self, build: impl Fn(&A, &Study) -> Result<AnyView> + Send + Sync + 'static) -> AnyView {
        self.show(move |result, study| build(result, study).unwrap_or_else(|cause| problem(&cause)))
    }

    pub fn notes(self) -> AnyView {
        let is_about_the_place =
            !matches!(self.status.question, Question::Comparison | Question::Backtest | Question::PaperCheck);
        let notices = move |result: &A, study: &Study| {
            let source = (is_about_the_place && study.uses_surveys()).then(|| provenance::source_notice(study));
            // The view shows these in its own way.
            let restated = study.spec().map(|spec| result.restatements(spec)).unwrap_or_default();
            source
                .into_iter()
                .chain(result.notices().iter().filter(|notice| !restated.contains(notice)).cloned())
                .chain(self.status.question.unused(study))
                .collect()
        };
        notes(Signal::derive(move || self.with(notices).unwrap_or_default()))
    }
}

/// Builds the top of a view that has no job.
pub fn lead(answer: String, support: String) -> AnyView {
    view! {
        <div class="lead">
            <p class="answer">{answer}</p>
            <p class="support">{support}</p>
        </div>
    }
    .into_any()
}

/// Shows what the result says of itself, and how the view works.
pub fn notes(notices: Signal<Vec<Message>>) -> AnyView {
    let id = format!("view-{}.method", app().view.get_untracked().name());
    let unsurveyed =
        maybe(format!("{id}-unsurveyed")).filter(|_| app().spec().surveys.is_none() && app().spec().has_compartments());
    let texts = Memo::new(move |_| notices.read().iter().map(say).collect::<Vec<_>>());
    view! {
        <div class="notes">
            <section>
                <h2>{t!("notes-method")}</h2>
                <p>{prose(&unsurveyed.unwrap_or_else(|| t!(id)))}</p>
            </section>
            <section hidden=move || texts.read().is_empty()>
                <h2>{t!("notes-title")}</h2>
                <ul>{move || texts.get().into_iter().map(|text| view! { <li>{text}</li> }).collect_view()}</ul>
            </section>
        </div>
    }
    .into_any()
}

impl Status {
    pub fn lead(self, sentences: Signal<Option<(String, String)>>) -> AnyView {
        self.lead_and_state(sentences, true)
    }

    /// Does as [`Self::lead`] does, for a view that shows a refusal in its own way.
    pub fn lead_without_refusal(self, sentences: Signal<Option<(String, String)>>) -> AnyView {
        self.lead_and_state(sentences, false)
    }

    fn lead_and_state(self, sentences: Signal<Option<(String, String)>>, shows_refusal: bool) -> AnyView {
        let sentences = Memo::new(move |_| sentences.get());
        let is_busy = move || self.is_running() || self.bands.get().is_some_and(|stage| stage.get() == Stage::Running);
        let text = view! {
            <div class="lead" role="status" aria-atomic="true">
                <p class="answer">{move || sentences.get().map(|(answer, _)| answer)}</p>
                <p class="support">{move || sentences.get().map(|(_, support)| support)}</p>
            </div>
        };
        view! {
            <div class="job" data-busy=is_busy>
                {self.dimmed(text.into_any())}
                {move || (shows_refusal || self.refusal().is_none()).then(|| self.state())}
            </div>
        }
        .into_any()
    }

    /// While it runs, what is shown belongs to an earlier study.
    pub fn dimmed(self, content: AnyView) -> AnyView {
        view! {
            <div class="result" class:dimmed=self.is_overdue aria-busy=move || self.is_running().to_string()>
                {content}
            </div>
        }
        .into_any()
    }

    fn state(self) -> AnyView {
        let halted = |text, action| alert("callout", vec![paragraph("", text), button(action, "", move || self.run())]);
        match self.stage.get() {
            Stage::Running if !self.is_overdue.get() => nothing(),
            Stage::Running => view! {
                <div class="working">
                    <progress aria-label=t!("job-running") value=self.progress></progress>
                    <span>{t!("job-running")}</span>
                    {(!self.is_quick()).then(|| button(t!("job-cancel"), "", move || self.stop(Stage::Cancelled)))}
                </div>
            }
            .into_any(),
            Stage::Done => match self.bands.get().map(|stage| stage.get()) {
                None | Some(Stage::Running | Stage::Done) => nothing(),
                Some(_) => paragraph("hint", t!("job-no-bands")),
            },
            Stage::Failed(Failure::Crashed(cause)) => halted(say(&cause), t!("job-again")),
            Stage::Failed(Failure::Refused(cause)) => problem(&cause),
            Stage::Cancelled => halted(t!("job-cancelled"), t!("job-again")),
            Stage::TooLong => halted(t!("job-too-long"), t!("job-anyway")),
        }
    }

    /// Shows how long the last run took, and on how many threads.
    pub fn effort_line(self) -> AnyView {
        let text = move || {
            let (threads, milliseconds) = self.effort.get();
            (self.stage.get() == Stage::Done)
                .then(|| t!("job-effort", seconds = fixed(milliseconds / 1000.0, 2), threads = threads))
        };
        view! { <p class="hint effort">{text}</p> }.into_any()
    }
}
