//! The model picker: each model's question, and its sets of values.

use leptos::prelude::*;

use crate::message::ids;
use crate::models::{self, Spec, TYPED};
use crate::study::{Study, View};
use crate::ui::offered::is_offered;
use crate::ui::starters::starter_buttons;
use crate::ui::state::app;
use crate::ui::widgets::group;

pub fn view() -> AnyView {
    let (main, examples): (Vec<_>, Vec<_>) = models::specs().partition(|spec| spec.surveys.is_some());
    view! {
        <ul class="models stack">
            {main.into_iter().map(entry).collect_view()}
            <li data-model=TYPED>
                <h3>{t!(ids::TYPED)}</h3>
                <p class="hint">{t!(ids::TYPED_QUESTION)}</p>
                {group("row tight", starter_buttons())}
            </li>
        </ul>
        <div class="examples">
            <h3>{t!(ids::MODEL_EXAMPLES)}</h3>
            <p class="hint">{t!(ids::MODEL_EXAMPLES_ABOUT)}</p>
        </div>
        <ul class="models stack">{examples.into_iter().map(entry).collect_view()}</ul>
    }
    .into_any()
}

fn entry(spec: &'static Spec) -> impl IntoView {
    // A model without surveys runs on its first preset when none is named.
    let presets = spec.presets.iter().enumerate().map(|(at, preset)| {
        ((at > 0 || spec.surveys.is_some()).then_some(preset.name), spec.label(&format!("preset-{}", preset.name)))
    });
    let mut presets: Vec<_> = presets.collect();
    if let Some(at) = presets.iter().position(|(preset, _)| preset.is_some() && *preset == spec.opening_preset()) {
        presets[..=at].rotate_right(1);
    }
    let choice = |(preset, label): (Option<&'static str>, String)| {
        let study = app().study.read_untracked();
        let is_current = study.model == spec.id
            && study.preset.as_deref().filter(|name| spec.surveys.is_some() || *name != spec.presets[0].name) == preset;
        view! {
            <button
                type="button"
                class="small"
                aria-pressed=is_current.to_string()
                on:click=move |_| choose(spec, preset)
            >
                {label}
            </button>
        }
    };
    view! {
        <li data-model=spec.id>
            <h3>{t!(spec.id)}</h3>
            <p class="hint">{spec.text("question")}</p>
            <div class="row tight">
                {spec.surveys.map(|_| (None, t!(ids::MODEL_FITTED))).into_iter().chain(presets).map(choice).collect_view()}
            </div>
        </li>
    }
}

fn choose(spec: &'static Spec, preset: Option<&str>) {
    let current = app().route.get_untracked();
    let view = if is_offered(current, spec) { current } else { View::Project.into() };
    app().open(view, |study| {
        if study.model != spec.id {
            *study = Study { model: spec.id.into(), ..Study::default() };
        }
        study.preset = preset.map(Into::into);
        study.future.clear();
        study.draft = None;
        if preset.is_some() {
            (study.trend, study.method) = (false, None);
        }
    });
}
