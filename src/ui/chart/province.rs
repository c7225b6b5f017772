//! A district is shown beside the province that it is forecast with.

use plotly::common::MarkerSymbol as Symbol;

use super::marks::{Dash, MUTED, Mark, Shape};
use crate::data::Indicator;
use crate::message::ids;
use crate::study::{Parent, Study};

pub fn mark(study: &Study, output: &str) -> Option<Mark> {
    let Parent { name, is_province, figures, .. } = study.parent(Indicator::named(output)?)?;
    let shape = if figures.len() > 1 { Shape::Line(Dash::Dotted, 1.5) } else { Shape::Dots(Symbol::Circle) };
    let label = if is_province { t!(ids::MARK_PROVINCE, province = name) } else { name.into() };
    Some(Mark::new(shape, label, MUTED, figures.into_iter().map(|(year, value)| (year.into(), value))))
}
