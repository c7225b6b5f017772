//! A study as the keys of a link, which `--set` takes too.

use super::fields::Study;
use super::members;
use super::settings::{Entry, Given, SETTINGS, Setting};
use super::values::LinkValue;
use crate::message::Result;

/// The keys that a link has besides the settings, or that are kept for it.
const LINK_KEYS: [&str; 9] = ["text_length", "surveys", "study", "v", "format", "lang", "embed", "lesson", "view"];

/// A typed model's parameter with such a name is written as `held.NAME`.
fn is_reserved(key: &str) -> bool {
    LINK_KEYS.contains(&key) || SETTINGS.iter().any(|setting| setting.key == key)
}

impl Study {
    /// Sets one key of a link. On an error, the study is left as it was.
    ///
    /// If a typed model has a parameter with the name of a key, the name means the parameter, and `study.NAME` the key.
    pub fn set(&mut self, key: &str, text: &str) -> Result<()> {
        let mut changed = self.clone();
        changed.read(key, text)?;
        changed.check()?;
        *self = changed;
        Ok(())
    }

    fn read(&mut self, key: &str, text: &str) -> Result<()> {
        let is_a_parameter = self.has_own_parameter(key);
        let key = key.strip_prefix("study.").unwrap_or(key);
        // Any other key can only be the name of a parameter.
        let held = format!("held.{key}");
        let found = Setting::find(key).filter(|_| !is_a_parameter).or_else(|| Setting::find(&held));
        let (setting, name) = found.expect("the table has `held`");
        (setting.form.read)(self, Given { key, name, text })
    }

    fn has_own_parameter(&self, name: &str) -> bool {
        self.is_typed() && self.spec().is_ok_and(|spec| spec.parameters.iter().any(|parameter| parameter.name == name))
    }

    /// Returns the key under which its link has this setting.
    pub(crate) fn key_in_link(&self, entry: &Entry) -> String {
        match entry.key() {
            _ if entry.setting.key == "held" && !is_reserved(&entry.name) => entry.name.clone(),
            key if key != "text" && self.has_own_parameter(&key) => format!("study.{key}"),
            key => key,
        }
    }

    pub(crate) fn pairs(&self) -> Vec<(String, String)> {
        let mut entries = self.entries();
        // A link has each programme's numbers together.
        let is_of_a_programme = |entry: &Entry| entry.programme().is_some();
        for run in entries.chunk_by_mut(|a, b| is_of_a_programme(a) && is_of_a_programme(b)) {
            run.sort_by(|a, b| a.programme().cmp(&b.programme()));
        }
        // A text's length and the number of surveys come before them, so that a link that is cut short is noticed.
        let mut pairs =
            Vec::from_iter(self.is_typed().then(|| ("text_length".into(), self.text.chars().count().write())));
        let mut count = Some(("surveys".to_owned(), self.surveys.len().write()));
        let mut members_left = self.places.len();
        for entry in entries {
            pairs.extend(count.take_if(|_| entry.setting.key == "survey"));
            pairs.push((self.key_in_link(&entry), entry.text));
            if entry.setting.key == members::KEY {
                members_left -= 1;
                pairs.extend((members_left == 0).then(|| (members::COUNT_KEY.into(), self.places.len().write())));
            }
        }
        pairs
    }
}
