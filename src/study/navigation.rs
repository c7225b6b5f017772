//! How a link changes as a reader uses the page.

use super::fields::Study;
use super::link::Link;
use super::method::Method;
use super::route::Route;
use super::settings::Owner;
use super::view::View;

impl Link {
    /// Returns the link that the site opens on: Indonesia's forecast.
    pub fn opening() -> Self {
        Self { study: Study::default().with_method(Method::Trend), ..Self::default() }
    }

    /// Returns the link after a reader's change.
    ///
    /// Only choosing the paper's method leads to that method. If picking a place, a window or a view would lead to it
    /// by default, the new link names the forecast.
    pub fn changed(&self, view: View, change: impl FnOnce(&mut Study)) -> Self {
        let is_constant = |Self { view, study, .. }: &Self| {
            view.follows_a_method() && study.uses_surveys() && study.method_in(*view) == Method::Constant
        };
        let mut next = Self { view, ..self.clone() };
        change(&mut next.study);
        // The places that came in a link, and the province that was picked, belong to the set that was left.
        if next.study.among != self.study.among && next.study.places == self.study.places {
            next.study.places.clear();
            next.study.options_mut().set_within("");
        }
        // A change that replaces the whole study would take a newer route with it.
        if view == self.view {
            next.set_route(self.route());
        }
        if is_constant(&next) && !is_constant(self) && next.study.named_method().is_none() {
            next.study.choose(Method::Trend);
        }
        next
    }

    /// Returns the link after a reader has gone to a view, and made a change there.
    ///
    /// Settings that mean something else in the new view are left behind.
    pub fn moved(&self, route: Route, change: impl FnOnce(&mut Study)) -> Self {
        let is_a_move = route != self.route();
        let mut next = self.changed(route.nearest_view(), |study| {
            // The views of a set of places mean the same by every setting.
            if is_a_move && (self.view, route.nearest_view()) != (View::Compare, View::Compare) {
                *study = study.without_those_of(Owner::View);
                study.planning.best_mix = (self.route(), route) == (View::Budget.into(), View::Brief.into());
                let has_a_fit = study.from.or(study.to).is_some() || !study.fit.is_empty();
                let has_its_own = has_a_fit || study.planning.deaths.is_some();
                study.options_mut().set_own_fit(has_its_own && route.nearest_view() == View::Compare);
            }
            change(study);
        });
        next.page.lesson.take_if(|_| is_a_move);
        next.set_route(route);
        next
    }
}
