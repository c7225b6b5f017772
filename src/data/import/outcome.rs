//! What an import found, and what it has to ask.

use serde::{Deserialize, Serialize};

use super::choices::Choices;
use super::columns::Role;
use crate::data::survey::Place;
use crate::message;
use crate::message::Message;

/// An import holds the places that some files gave, and any doubts about them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub places: Vec<Place>,
    pub sheets: Vec<SheetReport>,
    /// This is what was skipped or assumed.
    pub notices: Vec<Message>,
    /// The places are not to be used while there is one.
    pub doubts: Vec<(Doubt, Message)>,
    /// This is true also where they were too few to be a doubt, and were left out.
    pub has_conflicts: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Doubt {
    Layout,
    Fractions,
    Severe,
    Duplicates,
    Invalid,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SheetReport {
    pub name: String,
    pub columns: Vec<ColumnReport>,
    pub figures: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnReport {
    pub heading: String,
    pub role: Role,
    pub example: String,
}

impl Import {
    /// One of each kind is enough, since one answer settles them all.
    pub(super) fn doubt(&mut self, kind: Doubt, cause: Message) {
        if kind == Doubt::Layout || self.doubts.iter().all(|(known, _)| *known != kind) {
            self.doubts.push((kind, cause));
        }
    }

    /// Raises a doubt, or adds a notice where the user has said to skip such figures.
    pub(super) fn invalid(&mut self, first: Option<Message>, count: usize, choices: &Choices) {
        let Some(first) = first else { return };
        if choices.skip_invalid {
            self.notices.push(message!("import-invalid-skipped", count = count, first = first));
        } else {
            self.doubt(Doubt::Invalid, message!("import-invalid", count = count, first = first));
        }
    }
}
