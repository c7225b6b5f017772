//! A divided budget, and its table.

use std::iter::Sum;

use serde::{Deserialize, Serialize};

use super::recipients::names;
use crate::analysis::programmes::lives::Lives;
use crate::data::Indicator;
use crate::message::{Message, ids};
use crate::numerics::statistics::Interval;
use crate::study::goals::Goal;
use crate::study::{Method, OLD_SURVEY_YEARS};
use crate::table::Table;
use crate::{message, row};

/// The division of one yearly budget among a set of places that spares the most children, or saves the most lives.
///
/// # Examples
///
/// ```
/// use tumbuh::analysis::{Allocation, Analysis};
///
/// let study = tumbuh::study::Study::from_query("among=provinces&edition=2&budget=50000000")?;
/// let allocation = Allocation::of(&study)?;
/// assert_eq!(allocation.shares.len(), 38);
/// assert!(allocation.total.children_spared > allocation.equal.children_spared);
/// # Ok::<(), tumbuh::Message>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Allocation {
    /// What each place gets, in the order of the set. Places that were left out are named in `caveats`.
    pub shares: Vec<Share>,
    /// Every programme, summed over the places. Its coverage is the mean over all their children.
    pub purchases: Vec<Purchase>,
    /// The sums over all places.
    pub total: Totals,
    /// The 95% interval of the children spared in all, from the trials' confidence intervals.
    pub spared_range: Interval,
    /// The same interval for the children who are spared `aim` alone, with no weights.
    pub aim_range: Interval,
    /// The lives saved in all, or `None` if any place's deaths are unknown.
    pub lives: Option<Lives>,
    /// What the budget would do as an equal sum for every child.
    pub equal: Totals,
    /// What it would do with the other choice about treating severe wasting first.
    pub other_choice: Option<Totals>,
    /// What it would do with no lock, exclusion or lowered cap, or `None` if there are none.
    pub without_limits: Option<Totals>,
    /// The indicator of `course`, and of the children spared unless `weight` mixes the two.
    pub aim: Indicator,
    /// The weight of wasting in the children spared, from 0 to 1. Stunting has the rest of the weight.
    pub weight: f64,
    /// Whether the division saves the most lives, as opposed to sparing the most children.
    pub aims_at_lives: bool,
    /// The number of children under five in all the places.
    pub children: f64,
    /// The future that `course` builds on.
    pub method: Method,
    /// The prevalence over all the children in percent, as `(year, without the plan, with the plan)`.
    pub course: Vec<(f64, f64, f64)>,
    /// The year in which the first programme starts.
    pub start: f64,
    /// The year of most places' target, which is one of those in `course`.
    pub by: f64,
    /// The target for that year, if every place has the same one.
    pub goal: Option<Goal>,
    /// Warnings that change how the result should be read.
    pub caveats: Vec<Message>,
    /// What a reader must know to trust the result, including the caveats.
    pub notices: Vec<Message>,
}

/// One place's part in an [`Allocation`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Share {
    /// The name of the place.
    pub place: String,
    /// The place's position in the set.
    pub position: usize,
    /// The number of children under five.
    pub children: f64,
    /// The programmes whose coverage is raised.
    pub purchases: Vec<Purchase>,
    /// The sums over those programmes.
    pub total: Totals,
    /// What the place would do with an equal sum for every child.
    pub equal: Totals,
    /// The year of the place's latest survey. If two indicators count, it is the earlier of their years.
    pub survey_year: Option<i32>,
    /// Warnings about the place's own surveys and projection. [`Allocation::caveats`] sums them up.
    pub cautions: Vec<Message>,
}

/// One programme in an [`Allocation`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Purchase {
    /// The id of the programme.
    pub programme: String,
    /// Today's coverage, in percent.
    pub today: f64,
    /// The planned coverage, in percent.
    pub coverage: f64,
    /// The number of times a year that the programme's price is paid, beyond today's coverage.
    pub reached: f64,
    /// The programme's part of the totals. A place's gain is shared out in proportion to what each would do alone.
    pub part: Totals,
}

/// What some programmes cost each year, and what they do in the long run with no other progress.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Totals {
    /// The added cost, in US dollars a year.
    pub cost: f64,
    /// The weighted average of `spared_stunting` and `spared_wasting`, by [`Allocation::weight`].
    pub children_spared: f64,
    /// The fall in stunting, times the children under five.
    pub spared_stunting: f64,
    /// The fall in wasting, times the children under five.
    pub spared_wasting: f64,
    /// The lives saved each year, or `None` if deaths are unknown.
    pub lives: Option<f64>,
}

impl Totals {
    /// Returns `spared_stunting` for [`Indicator::Stunting`], and `spared_wasting` for any other indicator.
    pub fn spared(&self, indicator: Indicator) -> f64 {
        if indicator == Indicator::Stunting { self.spared_stunting } else { self.spared_wasting }
    }
}

impl Sum for Totals {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self { lives: Some(0.0), ..Self::default() }, |sum, part| Self {
            cost: sum.cost + part.cost,
            children_spared: sum.children_spared + part.children_spared,
            spared_stunting: sum.spared_stunting + part.spared_stunting,
            spared_wasting: sum.spared_wasting + part.spared_wasting,
            lives: sum.lives.zip(part.lives).map(|(sum, part)| sum + part),
        })
    }
}

impl Share {
    /// Gives the coverage of a programme, and its part of the totals, whether or not it is raised here.
    pub(super) fn of(&self, programme: &str, today: f64) -> (f64, Totals) {
        let nothing = Totals { lives: self.total.lives.map(|_| 0.0), ..Totals::default() };
        let found = self.purchases.iter().find(|purchase| purchase.programme == programme);
        found.map_or((today, nothing), |purchase| (purchase.coverage, purchase.part))
    }
}

impl Allocation {
    /// Returns a warning that names the places whose latest survey is more than [`OLD_SURVEY_YEARS`] old, if any.
    ///
    /// The caller passes the current year, so that no result depends on a clock.
    pub fn old_survey_notice(&self, this_year: i32) -> Option<Message> {
        let is_old = |share: &&Share| share.survey_year.is_some_and(|year| this_year - year > OLD_SURVEY_YEARS);
        let places = names(&self.shares.iter().filter(is_old).map(|share| share.place.as_str()).collect::<Vec<_>>())?;
        Some(message!(ids::ALLOCATE_OLD, places = places, years = OLD_SURVEY_YEARS))
    }

    pub(super) fn table_with_lives(&self) -> Table {
        let row = |place: &str, programme: &str, coverage: Option<f64>, totals: Totals| {
            row![place, programme, coverage, totals.cost, totals.children_spared, totals.lives]
        };
        let mut rows = Vec::new();
        for share in &self.shares {
            for Purchase { programme, today, .. } in &self.purchases {
                let (coverage, part) = share.of(programme, *today);
                rows.push(row(&share.place, programme, Some(coverage), part));
            }
            rows.push(row(&share.place, "total", None, share.total));
        }
        rows.extend(self.purchases.iter().map(|all| row("total", &all.programme, Some(all.coverage), all.part)));
        rows.push(row("total", "total", None, self.total));
        Table { columns: &["place", "programme", "coverage", "cost", "children_spared", "lives"], rows }
    }
}
