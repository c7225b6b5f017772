//! The grammar of a statement.

use winnow::combinator::{alt, eof, not, opt, preceded, repeat, terminated};
use winnow::prelude::*;

use super::formula::{MINUS, expression};
use super::tokens::{Input, Parsed, label, mark, name, number, refuse, required, word};
use super::tree::{Control, Declaration, Ends, Expression, Kind, Name, Role, Scenario, Statement, Time};
use crate::message::ids;

pub fn statement(input: &mut Input) -> Parsed<Statement> {
    let statement = match opt(derivative).parse_next(input)? {
        Some(name) => Statement::Equation(name, assigned(input)?),
        None => by_keyword(input)?,
    };
    required(eof, ids::TEXT_UNEXPECTED).parse_next(input)?;
    Ok(statement)
}

/// Reads `r'`, `dr/dt` or `d(r)/dt`.
fn derivative(input: &mut Input) -> Parsed<Name> {
    let without_d = |mut name: Name| {
        name.text = name.text.strip_prefix('d').filter(|rest| !rest.is_empty())?.into();
        name.span.start += 1;
        Some(name)
    };
    let bracketed = (word("d"), mark(&["("]), name, mark(&[")"])).map(|(_, _, name, _)| name);
    let over_dt = terminated(alt((bracketed, name.verify_map(without_d))), (mark(&["/"]), word("dt")));
    alt((terminated(name, mark(&["'", "′", "’", "‘"])), over_dt)).parse_next(input)
}

fn by_keyword(input: &mut Input) -> Parsed<Statement> {
    let before = input.checkpoint();
    let keyword = opt(name).parse_next(input)?.map(|name| name.text.to_lowercase()).unwrap_or_default();
    if let Some(kind) = Kind::ALL.into_iter().find(|kind| kind.keyword() == keyword) {
        return declaration(input, kind);
    }
    if let Some(role) = Role::ALL.into_iter().find(|role| role.keyword() == keyword) {
        let is_for_threshold =
            role == Role::Vary && opt((word("threshold"), mark(&[":"]))).parse_next(input)?.is_some();
        return Ok(Statement::Names(
            if is_for_threshold { Role::VaryForThreshold } else { role },
            list(input, own_name)?,
        ));
    }
    Ok(match keyword.as_str() {
        "model" => Statement::Title(required(label, ids::TEXT_NEEDS_LABEL).parse_next(input)?),
        "time" => time(input)?,
        "shares" => Statement::Shares,
        "flow" => Statement::Flow(ends(input)?, preceded(colon, expression).parse_next(input)?),
        "new" => Statement::New(list(input, ends)?),
        "cases" => Statement::Cases(list(input, ends)?),
        "earlier" => {
            let time = terminated(expression, colon).parse_next(input)?;
            Statement::Earlier(time, list(input, |input| (own_name, assigned).parse_next(input))?)
        }
        "scenario" => scenario(input)?,
        "control" => control(input)?,
        "harm" => Statement::Harm(own_name(input)?, after(input, "weight")?),
        _ => {
            let is_assignment = input.starts_with('=');
            input.reset(&before);
            return refuse(input, if is_assignment { ids::TEXT_NEEDS_KIND } else { ids::TEXT_UNKNOWN_KEYWORD });
        }
    })
}

fn own_name(input: &mut Input) -> Parsed<Name> {
    required(name, ids::TEXT_NEEDS_NAME).parse_next(input)
}

fn colon(input: &mut Input) -> Parsed<()> {
    required(mark(&[":"]), ids::TEXT_NEEDS_COLON).void().parse_next(input)
}

fn assigned(input: &mut Input) -> Parsed<Expression> {
    preceded(required(mark(&["="]), ids::TEXT_NEEDS_EQUALS), expression).parse_next(input)
}

fn after(input: &mut Input, keyword: &'static str) -> Parsed<Option<Expression>> {
    opt(preceded(word(keyword), expression)).parse_next(input)
}

/// The commas may be left out.
fn list<T>(input: &mut Input, item: fn(&mut Input) -> Parsed<T>) -> Parsed<Vec<T>> {
    let first = item(input)?;
    let rest: Vec<_> = repeat(0.., preceded((not(eof), opt(mark(&[","]))), item)).parse_next(input)?;
    Ok([first].into_iter().chain(rest).collect())
}

fn declaration(input: &mut Input, kind: Kind) -> Parsed<Statement> {
    let (name, value) = (own_name(input)?, assigned(input)?);
    let bounds = |input: &mut Input| {
        let range = (expression, required(mark(&["..", "…"]), ids::TEXT_NEEDS_RANGE), expression);
        let is_parameter = word("in").verify(|()| kind == Kind::Parameter);
        opt(preceded(is_parameter, range.map(|(low, _, high)| (low, high)))).parse_next(input)
    };
    let (early, label, late) = (bounds(input)?, opt(label).parse_next(input)?, bounds(input)?);
    Ok(Statement::Declaration(Declaration { kind, name, value, bounds: late.or(early), label }))
}

fn time(input: &mut Input) -> Parsed<Statement> {
    let unit = own_name(input)?;
    let (from, until, step) = (after(input, "from")?, after(input, "until")?, after(input, "step")?);
    Ok(Statement::Time(Time { unit, from, until, step }))
}

fn ends(input: &mut Input) -> Parsed<Ends> {
    let arrow = required(mark(&["->", "→"]), ids::TEXT_NEEDS_ARROW);
    (opt(name), arrow, opt(name)).map(|(from, _, to)| Ends { from, to }).parse_next(input)
}

/// Reads a change such as `+25%`.
fn change(input: &mut Input) -> Parsed<f64> {
    let sign = alt((mark(&["+"]).value(1.0), mark(MINUS).value(-1.0)));
    let size = required(terminated(number, mark(&["%"])), ids::TEXT_NEEDS_CHANGE);
    (sign, size).map(|(sign, size)| sign * size).parse_next(input)
}

fn scenario(input: &mut Input) -> Parsed<Statement> {
    let (name, label, ()) = (own_name, opt(label), colon).parse_next(input)?;
    let changes = list(input, |input| (own_name, required(change, ids::TEXT_NEEDS_CHANGE)).parse_next(input))?;
    Ok(Statement::Scenario(Scenario { name, label, changes }))
}

fn control(input: &mut Input) -> Parsed<Statement> {
    let cost = preceded(required(word("cost"), ids::TEXT_NEEDS_COST), expression);
    let (name, early, cost, late) = (own_name, opt(label), cost, opt(label)).parse_next(input)?;
    let effects = match opt(mark(&[":"])).parse_next(input)? {
        Some(_) => list(input, |input| (own_name, opt(change)).parse_next(input))?,
        None => Vec::new(),
    };
    Ok(Statement::Control(Control { name, label: late.or(early), cost, effects }))
}
