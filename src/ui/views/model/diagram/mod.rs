//! Boxes and arrows, drawn from the model's own flows.

mod drawing;
mod figure;
mod in_cells;
mod layered;

pub use self::drawing::Place;
pub use self::figure::{Drawn, figure};
use crate::analysis::dynamics::Influence;
use crate::analysis::{Analysis, Diagram};
use crate::message::ids;
use crate::models::{Node, Spec};
use crate::table::Table;
use crate::ui::widgets::Sheet;
use crate::ui::words::{digits, lower};

/// More influences than this would hide the flows, and are left out.
const MOST_INFLUENCES: usize = 6;

pub fn of_flows(Diagram { explanation: of, influences, .. }: &Diagram, spec: &Spec) -> Drawn {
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
            .join("\u{2002}");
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
    let influences = if influences.len() > MOST_INFLUENCES { &[][..] } else { influences };
    let place = |node: Node| places.iter().position(|place| place.node == node);
    let ends = |of: &Influence| {
        let arrow = arrows.iter().position(|arrow| (Some(arrow.0), Some(arrow.1)) == (place(of.from), place(of.to)))?;
        Some((place(Node::In(of.compartment))?, arrow))
    };
    let sentence = |of: &Influence| {
        let (by, from, to) = (label(Node::In(of.compartment)), lower(&label(of.from)), lower(&label(of.to)));
        let id = if of.rise.is_some() { ids::MODEL_INFLUENCE } else { ids::MODEL_INFLUENCE_WHOLLY };
        t!(id, by = by, from = from, to = to, rise = digits(100.0 * of.rise.unwrap_or_default(), 2) + "%")
    };
    let arrangement =
        if spec.is_typed() { layered::arrange(&places, &arrows) } else { Some(in_cells::arrange(&places, &arrows)) };
    let dashed: Vec<_> = influences.iter().filter_map(ends).collect();
    Drawn {
        picture: arrangement.map(|arrangement| (arrangement.size, arrangement.markup(&places, &arrows, &dashed))),
        is_layered: spec.is_typed(),
        influences: influences.iter().map(sentence).collect(),
        sheet,
        csv: of.table(),
    }
}

/// Draws places in their cells, with arrows that are labelled in words.
pub fn of_steps(places: &[Place], arrows: &[(usize, usize, String)]) -> Drawn {
    let arrangement = in_cells::arrange(places, arrows);
    let rows: Vec<_> = arrows
        .iter()
        .map(|(from, to, label)| vec![places[*from].label.clone(), places[*to].label.clone(), label.clone()])
        .collect();
    let cells = rows.iter().map(|row| row.iter().map(Into::into).collect()).collect();
    Drawn {
        picture: Some((arrangement.size, arrangement.markup(places, arrows, &[]))),
        is_layered: false,
        influences: Vec::new(),
        sheet: Sheet::new(&["from", "to", "flow"], rows.into_iter()),
        csv: Table { columns: &["from", "to", "flow"], rows: cells },
    }
}
