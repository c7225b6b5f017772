//! What is the model, and what is flowing where at one moment?

use serde::{Deserialize, Serialize};

use crate::analysis::answer::Analysis;
use crate::fitting::{Calibration, Estimate};
use crate::message::{Message, Result};
use crate::models::symbolic::Formulas;
use crate::models::{self, Node};
use crate::numerics::parallel::Progress;
use crate::solve::adaptive;
use crate::study::Study;
use crate::table::Table;
use crate::{limits, row};

/// This gives the model's equations, and its flows at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    pub model: String,
    pub time: f64,
    pub state: Vec<f64>,
    pub formulas: Formulas,
    pub estimates: Vec<Estimate>,
    pub notices: Vec<Message>,
}

impl Analysis for Explanation {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let (setup, onward) = (&calibration.setup, calibration.outlook());
        let time = study.at.unwrap_or(setup.start);
        limits::within("at", time, (setup.first, setup.start + setup.spec().clock.horizon()))?;
        let run = if time < setup.start { setup.past() } else { onward };
        let state = adaptive::states(&run, &[time])?.remove(0);
        let formulas = run.model.formulas(time - run.origin, &state, &run.parameters_at(time));
        let estimates = Estimate::all(setup);
        Ok(Self { model: study.model.clone(), time, state, formulas, estimates, notices: calibration.notices })
    }

    fn table(&self) -> Table {
        let spec = models::spec(&self.model).expect("it was run");
        let name = |node| match node {
            Node::In(index) => spec.compartments[index].name,
            Node::Outside => "outside",
            Node::Rest => "rest",
        };
        let rows = self
            .formulas
            .flows
            .iter()
            .map(|flow| row![name(flow.from), name(flow.to), flow.value * spec.scale.shown_factor()]);
        Table { columns: &["from", "to", "flow"], rows: rows.collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
