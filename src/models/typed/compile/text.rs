//! The whole way from a text to its graph and its `Spec`.

use super::flows::Dynamics;
use super::graph::Graph;
use super::labels::{self, Labels};
use super::names::Names;
use super::scope::Scope;
use super::specify::Specifier;
use super::system::System;
use super::{implied, parameters, settings, warnings};
use crate::language::parse;
use crate::language::position::Remark;
use crate::limits;
use crate::message::Message;
use crate::models::spec::Spec;

pub struct Compiled {
    pub spec: Spec,
    pub labels: Labels,
    pub warnings: Vec<Message>,
    pub graph: Graph,
    pub system: System,
}

/// Each mistake points to its line and column, and the earliest comes first.
pub fn compile(text: &str) -> Result<Compiled, Vec<Message>> {
    try_compile(text).map_err(|mistakes| located(mistakes, text))
}

fn located(mut remarks: Vec<Remark>, text: &str) -> Vec<Message> {
    remarks.sort_by_key(|remark| remark.span.start);
    remarks.into_iter().take(limits::MISTAKES).map(|remark| remark.located_in(text)).collect()
}

fn try_compile(text: &str) -> Result<Compiled, Vec<Remark>> {
    let alone = |mistake| vec![mistake];
    let mut lines = parse(text)?;
    let implied = implied::declare(&mut lines);
    let mut scope = Scope::new(Names::of(&lines)?).map_err(alone)?;
    let dynamics = Dynamics::of(&mut scope, &lines)?;
    let finish = || {
        let (timing, parameters) = (settings::timing(&mut scope, &lines)?, parameters::declared(&mut scope)?);
        let labels = labels::of(&lines, settings::title(&lines)?, implied);
        let system = System::of(&mut scope, &lines, dynamics, &timing)?;
        let spec = Specifier { scope: &mut scope, lines: &lines, system: &system }.spec(parameters, &timing)?;
        let warnings = located(warnings::of(&scope, &lines, &system, &spec), text);
        Ok(Compiled { spec, labels, warnings, graph: scope.graph, system })
    };
    finish().map_err(alone)
}
