//! One file a question. The page, its workers and the command line all ask through [`Question`].

pub mod arrival;
pub mod backtest;
pub mod bootstrap;
pub mod calibration;
pub mod caution;
pub mod check;
pub mod cohort;
pub mod compare;
pub mod control;
pub mod equilibrium;
pub mod experiment;
pub mod explain;
pub mod fit;
mod forecast;
pub mod futures;
pub mod grid;
pub mod local;
pub mod objective;
pub mod prcc;
pub mod profile;
pub mod project;
pub mod replicates;
pub mod rest;
pub mod seek;
pub mod setup;
pub mod sobol;
pub mod threshold;
pub mod trend;
mod unused;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::message::{Message, Result};
use crate::solve::parallel::Progress;
use crate::study::{Study, View};
use crate::table::Table;

/// A typed result that is a function of a study.
pub trait Analysis: Serialize + DeserializeOwned {
    fn run(study: &Study, progress: Progress) -> Result<Self>;
    fn table(&self) -> Table;
    /// What a reader must know to trust it.
    fn notices(&self) -> &[Message];

    fn of(study: &Study) -> Result<Self> {
        Self::run(study, &|_| {})
    }
}

/// Any [`Analysis`], behind a pointer.
pub trait Answer {
    fn to_table(&self) -> Table;
    fn to_json(&self) -> String;
    fn to_notices(&self) -> Vec<Message>;
}

impl<A: Analysis> Answer for A {
    fn to_table(&self) -> Table {
        self.table()
    }

    fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a result is plain data")
    }

    fn to_notices(&self) -> Vec<Message> {
        self.notices().to_vec()
    }
}

/// Ties a result type to its question.
pub trait Asked: Analysis {
    const QUESTION: Question;
}

macro_rules! questions {
    ($($module:ident::$result:ident),* $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Question {
            $($result),*
        }

        impl Question {
            pub fn ask(self, study: &Study, progress: Progress) -> Result<Box<dyn Answer>> {
                Ok(match self {
                    $(Self::$result => Box::new($module::$result::run(study, progress)?)),*
                })
            }
        }

        $(
            pub use $module::$result;

            impl Asked for $result {
                const QUESTION: Question = Question::$result;
            }
        )*
    };
}

questions! {
    futures::Sketch,
    futures::Futures,
    project::Projection,
    fit::Fit,
    profile::Profiles,
    bootstrap::Bootstrap,
    local::Local,
    sobol::Sobol,
    equilibrium::Equilibrium,
    threshold::Thresholds,
    prcc::Prcc,
    seek::Seek,
    control::OptimalControl,
    backtest::Backtest,
    compare::Comparison,
    cohort::Cohort,
    explain::Explanation,
    check::PaperCheck,
}

impl Question {
    /// The question behind the view or command of this name.
    pub fn of_view(view: View, study: &Study) -> Option<Self> {
        Some(match view {
            View::Project | View::Scenarios if study.spec().is_ok_and(|spec| !spec.has_compartments()) => Self::Cohort,
            View::Project | View::Scenarios => Self::Projection,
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
            View::Control => Self::OptimalControl,
            View::Backtest => Self::Backtest,
            View::Compare => Self::Comparison,
            View::Surveys | View::Import | View::Learn | View::Glossary | View::About | View::Brief => return None,
        })
    }
}
