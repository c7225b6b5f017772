//! A model's text beside its chart.

mod chart;
mod editor;
mod guide;
mod remarks;
mod source;
mod tools;

use leptos::prelude::*;

use self::source::Source;
use crate::message::ids;
use crate::ui::job::{Job, notes};
use crate::ui::widgets::{group, paragraph};

/// The model changes at every key, so nothing here holds on to a `Spec`.
pub fn view() -> Vec<AnyView> {
    let source = Source::start();
    let job = Job::sketch(|study| study.scenarios = Some(Vec::new()));
    let remarks = remarks::follow(source, job);
    let (editor, go_to) = editor::view(source, remarks);
    let is_broken = Signal::derive(move || remarks.read().iter().any(|remark| remark.is_mistake));
    let writing = [
        source.printing(),
        editor,
        remarks::list(remarks, go_to),
        paragraph("hint keys", t!(ids::EDIT_KEYS)),
        tools::conflicts(),
    ];
    let reading = [chart::view(job, is_broken), tools::next_steps()];
    vec![
        group("pair workbench", [group("stack", writing), group("stack", reading)]),
        guide::view(),
        tools::starts(source),
        notes(Signal::stored(Vec::new())),
    ]
}
