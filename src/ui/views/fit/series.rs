//! A user's own observations, for a model that has no surveys.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::data::Observation;
use crate::data::import::Headings;
use crate::data::import::series::Series;
use crate::message::{Result, ids};
use crate::models::Spec;
use crate::study::{Errors, Study};
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::widgets::{
    Bound, button, card, choices, file_source, group, keyed, nothing, paragraph, unmistakable, when,
};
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
        let headings = Headings::of(spec.outputs.iter().map(|&name| (name.into(), vec![spec.label(name)])));
        let reading = SeriesReading { headings, thousands: LANGUAGE.get().separators()[1] };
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
    let clear = || app().remove(&t!(ids::FIT_SERIES), Study::remove_series);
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
            when(could_be_counts, errors_field),
            held,
        ],
    )
}

/// The field stays while counts are chosen, so that a series that is refused as counts has a way out.
fn could_be_counts() -> bool {
    let study = app().study.read();
    !study.series.is_empty() && (study.first_uncountable().is_none() || study.options().errors() == Errors::Counts)
}

fn errors_field() -> AnyView {
    let options = Errors::ALL.map(|errors| (errors.name().into(), t!(format!("field-errors.{}", errors.name()))));
    let set = |study: &mut Study, name: String| {
        study.options_mut().set_errors(if name == Errors::Counts.name() { Errors::Counts } else { Errors::Measured });
    };
    let field = choices(
        t!(ids::FIELD_ERRORS),
        options.into(),
        Bound::study(|study| study.options().errors().name().into(), set),
    );
    group("stack", [field, paragraph("hint", t!(ids::FIELD_ERRORS_ABOUT))])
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
