//! A set of views, which can be built in a constant.

use crate::study::route::Route;
use crate::study::view::View;

#[derive(Clone, Copy)]
pub struct Views(u64);

impl Views {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u64::MAX);

    pub const fn only(route: Route) -> Self {
        Self(1 << route.index())
    }

    pub const fn of(views: &[View]) -> Self {
        match views {
            [] => Self::NONE,
            [first, rest @ ..] => Self::only(Route::View(*first)).and(Self::of(rest)),
        }
    }

    pub const fn and(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    pub const fn with(self, views: &[View]) -> Self {
        self.and(Self::of(views))
    }

    pub fn has(self, route: Route) -> bool {
        self.0 & Self::only(route).0 != 0
    }
}
