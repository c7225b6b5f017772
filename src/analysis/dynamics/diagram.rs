//! Which compartments raise a flow without being one of its ends?

use serde::{Deserialize, Serialize};

use super::explain::Explanation;
use crate::analysis::answer::Analysis;
use crate::message::{Message, Result};
use crate::models::Node;
use crate::numerics::parallel::Progress;
use crate::study::Study;
use crate::table::Table;

/// All that a flow diagram shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagram {
    /// The compartments and the flows at one moment.
    pub explanation: Explanation,
    /// The flows within the population that another compartment raises.
    pub influences: Vec<Influence>,
}

/// A compartment's effect on a flow of which it is not an end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Influence {
    /// The index of the compartment.
    pub compartment: usize,
    /// The source of the flow.
    pub from: Node,
    /// The destination of the flow.
    pub to: Node,
    /// How much larger the flow is than with the compartment empty, as a fraction. `None` if it would then be zero.
    pub rise: Option<f64>,
}

impl Analysis for Diagram {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let (explanation, run) = Explanation::with_run(study)?;
        let (time, state) = (explanation.time, &explanation.state);
        let flow = |ends: (Node, Node), state: &[f64], emptied: Option<usize>| {
            let (mut state, mut total) = (state.to_vec(), 0.0);
            emptied.into_iter().for_each(|compartment| state[compartment] = 0.0);
            run.model.flows(time - run.origin, &state, &run.parameters_at(time), &mut |from, to, rate: f64| {
                total += if (from, to) == ends { rate } else { 0.0 };
            });
            total
        };
        let (mut influences, mut seen, populated) = (Vec::new(), Vec::new(), run.populated());
        for ends @ (from, to) in explanation.formulas.flows.iter().map(|flow| (flow.from, flow.to)) {
            if [from, to].contains(&Node::Outside) || seen.contains(&ends) {
                continue;
            }
            seen.push(ends);
            let whole = flow(ends, &populated, None);
            for compartment in (0..state.len()).filter(|&own| ![from, to].contains(&Node::In(own))) {
                if whole > (1.0 + 1e-9) * flow(ends, &populated, Some(compartment)).abs() {
                    let rise = flow(ends, state, None) / flow(ends, state, Some(compartment)) - 1.0;
                    influences.push(Influence {
                        compartment,
                        from,
                        to,
                        rise: Some(rise).filter(|rise| rise.is_finite()),
                    });
                }
            }
        }
        Ok(Self { explanation, influences })
    }

    fn table(&self) -> Table {
        self.explanation.table()
    }

    fn notices(&self) -> &[Message] {
        self.explanation.notices()
    }
}
