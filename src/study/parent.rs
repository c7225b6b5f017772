//! The district that a study's place is, and the larger place whose surveys it is forecast with.

use super::fields::Study;
use crate::data::names::district;
use crate::data::names::gazetteer::{self, Entry};
use crate::data::{Indicator, Place, bundled, since_boundary_change};

/// A district's province, or Indonesia, with its figures for one indicator.
#[derive(Clone, Debug)]
pub(crate) struct Parent {
    pub name: &'static str,
    pub is_province: bool,
    pub is_of_a_city: bool,
    /// Years and percentages, oldest first. There is at least one.
    pub figures: Vec<(i32, f64)>,
}

impl Study {
    /// Returns the district of Indonesia that the study's place is, or `None` if the place's code and title leave
    /// doubt.
    pub fn district(&self) -> Option<&'static Entry> {
        // The opening page then has no need to index the names.
        if self.surveys.is_empty() { None } else { district::identify(&self.place, self.options().code()) }
    }

    /// Renames the place. The place's code is dropped if the new name belongs to another place.
    pub fn rename_place(&mut self, name: &str) {
        let is_the_same_place = match self.district() {
            Some(district) => district::could_be_named(district, name),
            None => gazetteer::find(name).is_empty(),
        };
        if !is_the_same_place {
            self.options_mut().set_code("");
        }
        self.place = name.trim().into();
    }

    /// Gives its district's province, or the nation where the province has no figure by the window's end.
    pub(crate) fn parent(&self, indicator: Indicator) -> Option<Parent> {
        let district = self.district()?;
        let parent = |name: &str, is_province| {
            let Place { name, surveys, .. } = bundled::find_in(self.edition, name)?;
            let in_time = &surveys[..surveys.partition_point(|survey| self.to.is_none_or(|to| survey.year <= to))];
            let same_area = since_boundary_change(in_time).iter();
            let figures: Vec<_> = same_area.filter_map(|survey| Some((survey.year, survey.get(indicator)?))).collect();
            (!figures.is_empty()).then_some(Parent { name, is_province, is_of_a_city: district.is_city(), figures })
        };
        parent(&district.province()?.name, true).or_else(|| parent(bundled::DEFAULT_PLACE, false))
    }
}
