//! The typed models that this program has met. A run borrows its model for as long as the program lasts, as it does
//! a built-in one, so each text is compiled once and kept.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::compile::labels::{self, Labels};
use super::compile::{Compiled, compile};
use super::model::Typed;
use crate::message::{Message, Result};
use crate::models::erased::Model;
use crate::models::spec::Spec;

/// The editor meets a new text at every key, so only the latest are looked up again.
const RECENT_TEXTS: usize = 16;

/// This is what the page needs of a text. It is small, and has no program.
pub struct Outline {
    pub spec: Spec,
    /// Each points to its line and column.
    pub warnings: Vec<Message>,
    labels: Labels,
}

struct Kept {
    recent: VecDeque<(String, Result<&'static Outline, Vec<Message>>)>,
    /// They go by the address of their spec.
    outlines: BTreeMap<usize, &'static Outline>,
    models: BTreeMap<&'static str, &'static Typed>,
}

fn kept() -> MutexGuard<'static, Kept> {
    static KEPT: Mutex<Kept> =
        Mutex::new(Kept { recent: VecDeque::new(), outlines: BTreeMap::new(), models: BTreeMap::new() });
    KEPT.lock().unwrap_or_else(PoisonError::into_inner)
}

fn address(spec: &Spec) -> usize {
    std::ptr::from_ref(spec).addr()
}

fn keep(spec: Spec, labels: Labels, warnings: Vec<Message>) -> &'static Outline {
    let outline = Box::leak(Box::new(Outline { spec, warnings, labels }));
    kept().outlines.insert(address(&outline.spec), outline);
    outline
}

/// Checks a text. Each mistake points to its line and column, which [`super::Position::of`] reads.
pub fn outline(text: &str) -> Result<&'static Outline, Vec<Message>> {
    if let Some((_, known)) = kept().recent.iter().find(|(known, _)| known == text) {
        return known.clone();
    }
    let outline = compile(text).map(|Compiled { spec, labels, warnings, .. }| keep(spec, labels, warnings));
    let recent = &mut kept().recent;
    recent.truncate(RECENT_TEXTS - 1);
    recent.push_front((text.into(), outline.clone()));
    outline
}

/// Gives a text's model, or its first mistake.
pub fn find(text: &str) -> Result<&'static dyn Model> {
    if let Some(&known) = kept().models.get(text) {
        return Ok(known);
    }
    let Compiled { spec, labels, warnings, graph, system } =
        compile(text).map_err(|mut mistakes| mistakes.remove(0))?;
    let (outline, text) = (keep(spec, labels, warnings), &*text.to_owned().leak());
    let model = Typed::keep(text, &outline.spec, &outline.warnings, graph, system);
    kept().models.insert(text, model);
    Ok(model)
}

/// Gives the label that a typed model has under a key, if any.
pub fn label(spec: &Spec, key: &str) -> Option<Message> {
    let own = kept().outlines.get(&address(spec)).and_then(|outline| outline.labels.get(key).cloned());
    own.or_else(|| (key != crate::models::spec::THRESHOLD).then(|| labels::own(key)))
}
