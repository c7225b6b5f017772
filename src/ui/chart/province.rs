//! A district is shown beside its province.

use plotly::common::MarkerSymbol as Symbol;

use super::marks::{Dash, MUTED, Mark, Shape};
use crate::data::{Indicator, bundled, since_boundary_change};
use crate::ui::words::percent;

/// Gives the province's surveys from the year `since`, or else its latest.
pub fn mark(district: &str, output: &str, since: i32) -> Option<Mark> {
    let (province, indicator) = (bundled::province_of(district)?, Indicator::named(output)?);
    let since = since.min(province.latest(indicator)?.0);
    let surveys = since_boundary_change(&province.surveys).iter().filter(|survey| survey.year >= since);
    let points: Vec<_> = surveys.filter_map(|survey| Some((f64::from(survey.year), survey.get(indicator)?))).collect();
    let shape = if points.len() > 1 { Shape::Line(Dash::Dotted, 1.5) } else { Shape::Dots(Symbol::Square) };
    Some(Mark::new(shape, t!("mark-province", province = province.name.as_str()), MUTED, points))
}

pub fn sentence(district: &str, output: &str) -> Option<String> {
    let province = bundled::province_of(district)?;
    let (year, value) = province.latest(Indicator::named(output)?)?;
    Some(t!("project-province", province = province.name.as_str(), year = year, value = percent(value)))
}
