//! The equations that run, typeset. Each term is a piece of its own, so that a long one wraps on a phone.

use leptos::prelude::*;

use crate::analysis::Explanation;
use crate::language::typeset::{name, typeset};
use crate::message::ids;
use crate::models::symbolic::Flow;
use crate::models::{Node, Spec};
use crate::ui::widgets::paragraph;
use crate::ui::words::lower;

/// A typed model's R₀ has no closed form.
const SPECTRAL_RADIUS: &str =
    r#"<mi>ρ</mi><mo stretchy="false">(</mo><mi>F</mi><msup><mi>V</mi><mn>−1</mn></msup><mo stretchy="false">)</mo>"#;

pub fn view(Explanation { formulas, equations, .. }: &Explanation, spec: &Spec) -> AnyView {
    let balance = |(index, compartment): (usize, &crate::models::Compartment)| {
        let gains = formulas.flows.iter().filter(|flow| flow.to == Node::In(index)).map(|flow| ("+", flow));
        let losses = formulas.flows.iter().filter(|flow| flow.from == Node::In(index)).map(|flow| ("−", flow));
        let term = |(at, (sign, flow)): (usize, (&str, &Flow))| match (at, sign) {
            (0, "+") => flow.formula.clone(),
            _ => format!(r#"<mo form="infix">{sign}</mo>{}"#, flow.formula),
        };
        let written = equations.get(index).filter(|terms| !terms.is_empty()).cloned();
        let terms = written.unwrap_or_else(|| gains.chain(losses).enumerate().map(term).collect());
        let terms = if terms.is_empty() { vec!["<mn>0</mn>".into()] } else { terms };
        line(format!("{}<mtext>′</mtext>", name(compartment.name)), terms)
    };
    let definitions = formulas.definitions.iter().map(|(symbol, formula)| line(symbol.clone(), vec![formula.clone()]));
    let formula = if formulas.threshold.is_empty() { SPECTRAL_RADIUS } else { &formulas.threshold };
    let threshold = spec.has_threshold().then(|| line(typeset(spec.threshold.symbol), vec![formula.into()]));
    let labelled = spec.compartments.iter().filter(|compartment| spec.label(compartment.name) != compartment.name);
    let key = |compartment: &crate::models::Compartment| {
        view! {
            <span inner_html=format!("<math>{}</math>", name(compartment.name))></span>
            {format!(": {}. ", lower(&spec.label(compartment.name)))}
        }
    };
    view! {
        <div class="equations" role="group" tabindex="0" aria-label=t!(ids::MODEL_EQUATIONS)>
            {spec.compartments.iter().enumerate().map(balance).chain(definitions).chain(threshold).collect_view()}
        </div>
        <p class="hint">{labelled.map(key).collect_view()}</p>
        {paragraph("hint", t!(ids::MODEL_EQUATIONS_ABOUT))}
    }
    .into_any()
}

/// All that a user wrote in the markup is names, which are letters and digits, and are escaped besides.
fn line(left: String, terms: Vec<String>) -> AnyView {
    let pieces = std::iter::once(format!(r#"{left}<mo form="infix">=</mo>"#)).chain(terms);
    let markup: String =
        pieces.map(|piece| format!(r#"<math displaystyle="true"><mrow>{piece}</mrow></math><wbr>"#)).collect();
    view! { <p inner_html=markup></p> }.into_any()
}
