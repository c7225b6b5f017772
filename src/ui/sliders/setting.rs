//! One parameter as a slider sees it: the value that it starts from, and the one that the reader has chosen.

use leptos::prelude::*;

use crate::fitting::{Estimate, given_values};
use crate::message::Result;
use crate::models::Parameter;
use crate::study::Study;
use crate::ui::state::app;

#[derive(Clone, Copy)]
pub struct Setting {
    pub parameter: &'static Parameter,
    /// This is the fitted value, or else the preset's.
    pub default: Memo<f64>,
    pub chosen: Memo<Option<f64>>,
}

/// A fitted study's sliders ask "what if, from now on", and leave the fit alone.
fn changes_the_future(study: &Study, parameter: &Parameter) -> bool {
    (study.uses_surveys() || !study.series.is_empty()) && parameter.makes_a_what_if()
}

/// Gives none in the moment when the study is already another model's.
pub fn given(study: &Study, index: usize) -> Option<f64> {
    given_values(study).ok()?.1.get(index).copied()
}

/// With none, the parameter goes back to its default.
pub fn set(parameter: &'static Parameter, value: Option<f64>) -> Result<()> {
    app().slide(parameter.name, |study| {
        let name = parameter.name;
        match value {
            Some(value) if changes_the_future(study, parameter) => study.future.insert(name.into(), value),
            Some(value) => study.held.insert(name.into(), value),
            None => study.future.remove(name).or_else(|| study.held.remove(name)),
        };
    })
}

impl Setting {
    pub fn new(index: usize, parameter: &'static Parameter, estimates: Signal<Vec<Estimate>>) -> Self {
        let name = parameter.name;
        // While a study fails there are no estimates, and the slider stays where it was.
        let default = Memo::new(move |last: Option<&f64>| {
            let study = app().study.read();
            let of_preset = || {
                let Study { model, text, preset, .. } = &*study;
                let bare =
                    Study { model: model.clone(), text: text.clone(), preset: preset.clone(), ..Study::default() };
                given(&bare, index).unwrap_or(parameter.value)
            };
            let is_fitted = changes_the_future(&study, parameter) && !study.held.contains_key(name);
            let fitted = estimates.read().get(index).map(|estimate| estimate.value).or(last.copied());
            fitted.filter(|_| is_fitted).unwrap_or_else(of_preset)
        });
        let chosen =
            Memo::new(move |_| app().study.with(|study| study.future.get(name).or(study.held.get(name)).copied()));
        Self { parameter, default, chosen }
    }

    /// Gives the chosen value as a part of the default more than it, where the default is above zero.
    pub fn change(self) -> Option<f64> {
        let default = Some(self.default.get()).filter(|default| *default > 0.0)?;
        Some(self.chosen.get()? / default - 1.0)
    }
}
