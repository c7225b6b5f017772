//! A place's surveys, as they are.

use plotly::common::MarkerSymbol as Symbol;

use super::marks::{Axis, Chart, Mark, colour_of};
use super::province;
use crate::data::{Indicator, Place};
use crate::message::ids;
use crate::models::Spec;
use crate::study::Study;

impl Chart {
    pub fn of_surveys(place: &Place, spec: &Spec) -> Self {
        let series = [
            (Indicator::Stunting, Symbol::Circle),
            (Indicator::Wasting, Symbol::Square),
            (Indicator::SevereWasting, Symbol::TriangleUp),
        ];
        let mark = |(indicator, symbol): (Indicator, Symbol)| {
            let points =
                place.surveys.iter().filter_map(|survey| Some((f64::from(survey.year), survey.get(indicator)?)));
            Mark::dots(t!(indicator.term().id), colour_of(spec, indicator.name()), symbol, points)
        };
        let marks: Vec<_> = series
            .into_iter()
            .map(mark)
            .chain(province::mark(&Study::default().at_place(place), Indicator::Stunting.name()))
            .collect();
        let years = || marks.iter().flat_map(|mark| &mark.points).map(|point| point.0);
        // With less room, one or two years would get ticks between them.
        let range = years().reduce(f64::min).zip(years().reduce(f64::max)).map(|(first, last)| {
            let margin = (3.0 - (last - first) / 2.0).max(0.5);
            (first - margin, last + margin)
        });
        let (x, y) = (Axis { range, ..Axis::time(spec) }, Axis::amount(spec));
        Self { subtitle: t!(ids::SURVEYS_UNIT), x, y, marks, ..Self::new("surveys", t!(ids::MARK_SURVEYS)) }
    }
}
