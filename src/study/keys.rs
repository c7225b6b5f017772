//! A study's fields as the keys of a link, which `--set` takes too.

use super::fields::Study;
use super::method::Method;
use super::options::Options;
use super::planning::Planning;
use super::values::LinkValue;
use crate::message::{Result, excerpt};
use crate::models::choice;

/// These are the fields whose key is their own name, and whose value is one [`LinkValue`].
macro_rules! plain_fields {
    ($($field:ident),*) => {
        const PLAIN_KEYS: &[&str] = &[$(stringify!($field)),*];

        fn read_plain(study: &mut Study, key: &str, text: &str) -> Result<bool> {
            match key {
                $(stringify!($field) => study.$field = LinkValue::read(key, text)?,)*
                _ => return Ok(false),
            }
            Ok(true)
        }

        fn write_plain(study: &Study, pairs: &mut Vec<(String, String)>) {
            let default = Study::default();
            $(if study.$field != default.$field {
                pairs.push((stringify!($field).into(), study.$field.write()));
            })*
        }
    };
}

plain_fields! {
    preset, place, from, to, skip, trend, method, usual_trend, population, populations, fit, until, times, seed,
    samples, of, output, at, spread, target, by, lever, axes, gap, every_cutoff, among, map, children, title, note,
    series
}

/// With the plain ones and a plan's, these are the keys that no parameter of a typed model may be written under.
const OTHER_KEYS: [&str; 20] = [
    "model",
    "text",
    "text_length",
    "draft",
    "edition",
    "survey",
    "surveys",
    "scenario",
    "range",
    "future",
    "guess",
    "held",
    "study",
    "best_mix",
    "v",
    "format",
    "lang",
    "embed",
    "lesson",
    "view",
];

fn is_reserved(key: &str) -> bool {
    [PLAIN_KEYS, &OTHER_KEYS, &Options::KEYS, &Planning::KEYS, &Planning::BUDGET_KEYS]
        .iter()
        .any(|keys| keys.contains(&key))
}

impl Study {
    /// Sets one key of a link, or leaves the study as it was and says why. Where a typed model has a parameter of
    /// the same name as a key, the name is the parameter's, and `study.NAME` is the key.
    pub fn set(&mut self, key: &str, text: &str) -> Result<()> {
        let mut changed = self.clone();
        changed.read(key, text)?;
        changed.check()?;
        *self = changed;
        Ok(())
    }

    fn read(&mut self, key: &str, text: &str) -> Result<()> {
        let held = key.strip_prefix("held.").or_else(|| self.has_own_parameter(key).then_some(key));
        if let Some(name) = held {
            self.held.insert(name.into(), self.read_value(name, text)?);
            return Ok(());
        }
        let key = key.strip_prefix("study.").unwrap_or(key);
        match key.split_once('.').unwrap_or((key, "")) {
            ("model", "") if text == self.model => {}
            ("model", "") => (self.model, self.text) = (text.into(), String::new()),
            ("text", "") => *self = self.retyped(text)?,
            ("draft", "") => self.draft = Some(text.into()),
            ("preset", "") if text == "fitted" => self.preset = None,
            ("edition", "") => self.edition = LinkValue::read(key, text)?,
            ("method", "") => self.choose(LinkValue::read(key, text)?),
            ("trend", "") if bool::read(key, text)? => self.choose(Method::Trend),
            ("trend", "") => self.decline_trend(),
            ("survey", "") => self.surveys.push(LinkValue::read(key, text)?),
            ("scenario", "") if text == "none" => self.scenarios = Some(Vec::new()),
            ("scenario", "") => self.scenarios.get_or_insert_default().push(LinkValue::read(key, text)?),
            ("range", name) => {
                self.ranges.insert(name.into(), LinkValue::read(key, text)?);
            }
            ("future", name) => {
                self.future.insert(name.into(), self.read_value(name, text)?);
            }
            ("guess", name) => {
                self.guess.insert(name.into(), self.read_value(name, text)?);
            }
            _ => {
                let is_a_field = read_plain(self, key, text)?
                    || self.options_mut().read(key, text)
                    || self.planning.read(key, text)?;
                if !is_a_field {
                    self.held.insert(key.into(), self.read_value(key, text)?);
                }
            }
        }
        Ok(())
    }

    fn has_own_parameter(&self, name: &str) -> bool {
        self.is_typed() && self.spec().is_ok_and(|spec| spec.parameters.iter().any(|parameter| parameter.name == name))
    }

    fn read_value(&self, name: &str, text: &str) -> Result<f64> {
        let spec = self.spec()?;
        match spec.parameters[spec.parameter(name)?].options() {
            Some(options) => Ok(choice(name, text, options)? as f64),
            None => f64::read(&excerpt(name), text),
        }
    }

    fn write_value(&self, name: &str, value: f64) -> String {
        let option = self
            .spec()
            .ok()
            .and_then(|spec| spec.parameters[spec.parameter(name).ok()?].options()?.get(value as usize));
        option.map_or_else(|| value.write(), |option| (*option).into())
    }

    pub(crate) fn pairs(&self) -> Vec<(String, String)> {
        let mut pairs = Vec::new();
        if self.is_typed() {
            // The length comes first and the text last, so that a link cut short by a chat app is noticed.
            pairs.push(("text_length".into(), self.text.chars().count().write()));
        } else if self.model != Study::default().model {
            pairs.push(("model".into(), self.model.clone()));
        }
        write_plain(self, &mut pairs);
        self.options().write(&mut pairs);
        let held = |name: &String| if is_reserved(name) { format!("held.{name}") } else { name.clone() };
        pairs.extend(self.held.iter().map(|(name, &value)| (held(name), self.write_value(name, value))));
        for (prefix, values) in [("future", &self.future), ("guess", &self.guess)] {
            pairs.extend(
                values.iter().map(|(name, &value)| (format!("{prefix}.{name}"), self.write_value(name, value))),
            );
        }
        pairs.extend(self.ranges.iter().map(|(name, range)| (format!("range.{name}"), range.write())));
        self.planning.write(&mut pairs);
        match self.scenarios.as_deref() {
            Some([]) => pairs.push(("scenario".into(), "none".into())),
            scenarios => {
                pairs.extend(scenarios.into_iter().flatten().map(|scenario| ("scenario".into(), scenario.write())))
            }
        }
        if !self.surveys.is_empty() {
            // The count comes first, so that a link cut short by a chat app is noticed.
            pairs.push(("surveys".into(), self.surveys.len().write()));
            pairs.extend(self.surveys.iter().map(|survey| ("survey".into(), survey.write())));
        }
        pairs.extend(self.draft.iter().map(|draft| ("draft".into(), draft.clone())));
        for (key, _) in
            pairs.iter_mut().filter(|(key, _)| key != "text_length" && is_reserved(key) && self.has_own_parameter(key))
        {
            key.insert_str(0, "study.");
        }
        pairs.extend(self.is_typed().then(|| ("text".into(), self.text.clone())));
        pairs
    }
}
