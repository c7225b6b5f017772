//! A text's parameters: their values, bounds and sliders.

use super::lasting::lasting;
use super::scope::Scope;
use crate::language::greek::symbol;
use crate::language::position::Remark;
use crate::language::tree::{Declaration, Kind};
use crate::message;
use crate::message::ids;
use crate::models::parameter::{Origin, Parameter, Unit};
use crate::table::round_significant;

/// Bounds that are further than this many times the value would leave a slider too coarse to move it.
const WIDEST_SLIDER: f64 = 30.0;
/// A slider then reaches this many times the value.
const USUAL_SLIDER: f64 = 4.0;

pub fn declared(scope: &mut Scope) -> Result<Vec<Parameter>, Remark> {
    let declarations: Vec<_> = scope.names.of_kind(Kind::Parameter).collect();
    declarations.into_iter().map(|declaration| parameter(scope, declaration)).collect()
}

fn parameter(scope: &mut Scope, Declaration { name, value, bounds, .. }: &Declaration) -> Result<Parameter, Remark> {
    let value = scope.number(value)? + 0.0;
    let (low, high) = match bounds {
        Some((low, high)) => (scope.number(low)?, scope.number(high)?),
        None if value < 0.0 => {
            return Err(name.span.remark(message!(ids::TEXT_NEGATIVE_PARAMETER, name = name.text.as_str())));
        }
        None => (0.0, f64::INFINITY),
    };
    if low > high {
        return Err(name.span.remark(message!(
            ids::RANGE_BACKWARDS,
            name = name.text.as_str(),
            low = low,
            high = high
        )));
    }
    crate::limits::within(&name.text, value, (low, high)).map_err(|cause| name.span.remark(cause))?;

    let size = if value == 0.0 { 0.25 } else { value.abs() };
    let end = |limit: f64| match limit.abs() <= WIDEST_SLIDER * size {
        true => limit,
        false => round_significant(USUAL_SLIDER * size, 1).copysign(limit),
    };
    let parameter =
        Parameter::new(lasting(&name.text), lasting(&symbol(&name.text)), value, Unit::Ratio, end(high), high);
    Ok(parameter.down_to(end(low), low).origin(Origin::Illustrative))
}
