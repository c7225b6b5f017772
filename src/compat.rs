//! Every name that a release has had and the code has since left behind, so that older programs still compile.
//!
//! The module that once held a name takes it from here, hidden from the docs. Nothing else may use this file.
//! `tests/engine/released_names.rs` holds each name to its place.

pub mod analysis {
    pub mod arrival {
        pub use crate::analysis::outlook::Arrival;
    }
    pub mod backtest {
        pub use crate::analysis::calibration::backtest::{DEFAULT_GAP as USUAL_GAP, DEFAULT_REFITS as USUAL_REFITS};
        pub use crate::analysis::calibration::{Backtest, METHODS, OUTPUTS, Score, Trial};
    }
    pub mod bootstrap {
        pub use crate::analysis::calibration::{Bootstrap, Spread};
    }
    pub mod caution {
        pub use crate::fitting::{Cause, Caution};
    }
    pub mod cohort {
        pub use crate::analysis::outlook::cohort::DEFAULT_CHILDREN as USUAL_CHILDREN;
        pub use crate::analysis::outlook::{Cohort, GROUPS, Life, Percent};
    }
    pub mod compare {
        pub use crate::analysis::outlook::{Comparison, Standing};
    }
    pub mod control {
        pub use crate::analysis::outlook::{OptimalControl, Strategy};
        pub mod problem {
            pub use crate::solve::optimal_control::{Efforts, Outcome, Problem};
        }
    }
    pub mod equilibrium {
        pub use crate::analysis::dynamics::equilibrium::{Equilibrium, SETTLED};
    }
    pub mod experiment {
        pub use crate::analysis::sensitivity::experiment::{
            DEFAULT_SPREAD as USUAL_SPREAD, Design, Experiment, Factor, slot,
        };
        pub const THRESHOLD: &str = crate::models::THRESHOLD;
    }
    pub mod explain {
        pub use crate::analysis::Explanation;
    }
    pub mod fit {
        pub use crate::analysis::calibration::{Estimate, Fit, History, Point};
    }
    pub mod futures {
        pub use crate::analysis::{Futures, Sketch};
    }
    pub mod grid {
        pub use crate::solve::grid::{Axis, Grid, Point};
    }
    pub mod local {
        pub use crate::analysis::sensitivity::local::{Effect, Local, threshold_effects};
    }
    pub mod objective {
        pub use crate::fitting::objective::Objective;
        pub use crate::solve::fixed_step::{COARSE, FINE};
    }
    pub mod prcc {
        pub use crate::analysis::sensitivity::prcc::{Correlation, DEFAULT_SAMPLES as USUAL_SAMPLES, Prcc};
    }
    pub mod profile {
        pub use crate::analysis::calibration::{Profile, Profiles};
    }
    pub mod project {
        pub use crate::analysis::outlook::project::{Path, Projection, all_scenarios};
        pub use crate::fitting::replicates::joined;
    }
    pub mod replicates {
        pub use crate::fitting::replicates::{DEFAULT_REFITS as USUAL_REFITS, Refit, Replicates, scope};
    }
    pub mod rest {
        pub use crate::solve::equilibria::EquilibriumPoint as Rest;
        pub use crate::solve::threshold::threshold;
    }
    pub mod seek {
        pub use crate::analysis::outlook::{Need, Prospect, Seek};
    }
    pub mod setup {
        pub use crate::fitting::setup::Setup;
        pub use crate::fitting::{Status, given_values};
    }
    pub mod sobol {
        pub use crate::analysis::Sobol;
        pub mod estimator {
            pub use crate::solve::sobol::{Index, Indices, estimate};
        }
    }
    pub mod threshold {
        pub use crate::analysis::sensitivity::threshold::{SWING, Swing, Thresholds};
    }
    pub mod trend {
        pub use crate::compat::trend::*;
    }
}

pub mod calibration {
    pub use crate::fitting::Calibration;
}

pub mod child_cohort {
    pub use crate::models::child_cohort::RandomDraws as Luck;
}

pub mod data {
    pub mod targets {
        pub use crate::data::official_targets::GLOBAL_YEAR;
        pub use crate::study::goals::{Goal, Kind, next, of_study, official};
    }
}

pub mod import {
    pub use crate::study::read_series;
}

pub mod models {
    pub use crate::models::ControlProblem as Steering;
    pub mod number {
        pub use crate::numerics::number::{
            DIRECTIONS, Dual, LANES, Lanes, Number, chain, constants, inside_logit, logistic, logit, slopes,
        };
    }
}

pub mod solve {
    pub use crate::numerics::curve::{Curve, interpolate};
    pub use crate::numerics::piece::Piece;
    pub mod derivatives {
        pub use crate::numerics::derivatives::linearise;
        pub use crate::solve::jacobian::{fastest_turnover as turnover, jacobian};
    }
    pub mod ensemble {
        pub use crate::solve::bounds::succeeded;
        pub use crate::solve::ensembles::{Ensemble, Input, Runner, Slot};
    }
    pub mod fixed {
        pub use crate::solve::fixed_step::{states, step_for, trajectory};
        pub use crate::solve::time_grid::TimeGrid as Itinerary;
    }
    pub mod least_squares {
        pub use crate::numerics::least_squares::{Minimum, Residuals, TIGHT, best_of, is_better, minimise};
    }
    pub mod parallel {
        pub use crate::numerics::parallel::{Progress, for_each, map, random, take_threads_used};
    }
    pub mod rk4 {
        pub use crate::models::rk4::advance;
    }
    pub mod smoothing {
        pub use crate::numerics::smoothing::{Belief, Point, Prior, Smoothed, student_deviance};
    }
    pub mod statistics {
        pub use crate::numerics::statistics::{Interval, aarr, evenly, mean, quantile, slope, student_95};
    }
}

impl crate::solve::time_grid::TimeGrid {
    #[doc(hidden)]
    pub fn march<T>(
        &self,
        model: &dyn crate::models::Evaluate<T>,
        step: f64,
        state: &mut [T],
        parameters: &[T],
        observe: impl FnMut(&[T]),
    ) {
        self.integrate(model, step, state, parameters, observe);
    }
}

/// The forecast now does the work of the stunting trend's parts.
mod trend {
    use crate::data::{Indicator, Survey};
    pub use crate::fitting::objective::START_BOUNDS;
    use crate::fitting::setup::Setup;
    pub use crate::fitting::setup::TrendFit;
    use crate::message::Message;
    use crate::models::surveys::Trend;
    use crate::models::wasting_stunting::STUNTING_PRIOR;
    use crate::numerics::number::{Dual, chain, inside_logit, logit};
    use crate::numerics::smoothing::student_deviance;
    use crate::solve::Run;
    use crate::study::Method;

    pub const USUAL: f64 = STUNTING_PRIOR.fall;
    pub const SPREAD: f64 = STUNTING_PRIOR.fall_spread;
    pub const DRIFT: f64 = STUNTING_PRIOR.wander;
    pub const OTHER_ERROR: f64 = 0.02;

    pub fn recent_fall(surveys: &[Survey]) -> Option<f64> {
        crate::fitting::forecast::recent_fall(surveys, Indicator::Stunting)
    }

    impl TrendFit {
        /// Makes `setup` a forecast. It does nothing for a model that is not fitted to surveys.
        pub fn add_to(setup: &mut Setup, _parts: Trend, prior_mean: Option<f64>, notices: &mut Vec<Message>) {
            if let Some(rules) = setup.spec().surveys {
                setup.add_forecast(rules, Method::Trend, prior_mean, notices);
            }
        }

        /// Gives how far the trend is from its prior mean, and the first pace from the trend, in standard errors.
        pub fn prior_residuals(&self, run: &Run, state: &[Dual], parameters: &[Dual]) -> [Dual; 2] {
            let (share, trend) = (state[self.parts.compartment], parameters[self.parts.slope]);
            let rate = run.model.rates_of(run.start - run.origin, state, parameters)[self.parts.compartment];
            [(trend - self.usual) / SPREAD, (rate / (share * (-share + 1.0)) + trend) / (DRIFT / 2.0)]
        }
    }

    /// Gives one survey's residual, whose square is twice the negative log-likelihood, up to a constant.
    /// The forecast lets old surveys fade through its wander, so their age plays no part here.
    pub fn residual(modelled: Dual, observed: f64, _age: f64) -> Dual {
        const NUDGE: f64 = 1e-6;
        let share = modelled.re.clamp(1e-9, 1.0 - 1e-9);
        let error = (chain(modelled, logit(share), 1.0 / (share * (1.0 - share))) - inside_logit(observed))
            / STUNTING_PRIOR.error;
        let root = |error: f64| student_deviance(error).sqrt().copysign(error);
        chain(error, root(error.re), (root(error.re + NUDGE) - root(error.re - NUDGE)) / (2.0 * NUDGE))
    }
}
