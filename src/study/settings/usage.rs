//! What a study has set, and which of that a view uses.

use super::setting::{Case, Owner, Setting, Unit};
use super::table::SETTINGS;
use crate::study::fields::Study;
use crate::study::route::Route;
use crate::study::view::View;

/// One setting that a study has, as its link would write it.
#[derive(Clone)]
pub struct Entry {
    pub setting: &'static Setting,
    /// What follows the key's dot. It is empty for most settings.
    pub name: String,
    pub text: String,
}

impl Setting {
    /// Returns the row for a key such as `until` or `range.phi_s`, and what follows the dot.
    pub fn find(key: &str) -> Option<(&'static Self, &str)> {
        let (head, name) = key.split_once('.').map_or((key, None), |(head, name)| (head, Some(name)));
        let setting = SETTINGS.iter().find(|setting| setting.key == head && setting.takes_a_name == name.is_some())?;
        Some((setting, name.unwrap_or_default()))
    }

    /// Returns its value in a study, if it is one number and is not the default.
    pub fn number_in(&self, study: &Study) -> Option<f64> {
        (self.form.write)(study).first()?.1.parse().ok()
    }
}

impl Entry {
    /// Returns its whole key, such as `range.phi_s`.
    pub fn key(&self) -> String {
        if self.setting.takes_a_name { format!("{}.{}", self.setting.key, self.name) } else { self.setting.key.into() }
    }

    /// Returns the id of the programme whose number it is, if it is one.
    pub fn programme(&self) -> Option<&str> {
        let is_a_number = self.setting.takes_a_name
            && ![Unit::OfParameter, Unit::OfCompartment, Unit::OfPlace, Unit::Named].contains(&self.setting.unit);
        self.name.split('.').next().filter(|_| is_a_number)
    }

    /// Returns whether the analysis of this view reads it.
    pub fn is_read_in(&self, study: &Study, route: Route) -> bool {
        study.routes_behind(route).into_iter().any(|of| self.setting.read_by.has(of) && self.applies(study, of))
    }

    /// Returns whether anything in this view depends on it.
    pub fn is_used_in(&self, study: &Study, route: Route) -> bool {
        let users = self.setting.read_by.and(self.setting.told_by);
        study.routes_behind(route).into_iter().any(|of| users.has(of) && self.applies(study, of))
    }

    /// Returns whether this view has a field for it in plain sight.
    pub fn has_a_field_in(&self, study: &Study, route: Route) -> bool {
        self.setting.field_on.has(route) || self.case(study, route).is_some_and(self.setting.field_if)
    }

    pub fn is_resettable(&self, study: &Study) -> bool {
        (self.setting.resettable_if)(study)
    }

    /// Returns whether a reader is told when a view does not use it.
    pub fn is_reported(&self) -> bool {
        !self.setting.is_quiet
    }

    /// Takes it out of a study, with whatever makes no sense without it.
    pub fn reset(&self, study: &mut Study) {
        self.clear(study);
        (self.setting.also_on_reset)(study);
    }

    /// Takes it out of a study.
    pub fn clear(&self, study: &mut Study) {
        (self.setting.form.clear)(study, &self.name);
    }

    fn applies(&self, study: &Study, route: Route) -> bool {
        self.case(study, route).is_none_or(self.setting.only_if)
    }

    fn case<'a>(&'a self, study: &'a Study, route: Route) -> Option<Case<'a>> {
        Some(Case { study, spec: study.spec().ok()?, route, name: &self.name })
    }
}

impl Study {
    /// Returns every setting that is not at its default, in the table's order.
    #[doc(hidden)]
    pub fn entries(&self) -> Vec<Entry> {
        let of = |setting: &'static Setting| {
            (setting.form.write)(self).into_iter().map(move |(name, text)| Entry { setting, name, text })
        };
        SETTINGS.iter().flat_map(of).collect()
    }

    /// Returns the study that a view runs: this one, without every setting that the view's run does not depend on.
    pub fn as_run_in(&self, route: Route) -> Self {
        self.without(
            |entry| {
                !if entry.setting.reruns { entry.is_used_in(self, route) } else { entry.is_read_in(self, route) }
            },
        )
    }

    /// Takes one key out of the study, as if its link had never had it.
    #[doc(hidden)]
    pub fn unset(&mut self, key: &str) {
        if let Some((setting, name)) = Setting::find(key) {
            (setting.form.clear)(self, name);
        }
    }

    /// Returns the study without the settings that belong to a place, or to a view.
    pub(crate) fn without_those_of(&self, owner: Owner) -> Self {
        self.without(|entry| entry.setting.owner == owner)
    }

    fn without(&self, is_dropped: impl Fn(&Entry) -> bool) -> Self {
        let mut study = self.clone();
        self.entries().into_iter().filter(is_dropped).for_each(|entry| entry.clear(&mut study));
        study
    }

    /// Returns the view whose plan the brief carries, if the study has a plan.
    pub(crate) fn plan_in_the_brief(&self) -> Option<View> {
        self.spec().ok()?.surveys?.response()?;
        match self.planning.adds_coverage() {
            _ if self.planning.best_mix => Some(View::Budget),
            true => Some(View::Plan),
            false => self.planning.budget.map(|_| View::Budget),
        }
    }

    /// The brief is put together from other views.
    fn routes_behind(&self, route: Route) -> Vec<Route> {
        match route {
            Route::View(View::Brief) => match self.plan_in_the_brief() {
                Some(view) => vec![view.into()],
                None => [View::Project, View::Scenarios, View::Seek].map(Route::View).into(),
            },
            Route::AllocationBrief => vec![Route::Allocate],
            _ => vec![route],
        }
    }
}
