//! The order of a comparison's places: by their forecast, or by their progress where none would meet its target.

use crate::analysis::Comparison;
use crate::analysis::outlook::Standing;
use crate::data::{Indicator, Place, since_boundary_change};
use crate::numerics::statistics::slope;
use crate::study::{OLD_SURVEY_YEARS, Study};

pub struct Ranking<'a> {
    pub comparison: &'a Comparison,
    /// Each place's yearly fall in points, in the set's order. It is empty unless the places are ranked by it.
    pub progress: Vec<Option<f64>>,
}

impl<'a> Ranking<'a> {
    pub fn of(comparison: &'a Comparison, study: &Study) -> Self {
        let mut progress = Vec::new();
        if is_out_of_reach(comparison) {
            let places = study.compared_places().unwrap_or_default();
            progress.extend(places.iter().map(|place| yearly_fall(place, comparison.output, study)));
        }
        if progress.iter().all(Option::is_none) {
            progress.clear();
        }
        Self { comparison, progress }
    }

    pub fn is_by_progress(&self) -> bool {
        !self.progress.is_empty()
    }

    pub fn progress_of(&self, at: usize) -> Option<f64> {
        *self.progress.get(at)?
    }

    /// Gives the positions in the set of those with a projection: the highest first, or the fastest to fall.
    pub fn order(&self) -> Vec<usize> {
        let standings = &self.comparison.standings;
        let key = |at: usize| if self.is_by_progress() { self.progress_of(at) } else { standings[at].value() };
        let mut order: Vec<_> = (0..standings.len()).filter(|&at| standings[at].value().is_some()).collect();
        order.sort_by(|&a, &b| key(b).unwrap_or(f64::MIN).total_cmp(&key(a).unwrap_or(f64::MIN)));
        order
    }
}

/// Tells whether the places have targets, and none would meet its own.
pub fn is_out_of_reach(comparison: &Comparison) -> bool {
    comparison.standings.iter().filter_map(Standing::gap).reduce(f64::min).is_some_and(|gap| gap > 0.0)
}

/// This is what the surveys found. The fall that is forecast would only favour a place whose last survey erred high.
fn yearly_fall(place: &Place, indicator: Indicator, study: &Study) -> Option<f64> {
    let in_time = place.surveys.partition_point(|survey| study.to.is_none_or(|to| survey.year <= to));
    let surveys = since_boundary_change(&place.surveys[..in_time]).iter();
    let mut points: Vec<_> = surveys.filter_map(|survey| Some((survey.year, survey.get(indicator)?))).collect();
    let first = (points.last()?.0 - OLD_SURVEY_YEARS).max(study.from.unwrap_or(i32::MIN));
    points.retain(|(year, _)| *year >= first);
    let points: Vec<_> = points.into_iter().map(|(year, value)| (f64::from(year), value)).collect();
    (points.len() > 1).then(|| -slope(&points))
}
