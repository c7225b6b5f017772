//! The small pictures of a model itself: its flows, its values and its formulas.

use super::drawing::{Panel, Style, picture};
use crate::analysis::answer::Analysis;
use crate::analysis::dynamics::{Equation, Explanation, Mathematics};
use crate::fitting::{Calibration, given_values};
use crate::language::tree::Expression;
use crate::language::typeset::{name, typeset, whole};
use crate::message::Result;
use crate::models::{Height, Node, Parameter};
use crate::study::Study;
use crate::table::round_significant;

/// No more lines than this fit.
const LINES: usize = 5;
const EQUALS: &str = r#"<mo form="infix">=</mo>"#;

fn lines(equations: impl Iterator<Item = Equation>) -> String {
    equations.take(LINES).map(|pieces| format!("<p><math><mrow>{}</mrow></math></p>", pieces.concat())).collect()
}

fn assignment(symbol: String, value: f64, digits: usize) -> Equation {
    vec![symbol, EQUALS.into(), whole(&Expression::number(round_significant(value, digits)))]
}

pub fn parameters(study: &Study) -> Result<String> {
    let line = |(parameter, value): (&Parameter, f64)| {
        assignment(typeset(if parameter.symbol.is_empty() { parameter.name } else { parameter.symbol }), value, 3)
    };
    Ok(lines(study.spec()?.parameters.iter().zip(given_values(study)?.1).map(line)))
}

pub fn start(study: &Study) -> Result<String> {
    let compartments = study.spec()?.compartments.iter().zip(Calibration::of(study)?.outlook().state);
    Ok(lines(compartments.map(|(compartment, value)| assignment(name(compartment.name), value, 7))))
}

pub fn equations(study: &Study) -> Result<String> {
    let Explanation { compartments, formulas, .. } = Explanation::of(study)?;
    let equation = |(index, compartment): (usize, &String)| {
        [format!("{}<mtext>′</mtext>{EQUALS}", name(compartment))].into_iter().chain(formulas.balance(index)).collect()
    };
    Ok(lines(compartments.iter().enumerate().map(equation)))
}

pub fn mathematics(study: &Study, part: &str) -> Result<String> {
    let Mathematics { jacobian, next_generation, totals, adjoints, .. } = Mathematics::of(study)?;
    let matrices = match (part, next_generation) {
        ("totals", _) => {
            let sides = totals.iter().flat_map(|total| [&total.equation[..1], &total.equation[1..]]);
            return Ok(lines(sides.map(<[String]>::to_vec)));
        }
        ("adjoints", _) => return Ok(lines(adjoints.into_iter().skip(1))),
        ("next-generation", Some(of)) => vec![of.new_cases, of.transfers],
        _ => vec![jacobian],
    };
    // A square stands for each entry that is not zero.
    let pattern = |entries: &[Vec<Vec<String>>]| {
        let (mut panel, size) = (Panel::bare(), entries.len() as f64);
        for (row, entries) in (0..).map(f64::from).zip(entries) {
            for (column, _) in (0..).map(f64::from).zip(entries).filter(|(_, terms)| !terms.is_empty()) {
                panel.add_box(usize::from(row == column), (column + 0.2, -row - 0.2), (column + 0.8, -row - 0.8));
            }
        }
        for (edge, tip) in [(0.0, 0.25), (size, size - 0.25)] {
            panel.add(Style::Line, 3, [(tip, 0.0), (edge, 0.0), (edge, -size), (tip, -size)]);
        }
        panel
    };
    Ok(picture(&matrices.iter().map(|matrix| pattern(&matrix.entries)).collect::<Vec<_>>()))
}

pub fn diagram(study: &Study) -> Result<String> {
    let spec = study.spec()?;
    let (cells, links): (Vec<_>, Vec<_>) = if spec.has_compartments() {
        let flows = Explanation::of(study)?.formulas.flows;
        (spec.compartments.iter().map(|of| of.cell).collect(), flows.iter().map(|flow| (flow.from, flow.to)).collect())
    } else {
        let states = [Height::Normal, Height::Moderate, Height::Severe].map(|height| height as usize);
        let steps = states.windows(2).map(|pair| (Node::In(pair[0]), Node::In(pair[1])));
        (states.map(|state| (0.0, state as f64)).into(), steps.collect())
    };
    let mut panel = Panel::bare();
    let centre = |node: Node| node.compartment().map(|at| (cells[at].0, -cells[at].1));
    for (from, to) in links {
        panel.add(Style::Line, 3, centre(from).zip(centre(to)).into_iter().flat_map(<[_; 2]>::from));
    }
    for &(column, row) in &cells {
        panel.add_box(0, (column - 0.28, 0.28 - row), (column + 0.28, -0.28 - row));
    }
    Ok(picture(&[panel]))
}
