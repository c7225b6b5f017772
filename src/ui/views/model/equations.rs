//! The equations that run, typeset. Each term is a piece of its own, so that a long one wraps on a phone.

use leptos::prelude::*;

use crate::models::symbolic::{Flow, Formulas, typeset};
use crate::models::{Node, Spec};
use crate::ui::widgets::paragraph;
use crate::ui::words::lower;

pub fn view(formulas: &Formulas, spec: &Spec) -> AnyView {
    let balance = |(index, compartment): (usize, &crate::models::Compartment)| {
        let gains = formulas.flows.iter().filter(|flow| flow.to == Node::In(index)).map(|flow| ("+", flow));
        let losses = formulas.flows.iter().filter(|flow| flow.from == Node::In(index)).map(|flow| ("−", flow));
        let term = |(at, (sign, flow)): (usize, (&str, &Flow))| match (at, sign) {
            (0, "+") => flow.formula.clone(),
            _ => format!(r#"<mo form="infix">{sign}</mo>{}"#, flow.formula),
        };
        line(
            format!("{}<mtext>′</mtext>", typeset(compartment.name)),
            gains.chain(losses).enumerate().map(term).collect(),
        )
    };
    let definitions = formulas.definitions.iter().map(|(symbol, formula)| line(symbol.clone(), vec![formula.clone()]));
    let threshold = line(typeset(spec.threshold.symbol), vec![formulas.threshold.clone()]);
    let key = |compartment: &crate::models::Compartment| {
        view! {
            <span inner_html=format!("<math>{}</math>", typeset(compartment.name))></span>
            {format!(": {}. ", lower(&spec.label(compartment.name)))}
        }
    };
    view! {
        <div class="equations" role="group" tabindex="0" aria-label=t!("model-equations")>
            {spec.compartments.iter().enumerate().map(balance).chain(definitions).chain([threshold]).collect_view()}
        </div>
        <p class="hint">{spec.compartments.iter().map(key).collect_view()}</p>
        {paragraph("hint", t!("model-equations.about"))}
    }
    .into_any()
}

/// The markup holds only the model's own symbols, and nothing that a user wrote.
fn line(left: String, terms: Vec<String>) -> AnyView {
    let pieces = std::iter::once(format!(r#"{left}<mo form="infix">=</mo>"#)).chain(terms);
    let markup: String =
        pieces.map(|piece| format!(r#"<math displaystyle="true"><mrow>{piece}</mrow></math><wbr>"#)).collect();
    view! { <p inner_html=markup></p> }.into_any()
}
