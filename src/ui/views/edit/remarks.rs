//! A text's mistakes and warnings, from reading it and from running it.

use leptos::prelude::*;

use super::source::Source;
use crate::analysis::{Analysis, Futures};
use crate::message::{Message, ids};
use crate::models::typed::{self, Position};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{button, live, paragraph};
use crate::ui::words::say;

/// The editor marks the rest.
const MOST_LISTED: usize = 4;

#[derive(Clone, PartialEq)]
pub struct Remark {
    pub message: Message,
    pub is_mistake: bool,
}

pub fn follow(source: Source, job: Job<Futures>) -> Memo<Vec<Remark>> {
    let remarks =
        |messages: Vec<Message>, is_mistake| messages.into_iter().map(move |message| Remark { message, is_mistake });
    Memo::new(move |_| {
        let (study, Some(text)) = (app().study.read(), source.text.get()) else { return Vec::new() };
        let mut warnings = match typed::outline(&text) {
            Ok(outline) => outline.warnings.clone(),
            Err(mistakes) => return remarks(mistakes, true).collect(),
        };
        let failure = if study.draft.is_some() { study.retyped(&text).err() } else { job.status.refusal() };
        let of_the_run = job.with(|sketch, ran| if ran.text == text { sketch.notices().to_vec() } else { Vec::new() });
        for notice in of_the_run.into_iter().flatten() {
            if Position::of(&notice).is_some() && !warnings.contains(&notice) {
                warnings.push(notice);
            }
        }
        remarks(Vec::from_iter(failure), true).chain(remarks(warnings, false)).collect()
    })
}

/// Each is a button that puts the cursor where it points.
pub fn list(remarks: Memo<Vec<Remark>>, go_to: Callback<Position>) -> AnyView {
    let entry = move |Remark { message, is_mistake }: &Remark| {
        let position = Position::of(message).map(|(position, _)| position);
        let class = if *is_mistake { "mistake" } else { "warning" };
        button(say(message), class, move || position.into_iter().for_each(|position| go_to.run(position)))
    };
    let summary = || {
        let spec = app().study.read().spec().ok().filter(|spec| spec.is_typed());
        let fine = spec.map(|spec| t!(ids::EDIT_FINE, compartments = spec.compartments.len()));
        paragraph("hint", fine.unwrap_or_else(|| t!(ids::EDIT_BUILT_IN)))
    };
    let content = live(move || match &remarks.read()[..] {
        [] => summary(),
        some => some.iter().take(MOST_LISTED).map(entry).collect_view().into_any(),
    });
    view! { <div class="remarks" aria-live="polite">{content}</div> }.into_any()
}
