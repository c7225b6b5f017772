//! What each name of a text is declared as.

use std::collections::HashMap;

use crate::language::position::{Remark, Span};
use crate::language::spelling::closest;
use crate::language::tree::{Declaration, Expression, Kind, Line, Name, Statement};
use crate::message::ids;
use crate::{limits, message};

/// A text may use these without declaring them, or declare its own.
pub const TIME: &str = "t";
pub const YEAR: &str = "year";
pub const PI: [&str; 2] = ["pi", "π"];

#[derive(Clone)]
pub struct Names<'a> {
    /// They are in the text's order.
    pub declarations: Vec<&'a Declaration>,
    places: HashMap<&'a str, usize>,
}

impl<'a> Names<'a> {
    /// Finds every name that is declared twice, or used and never declared.
    pub fn of(lines: &'a [Line]) -> Result<Self, Vec<Remark>> {
        let (mut names, mut mistakes) = (Self { declarations: Vec::new(), places: HashMap::new() }, Vec::new());
        for line in lines {
            let Statement::Declaration(declaration @ Declaration { name, .. }) = &line.statement else { continue };
            if names.get(&name.text).is_some() {
                mistakes.push(name.span.remark(message!(ids::TEXT_DECLARED_TWICE, name = name.text.as_str())));
            } else {
                names.places.insert(&name.text, names.declarations.len());
                names.declarations.push(declaration);
            }
        }
        mistakes.extend(names.too_many(Kind::Compartment, limits::COMPARTMENTS));
        mistakes.extend(names.too_many(Kind::Parameter, limits::PARAMETERS));
        mistakes.extend(names.too_many(Kind::Output, limits::OUTPUTS));
        mistakes.extend(names.too_many(Kind::Threshold, 1));

        let mut used = Vec::new();
        for expression in lines.iter().flat_map(|line| expressions(&line.statement)) {
            expression.collect_names(&mut used);
        }
        used.retain(|name| {
            names.get(&name.text).is_none() && ![TIME, YEAR, PI[0], PI[1]].contains(&name.text.as_str())
        });
        let unknown = used.into_iter().take(limits::MISTAKES);
        mistakes.extend(
            unknown.map(|name| unknown_among(name, names.declarations.iter().map(|known| known.name.text.as_str()))),
        );
        if mistakes.is_empty() && names.of_kind(Kind::Compartment).next().is_none() {
            mistakes.push(Span::default().remark(message!(ids::TEXT_NO_COMPARTMENT)));
        }
        if mistakes.is_empty() { Ok(names) } else { Err(mistakes) }
    }

    pub fn get(&self, name: &str) -> Option<&'a Declaration> {
        self.place(name).map(|place| self.declarations[place])
    }

    pub fn place(&self, name: &str) -> Option<usize> {
        self.places.get(name).copied()
    }

    pub fn of_kind(&self, kind: Kind) -> impl Iterator<Item = &'a Declaration> {
        self.declarations.iter().copied().filter(move |declaration| declaration.kind == kind)
    }

    /// Gives a name's place among the declarations of one kind.
    pub fn index(&self, name: &Name, kind: Kind) -> Result<usize, Remark> {
        let found = self.of_kind(kind).position(|declaration| declaration.name.text == name.text);
        found.ok_or_else(|| self.wrong_kind(name, &[kind]))
    }

    /// Says why a name will not do where one of these kinds is needed.
    pub fn wrong_kind(&self, name: &Name, kinds: &[Kind]) -> Remark {
        if self.get(&name.text).is_some() {
            return name.span.remark(message!(format!("text-not-a.{}", kinds[0].keyword()), name = name.text.as_str()));
        }
        unknown_among(name, kinds.iter().flat_map(|&kind| self.of_kind(kind)).map(|known| known.name.text.as_str()))
    }

    fn too_many(&self, kind: Kind, limit: usize) -> Option<Remark> {
        let extra = self.of_kind(kind).nth(limit)?;
        Some(extra.name.span.remark(message!(ids::TEXT_TOO_MANY, keyword = kind.keyword(), limit = limit)))
    }
}

fn unknown_among<'a>(name: &Name, known: impl Iterator<Item = &'a str>) -> Remark {
    name.span.remark(match closest(&name.text, known) {
        Some(closest) => message!(ids::TEXT_UNKNOWN_NAME_CLOSE, name = name.text.as_str(), closest = closest),
        None => message!(ids::TEXT_UNKNOWN_NAME, name = name.text.as_str()),
    })
}

fn expressions(statement: &Statement) -> Vec<&Expression> {
    match statement {
        Statement::Declaration(Declaration { value, bounds, .. }) => {
            bounds.iter().flat_map(|(low, high)| [low, high]).chain([value]).collect()
        }
        Statement::Flow(_, rate) | Statement::Equation(_, rate) => vec![rate],
        Statement::Time(time) => [&time.from, &time.until, &time.step].into_iter().flatten().collect(),
        Statement::Earlier(time, values) => values.iter().map(|(_, value)| value).chain([time]).collect(),
        Statement::Control(control) => vec![&control.cost],
        Statement::Harm(_, weight) => weight.iter().collect(),
        _ => Vec::new(),
    }
}
