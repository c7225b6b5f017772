//! How well does the model follow the surveys, and with which rates?

use serde::{Deserialize, Serialize};

use crate::analysis::answer::Analysis;
use crate::fitting::{Calibration, Estimate, History};
use crate::message::{Message, Result};
use crate::numerics::parallel::Progress;
use crate::row;
use crate::study::Study;
use crate::table::Table;

/// The parameter values that bring a model closest to its observations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    /// An estimate for every parameter, in the model's order.
    pub estimates: Vec<Estimate>,
    /// The sum of squared residuals, or `None` if there is nothing to compare the model with.
    pub objective: Option<f64>,
    /// Whether the search converged.
    pub converged: bool,
    /// The fitted model over the period of its observations.
    pub history: History,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

impl Fit {
    /// Returns `converged`, `not_converged`, or `not_fitted` if no parameter was fitted.
    pub fn status(&self) -> &'static str {
        match (self.estimates.iter().any(|estimate| estimate.status.is_estimated()), self.converged) {
            (false, _) => "not_fitted",
            (true, true) => "converged",
            (true, false) => "not_converged",
        }
    }
}

impl Analysis for Fit {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let Calibration { setup, objective, converged, notices, .. } = Calibration::examined(study)?;
        Ok(Self { estimates: Estimate::all(&setup), objective, converged, history: History::of_fit(&setup)?, notices })
    }

    fn table(&self) -> Table {
        let listed = self.estimates.iter().filter(|estimate| estimate.is_listed());
        let rows = listed.map(|estimate| row![&estimate.parameter, estimate.value, estimate.status.name()]);
        Table {
            columns: &["parameter", "estimate", "status"],
            rows: rows.chain([row!["objective", self.objective, self.status()]]).collect(),
        }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
