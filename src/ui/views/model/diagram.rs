//! Boxes and arrows, drawn from the model's own flows.

use leptos::prelude::*;

use crate::analysis::Explanation;
use crate::models::{Node, Spec};
use crate::solve::grid::Point;
use crate::ui::widgets::{Sheet, fold, group};
use crate::ui::words::{digits, wrap};

/// Sizes are in the drawing's own units, which are pixels on a phone.
const WIDTH: f64 = 340.0;
const ROW: f64 = 122.0;
const BOX_HEIGHT: f64 = 78.0;
const LETTER: f64 = 6.4;

pub struct Place {
    pub node: Node,
    pub cell: Point,
    pub label: String,
    pub value: String,
    /// These are those who enter from outside, and those who leave.
    pub turnover: String,
}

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
        places.iter().find(|place| place.node == node).map_or_else(|| t!("model-outside"), |place| place.label.clone())
    };
    let sheet = Sheet::new(
        &["from", "to", "flow"],
        of.formulas.flows.iter().map(|flow| vec![label(flow.from), label(flow.to), digits(factor * flow.value, 3)]),
    );
    group("stack", [draw(&places, &arrows), fold(t!("figure-table"), move || sheet.clone().view(t!("model-flows")))])
}

pub fn draw(places: &[Place], arrows: &[(usize, usize, String)]) -> AnyView {
    let last = |axis: fn(&Place) -> f64| places.iter().map(axis).fold(0.0, f64::max);
    let (columns, rows) = (last(|place| place.cell.0) + 1.0, last(|place| place.cell.1));
    let box_width = if columns > 2.0 { 88.0 } else { 128.0 };
    // An arrow that passes other boxes goes round the right-hand side.
    let is_detour = |from: usize, to: usize| {
        places[from].cell.0 == places[to].cell.0 && (places[from].cell.1 - places[to].cell.1).abs() > 1.6
    };
    let room = WIDTH - box_width - if arrows.iter().any(|arrow| is_detour(arrow.0, arrow.1)) { 32.0 } else { 2.0 };
    let centre = |place: &Place| {
        (
            1.0 + box_width / 2.0 + room * if columns > 1.0 { place.cell.0 / (columns - 1.0) } else { 0.5 },
            1.0 + BOX_HEIGHT / 2.0 + ROW * place.cell.1,
        )
    };

    let boxed = |place: &Place| {
        let (x, y) = centre(place);
        let names = wrap(&place.label, (box_width / LETTER) as usize).into_iter().map(|line| ("", line));
        let lines: Vec<_> = names
            .chain([("value", place.value.clone()), ("turnover", place.turnover.clone())])
            .filter(|(_, text)| !text.is_empty())
            .collect();
        let top = y + 4.0 - 7.5 * (lines.len() - 1) as f64;
        view! {
            <rect x=x - box_width / 2.0 y=y - BOX_HEIGHT / 2.0 width=box_width height=BOX_HEIGHT rx="10" />
            {lines
                .into_iter()
                .enumerate()
                .map(|(at, (class, text))| {
                    view! {
                        <text class=class x=x y=top + 15.0 * at as f64>
                            {text}
                        </text>
                    }
                })
                .collect_view()}
        }
    };
    let arrow = |(from, to, label): &(usize, usize, String)| {
        let (start, end, half) = (centre(&places[*from]), centre(&places[*to]), box_width / 2.0);
        let (path, (x, y), anchor) = if is_detour(*from, *to) {
            (
                format!("M{} {}h20V{}h-18", start.0 + half, start.1, end.1),
                (start.0 + half + 28.0, start.1 + 16.0),
                "end",
            )
        } else {
            straight(start, end, half, arrows.iter().any(|other| (other.0, other.1) == (*to, *from)))
        };
        view! {
            <path d=path marker-end="url(#arrowhead)" />
            <text class="flow" x=x y=y text-anchor=anchor>
                {label.clone()}
            </text>
        }
    };
    view! {
        <svg
            class="diagram"
            viewBox=format!("0 0 {WIDTH} {}", ROW * rows + BOX_HEIGHT + 2.0)
            role="img"
            aria-label=t!("model-flows")
        >
            <marker id="arrowhead" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
                <polygon points="0,0 8,4 0,8" />
            </marker>
            {places.iter().map(boxed).collect_view()}
            {arrows.iter().map(arrow).collect_view()}
        </svg>
    }
    .into_any()
}

/// Gives the path from one box's edge to another's, and where and how its label stands.
fn straight((x0, y0): Point, (x1, y1): Point, half_width: f64, has_return: bool) -> (String, Point, &'static str) {
    let (across, down) = ((x1 - x0).signum(), (y1 - y0).signum());
    let aside = if has_return { 9.0 } else { 0.0 };
    if x0 == x1 {
        let (x, half) = (x0 + down * aside, BOX_HEIGHT / 2.0);
        let is_left = has_return && down < 0.0;
        let label = (x + if is_left { -7.0 } else { 7.0 }, f64::midpoint(y0, y1) + 4.0);
        return (
            format!("M{x} {}V{}", y0 + down * half, y1 - down * (half + 2.0)),
            label,
            if is_left { "end" } else { "start" },
        );
    }
    // Slanting arrows fan out along the box's side.
    let (shift, fan) = (-across * aside, (y1 - y0) / ROW * 14.0);
    let (from, to) =
        ((x0 + across * half_width, y0 + shift + fan), (x1 - across * (half_width + 2.0), y1 + shift - fan));
    let label = (f64::midpoint(from.0, to.0), f64::midpoint(from.1, to.1) + if shift > 0.0 { 15.0 } else { -6.0 });
    (format!("M{} {}L{} {}", from.0, from.1, to.0, to.1), label, "middle")
}
