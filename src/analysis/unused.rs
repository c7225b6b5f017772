//! Which of a study's inputs an analysis does not use, so that none is ignored without a word.

use super::inquiry::Inquiry;
use super::question::Question;
use crate::message::Message;
use crate::study::unused::{keys_where, naming};
use crate::study::{Route, Study, View};

impl Inquiry {
    /// Returns a notice that names the keys of a study which this analysis does not read, if there are any.
    pub fn unused(self, study: &Study) -> Option<Message> {
        study.spec().ok()?;
        naming(keys_where(study, |entry| entry.is_reported() && !entry.is_read_in(study, self.route())))
    }

    /// The table of settings names an analysis by its view.
    fn route(self) -> Route {
        match self {
            Self::Trajectories => Route::Trajectories,
            Self::Sweep | Self::Fan => Route::Sweep,
            Self::Mathematics => Route::Mathematics,
            Self::Diagram => View::Model.into(),
            Self::CohortByAge | Self::ChartLines | Self::ChartBands | Self::TwoPlaces => View::Project.into(),
            Self::DetailedComparison => View::Compare.into(),
            Self::Allocation => Route::Allocate,
            Self::Thumbnails => View::Check.into(),
            Self::Question(question) => question.view().into(),
        }
    }
}

impl Question {
    /// Returns a notice that names the keys of a study which this analysis does not read, if there are any.
    pub fn unused(self, study: &Study) -> Option<Message> {
        Inquiry::Question(self).unused(study)
    }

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
