//! What every analysis gives.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::message::{Message, Result};
use crate::models::Spec;
use crate::numerics::parallel::Progress;
use crate::study::Study;
use crate::table::Table;

/// An analysis is a typed result that is a function of a study.
pub trait Analysis: Serialize + DeserializeOwned {
    fn run(study: &Study, progress: Progress) -> Result<Self>;
    fn table(&self) -> Table;
    /// Gives what a reader must know to trust it.
    fn notices(&self) -> &[Message];

    /// Gives those of its notices that only put its own figures into words, for a reader who sees just the table.
    fn restatements(&self, _spec: &Spec) -> Vec<Message> {
        Vec::new()
    }

    /// Runs it with no report of progress.
    fn of(study: &Study) -> Result<Self> {
        Self::run(study, &|_| {})
    }
}

/// An answer is any [`Analysis`], behind a pointer.
pub trait Answer {
    fn to_table(&self) -> Table;
    fn to_json(&self) -> String;
    fn to_notices(&self) -> Vec<Message>;
}

impl<A: Analysis> Answer for A {
    fn to_table(&self) -> Table {
        self.table()
    }

    fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a result is plain data")
    }

    fn to_notices(&self) -> Vec<Message> {
        self.notices().to_vec()
    }
}
