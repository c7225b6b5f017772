//! The fields that set the target: typed, or one of the official ones.

use leptos::prelude::*;

use crate::analysis::Seek;
use crate::message::ids;
use crate::models::Spec;
use crate::study::Study;
use crate::study::goals::{self, Goal};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::views::settings::{future_field, goal_time, labelled};
use crate::ui::widgets::button;
use crate::ui::widgets::group;
use crate::ui::widgets::keyed;
use crate::ui::widgets::paragraph;
use crate::ui::widgets::{Bound, number_field, select};
use crate::ui::words::say;

pub fn aim(study: &mut Study, goal: &Goal) {
    (study.target, study.by) = (Some((goal.output.clone(), goal.value)), Some(goal.by));
}

pub fn fields(job: Job<Seek>, spec: &'static Spec) -> AnyView {
    let goal =
        Memo::new(move |last: Option<&Option<Goal>>| job.with(|seek, _| seek.goal.clone()).or(last.cloned().flatten()));
    let output = |study: &Study| study.goal_output().unwrap_or_default().to_owned();
    let choose_output = move |study: &mut Study, name: String| {
        let official = goals::next(study, &name, 0.0);
        let value =
            official.as_ref().map(|goal| goal.value).or(goal.get_untracked().map(|goal| goal.value)).unwrap_or(0.0);
        (study.target, study.by, study.axes) = (Some((name, value)), official.map(|goal| goal.by).or(study.by), None);
    };
    let value = Bound::study(
        move |study| study.target.as_ref().map(|target| target.1).or(goal.get().map(|goal| goal.value)),
        move |study, value| study.target = value.map(|value| (output(study), value)),
    );
    let by = goal_time(goal.into());
    let label = t!(if spec.scale.shown_factor() == 1.0 { ids::FIELD_TARGET } else { ids::FIELD_TARGET_PERCENT });
    let fields = [
        select(t!(ids::FIELD_OUTPUT), "", labelled(spec, spec.outputs), Bound::study(output, choose_output)),
        number_field(label, "number", Signal::stored(None), value),
        number_field(t!(ids::FIELD_BY), "number", Signal::stored(None), by),
    ];

    let official = move || {
        goals::official(&app().study.read())
            .into_iter()
            .filter(|goal| job.with(|seek, _| goal.by > seek.start.0 + 1.0).unwrap_or(true))
            .collect::<Vec<_>>()
    };
    let preset = move |goal: Goal| {
        let label = t!(
            format!("seek-preset.{:?}", goal.kind),
            output = spec.label(&goal.output),
            target = spec.amount(goal.value),
            year = spec.moment(goal.by)
        );
        button(label, "small", move || app().apply(|study| aim(study, &goal)))
    };
    let source =
        keyed(move || goal.get(), |goal| paragraph("hint", goal.map(|goal| say(&goal.source)).unwrap_or_default()));
    group(
        "stack side",
        [
            group("row", fields),
            source,
            keyed(official, move |goals| group("row tight", goals.into_iter().map(preset))),
            future_field(),
        ],
    )
}
