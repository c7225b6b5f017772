//! The larger place whose surveys a district is forecast with.

use super::fields::Study;
use crate::data::names::district;
use crate::data::names::gazetteer::Entry;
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
    /// Returns the district of Indonesia that its place is, if the place's code or title leaves no doubt.
    pub fn district(&self) -> Option<&'static Entry> {
        // The opening page then has no need to index the names.
        if self.surveys.is_empty() { None } else { district::identify(&self.place, self.options().code()) }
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
