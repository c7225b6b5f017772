//! The equations that run, typeset. Each term is a piece of its own, so that a long one wraps on a phone.

use leptos::prelude::*;

use crate::analysis::Explanation;
use crate::analysis::dynamics::Equation;
use crate::language::typeset::{name, typeset};
use crate::message::ids;
use crate::models::Spec;
use crate::ui::chart::escape;
use crate::ui::widgets::{group, markup, paragraph};
use crate::ui::words::lower;

/// A typed model's R₀ has no closed form.
const SPECTRAL_RADIUS: &str =
    r#"<mi>ρ</mi><mo stretchy="false">(</mo><mi>F</mi><msup><mi>V</mi><mn>−1</mn></msup><mo stretchy="false">)</mo>"#;

pub fn view(Explanation { formulas, equations, .. }: &Explanation, spec: &Spec) -> AnyView {
    let balance = |(index, compartment): (usize, &crate::models::Compartment)| {
        let written = equations.get(index).filter(|terms| !terms.is_empty()).cloned();
        let terms = written.unwrap_or_else(|| formulas.balance(index));
        let terms = if terms.is_empty() { vec!["<mn>0</mn>".into()] } else { terms };
        line(format!("{}<mtext>′</mtext>", name(compartment.name)), terms)
    };
    let definitions = formulas.definitions.iter().map(|(symbol, formula)| line(symbol.clone(), vec![formula.clone()]));
    let formula = if formulas.threshold.is_empty() { SPECTRAL_RADIUS } else { &formulas.threshold };
    let threshold = spec.has_threshold().then(|| line(typeset(spec.threshold.symbol), vec![formula.into()]));
    let lines = spec.compartments.iter().enumerate().map(balance).chain(definitions).chain(threshold).collect();
    group("", [block(t!(ids::MODEL_EQUATIONS), lines), key(spec), paragraph("hint", t!(ids::MODEL_EQUATIONS_ABOUT))])
}

fn line(left: String, terms: Vec<String>) -> Equation {
    std::iter::once(format!(r#"{left}<mo form="infix">=</mo>"#)).chain(terms).collect()
}

/// Gives pieces of MathML between which a line may break.
pub fn in_pieces(pieces: &[String]) -> String {
    pieces.iter().map(|piece| format!(r#"<math displaystyle="true"><mrow>{piece}</mrow></math><wbr>"#)).collect()
}

pub fn block(label: String, equations: Vec<Equation>) -> AnyView {
    scrolling("equations", label, equations.iter().map(|pieces| format!("<p>{}</p>", in_pieces(pieces))).collect())
}

/// Shows the engine's markup where it can scroll sideways. All that a user wrote in it is names, which are escaped.
pub fn scrolling(class: &'static str, label: String, markup: String) -> AnyView {
    view! { <div class=class role="group" tabindex="0" aria-label=label inner_html=markup></div> }.into_any()
}

/// Says what each compartment's symbol stands for.
pub fn key(spec: &Spec) -> AnyView {
    let labelled = spec.compartments.iter().filter(|compartment| spec.label(compartment.name) != compartment.name);
    let entry = |compartment: &crate::models::Compartment| {
        format!("<math>{}</math>: {}. ", name(compartment.name), escape(&lower(&spec.label(compartment.name))))
    };
    markup("hint", labelled.map(entry).collect())
}
