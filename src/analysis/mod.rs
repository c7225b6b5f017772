//! The questions that can be asked of a study. Each answer is a type that implements [`Analysis`].

mod answer;
pub mod calibration;
pub mod check;
pub mod dynamics;
mod inquiry;
pub mod outlook;
pub mod programmes;
mod question;
pub mod sensitivity;
mod thumbnails;
pub(crate) mod unsurveyed;
mod unused;

pub use self::answer::{Analysis, Answer};
pub use self::calibration::{Backtest, Bootstrap, Fit, Profiles};
pub use self::check::PaperCheck;
pub use self::dynamics::{Diagram, Equilibrium, Explanation, Mathematics, Sweep};
pub use self::inquiry::{Inquired, Inquiry};
pub use self::outlook::{
    Cohort, CohortByAge, Comparison, DetailedComparison, Futures, OptimalControl, Projection, Seek, Sketch,
    Trajectories, TwoPlaces,
};
pub use self::programmes::{Allocation, Budget, Plan};
pub use self::question::{Asked, Question};
pub use self::sensitivity::{Local, Prcc, Sobol, Thresholds};
pub use self::thumbnails::Thumbnails;
#[doc(hidden)]
pub use crate::compat::analysis::*;
pub use crate::numerics::parallel::Progress;
pub use crate::numerics::statistics::Interval;
pub use crate::solve::grid::{Axis, Grid};
