//! The text in the editor, and what typing does to the study.

use leptos::prelude::*;

use crate::analysis::Explanation;
use crate::study::{Study, View};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::store;
use crate::ui::widgets::when;
use crate::ui::words::say;

#[derive(Clone, Copy)]
pub struct Source {
    /// It is none until a built-in model has been written out.
    pub text: Memo<Option<String>>,
    printed: RwSignal<Option<String>>,
}

fn has_a_text(study: &Study) -> bool {
    study.is_typed() || study.draft.is_some()
}

impl Source {
    pub fn start() -> Self {
        let printed = RwSignal::new(None);
        let own = || app().study.with(|study| has_a_text(study).then(|| study.written().to_owned()));
        Self { text: Memo::new(move |_| own().or_else(|| printed.get())), printed }
    }

    /// Writes a built-in model out. The study stays that model's until the text is changed.
    pub fn printing(self) -> AnyView {
        let print = move || {
            let job = Job::<Explanation>::of(|study| study.at = None);
            Effect::new(move || self.printed.set(job.with(|of, study| of.model_text(study, &say).ok()).flatten()));
            job.status.lead(Signal::stored(None))
        };
        when(|| !has_a_text(&app().study.read()), print)
    }
}

/// A text that does not run is kept as a draft, beside the last one that did.
pub fn take(text: String) {
    let study = app().study.get_untracked();
    // A lesson's model is not the reader's own.
    if app().lesson_screen().is_none_or(|screen| screen.view != View::Edit) {
        store::keep_text(study.written(), &text);
    }
    let was_own = has_a_text(&study);
    let next = study.retyped(&text).unwrap_or(Study { draft: Some(text), ..study });
    app().retype(next, was_own);
}
