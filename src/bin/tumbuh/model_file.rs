//! Typed models as files.

use std::path::Path;

use tumbuh::analysis::{Analysis, Explanation};
use tumbuh::message;
use tumbuh::message::{Result, ids};
use tumbuh::models::typed;
use tumbuh::study::{Study, file};

use crate::data::read_file;

/// Takes the id of a built-in model, or the name of a file.
pub fn choose(study: &mut Study, model: &str) -> Result<()> {
    if !model.to_lowercase().ends_with(".model") {
        return study.set("study.model", model);
    }
    let text = file::decode(&read_file(Path::new(model))?);
    if let Err(mistakes) = typed::outline(&text) {
        let mut all: Vec<_> =
            mistakes.into_iter().map(|cause| message!(ids::TEXT_IN_FILE, file = model, cause = cause)).collect();
        let last = all.pop().expect("a text that fails has a mistake");
        for mistake in all {
            eprintln!("error: {mistake}");
        }
        return Err(last);
    }
    *study = study.retyped(&text)?;
    Ok(())
}

/// A model that can be fitted keeps its preset's values, unless the study says what to fit it to or how.
pub fn print(study: &Study) -> Result<String> {
    if study.is_typed() {
        return Ok(study.text.clone());
    }
    let mut study = Study { at: None, ..study.clone() };
    let usual = Study::default();
    let is_unplaced =
        (&study.place, &study.surveys, study.from, study.to) == (&usual.place, &usual.surveys, None, None);
    if study.uses_surveys() && is_unplaced && study.named_method().is_none() && study.fit.is_empty() {
        study.preset = Some(study.spec()?.presets[0].name.into());
    }
    Explanation::of(&study)?.model_text(&study, &ToString::to_string)
}
