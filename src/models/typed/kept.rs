//! The typed models that this program has met. A run borrows its model for as long as the program lasts, as it does
//! a built-in one, so each text is compiled once and kept.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::compile::labels::{self, Labels};
use super::compile::{Compiled, compile};
use super::model::Typed;
use crate::message::{Message, Result};
use crate::models::erased::Model;
use crate::models::spec::Spec;

/// The editor meets a new text at every key, so only the latest are looked up again.
const RECENT_TEXTS: usize = 16;

/// The spec and warnings of a typed model, without the program that runs it. It is small, and is all that the page
/// needs.
pub struct Outline {
    /// The model's names, values and ranges.
    pub spec: Spec,
    /// The warnings about the text. Each warning points to its line and column.
    pub warnings: Vec<Message>,
    labels: Labels,
}

struct Kept {
    recent: Vec<(String, Result<&'static Outline, Vec<Message>>)>,
    outlines: Vec<&'static Outline>,
    models: Vec<(&'static str, &'static Typed)>,
    bytes: usize,
}

fn kept() -> MutexGuard<'static, Kept> {
    static KEPT: Mutex<Kept> =
        Mutex::new(Kept { recent: Vec::new(), outlines: Vec::new(), models: Vec::new(), bytes: 0 });
    KEPT.lock().unwrap_or_else(PoisonError::into_inner)
}

fn keep(spec: Spec, labels: Labels, warnings: Vec<Message>) -> &'static Outline {
    let outline = Box::leak(Box::new(Outline { spec, warnings, labels }));
    kept().outlines.push(outline);
    outline
}

/// Checks a model's text, and returns its outline or its mistakes.
///
/// Each mistake points to its line and column, which [`super::Position::of`] reads.
pub fn outline(text: &str) -> Result<&'static Outline, Vec<Message>> {
    if let Some((_, known)) = kept().recent.iter().find(|(known, _)| known == text) {
        return known.clone();
    }
    let outline = compile(text).map(|Compiled { spec, labels, warnings, .. }| keep(spec, labels, warnings));
    let Kept { recent, bytes, .. } = &mut *kept();
    *bytes += if outline.is_ok() { text.len() } else { 0 };
    recent.truncate(RECENT_TEXTS - 1);
    recent.insert(0, (text.into(), outline.clone()));
    outline
}

/// Returns the model that `text` compiles to, or the first mistake in the text.
pub fn find(text: &str) -> Result<&'static dyn Model> {
    if let Some(&(_, known)) = kept().models.iter().rfind(|(known, _)| *known == text) {
        return Ok(known);
    }
    let Compiled { spec, labels, warnings, graph, system } =
        compile(text).map_err(|mut mistakes| mistakes.remove(0))?;
    let (outline, text) = (keep(spec, labels, warnings), &*text.to_owned().leak());
    let model = Typed::keep(text, &outline.spec, &outline.warnings, graph, system);
    kept().models.push((text, model));
    Ok(model)
}

/// Gives how many bytes of text have been checked and kept. What is kept of each is a few times as large.
#[cfg(feature = "page")]
pub fn bytes_kept() -> usize {
    kept().bytes
}

/// What has no label goes by its name.
pub fn label(spec: &Spec, key: &str) -> Message {
    let outline = kept().outlines.iter().copied().rfind(|outline| std::ptr::eq(&outline.spec, spec));
    let own = outline.and_then(|outline| outline.labels.iter().rfind(|(known, _)| known == key));
    own.map_or_else(|| labels::own(key), |(_, label)| label.clone())
}
