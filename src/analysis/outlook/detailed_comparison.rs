//! A comparison as the page shows it. The released [`Comparison`] can gain no field.

use serde::{Deserialize, Serialize};

use super::compare::{Comparison, Detail};
use crate::analysis::answer::Analysis;
use crate::message::{Message, Result};
use crate::models::Spec;
use crate::numerics::parallel::Progress;
use crate::study::Study;
use crate::table::Table;

/// A [`Comparison`] with each place's range and direction. Its table is the comparison's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DetailedComparison {
    pub comparison: Comparison,
    /// One detail for each of the comparison's standings.
    pub details: Vec<Detail>,
}

impl Analysis for DetailedComparison {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        Comparison::with_details(study, progress).map(|(comparison, details)| Self { comparison, details })
    }

    fn table(&self) -> Table {
        self.comparison.table()
    }

    fn notices(&self) -> &[Message] {
        self.comparison.notices()
    }

    fn restatements(&self, spec: &Spec) -> Vec<Message> {
        self.comparison.restatements(spec)
    }
}
