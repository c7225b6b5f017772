//! A study whose model is a text.

use super::fields::{Study, Subject};
use crate::message;
use crate::message::{Result, ids};
use crate::models::{Spec, TYPED, typed};

impl Study {
    /// Creates a study of the typed model `text`, or returns the first mistake in the text.
    pub fn of_text(text: &str) -> Result<Self> {
        let study = Self { model: TYPED.into(), text: text.into(), ..Self::default() };
        study.check().map(|()| study)
    }

    /// Returns whether the study's model is a text, and is not built in.
    pub fn is_typed(&self) -> bool {
        self.model == TYPED
    }

    /// Returns the text that an editor shows: the draft if there is one, and otherwise the text that runs.
    pub fn written(&self) -> &str {
        self.draft.as_deref().unwrap_or(&self.text)
    }

    /// Returns the study with `text` as its model.
    ///
    /// Settings are kept if they still apply, and dropped if the new text changes the same thing. Fails if the text has
    /// a mistake, or if observations or scenarios would be lost.
    pub fn retyped(&self, text: &str) -> Result<Self> {
        let (old, new) = (self.spec()?, typed::outline(text).map_err(|mut mistakes| mistakes.remove(0))?);
        let new = &new.spec;
        if let Some(lost) = self.series.iter().find(|observation| new.output(&observation.output).is_err()) {
            return Err(message!(ids::TEXT_DROPS_SERIES, name = lost.output.as_str()));
        }
        let mut levers = self.scenarios.iter().flatten().flat_map(|scenario| &scenario.levers);
        if let Some(lost) = levers.find(|lever| new.parameter(&lever.parameter).is_err()) {
            return Err(message!(ids::TEXT_DROPS_SCENARIO, name = lost.parameter.as_str()));
        }
        let mut study = if self.is_typed() { self.clone() } else { self.without_its_model() };
        (study.model, study.text, study.draft) = (TYPED.into(), text.into(), None);
        study.follow(old, new);
        study.check().map(|()| study)
    }

    /// Returns the study without the observations and levers whose output or parameter is missing from `text`.
    pub fn without_what_is_lost_in(&self, text: &str) -> Self {
        let mut study = self.clone();
        if let Ok(outline) = typed::outline(text) {
            study.series.retain(|observation| outline.spec.output(&observation.output).is_ok());
            for scenario in study.scenarios.iter_mut().flatten() {
                scenario.levers.retain(|lever| outline.spec.parameter(&lever.parameter).is_ok());
            }
        }
        study
    }

    /// A built-in model's values are in its text, and its place has no part in a typed one.
    fn without_its_model(&self) -> Self {
        let Self { series, scenarios, ranges, title, note, .. } = self.clone();
        let fit = if series.is_empty() { Vec::new() } else { self.fit.clone() };
        let mut study = Self { series, fit, scenarios, ranges, title, note, seed: self.seed, ..Self::default() };
        study.options_mut().set_errors(self.options().errors());
        study
    }

    fn follow(&mut self, old: &Spec, new: &Spec) {
        let parameter = |spec: &Spec, name: &str| spec.parameter(name).ok().map(|index| &spec.parameters[index]);
        let allows = |name: &str, value: f64| {
            parameter(new, name).is_some_and(|of| (of.limits.0..=of.limits.1).contains(&value))
        };
        let is_unchanged =
            |name: &str| parameter(old, name).map(|of| of.value) == parameter(new, name).map(|of| of.value);
        for values in [&mut self.held, &mut self.future, &mut self.guess] {
            values.retain(|name, value| is_unchanged(name) && allows(name, *value));
        }
        self.ranges
            .retain(|name, (low, high)| new.compartment(name).is_some() || (allows(name, *low) && allows(name, *high)));
        let exists = |name: &String| parameter(new, name).is_some();
        self.fit.retain(exists);
        self.lever.retain(exists);
        self.axes.take_if(|(across, up)| !exists(across) || !exists(up));
        self.output.take_if(|name| new.output(name).is_err());
        self.target.take_if(|(name, _)| new.output(name).is_err() || old.scale != new.scale);
        let start = |spec: &Spec, name: &str| Some(spec.presets[0].start.1[spec.compartment(name)?]);
        let options = self.options_mut();
        options.initial.retain(|name, _| old.scale == new.scale && start(old, name) == start(new, name));
        options.outputs.retain(|name| new.output(name).is_ok());
        options.vary.take_if(|(name, range)| {
            !exists(name) || range.is_some_and(|(low, high)| !allows(name, low) || !allows(name, high))
        });
        if !new.has_threshold() {
            self.of = Subject::Outputs;
        }
        let span = |spec: &Spec| (spec.clock, spec.presets[0].start.0, spec.presets[0].until);
        if span(old) != span(new) {
            (self.until, self.at, self.by, self.times) = Default::default();
        }
    }
}
