//! A user's own observations, for a model that has no surveys.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::data::Observation;
use crate::data::import::series::Series;
use crate::message::{Result, ids};
use crate::models::Spec;
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::widgets::{button, card, file_source, group, keyed, nothing, paragraph, unmistakable};
use crate::ui::words::{LANGUAGE, lower};
use crate::wire::SeriesReading;

pub fn view(spec: &'static Spec) -> AnyView {
    let (problem, read) = (RwSignal::new(String::new()), RwSignal::new(None));
    let show = move |series: Result<Series>| {
        read.set(series.clone().ok());
        let outcome = series.and_then(|series| app().edit(|study| study.series = series.observations));
        problem.set(outcome.err().map(|cause| app().explain(&cause)).unwrap_or_default());
    };
    let take = move |files| {
        let outputs = spec.outputs.iter().map(|&name| name.into()).collect();
        let reading = SeriesReading { outputs, thousands: LANGUAGE.get().separators()[1] };
        spawn_local(async move {
            let series = host::read(reading, files).await;
            if !problem.is_disposed() {
                show(series);
            }
        });
    };
    let in_hand = move || {
        let is_in_use = |observations: &[Observation]| app().study.read().series == observations;
        read.get().filter(|series: &Series| is_in_use(&series.observations) || !problem.read().is_empty())
    };
    let doubt = keyed(in_hand, move |series| series.and_then(|series| doubt(series, show)).unwrap_or_else(nothing));
    let clear = || app().remove(&t!(ids::FIT_SERIES), |study| (study.series, study.fit) = Default::default());
    let held = keyed(
        || app().study.read().series.len(),
        move |count| {
            if count == 0 {
                nothing()
            } else {
                group("row", [button(t!(ids::FIT_SERIES_REMOVE, count = count), "", clear)])
            }
        },
    );
    let column = |&name: &&str| match spec.label(name) {
        label if label == name => label,
        label => format!("{name} ({})", lower(&label)),
    };
    let names: Vec<_> = spec.outputs.iter().map(column).collect();
    let columns = paragraph("hint", t!(ids::FIT_SERIES_ABOUT, columns = names.join(", ")));
    card(
        t!(ids::FIT_SERIES),
        vec![
            columns,
            file_source(UnsyncCallback::new(take)),
            view! { <p class="error" aria-live="assertive">{problem}</p> }.into_any(),
            doubt,
            held,
        ],
    )
}

/// Says how a doubtful number was read, and offers the other reading.
fn doubt(Series { observations, other_reading }: Series, show: impl Fn(Result<Series>) + 'static) -> Option<AnyView> {
    let (mut guess, others) = other_reading?;
    let [read, other] = [guess.readings.read, guess.readings.other].map(unmistakable);
    let sentence = t!(ids::SERIES_READ_AS, text = guess.text.as_str(), read = read, other = other.as_str());
    std::mem::swap(&mut guess.readings.read, &mut guess.readings.other);
    let swapped = Series { observations: others, other_reading: Some((guess, observations)) };
    let swap = button(t!(ids::READ_AS_OTHER, number = other), "", move || show(Ok(swapped.clone())));
    Some(group("callout", [paragraph("", sentence), swap]))
}
