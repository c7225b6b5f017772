//! The sliders of a model's parameters, with typed entry and reset.

mod scale;
mod setting;

use leptos::prelude::*;

use self::setting::{Setting, given, set};
use super::job::Job;
use super::state::app;
use super::widgets::{Bound, checkbox, fold, group, keyed, nothing, paragraph, select, when};
use crate::analysis::Explanation;
use crate::fitting::Estimate;
use crate::message::ids;
use crate::models::{Parameter, Spec, Unit};
use crate::study::Study;

/// Each is in its parameter's own unit. `estimates` holds the fitted values, once there are any.
pub fn sliders(is_wanted: &dyn Fn(&Parameter) -> bool, estimates: Signal<Vec<Estimate>>) -> AnyView {
    each(is_wanted, estimates, scale::of_value)
}

/// Does as [`sliders`] does, as changes in percent until the reader asks for the rates.
pub fn what_ifs(is_wanted: &dyn Fn(&Parameter) -> bool, estimates: Signal<Vec<Estimate>>) -> AnyView {
    each(is_wanted, estimates, |setting, spec| {
        let can_change = move || speaks_in_changes(spec) && setting.default.get() > 0.0;
        keyed(
            move || is_obscure(setting.parameter) && can_change(),
            move |is_change| if is_change { scale::of_change(setting, spec) } else { scale::of_value(setting, spec) },
        )
    })
}

/// A share or an age is plain as it is, and a percentage of a percentage is not.
fn is_obscure(parameter: &Parameter) -> bool {
    matches!(parameter.unit, Unit::Rate | Unit::Ratio | Unit::People)
}

/// Whoever typed a model knows its values, and expects to see them.
fn has_rates_to_hide(spec: &Spec) -> bool {
    !spec.is_typed() && spec.parameters.iter().any(|parameter| parameter.shown_with.is_some() && is_obscure(parameter))
}

pub fn speaks_in_changes(spec: &Spec) -> bool {
    has_rates_to_hide(spec) && !app().shows_rates.get()
}

pub fn rates_switch(spec: &Spec) -> AnyView {
    if !has_rates_to_hide(spec) {
        return nothing();
    }
    checkbox(t!(ids::VALUES_SHOW_RATES), "", Bound::signal(app().shows_rates))
}

fn each(
    is_wanted: &dyn Fn(&Parameter) -> bool,
    estimates: Signal<Vec<Estimate>>,
    slider: fn(Setting, &'static Spec) -> AnyView,
) -> AnyView {
    let spec = app().spec();
    let control = |(index, parameter): (usize, &'static Parameter)| match parameter.options() {
        Some(options) => switch(index, parameter, options),
        None => with_its_source(slider(Setting::new(index, parameter, estimates), spec), index, spec),
    };
    group("sliders", spec.parameters.iter().enumerate().filter(|(_, parameter)| is_wanted(parameter)).map(control))
}

/// Low birth weight is a number that surveys report, so a borrowed one would pass for the place's own.
fn with_its_source(slider: AnyView, index: usize, spec: &'static Spec) -> AnyView {
    let response = spec.surveys.and_then(|rules| rules.response());
    if response.is_none_or(|response| response.low_birth_weight() != index) {
        return slider;
    }
    let is_borrowed = move || {
        let study = app().study.read();
        let is_surveyed = study.all_surveys().iter().any(|survey| survey.low_birth_weight.is_some());
        study.uses_surveys() && !is_surveyed && !study.held.contains_key(spec.parameters[index].name)
    };
    group("", [slider, when(is_borrowed, || paragraph("hint", t!(ids::VALUES_BORROWED_BIRTH_WEIGHT)))])
}

/// Shows every parameter that no other slider on the view moves, for the reader who asks.
pub fn all_values(is_elsewhere: fn(&Parameter) -> bool) -> AnyView {
    fold(t!(ids::VALUES_ALL), move || {
        let job = Job::<Explanation>::of(|study| (study.future, study.at) = Default::default());
        let estimates = Signal::derive(move || job.with(|model, _| model.estimates.clone()).unwrap_or_default());
        other_sliders(is_elsewhere, estimates)
    })
}

/// Does as [`all_values`] does, for a model that is never fitted.
pub fn all_given_values(is_elsewhere: fn(&Parameter) -> bool) -> AnyView {
    fold(t!(ids::VALUES_ALL), move || other_sliders(is_elsewhere, Signal::stored(Vec::new())))
}

fn other_sliders(is_elsewhere: fn(&Parameter) -> bool, estimates: Signal<Vec<Estimate>>) -> AnyView {
    let hint = when(|| app().study.read().uses_surveys(), || paragraph("hint", t!(ids::VALUES_FUTURE)));
    let is_wanted = |parameter: &Parameter| parameter.unit != Unit::Cost && !is_elsewhere(parameter);
    group("stack", [hint, sliders(&is_wanted, estimates)])
}

fn switch(index: usize, parameter: &'static Parameter, options: &'static [&'static str]) -> AnyView {
    let spec = app().spec();
    let labels = (0..options.len()).map(|at| (at.to_string(), spec.quantity(parameter, at as f64))).collect();
    let chosen = move || given(&app().study.read(), index).unwrap_or_default().to_string();
    let of_preset = move || given(&Study { held: Default::default(), ..app().study.get_untracked() }, index);
    let choose = move |at: String| set(parameter, at.parse().ok().filter(|at| Some(*at) != of_preset()));
    select(spec.label(parameter.name), "", labels, Bound::new(chosen, choose))
}
