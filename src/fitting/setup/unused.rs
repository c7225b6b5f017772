//! Which of a study's inputs about fitting have no part in its fit.

use super::inputs::Setup;
use crate::message::Message;
use crate::study::unused::{keys_where, naming};
use crate::study::{Method, Study};

impl Setup {
    pub(super) fn unused_inputs(&self, study: &Study) -> Option<Message> {
        let (spec, method) = (self.spec(), self.method());
        let is_free = |name: &str| spec.parameter(name).is_ok_and(|index| self.status[index].is_estimated());
        let mut keys = keys_where(study, |entry| match entry.setting.key {
            "place" | "code" | "survey" => spec.surveys.is_none(),
            "from" | "to" | "skip" | "method" => method.is_none(),
            "usual_trend" => method.is_none_or(|method| method == Method::Constant),
            "series" => method.is_some(),
            "errors" => !self.has_series,
            "guess" => !is_free(&entry.name) || !self.needs_search(),
            _ => false,
        });
        keys.extend(study.fit.iter().filter(|name| !is_free(name)).map(|name| format!("fit={name}")));
        let is_surveyed = |year: &&i32| study.all_surveys().iter().any(|survey| survey.year == **year);
        keys.extend(
            study.skip.iter().filter(|year| method.is_some() && !is_surveyed(year)).map(|year| format!("skip={year}")),
        );
        naming(keys)
    }
}
