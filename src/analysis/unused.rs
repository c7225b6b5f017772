//! Which of a study's inputs an analysis does not use, so that none is ignored without a word.

use super::question::Question;
use crate::message::Message;
use crate::study::unused::{keys_where, naming};
use crate::study::{Study, View};

impl Question {
    /// Returns a notice that names the keys of a study which this analysis does not read, if there are any.
    pub fn unused(self, study: &Study) -> Option<Message> {
        study.spec().ok()?;
        naming(keys_where(study, |entry| entry.is_reported() && !entry.is_read_in(study, self.view().into())))
    }

    /// The table of settings names an analysis by its view.
    fn view(self) -> View {
        match self {
            Self::Sketch | Self::Futures | Self::Projection | Self::Cohort => View::Project,
            Self::Fit => View::Fit,
            Self::Profiles => View::Profile,
            Self::Bootstrap => View::Bootstrap,
            Self::Local => View::Local,
            Self::Sobol => View::Sobol,
            Self::Equilibrium => View::Equilibrium,
            Self::Thresholds => View::Threshold,
            Self::Prcc => View::Prcc,
            Self::Seek => View::Seek,
            Self::OptimalControl => View::Control,
            Self::Backtest => View::Backtest,
            Self::Comparison => View::Compare,
            Self::Explanation => View::Model,
            Self::PaperCheck => View::Check,
            Self::Plan => View::Plan,
            Self::Budget => View::Budget,
        }
    }
}
