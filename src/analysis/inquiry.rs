//! Every analysis by name, including those that are newer than [`Question`].

use serde::{Deserialize, Serialize};

use super::answer::{Analysis, Answer};
use super::dynamics::{Diagram, Mathematics, Sweep};
use super::outlook::{CohortByAge, DetailedComparison, Futures, Trajectories, TwoPlaces};
use super::programmes::Allocation;
use super::question::{Asked, Question};
use super::thumbnails::Thumbnails;
use crate::message::Result;
use crate::numerics::parallel::Progress;
use crate::study::{Link, Route, Study, View};

/// An analysis that an [`Inquiry`] names.
pub trait Inquired: Analysis {
    /// The inquiry that this result answers.
    const INQUIRY: Inquiry;
}

impl<A: Asked> Inquired for A {
    const INQUIRY: Inquiry = Inquiry::Question(A::QUESTION);
}

macro_rules! inquiries {
    ($($result:ident),* $(,)?) => {
        /// The name of any analysis. [`Question`] is frozen, so each new analysis is a variant here.
        #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Inquiry {
            $($result,)*
            /// [`Trajectories::fan`].
            Fan,
            /// [`Futures`] without the bands that need refits, also read wherever its lines bend.
            ChartLines,
            /// The same with those bands.
            ChartBands,
            /// One of the analyses that [`Question`] names.
            #[serde(untagged)]
            Question(Question),
        }

        impl Inquiry {
            /// Runs the analysis, and reports its progress from 0 to 1.
            pub fn ask(self, study: &Study, progress: Progress) -> Result<Box<dyn Answer>> {
                Ok(match self {
                    $(Self::$result => Box::new($result::run(study, progress)?),)*
                    Self::Fan => Box::new(Trajectories::fan(study)?),
                    Self::ChartLines => Box::new(Futures::chart_lines(study)?),
                    Self::ChartBands => Box::new(Futures::chart_bands(study, progress)?),
                    Self::Question(question) => question.ask(study, progress)?,
                })
            }
        }

        $(
            impl Inquired for $result {
                const INQUIRY: Inquiry = Inquiry::$result;
            }
        )*
    };
}

inquiries!(
    Trajectories,
    Sweep,
    Mathematics,
    Diagram,
    CohortByAge,
    Thumbnails,
    DetailedComparison,
    Allocation,
    TwoPlaces
);

impl Inquiry {
    /// Returns the analysis behind a link's view or its command. It is `None` for a view that runs no analysis.
    pub fn of_link(link: &Link) -> Option<Self> {
        let has_two_places = link.study.options().beside().is_some() && link.study.takes_a_second_place();
        match link.route() {
            Route::View(View::Project) if has_two_places => Some(Self::TwoPlaces),
            Route::View(view) => Question::of_view(view, &link.study).map(Self::Question),
            Route::Trajectories => Some(Self::Trajectories),
            Route::Sweep => Some(Self::Sweep),
            Route::Mathematics => Some(Self::Mathematics),
            Route::Allocate => Some(Self::Allocation),
            Route::Settings | Route::MyLesson | Route::AllocationBrief => None,
        }
    }
}
