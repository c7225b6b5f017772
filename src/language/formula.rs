//! The grammar of an expression.

use winnow::combinator::{alt, not, opt, preceded, separated};
use winnow::prelude::*;

use super::tokens::{Input, Parsed, mark, name, number, refuse, required};
use super::tree::{Expression, Operator};
use crate::limits;
use crate::message::ids;

pub const MINUS: &[&str] = &["-", "−", "–"];

pub fn expression(input: &mut Input) -> Parsed<Expression> {
    sum(input, 0)
}

fn sum(input: &mut Input, depth: usize) -> Parsed<Expression> {
    chain(input, depth, product, [(Operator::Add, &["+"]), (Operator::Subtract, MINUS)])
}

fn product(input: &mut Input, depth: usize) -> Parsed<Expression> {
    chain(input, depth, signed, [(Operator::Multiply, &["*", "×", "·", "⋅"]), (Operator::Divide, &["/", "÷"])])
}

fn chain(
    input: &mut Input,
    depth: usize,
    operand: fn(&mut Input, usize) -> Parsed<Expression>,
    operators: [(Operator, &'static [&'static str]); 2],
) -> Parsed<Expression> {
    let (first, mut rest) = (operand(input, depth)?, Vec::new());
    let either = operators.map(|(operator, spellings)| mark(spellings).map(move |span| (operator, span)));
    let mut operator = opt(preceded(not("->"), alt(either)));
    while let Some((operator, span)) = operator.parse_next(input)? {
        rest.push((operator, span, operand(input, depth)?));
    }
    Ok(if rest.is_empty() { first } else { Expression::Chain(Box::new(first), rest) })
}

/// As on paper, -x^2 is -(x^2), and 2^3^2 is 2^(3^2).
fn signed(input: &mut Input, depth: usize) -> Parsed<Expression> {
    if depth > limits::NESTING {
        return refuse(input, ids::TEXT_TOO_DEEP);
    }
    opt(mark(&["+"])).parse_next(input)?;
    if opt(mark(MINUS)).parse_next(input)?.is_some() {
        return Ok(Expression::Negative(Box::new(signed(input, depth + 1)?)));
    }
    let base = atom(input, depth)?;
    Ok(match opt(mark(&["^", "**"])).parse_next(input)? {
        Some(span) => Expression::Power(Box::new(base), span, Box::new(signed(input, depth + 1)?)),
        None => base,
    })
}

fn atom(input: &mut Input, depth: usize) -> Parsed<Expression> {
    let inner = |input: &mut Input| sum(input, depth + 1);
    let closing = || required(mark(&[")"]), ids::TEXT_NEEDS_BRACKET);
    if opt(mark(&["("])).parse_next(input)?.is_some() {
        return (inner, closing()).map(|(inner, _)| inner).parse_next(input);
    }
    if let Some(number) = opt(number).parse_next(input)? {
        return Ok(Expression::Number(number));
    }
    let name = required(name, ids::TEXT_NEEDS_VALUE).parse_next(input)?;
    let arguments = opt((mark(&["("]), separated(1.., inner, mark(&[","])), closing())).parse_next(input)?;
    Ok(match arguments {
        Some((_, arguments, _)) => Expression::Call(name, arguments),
        None => Expression::Name(name),
    })
}
