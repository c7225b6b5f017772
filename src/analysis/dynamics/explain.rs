//! What is the model, and what is flowing where at one moment?

use serde::{Deserialize, Serialize};

use crate::analysis::answer::Analysis;
use crate::fitting::{Calibration, Estimate};
use crate::message::{Message, Result, ids};
use crate::models::Node;
use crate::models::symbolic::Formulas;
use crate::numerics::parallel::Progress;
use crate::solve::{Run, adaptive};
use crate::study::Study;
use crate::table::Table;
use crate::{limits, message, row};

/// A model's equations, and its flows at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    /// The id of the model.
    pub model: String,
    /// The moment that is explained, on the model's clock.
    pub time: f64,
    /// The size of each compartment at `time`. Shares are fractions.
    pub state: Vec<f64>,
    /// The names of the compartments, in the order of `state`.
    pub compartments: Vec<String>,
    /// The typeset formulas, with the value of each flow at `time`.
    pub formulas: Formulas,
    /// The terms, as MathML, of each equation that was written out as an equation. The other equations are sums of
    /// flows.
    pub equations: Vec<Vec<String>>,
    /// The factor by which a flow is multiplied for display: 100 for shares and 1 for counts.
    pub shown_factor: f64,
    /// The value and source of every parameter.
    pub estimates: Vec<Estimate>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

impl Explanation {
    /// It also gives the run that the moment is part of.
    pub(super) fn with_run(study: &Study) -> Result<(Self, Run)> {
        let calibration = Calibration::of(study)?;
        let (setup, onward) = (&calibration.setup, calibration.outlook());
        let time = study.at.unwrap_or(setup.start);
        limits::within("at", time, (setup.first, setup.start + setup.spec().clock.horizon()))?;
        let run = if time < setup.start { setup.past() } else { onward };
        let state = adaptive::states(&run, &[time])?.remove(0);
        let formulas = run.model.formulas(time - run.origin, &state, &run.parameters_at(time));
        if formulas.flows.iter().any(|flow| !flow.value.is_finite()) {
            let fault = run.model.fault((time - run.origin, time), &state, &run.parameters_at(time));
            return Err(fault.unwrap_or_else(|| message!(ids::SOLVER_FAILED, cause = "NaN")));
        }
        let explanation = Self {
            model: study.model.clone(),
            time,
            state,
            compartments: setup.spec().compartments.iter().map(|compartment| compartment.name.into()).collect(),
            formulas,
            equations: run.model.written_equations().to_vec(),
            shown_factor: setup.spec().scale.shown_factor(),
            estimates: Estimate::all(setup),
            notices: calibration.notices,
        };
        Ok((explanation, run))
    }
}

impl Analysis for Explanation {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        Self::with_run(study).map(|(explanation, _)| explanation)
    }

    fn table(&self) -> Table {
        let name = |node| match node {
            Node::In(index) => self.compartments[index].as_str(),
            Node::Outside => "outside",
            Node::Rest => "rest",
        };
        let rows =
            self.formulas.flows.iter().map(|flow| row![name(flow.from), name(flow.to), flow.value * self.shown_factor]);
        Table { columns: &["from", "to", "flow"], rows: rows.collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
