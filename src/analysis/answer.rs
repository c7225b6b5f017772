//! What every analysis gives.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::message::{Message, Result};
use crate::models::Spec;
use crate::numerics::parallel::Progress;
use crate::study::{Options, Study};
use crate::table::Table;

/// A typed result that is a function of a study.
pub trait Analysis: Serialize + DeserializeOwned {
    /// Runs the analysis, and reports its progress from 0 to 1.
    fn run(study: &Study, progress: Progress) -> Result<Self>;

    /// Returns the result as a tidy table. Its columns never change.
    fn table(&self) -> Table;

    /// Returns what a reader must know to trust the result.
    fn notices(&self) -> &[Message];

    /// Returns the table, with any further columns that a study's options ask for.
    ///
    /// By default there are none, and this is [`Analysis::table`].
    fn table_with(&self, _options: &Options) -> Table {
        self.table()
    }

    /// Returns the notices that only put the result's numbers into words, for a reader who sees just the table.
    fn restatements(&self, _spec: &Spec) -> Vec<Message> {
        Vec::new()
    }

    /// Runs the analysis with no report of progress.
    fn of(study: &Study) -> Result<Self> {
        Self::run(study, &|_| {})
    }
}

/// Any [`Analysis`], behind a pointer.
pub trait Answer {
    /// Returns [`Analysis::table`].
    fn to_table(&self) -> Table;

    /// Returns the whole result as JSON.
    fn to_json(&self) -> String;

    /// Returns [`Analysis::notices`].
    fn to_notices(&self) -> Vec<Message>;

    /// Returns [`Analysis::table_with`].
    fn to_table_with(&self, _options: &Options) -> Table {
        self.to_table()
    }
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

    fn to_table_with(&self, options: &Options) -> Table {
        self.table_with(options)
    }
}
