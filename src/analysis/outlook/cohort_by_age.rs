//! At what age do a cohort's children become stunted, and how many ever do?

use serde::{Deserialize, Serialize};

use super::cohort::Cohort;
use crate::analysis::answer::Analysis;
use crate::message::{Message, Result};
use crate::models::Treatment;
use crate::models::child_cohort::simulation::AgeCounts;
use crate::numerics::parallel::Progress;
use crate::row;
use crate::study::Study;
use crate::table::Table;

/// A [`Cohort`], with the baseline's children by month of age.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CohortByAge {
    /// The projection.
    pub cohort: Cohort,
    /// The percent stunted at each month of age, over the run's last twelve months.
    pub stunted: Vec<f64>,
    /// The percent severely stunted, likewise.
    pub severe: Vec<f64>,
    /// The percent who have been stunted at any time, likewise.
    ///
    /// It counts only children who were followed from birth, so a run of under five years lacks the oldest ages.
    pub ever_stunted: Vec<f64>,
    /// The course that each of [`Cohort::lives`] had, if any.
    pub treatments: Vec<Option<Treatment>>,
}

impl Analysis for CohortByAge {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let (cohort, tally) = Cohort::with_tally(study, progress)?;
        let percents = |counts: fn(&AgeCounts) -> (u32, u32)| {
            let percent = |(cases, all)| (all > 0).then(|| 100.0 * f64::from(cases) / f64::from(all));
            tally.ages.iter().map(counts).map_while(percent).collect()
        };
        Ok(Self {
            cohort,
            stunted: percents(|of| (of.stunted, of.children)),
            severe: percents(|of| (of.severe, of.children)),
            ever_stunted: percents(|of| (of.ever_stunted, of.followed)),
            treatments: tally.lives.iter().map(|(_, treatment)| *treatment).collect(),
        })
    }

    fn table(&self) -> Table {
        let row =
            |age: usize| row![age as f64, self.stunted[age], self.severe[age], self.ever_stunted.get(age).copied()];
        Table {
            columns: &["age", "stunted", "severe", "ever_stunted"],
            rows: (0..self.stunted.len()).map(row).collect(),
        }
    }

    fn notices(&self) -> &[Message] {
        self.cohort.notices()
    }
}
