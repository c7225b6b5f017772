//! Every analysis by name. The page, its workers and the command line all ask through [`Question`].

use serde::{Deserialize, Serialize};

use super::answer::{Analysis, Answer};
use super::calibration::{Backtest, Bootstrap, Fit, Profiles};
use super::check::PaperCheck;
use super::dynamics::{Equilibrium, Explanation};
use super::outlook::{Cohort, Comparison, Futures, OptimalControl, Projection, Seek, Sketch};
use super::programmes::{Budget, Plan};
use super::sensitivity::{Local, Prcc, Sobol, Thresholds};
use crate::fitting::setup::Setup;
use crate::message::Result;
use crate::numerics::parallel::Progress;
use crate::study::{Study, View};

/// An analysis that a [`Question`] names.
pub trait Asked: Analysis {
    /// The question that this result answers.
    const QUESTION: Question;
}

macro_rules! questions {
    ($($result:ident),* $(,)?) => {
        /// The name of an analysis, for a program that chooses one as it runs.
        #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Question {
            $($result),*
        }

        impl Question {
            /// Runs the analysis, and reports its progress from 0 to 1.
            pub fn ask(self, study: &Study, progress: Progress) -> Result<Box<dyn Answer>> {
                Ok(match self {
                    $(Self::$result => Box::new($result::run(study, progress)?)),*
                })
            }
        }

        $(
            impl Asked for $result {
                const QUESTION: Question = Question::$result;
            }
        )*
    };
}

questions! {
    Sketch,
    Futures,
    Projection,
    Fit,
    Profiles,
    Bootstrap,
    Local,
    Sobol,
    Equilibrium,
    Thresholds,
    Prcc,
    Seek,
    OptimalControl,
    Backtest,
    Comparison,
    Cohort,
    Explanation,
    PaperCheck,
    Plan,
    Budget,
}

impl Question {
    /// Checks, without fitting anything, that a study can be projected.
    pub fn check_runnable(study: &Study) -> Result<()> {
        if Cohort::simulates(study.spec()?) {
            return study.check();
        }
        Setup::new(study, &mut Vec::new())?;
        Ok(())
    }

    /// Returns the question behind a view or its command. It is `None` for a view that runs no analysis.
    pub fn of_view(view: View, study: &Study) -> Option<Self> {
        Some(match view {
            View::Project | View::Scenarios if study.spec().is_ok_and(Cohort::simulates) => Self::Cohort,
            View::Project | View::Scenarios | View::Edit => Self::Projection,
            View::Fit => Self::Fit,
            View::Profile => Self::Profiles,
            View::Bootstrap => Self::Bootstrap,
            View::Local => Self::Local,
            View::Sobol => Self::Sobol,
            View::Equilibrium => Self::Equilibrium,
            View::Model => Self::Explanation,
            View::Check => Self::PaperCheck,
            View::Threshold => Self::Thresholds,
            View::Prcc => Self::Prcc,
            View::Seek => Self::Seek,
            View::Plan => Self::Plan,
            View::Budget => Self::Budget,
            View::Control => Self::OptimalControl,
            View::Backtest => Self::Backtest,
            View::Compare => Self::Comparison,
            View::Surveys | View::Import | View::Learn | View::Glossary | View::About | View::Brief => return None,
        })
    }
}
