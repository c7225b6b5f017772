//! A parameter's slider, with typed entry and reset.

use leptos::prelude::*;

use super::job::Job;
use super::state::app;
use super::widgets::{Bound, Icon, fold, group, icon, number_field, paragraph, select, when};
use super::words::{part, signed};
use crate::analysis::Explanation;
use crate::fitting::{Estimate, given_values};
use crate::limits;
use crate::message::Result;
use crate::models::{Parameter, Unit};
use crate::study::Study;
use crate::table::round_significant;

/// A fitted study's sliders ask "what if, from now on", and leave the fit alone.
fn changes_the_future(study: &Study, parameter: &Parameter) -> bool {
    (study.uses_surveys() || !study.series.is_empty()) && !matches!(parameter.unit, Unit::Choice(_) | Unit::Cost)
}

/// Gives none in the moment when the study is already another model's.
fn given(study: &Study, index: usize) -> Option<f64> {
    given_values(study).ok()?.1.get(index).copied()
}

fn set(parameter: &'static Parameter, value: Option<f64>) -> Result<()> {
    app().slide(parameter.name, |study| {
        let name = parameter.name;
        match value {
            Some(value) if changes_the_future(study, parameter) => study.future.insert(name.into(), value),
            Some(value) => study.held.insert(name.into(), value),
            None => study.future.remove(name).or_else(|| study.held.remove(name)),
        };
    })
}

/// `estimates` holds the fitted values, once there are any.
pub fn sliders(is_wanted: &dyn Fn(&Parameter) -> bool, estimates: Signal<Vec<Estimate>>) -> AnyView {
    let wanted = app().spec().parameters.iter().enumerate().filter(|(_, parameter)| is_wanted(parameter));
    group(
        "sliders",
        wanted.map(|(index, parameter)| {
            parameter
                .options()
                .map_or_else(|| slider(index, parameter, estimates), |options| switch(index, parameter, options))
        }),
    )
}

/// Shows every parameter that no other slider on the view moves, for the reader who asks.
pub fn all_values(is_elsewhere: fn(&Parameter) -> bool) -> AnyView {
    fold(t!("values-all"), move || {
        let job = Job::<Explanation>::of(|study| (study.future, study.at) = Default::default());
        let estimates = Signal::derive(move || job.with(|model, _| model.estimates.clone()).unwrap_or_default());
        other_sliders(is_elsewhere, estimates)
    })
}

/// Does as [`all_values`] does, for a model that is never fitted.
pub fn all_given_values(is_elsewhere: fn(&Parameter) -> bool) -> AnyView {
    fold(t!("values-all"), move || other_sliders(is_elsewhere, Signal::stored(Vec::new())))
}

fn other_sliders(is_elsewhere: fn(&Parameter) -> bool, estimates: Signal<Vec<Estimate>>) -> AnyView {
    let hint = when(|| app().study.read().uses_surveys(), || paragraph("hint", t!("values-future")));
    let is_wanted = |parameter: &Parameter| parameter.unit != Unit::Cost && !is_elsewhere(parameter);
    group("stack", [hint, sliders(&is_wanted, estimates)])
}

fn switch(index: usize, parameter: &'static Parameter, options: &'static [&'static str]) -> AnyView {
    let spec = app().spec();
    let labels = (0..options.len()).map(|at| (at.to_string(), spec.quantity(parameter, at as f64))).collect();
    let chosen = move || given(&app().study.read(), index).unwrap_or_default().to_string();
    let choose = move |at: String| set(parameter, at.parse().ok().filter(|at| *at != parameter.value));
    select(spec.label(parameter.name), "", labels, Bound::new(chosen, choose))
}

fn slider(index: usize, parameter: &'static Parameter, estimates: Signal<Vec<Estimate>>) -> AnyView {
    let (spec, name) = (app().spec(), parameter.name);
    // While a study fails there are no estimates, and the slider stays where it was.
    let default = Memo::new(move |last: Option<&f64>| {
        let study = app().study.read();
        let of_preset = || {
            let Study { model, text, preset, .. } = &*study;
            let bare = Study { model: model.clone(), text: text.clone(), preset: preset.clone(), ..Study::default() };
            given(&bare, index).unwrap_or(parameter.value)
        };
        let is_fitted = changes_the_future(&study, parameter) && !study.held.contains_key(name);
        estimates
            .read()
            .get(index)
            .map(|estimate| estimate.value)
            .or(last.copied())
            .filter(|_| is_fitted)
            .unwrap_or_else(of_preset)
    });
    let chosen = Memo::new(move |_| app().study.with(|study| study.future.get(name).or(study.held.get(name)).copied()));
    let digits = move || if spec.is_typed() && default.get() == parameter.value { 6 } else { 3 };
    let value = move || chosen.get().unwrap_or_else(|| round_significant(default.get(), digits()));
    let top = move || parameter.slider.1.max(round_significant(1.5 * default.get(), 1)).min(parameter.limits.1);
    let step = move || 10_f64.powi(((top() - parameter.slider.0) / 100.0).log10().floor() as i32);

    let shown = if parameter.unit == Unit::Share { 100.0 } else { 1.0 };
    let type_in = move |typed: Option<f64>| {
        let (low, high) = parameter.limits;
        if let Some(typed) = typed {
            limits::within(&format!("{} ({name})", spec.label(name)), typed, (shown * low, shown * high))?;
        }
        set(parameter, typed.map(|typed| round_significant(typed / shown, 12)))
    };
    let class = if parameter.limits.0 < 0.0 { "number signed" } else { "number" };
    let field =
        number_field(spec.label(name), class, Signal::stored(None), Bound::new(move || Some(shown * value()), type_in));
    let position = move || {
        // A browser clamps the value to the old top, so it is set again whenever the top moves.
        top();
        value()
    };
    let change =
        move || chosen.get().filter(|_| default.get() > 0.0).map(|chosen| signed(part(chosen / default.get() - 1.0)));
    view! {
        <div class="slider" class:changed=move || chosen.get().is_some() data-parameter=name title=spec.meaning(name)>
            {field}
            <span class="unit">{spec.unit_label(parameter)}</span>
            <div class="track">
                <input
                    type="range"
                    aria-label=spec.label(name)
                    aria-valuetext=move || spec.quantity(parameter, value())
                    min=parameter.slider.0
                    max=top
                    step=move || round_significant(step(), 1)
                    prop:value=position
                    on:input=move |event| app().report(set(parameter, event_target_value(&event).parse().ok()))
                />
                <span class="change">{change}</span>
                <button
                    type="button"
                    class="quiet round"
                    aria-label=t!("values-reset", name = spec.label(name))
                    aria-disabled=move || chosen.get().is_none().to_string()
                    on:click=move |_| app().report(set(parameter, None))
                >
                    {icon(Icon::Reset)}
                </button>
            </div>
        </div>
    }
    .into_any()
}
