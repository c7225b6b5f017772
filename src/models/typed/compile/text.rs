//! The whole way from a text to its graph and its `Spec`.

use super::flows::Dynamics;
use super::graph::Graph;
use super::labels::{self, Labels};
use super::names::Names;
use super::scope::{Calendar, Scope};
use super::settings::Timing;
use super::specify::Specifier;
use super::system::System;
use super::{implied, parameters, settings, warnings};
use crate::language::commas::decimal_commas;
use crate::language::parse;
use crate::language::position::Remark;
use crate::message::{Message, ids};
use crate::models::spec::{Clock, Spec};
use crate::{limits, message};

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
    let names = Names::of(&lines)?;
    // The clock may use a `let`, and a `let` may use the clock, so they are read twice.
    let timing = settings::timing(&mut Scope::new(names.clone(), Calendar::default()).map_err(alone)?, &lines);
    let mut scope = Scope::new(names, timing.as_ref().map(Timing::calendar).unwrap_or_default()).map_err(alone)?;
    let dynamics = Dynamics::of(&mut scope, &lines)?;
    let finish = || {
        let (timing, parameters) = (timing?, parameters::declared(&mut scope)?);
        let labels = labels::of(&lines, settings::title(&lines)?, implied);
        let system = System::of(&mut scope, &lines, dynamics, &timing)?;
        let spec = Specifier { scope: &mut scope, lines: &lines, system: &system }.spec(parameters, &timing)?;
        if let Some(span) = scope.year_used.filter(|_| timing.clock != Clock::CalendarYears) {
            return Err(span.remark(message!(ids::TEXT_YEAR_NEEDS_CALENDAR)));
        }
        let mut warnings = warnings::of(&scope, &lines, &system, &spec);
        warnings.extend(warnings::of_switches(&scope.graph, &system, &spec));
        warnings.extend(decimal_commas(text));
        let warnings = located(warnings, text);
        Ok(Compiled { spec, labels, warnings, graph: scope.graph, system })
    };
    finish().map_err(alone)
}
