//! Typing a place's own target where its answer is read.

use leptos::prelude::*;

use super::headline;
use crate::analysis::Futures;
use crate::data::bundled;
use crate::message::ids;
use crate::models::Spec;
use crate::study::Study;
use crate::study::goals::Goal;
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, button, focus, group, keyed, nothing, number_field, when};
use crate::{limits, message};

/// A national series has its own target already, so it gets the fields only once one has been typed.
pub fn view(job: Job<Futures>, spec: &'static Spec) -> AnyView {
    let is_asked = RwSignal::new(false);
    let state = move || {
        let study = app().study.read();
        let is_typed = study.target.is_some();
        (study.uses_surveys() && (is_typed || !bundled::is_national(&study.place))).then(|| is_typed || is_asked.get())
    };
    let ask = move || {
        is_asked.set(true);
        request_animation_frame(|| focus(".own-target input"));
    };
    keyed(state, move |is_open| match is_open {
        None => nothing(),
        Some(false) => group("own-target", [button(t!(ids::OWN_TARGET), "term", ask)]),
        Some(true) => fields(job, spec, is_asked),
    })
}

fn fields(job: Job<Futures>, spec: &'static Spec, is_asked: RwSignal<bool>) -> AnyView {
    let goal = Memo::new(move |_| job.with(|futures, study| headline::goal(&futures.own, study, spec)).flatten());
    let year = Signal::derive(move || job.with(|futures, study| headline::time(&futures.own, study, spec)));
    // A target is a value and a year together, so each field fixes the other as it is shown.
    let aim = move |study: &mut Study, value: Option<f64>, by: Option<f64>| {
        let output = study.goal_output().unwrap_or_default().to_owned();
        (study.target, study.by) = (value.map(|value| (output, value)), by);
    };
    let typed = |study: &Study| study.target.as_ref().map(|target| target.1);
    let value = Bound::study(typed, move |study, value| {
        is_asked.set(true);
        aim(study, value, value.and(study.by.or(year.get_untracked())));
    });
    let set_year = move |by: Option<f64>| {
        if let Some((by, (start, end))) = by.zip(untrack(|| job.with(|of, _| (of.own.start, of.own.end())))) {
            let outside = |_| message!(ids::OWN_TARGET_YEAR, first = start + 1.0, last = end);
            limits::within("by", by, (start + 1.0, end)).map_err(outside)?;
        }
        let shown = goal.get_untracked().map(|goal: Goal| goal.value);
        app().edit(|study| aim(study, typed(study).or(shown), by))
    };
    let reset = move || {
        is_asked.set(false);
        app().remove(&t!(ids::FIELD_TARGET), |study| (study.target, study.by) = (None, None));
    };
    let fields = [
        number_field(t!(ids::FIELD_TARGET_PERCENT), "number", Signal::derive(move || Some(goal.get()?.value)), value),
        number_field(t!(ids::FIELD_BY), "number", year, Bound::new(|| app().study.read().by, set_year)),
        when(|| app().study.read().target.is_some(), move || button(t!(ids::OWN_TARGET_RESET), "quiet", reset)),
    ];
    group("row own-target", fields)
}
