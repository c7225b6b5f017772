//! An expression as MathML. Only its names come from a user, and those are escaped.

use super::greek::symbol;
use super::print::number;
use super::tree::{Binding, Expression, Operator};

/// Returns a symbol such as `γ_NW` as MathML.
pub fn typeset(symbol: &str) -> String {
    let symbol = symbol.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    match symbol.split_once('_').filter(|(letter, subscript)| !letter.is_empty() && !subscript.is_empty()) {
        // A name of several words has no subscript.
        Some((letter, subscript)) if letter.chars().count() <= 2 => {
            format!("<msub><mi>{letter}</mi><mtext>{subscript}</mtext></msub>")
        }
        _ => format!("<mi>{symbol}</mi>"),
    }
}

pub fn name(name: &str) -> String {
    typeset(&symbol(name))
}

/// Gives the terms of a sum, each with its sign, so that a long one can wrap.
pub fn terms(expression: &Expression) -> Vec<String> {
    match expression {
        Expression::Chain(first, rest) if expression.binding() == Binding::Sum => {
            let signed = |(operator, _, term): &(Operator, _, Expression)| {
                format!(
                    r#"<mo form="infix">{}</mo>{}"#,
                    if *operator == Operator::Add { '+' } else { '−' },
                    term_of_a_sum(term)
                )
            };
            [whole(first)].into_iter().chain(rest.iter().map(signed)).collect()
        }
        _ => vec![whole(expression)],
    }
}

/// It is bracketed where a sign before it would else be misread.
pub fn term_of_a_sum(expression: &Expression) -> String {
    match expression {
        Expression::Chain(first, _) if first.binding() == Binding::Sign => bracketed(&whole(expression)),
        _ => factor(expression),
    }
}

fn factor(expression: &Expression) -> String {
    let is_loose = matches!(expression.binding(), Binding::Sum | Binding::Sign);
    if is_loose { bracketed(&whole(expression)) } else { whole(expression) }
}

pub fn whole(expression: &Expression) -> String {
    match expression {
        Expression::Number(value) => match number(*value).split_once('e') {
            Some((digits, power)) => {
                format!("<mn>{digits}</mn><mo>×</mo><msup><mn>10</mn><mn>{}</mn></msup>", power.replace('-', "−"))
            }
            None => format!("<mn>{value}</mn>"),
        },
        Expression::Name(own) => name(&own.text),
        Expression::Call(function, arguments) => {
            let arguments = arguments.iter().map(whole).collect::<Vec<_>>().join("<mo>,</mo>");
            match function.text.as_str() {
                "sqrt" => format!("<msqrt>{arguments}</msqrt>"),
                function => typeset(function) + &bracketed(&arguments),
            }
        }
        Expression::Negative(inner) => format!(r#"<mo form="prefix">−</mo>{}"#, term_of_a_sum(inner)),
        Expression::Power(base, _, exponent) => {
            let markup = whole(base);
            let is_plain = base.binding() == Binding::Atom && !markup.contains("<mo");
            let base = if is_plain { markup } else { bracketed(&markup) };
            format!("<msup><mrow>{base}</mrow><mrow>{}</mrow></msup>", whole(exponent))
        }
        Expression::Chain(..) if expression.binding() == Binding::Sum => terms(expression).concat(),
        Expression::Chain(first, rest) => {
            let with = |wanted| rest.iter().filter(move |link| link.0 == wanted).map(|link| &link.2);
            let above: Vec<_> = [&**first].into_iter().chain(with(Operator::Multiply)).collect();
            match &with(Operator::Divide).collect::<Vec<_>>()[..] {
                [] => product(&above),
                below => format!("<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>", product(&above), product(below)),
            }
        }
    }
}

fn product(factors: &[&Expression]) -> String {
    let is_bare = factors.len() == 1 || factors[0].binding() == Binding::Sign;
    let mut markup = if is_bare { whole(factors[0]) } else { factor(factors[0]) };
    // Side by side, two numbers would read as one, and so would two words.
    let is_a_word = |of: &Expression| matches!(of, Expression::Name(own) if symbol(&own.text).chars().take_while(|letter| *letter != '_').count() > 1);
    for pair in factors.windows(2) {
        let next = factor(pair[1]);
        let needs_a_dot =
            is_a_word(pair[0]) || is_a_word(pair[1]) || next.trim_start_matches("<msup><mrow>").starts_with("<mn>");
        markup += if needs_a_dot { "<mo>·</mo>" } else { r#"<mspace width="0.17em"></mspace>"# };
        markup += &next;
    }
    markup
}

fn bracketed(markup: &str) -> String {
    format!(r#"<mo stretchy="false">(</mo>{markup}<mo stretchy="false">)</mo>"#)
}
