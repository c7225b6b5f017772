//! What is the model's threshold number, and what moves it?

use serde::{Deserialize, Serialize};

use super::experiment::{Experiment, slot};
use super::local::{scaled, threshold_effects};
use crate::analysis::answer::Analysis;
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::Progress;
use crate::solve::bounds::succeeded;
use crate::solve::ensembles::{Ensemble, Input};
use crate::solve::grid::{Axis, Grid};
use crate::solve::threshold::threshold;
use crate::study::{Study, Subject};
use crate::table::Table;
use crate::{message, row};

/// Each factor in turn is lowered and raised by this part.
pub const SWING: f64 = 0.2;

/// A model's threshold number, and its sensitivity to each factor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Thresholds {
    /// The threshold number at the study's values.
    pub value: f64,
    /// The effect of each factor, with the largest absolute elasticity first.
    pub swings: Vec<Swing>,
    /// The threshold number over two parameters. The grid is empty if there is no pair to map.
    pub map: Grid,
    /// The study's values of the map's two parameters, as `(across, up)`.
    pub position: (f64, f64),
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// The effect of one factor on the threshold number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Swing {
    /// The name of the factor.
    pub factor: String,
    /// The percent change in the threshold number per percent change in the factor.
    pub elasticity: f64,
    /// The threshold number with the factor 20% lower, or `None` if it could not be computed.
    pub lowered: Option<f64>,
    /// The threshold number with the factor 20% higher, or `None` if it could not be computed.
    pub raised: Option<f64>,
}

impl Analysis for Thresholds {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let experiment = Experiment::new(&Study { of: Subject::Threshold, ..study.clone() })?;
        let (run, spec) = (&experiment.run, experiment.run.model.spec());
        let value = threshold(run)?;
        let mut swings = Vec::new();
        for (effect, input) in threshold_effects(&experiment)?.into_iter().zip(experiment.inputs()?) {
            let [lowered, raised] = [1.0 - SWING, 1.0 + SWING].map(|factor| {
                let run = scaled(run, &input, factor);
                let by_formula =
                    run.model.has_threshold_formula().then(|| run.model.threshold(&run.state, &run.parameters));
                by_formula.or_else(|| threshold(&run).ok()).filter(|value| succeeded(*value))
            });
            swings.push(Swing { factor: effect.factor, elasticity: effect.last, lowered, raised });
        }
        swings.sort_by(|a, b| b.elasticity.abs().total_cmp(&a.elasticity.abs()));

        let named = study.axes.as_ref().map(|(across, up)| (across.as_str(), up.as_str()));
        let Some((across, up)) = named.or(spec.threshold.maps.first().copied()) else {
            return Ok(Self { value, swings, map: Grid::empty(), position: (0.0, 0.0), notices: experiment.notices });
        };
        let axis = |name: &str, is_logarithmic: bool| -> Result<_> {
            let index = spec.parameter(name)?;
            let now = run.parameters[index];
            let usual = spec.parameters[index].axis_range(now, is_logarithmic);
            let (low, high) = study.ranges.get(name).copied().unwrap_or(usual);
            let axis = match is_logarithmic {
                true if low <= 0.0 => return Err(message!(ids::LOG_NEEDS_POSITIVE, name = spec.term(name), low = low)),
                true => Axis::logarithmic(name, low, high),
                false => Axis::new(name, low, high),
            };
            Ok((Input { slot: slot(run, name)?, low, high }, axis, now))
        };
        let [is_across_logarithmic, is_up_logarithmic] = study.options().log_axes();
        let (across, up) = (axis(across, is_across_logarithmic)?, axis(up, is_up_logarithmic)?);
        let map = Grid::of(&Ensemble::of_threshold(run, vec![across.0, up.0]), [across.1, up.1], 0, 1.0);
        Ok(Self { value, swings, map, position: (across.2, up.2), notices: experiment.notices })
    }

    fn table(&self) -> Table {
        let rows = self.swings.iter().map(|of| row![&of.factor, of.elasticity, self.value, of.lowered, of.raised]);
        Table { columns: &["parameter", "elasticity", "threshold", "lowered", "raised"], rows: rows.collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
