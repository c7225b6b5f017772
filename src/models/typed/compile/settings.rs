//! The statements that set a model up: its title, its clock, and its lists of names.

use super::lasting::lasting;
use super::scope::{Calendar, Scope};
use crate::language::position::{Remark, Span};
use crate::language::tree::{Expression, Kind, Line, Name, Role, Statement, Time};
use crate::message::ids;
use crate::models::spec::{Clock, Scale};
use crate::{limits, message};

/// A text that names no end runs this long.
const USUAL_SPAN: f64 = 20.0;
const UNITS: [(&str, Clock); 3] = [("years", Clock::Years), ("months", Clock::Months), ("days", Clock::Days)];
const LATEST_START: f64 = 100_000.0;

pub struct Timing {
    pub clock: Clock,
    pub start: f64,
    pub until: f64,
    /// Where given, the model is a difference equation.
    pub step: Option<f64>,
}

impl Timing {
    pub fn calendar(&self) -> Calendar {
        Calendar { first_year: self.start, slack: self.step.map_or(0.0, |step| 1e-9 * step) }
    }
}

/// Finds a statement that a text may have only once.
pub fn only<'a, T>(
    lines: &'a [Line],
    keyword: &str,
    pick: impl Fn(&'a Statement) -> Option<T>,
) -> Result<Option<(Span, T)>, Remark> {
    let mut found = lines.iter().filter_map(|line| Some((line.span, pick(&line.statement)?)));
    match (found.next(), found.next()) {
        (_, Some((span, _))) => Err(span.remark(message!(ids::TEXT_TOO_MANY, keyword = keyword, limit = 1))),
        (first, None) => Ok(first),
    }
}

pub fn title(lines: &[Line]) -> Result<Option<String>, Remark> {
    let found =
        only(lines, "model", |statement| if let Statement::Title(title) = statement { Some(title) } else { None })?;
    Ok(found.map(|(_, title)| title.clone()).filter(|title| !title.trim().is_empty()))
}

pub fn scale(lines: &[Line]) -> Scale {
    if lines.iter().any(|line| line.statement == Statement::Shares) { Scale::Share } else { Scale::Count }
}

pub fn timing(scope: &mut Scope, lines: &[Line]) -> Result<Timing, Remark> {
    let found = only(lines, "time", |statement| if let Statement::Time(time) = statement { Some(time) } else { None })?;
    let Some((span, Time { unit, from, until, step })) = found else {
        return Ok(Timing { clock: Clock::Years, start: 0.0, until: USUAL_SPAN, step: None });
    };
    let Some(&(_, clock)) =
        UNITS.iter().find(|(name, _)| [*name, name.trim_end_matches('s')].contains(&unit.text.as_str()))
    else {
        let known = UNITS.map(|(name, _)| name).join(", ");
        return Err(unit.span.remark(message!(ids::TEXT_UNKNOWN_UNIT, found = unit.text.as_str(), known = known)));
    };
    let mut number = |keyword: &str, written: &Option<Expression>, range| -> Result<Option<f64>, Remark> {
        let Some(written) = written else { return Ok(None) };
        let value = scope.number(written)?;
        limits::within(keyword, value, range).map_err(|cause| span.remark(cause))?;
        Ok(Some(value))
    };
    let start = number("from", from, (0.0, LATEST_START))?.unwrap_or(0.0);
    let is_a_date = clock == Clock::Years && start.fract() == 0.0 && limits::YEARS.contains(&(start as i32));
    let clock = if is_a_date { Clock::CalendarYears } else { clock };
    let until = number("until", until, (start + 0.001, start + clock.horizon()))?.unwrap_or(start + USUAL_SPAN);
    let step = number("step", step, ((until - start) / limits::SOLVER_STEPS as f64, until - start))?;
    Ok(Timing { clock, start, until, step })
}

/// Gives the names that play a part, each once, or none where the text has no such list.
pub fn listed(scope: &Scope, lines: &[Line], role: Role) -> Result<Option<Vec<&'static str>>, Remark> {
    let kinds: &[Kind] = match role {
        Role::Infected | Role::Hide => &[Kind::Compartment],
        Role::Vary | Role::Raise | Role::Lower => &[Kind::Parameter],
        Role::VaryForThreshold => &[Kind::Parameter, Kind::Compartment],
        Role::Chart => &[Kind::Output, Kind::Compartment],
    };
    let mut names = Vec::new();
    for line in lines {
        let Statement::Names(own, written) = &line.statement else { continue };
        for name in written.iter().filter(|_| *own == role) {
            let name = of_kind(scope, name, kinds)?;
            if !names.contains(&name) {
                names.push(name);
            }
        }
    }
    Ok((!names.is_empty()).then_some(names))
}

pub fn of_kind(scope: &Scope, name: &Name, kinds: &[Kind]) -> Result<&'static str, Remark> {
    match scope.names.get(&name.text) {
        Some(declaration) if kinds.contains(&declaration.kind) => Ok(lasting(&name.text)),
        _ => Err(scope.names.wrong_kind(name, kinds)),
    }
}
