//! Boxes and arrows, drawn from the model's own flows.

mod drawing;
mod in_cells;
mod layered;

use leptos::prelude::*;

pub use self::drawing::Place;
pub use self::in_cells::draw;
use crate::analysis::Explanation;
use crate::message::ids;
use crate::models::{Node, Spec};
use crate::ui::widgets::{Sheet, fold, group};
use crate::ui::words::digits;

pub fn of_flows(of: &Explanation, spec: &Spec) -> AnyView {
    let factor = spec.scale.shown_factor();
    let flow = |from: Node, to: Node| {
        of.formulas
            .flows
            .iter()
            .filter(|flow| (flow.from, flow.to) == (from, to))
            .map(|flow| factor * flow.value)
            .reduce(|a, b| a + b)
    };
    let mut places = Vec::new();
    for (index, compartment) in spec.compartments.iter().enumerate() {
        let node = Node::In(index);
        let ends = [("+", flow(Node::Outside, node)), ("−", flow(node, Node::Outside))];
        let turnover = ends
            .iter()
            .filter_map(|(sign, value)| Some(format!("{sign}{}", digits((*value)?, 2))))
            .collect::<Vec<_>>()
            .join("  ");
        places.push(Place {
            node,
            cell: compartment.cell,
            label: spec.label(compartment.name),
            value: spec.amount(factor * of.state[index]),
            turnover,
        });
        let rest = |cell| Place {
            node: Node::Rest,
            cell,
            label: spec.text("rest"),
            value: spec.amount(factor * (1.0 - of.state[index])),
            turnover: String::new(),
        };
        places.extend(compartment.rest_cell.map(rest));
    }
    let pairs = (0..places.len()).flat_map(|from| (0..places.len()).map(move |to| (from, to)));
    let arrows: Vec<_> =
        pairs.filter_map(|(from, to)| Some((from, to, digits(flow(places[from].node, places[to].node)?, 2)))).collect();

    let label = |node: Node| {
        places
            .iter()
            .find(|place| place.node == node)
            .map_or_else(|| t!(ids::MODEL_OUTSIDE), |place| place.label.clone())
    };
    let sheet = Sheet::new(
        &["from", "to", "flow"],
        of.formulas.flows.iter().map(|flow| vec![label(flow.from), label(flow.to), digits(factor * flow.value, 3)]),
    );
    let drawing = if spec.is_typed() { layered::draw(&places, &arrows) } else { draw(&places, &arrows) };
    group("stack", [drawing, fold(t!(ids::FIGURE_TABLE), move || sheet.clone().view(t!(ids::MODEL_FLOWS)))])
}
