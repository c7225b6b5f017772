//! Where is a place heading, and what would change that?

mod arrival;
pub(crate) mod cohort;
mod cohort_by_age;
mod compare;
mod control;
mod detailed_comparison;
pub(crate) mod futures;
pub(crate) mod goal;
mod lever_search;
pub(crate) mod project;
mod seek;
pub(crate) mod trajectories;
mod two_places;

pub use self::arrival::Arrival;
pub use self::cohort::{Cohort, Percent};
pub use self::cohort_by_age::CohortByAge;
pub use self::compare::{Comparison, Detail, Standing};
pub use self::control::{OptimalControl, Strategy};
pub use self::detailed_comparison::DetailedComparison;
pub use self::futures::{Futures, Sketch};
pub use self::lever_search::{Need, Prospect};
pub use self::project::{Path, Projection};
pub use self::seek::Seek;
pub use self::trajectories::Trajectories;
pub use self::two_places::TwoPlaces;
pub use crate::fitting::{Cause, Caution, Direction};
pub use crate::models::child_cohort::simulation::{GROUPS, Life};
