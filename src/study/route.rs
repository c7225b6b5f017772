//! Every view that a link can open, including those that are newer than [`View`].

use serde::{Deserialize, Serialize};

use super::view::View;
use crate::message::Result;
use crate::models::choice;

/// A view that a link can open. [`View`] is frozen, so each new view is a variant here.
///
/// # Examples
///
/// ```
/// use tumbuh::Link;
/// use tumbuh::study::{Route, View};
///
/// assert_eq!(Link::parse("#/fit")?.route(), Route::View(View::Fit));
/// assert_eq!(Link::parse("#/settings?until=2035")?.route(), Route::Settings);
/// # Ok::<(), tumbuh::Message>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Route {
    /// One of the views that [`View`] names.
    View(View),
    /// The list of what a study has set.
    Settings,
    /// Any outputs over time, with several runs laid over each other.
    Trajectories,
    /// The equilibria and the trajectories along one parameter.
    Sweep,
    /// The Jacobian, the next-generation matrices, the totals and the adjoint equations.
    Mathematics,
    /// One budget, divided among a set of places.
    Allocate,
    /// The brief of a divided budget.
    AllocationBrief,
    /// The lesson that an educator is making. A link to a lesson of this kind opens here too.
    MyLesson,
}

impl Route {
    const NEWER: [Self; 7] = [
        Self::Settings,
        Self::Trajectories,
        Self::Sweep,
        Self::Mathematics,
        Self::Allocate,
        Self::AllocationBrief,
        Self::MyLesson,
    ];

    /// Returns every route.
    pub fn all() -> impl Iterator<Item = Self> {
        View::ALL.iter().copied().map(Self::View).chain(Self::NEWER)
    }

    /// Returns its name in a link.
    pub fn name(self) -> &'static str {
        match self {
            Self::View(view) => view.name(),
            Self::Settings => "settings",
            Self::Trajectories => "trajectories",
            Self::Sweep => "sweep",
            Self::Mathematics => "mathematics",
            Self::Allocate => "allocate",
            Self::AllocationBrief => "allocate-brief",
            Self::MyLesson => "my-lesson",
        }
    }

    /// Returns the route of this name, or an error that lists the names.
    pub fn named(name: &str) -> Result<Self> {
        // The page of a paper answers to both of its commands.
        if name == "paper" {
            return Ok(View::Check.into());
        }
        let (routes, names): (Vec<_>, Vec<_>) = Self::all().map(|route| (route, route.name())).unzip();
        Ok(routes[choice("view", name, &names)?])
    }

    /// Returns what `Link::view` holds for it, for programs that know only [`View`].
    pub fn nearest_view(self) -> View {
        match self {
            Self::View(view) => view,
            Self::Settings => View::About,
            Self::Trajectories => View::Scenarios,
            Self::Sweep => View::Equilibrium,
            Self::Mathematics => View::Model,
            Self::Allocate | Self::AllocationBrief => View::Compare,
            Self::MyLesson => View::Learn,
        }
    }

    /// Returns whether a lesson can show it. The views that list lessons are where a lesson ends.
    pub(crate) fn can_be_a_step(self) -> bool {
        self.nearest_view() != View::Learn
    }

    pub(crate) fn is_about_a_plan(self) -> bool {
        matches!(self, Self::View(View::Plan | View::Budget) | Self::Allocate | Self::AllocationBrief)
    }

    /// Returns its position among [`Self::all`].
    pub(super) const fn index(self) -> usize {
        match self {
            Self::View(view) => view as usize,
            Self::Settings => View::ALL.len(),
            Self::Trajectories => View::ALL.len() + 1,
            Self::Sweep => View::ALL.len() + 2,
            Self::Mathematics => View::ALL.len() + 3,
            Self::Allocate => View::ALL.len() + 4,
            Self::AllocationBrief => View::ALL.len() + 5,
            Self::MyLesson => View::ALL.len() + 6,
        }
    }
}

impl From<View> for Route {
    fn from(view: View) -> Self {
        Self::View(view)
    }
}
