//! A user's own observations, for a model that has no surveys.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::data::Observation;
use crate::message::ids;
use crate::models::Spec;
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::widgets::card;
use crate::ui::widgets::paragraph;
use crate::ui::widgets::{button, file_source, group, keyed, nothing};
use crate::ui::words::lower;
use crate::ui::words::say;
use crate::wire::Reading;

pub fn view(spec: &'static Spec) -> AnyView {
    let problem = RwSignal::new(String::new());
    let take = move |files| {
        let outputs = spec.outputs.iter().map(|&name| name.into()).collect();
        spawn_local(async move {
            let series = host::read::<Vec<Observation>>(Reading::SeriesOf { outputs }, files).await;
            if !problem.is_disposed() {
                problem.set(
                    series
                        .and_then(|series| app().edit(|study| study.series = series))
                        .err()
                        .map(|cause| say(&cause))
                        .unwrap_or_default(),
                );
            }
        });
    };
    let clear = || app().apply(|study| (study.series, study.fit) = Default::default());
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
            held,
        ],
    )
}
