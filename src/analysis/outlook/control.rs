//! How hard should each control be pushed, and when, for the least harm and cost together?

use serde::{Deserialize, Serialize};

use crate::analysis::answer::Analysis;
use crate::fitting::Calibration;
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::{self, Progress};
use crate::solve::optimal_control::Problem;
use crate::study::Study;
use crate::table::Table;
use crate::{message, row};

/// This says about how many times are reported.
const REPORTED: usize = 100;

/// The effort on each control, over time, that minimises harm and cost together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OptimalControl {
    /// The names of the controls.
    pub controls: Vec<String>,
    /// The names of the outputs that count as harm.
    pub burdens: Vec<String>,
    /// The times at which efforts and burdens are reported, on the model's clock.
    pub times: Vec<f64>,
    /// The strategies in order: no control, each control alone, and then all controls together if there are several.
    pub strategies: Vec<Strategy>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// The optimal use of a subset of the controls, and its outcome.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Strategy {
    /// `none`, the name of a control, or `both` for all controls together.
    pub name: String,
    /// The value of the objective: the weighted burdens plus the cost of effort, integrated over the run.
    pub cost: f64,
    /// New cases over the whole run. For a model of shares, the unit is cases per hundred children.
    pub cases: f64,
    /// Years lived with any of the burdens over the whole run. For a model of shares, the unit is years per hundred
    /// children.
    pub case_years: f64,
    /// Whether the search for the optimal efforts converged.
    pub converged: bool,
    /// The efforts, from 0 to 1, indexed by control and then by time.
    pub efforts: Vec<Vec<f64>>,
    /// The values of the burdens, indexed by burden and then by time.
    pub burdens: Vec<Vec<f64>>,
}

impl OptimalControl {
    /// Returns the strategy that uses no control.
    pub fn uncontrolled(&self) -> &Strategy {
        &self.strategies[0]
    }

    /// Returns the strategy that may use every control.
    pub fn best(&self) -> &Strategy {
        &self.strategies[self.strategies.len() - 1]
    }

    /// Returns the new cases that `strategy` averts, compared with no control. The result is never negative.
    ///
    /// A strategy that only cures averts no new cases, because people who are cured can fall ill again.
    pub fn cases_averted(&self, strategy: &Strategy) -> f64 {
        (self.uncontrolled().cases - strategy.cases).max(0.0)
    }

    /// Returns the case-years that `strategy` averts, compared with no control.
    pub fn case_years_averted(&self, strategy: &Strategy) -> f64 {
        self.uncontrolled().case_years - strategy.case_years
    }

    /// Returns each strategy's efforts and burdens over time as a table.
    pub fn paths_table(&self) -> Table {
        let mut rows = Vec::new();
        for strategy in &self.strategies {
            for (name, path) in
                self.controls.iter().zip(&strategy.efforts).chain(self.burdens.iter().zip(&strategy.burdens))
            {
                rows.extend(self.times.iter().zip(path).map(|(&time, &value)| row![&strategy.name, time, name, value]));
            }
        }
        Table { columns: &["strategy", "time", "name", "value"], rows }
    }
}

impl Analysis for OptimalControl {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let problem = Problem::new(calibration.outlook(), calibration.setup.until)?;
        let controls: Vec<_> = problem.definition().controls.iter().map(|control| control.name).collect();
        let together = (controls.len() > 1).then_some(&"both");
        let names: Vec<_> = ["none"].iter().chain(&controls).chain(together).copied().collect();
        let stride = (problem.times.len() - 1).div_ceil(REPORTED);
        let is_reported = |at: &usize| at.is_multiple_of(stride) || problem.ends().contains(at);
        let reported: Vec<_> = (0..problem.times.len()).filter(is_reported).collect();
        let thin = |path: &[f64]| reported.iter().map(|&at| path[at]).collect::<Vec<_>>();
        let strategy = |at: usize| {
            let allowed: Vec<_> = controls.iter().map(|control| [*control, "both"].contains(&names[at])).collect();
            let (efforts, converged) = problem.optimise(&allowed)?;
            let outcome = problem.outcome(&efforts)?;
            let (efforts, burdens) = (
                efforts.iter().map(|path| thin(path)).collect(),
                outcome.burdens.iter().map(|path| thin(path)).collect(),
            );
            Ok(Strategy {
                name: names[at].into(),
                cost: outcome.cost,
                cases: problem.cases(&outcome),
                case_years: problem.case_years(&outcome),
                converged,
                efforts,
                burdens,
            })
        };
        let strategies = parallel::map(names.len(), progress, strategy).into_iter().collect::<Result<Vec<_>>>()?;

        let mut notices = calibration.notices;
        for strategy in &strategies {
            let (name, relapses) =
                (calibration.setup.spec().strategy_term(&strategy.name), strategy.cases - strategies[0].cases);
            if !strategy.converged {
                notices.push(message!(ids::CONTROL_NOT_CONVERGED, strategy = name.clone()));
            }
            if relapses > 0.0 {
                notices.push(message!(ids::CONTROL_RELAPSES, strategy = name, cases = relapses));
            }
        }
        let burdens = problem.definition().burdens.iter().map(|&(output, _)| output.into()).collect();
        Ok(Self {
            controls: controls.into_iter().map(Into::into).collect(),
            burdens,
            times: thin(&problem.times),
            strategies,
            notices,
        })
    }

    fn table(&self) -> Table {
        let (best, none) = (self.best(), self.uncontrolled());
        let mut rows = vec![
            row!["cost", best.cost],
            row!["cost_uncontrolled", none.cost],
            row!["cases_averted", self.cases_averted(best)],
        ];
        for alone in self.strategies.iter().filter(|strategy| self.controls.contains(&strategy.name)) {
            rows.push(row![&format!("cost_{}_only", alone.name), alone.cost]);
            rows.push(row![&format!("cases_averted_{}_only", alone.name), self.cases_averted(alone)]);
        }
        rows.push(row!["converged", f64::from(u8::from(self.strategies.iter().all(|strategy| strategy.converged)))]);
        rows.push(row!["case_years_averted", self.case_years_averted(best)]);
        Table { columns: &["name", "value"], rows }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
