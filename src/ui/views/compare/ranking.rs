//! The order of a comparison's places: by their forecast, or by their progress where none would meet its target.

use crate::analysis::outlook::{Detail, Standing};
use crate::analysis::{Comparison, DetailedComparison};
use crate::data::names::Query;
use crate::data::{Indicator, Place, since_boundary_change};
use crate::numerics::statistics::{quantile, slope};
use crate::solve::grid::Point;
use crate::study::{OLD_SURVEY_YEARS, Study};

pub struct Ranking<'a> {
    pub comparison: &'a Comparison,
    pub details: &'a [Detail],
    /// The positions in the set of the places that the search finds.
    pub found: Vec<usize>,
    /// Each place's yearly fall in points, in the set's order. It is empty unless the places are ranked by it.
    pub progress: Vec<Option<f64>>,
}

impl<'a> Ranking<'a> {
    pub fn of(DetailedComparison { comparison, details }: &'a DetailedComparison, study: &Study) -> Self {
        let mut progress = Vec::new();
        if is_out_of_reach(comparison) {
            let places = study.compared_places().unwrap_or_default();
            let series: Vec<_> = places.iter().map(|place| recent_surveys(place, comparison.output, study)).collect();
            progress = yearly_falls(&series);
        }
        if progress.iter().flatten().count() < 2 {
            progress.clear();
        }
        Self { comparison, details, found: (0..details.len()).collect(), progress }
    }

    /// Keeps the places that a search finds. The order and its measure stay those of the whole set.
    pub fn searched(mut self, study: &Study, text: &str) -> Self {
        if !text.trim().is_empty() {
            let (query, places) = (Query::new(text), study.compared_places().unwrap_or_default());
            self.found.retain(|&at| places.get(at).is_some_and(|place| query.rank(place).is_some()));
        }
        self
    }

    pub fn is_by_progress(&self) -> bool {
        !self.progress.is_empty()
    }

    pub fn progress_of(&self, at: usize) -> Option<f64> {
        *self.progress.get(at)?
    }

    /// Gives the positions in the set of those found that have a projection: the highest first, or the fastest to fall.
    pub fn order(&self) -> Vec<usize> {
        let standings = &self.comparison.standings;
        let key = |at: usize| if self.is_by_progress() { self.progress_of(at) } else { standings[at].value() };
        let mut order: Vec<_> = self.found.iter().copied().filter(|&at| standings[at].value().is_some()).collect();
        order.sort_by(|&a, &b| key(b).unwrap_or(f64::MIN).total_cmp(&key(a).unwrap_or(f64::MIN)));
        order
    }
}

/// Tells whether the places have targets, and none would meet its own.
pub fn is_out_of_reach(comparison: &Comparison) -> bool {
    comparison.standings.iter().filter_map(Standing::gap).reduce(f64::min).is_some_and(|gap| gap > 0.0)
}

/// Gives what the surveys found. The fall that is forecast would only favour a place whose last survey erred high.
fn yearly_falls(series: &[Vec<Point>]) -> Vec<Option<f64>> {
    let span = |points: &Vec<Point>| points.first().zip(points.last()).map_or(0.0, |(first, last)| last.0 - first.0);
    let mut spans: Vec<_> = series.iter().map(span).filter(|span| *span > 0.0).collect();
    // A series much shorter than the others would come first or last by its noise alone.
    let least = if spans.is_empty() { f64::INFINITY } else { quantile(&mut spans, 0.5) / 2.0 };
    series.iter().map(|points| (span(points) >= least).then(|| -slope(points))).collect()
}

fn recent_surveys(place: &Place, indicator: Indicator, study: &Study) -> Vec<Point> {
    let in_time = place.surveys.partition_point(|survey| study.to.is_none_or(|to| survey.year <= to));
    let surveys = since_boundary_change(&place.surveys[..in_time]).iter();
    let figures: Vec<_> = surveys.filter_map(|survey| Some((survey.year, survey.get(indicator)?))).collect();
    let first = figures.last().map(|last| last.0 - OLD_SURVEY_YEARS).max(study.from);
    figures.into_iter().filter(|(year, _)| Some(*year) >= first).map(|(year, value)| (year.into(), value)).collect()
}
