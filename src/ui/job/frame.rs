//! The parts that every analysis's view is made of: its sentence, its progress, its figures and its notes.

use gloo::events::EventListener;
use leptos::prelude::*;

use super::notes::notes_with_effort;
use super::status::{Stage, Status};
use super::typed::Job;
use crate::analysis::{Analysis, Inquiry, Question};
use crate::data::names::gazetteer;
use crate::message::{Message, Result, ids};
use crate::study::Study;
use crate::table::Table;
use crate::ui::changes::Changes;
use crate::ui::chart::{Chart, Freshness, figure};
use crate::ui::host::Failure;
use crate::ui::lead::Lead;
use crate::ui::state::app;
use crate::ui::widgets::{alert, button, derived, group, live, nothing, paragraph, problem};
use crate::ui::words::{continued, fixed, say};
use crate::ui::{provenance, world_bank};

impl<A: Analysis + Send + Sync> Job<A> {
    /// `sentences` gives the answer, and then a line in support of it. Any what-if is named beside them, with the
    /// result's decisive notices.
    pub fn lead<L: Into<Lead>>(self, sentences: impl Fn(&A, &Study) -> L + Send + Sync + 'static) -> AnyView {
        let lead = move |result: &A, study: &Study| completed(sentences(result, study).into(), result.notices(), study);
        self.status.lead(derived(move || self.with(&lead)))
    }

    /// Does as [`Self::lead`] does, with any error in place of the answer.
    pub fn try_lead<L: Into<Lead>>(
        self,
        sentences: impl Fn(&A, &Study) -> Result<L> + Send + Sync + 'static,
    ) -> AnyView {
        self.lead(move |result, study| match sentences(result, study) {
            Ok(lead) => lead.into(),
            Err(cause) => Lead { answer: app().explain(&cause), ..Lead::default() },
        })
    }

    pub fn figure(
        self,
        csv: fn(&A) -> Table,
        chart: impl Fn(&A, &Study) -> Option<Chart> + Send + Sync + 'static,
    ) -> AnyView {
        self.status.dimmed(figure(
            derived(move || self.with(|result, _| csv(result)).unwrap_or_default()),
            derived(move || self.with(&chart).flatten()),
            self.status.freshness(),
        ))
    }

    /// The view is built again for each answer.
    pub fn show(self, build: impl Fn(&A, &Study) -> AnyView + Send + Sync + 'static) -> AnyView {
        self.status.dimmed(live(move || self.with(&build).unwrap_or_else(nothing)))
    }

    /// Does as [`Self::show`] does, with any error in place of the view.
    pub fn try_show(self, build: impl Fn(&A, &Study) -> Result<AnyView> + Send + Sync + 'static) -> AnyView {
        self.show(move |result, study| build(result, study).unwrap_or_else(|cause| problem(&cause)))
    }

    pub fn notes(self) -> AnyView {
        let is_about_the_place = !matches!(
            self.status.question,
            Inquiry::DetailedComparison
                | Inquiry::Allocation
                | Inquiry::Question(Question::Backtest | Question::PaperCheck)
        );
        let notices = move |result: &A, study: &Study| {
            let source = (is_about_the_place && study.uses_surveys()).then(|| provenance::source_notice(study));
            // The view shows these in its own way.
            let restated = study.spec().map(|spec| result.restatements(spec)).unwrap_or_default();
            source
                .into_iter()
                .chain(result.notices().iter().filter(|notice| !restated.contains(notice)).cloned())
                .collect()
        };
        notes_with_effort(Signal::derive(move || self.with(notices).unwrap_or_default()), self.status.effort_line())
    }
}

fn completed(lead: Lead, notices: &[Message], study: &Study) -> Lead {
    let comes_later = notices.iter().any(|notice| notice.id == ids::WHAT_IF_COMES_LATER);
    let is_unnamed = study.is_what_if() && !comes_later && !lead.says(&t!(ids::WHAT_IF_NOT_FORECAST));
    let lead = if is_unnamed { as_a_what_if(lead, study) } else { lead };
    lead.with_caveats(notices.iter().filter(|notice| notice.is_decisive()).map(say))
}

/// Starts an answer from the change that it builds on.
fn as_a_what_if(lead: Lead, study: &Study) -> Lead {
    let estimates = app().before_what_if.read();
    let changes = Changes { study, spec: app().spec(), estimates: &estimates };
    let answer = continued(lead.answer, &study.place);
    let answer = t!(ids::WHAT_IF_INCLUDED_ANSWER, change = changes.condition(), answer = answer);
    Lead { answer, caveats: vec![t!(ids::WHAT_IF_INCLUDED)], ..lead }
        .with_caveats(changes.list().into_iter().chain(lead.caveats))
}

/// Builds the top of a view that has no job.
pub fn lead(answer: String, support: String) -> AnyView {
    let lead = Signal::stored(Some((answer, support).into()));
    app().outgoing.offer_answer(lead, Signal::stored(false));
    Lead::view(lead)
}

impl Status {
    pub fn lead(self, sentences: Signal<Option<Lead>>) -> AnyView {
        self.lead_and_state(sentences, true)
    }

    /// Does as [`Self::lead`] does, for a view that shows a refusal in its own way.
    pub fn lead_without_refusal(self, sentences: Signal<Option<Lead>>) -> AnyView {
        self.lead_and_state(sentences, false)
    }

    fn lead_and_state(self, sentences: Signal<Option<Lead>>, shows_refusal: bool) -> AnyView {
        let sentences = Memo::new(move |_| sentences.get());
        let is_busy = Signal::derive(move || self.is_running() || self.awaits_bands());
        app().outgoing.offer_answer(sentences.into(), is_busy);
        app().refusal.set(Signal::derive(move || self.refusal()));
        view! {
            <div class="job" data-busy=is_busy>
                {self.dimmed(Lead::view(sentences.into()))}
                {move || (shows_refusal || self.refusal().is_none()).then(|| self.state())}
            </div>
        }
        .into_any()
    }

    /// Shows how a view's second job stands, once the first has answered. Until then the first speaks for both.
    pub fn beside(self, first: Self) -> AnyView {
        let is_busy = Signal::derive(move || self.is_running());
        app().outgoing.wait_for(is_busy);
        let state = move || (first.stage.get() == Stage::Done).then(|| self.state());
        view! { <div class="job" data-busy=is_busy>{state}</div> }.into_any()
    }

    pub fn awaits_bands(self) -> bool {
        self.bands.get().is_some_and(|stage| stage.get() == Stage::Running)
    }

    fn freshness(self) -> Freshness {
        Freshness {
            is_stale: Signal::derive(move || self.is_running()),
            awaits_bands: Signal::derive(move || self.awaits_bands()),
        }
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

    /// Keeps the room of `content` while there is no answer, so that a refused field does not jump out of sight.
    pub fn keeping_its_room(self, content: AnyView) -> AnyView {
        let (node, height) = (NodeRef::<leptos::html::Div>::new(), StoredValue::new(0));
        let is_refused = Memo::new(move |was: Option<&bool>| match self.stage.get() {
            Stage::Running => was == Some(&true),
            _ => self.refusal().is_some(),
        });
        // A field's change comes before its answer. A slider's moves are never refused, and must not wait for a layout.
        let measure = EventListener::new(&document(), "change", move |_| {
            if let Some(div) = node.get_untracked().filter(|_| !is_refused.get_untracked()) {
                height.set_value(div.offset_height());
            }
        });
        StoredValue::new_local(measure);
        let least = move || format!("{}px", if is_refused.get() { height.get_value() } else { 0 });
        view! { <div node_ref=node style:min-height=least>{content}</div> }.into_any()
    }

    fn state(self) -> AnyView {
        let halted = |text, action| alert("callout", vec![paragraph("", text), button(action, "", move || self.run())]);
        match self.stage.get() {
            Stage::Running if !self.is_overdue.get() => nothing(),
            Stage::Running => view! {
                <div class="working">
                    <progress aria-label=t!(ids::JOB_RUNNING) value=self.progress></progress>
                    <span>{t!(ids::JOB_RUNNING)}</span>
                    {(!self.is_quick()).then(|| button(t!(ids::JOB_CANCEL), "", move || self.stop(Stage::Cancelled)))}
                </div>
            }
            .into_any(),
            Stage::Done => match self.bands.get().map(|stage| stage.get()) {
                None | Some(Stage::Running | Stage::Done) => nothing(),
                Some(_) => paragraph("hint", t!(ids::JOB_NO_BANDS)),
            },
            Stage::Failed(Failure::Crashed(cause)) => halted(say(&cause), t!(ids::JOB_AGAIN)),
            Stage::Failed(Failure::Refused(cause)) if cause.id == ids::PLACE_WITHOUT_FIGURES => {
                let offer = gazetteer::identify(&app().study.read_untracked().place).and_then(world_bank::offer);
                group("stack", [problem(&cause)].into_iter().chain(offer))
            }
            Stage::Failed(Failure::Refused(cause)) => problem(&cause),
            Stage::Cancelled => halted(t!(ids::JOB_CANCELLED), t!(ids::JOB_AGAIN)),
            Stage::TooLong => halted(t!(ids::JOB_TOO_LONG), t!(ids::JOB_ANYWAY)),
        }
    }

    /// Shows how long the last run took, and on how many threads. Work that follows a slider has no such line.
    fn effort_line(self) -> AnyView {
        if self.is_quick() {
            return nothing();
        }
        let text = move || {
            let (threads, milliseconds) = self.effort.get();
            (self.stage.get() == Stage::Done)
                .then(|| t!(ids::JOB_EFFORT, seconds = fixed(milliseconds / 1000.0, 2), threads = threads))
        };
        view! { <p class="effort screen-only">{text}</p> }.into_any()
    }
}
