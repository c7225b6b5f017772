//! The roster's children, by year and by place.

use std::collections::BTreeMap;

use crate::data::growth::assessment::Assessment;
use crate::data::growth::child::Child;
use crate::data::growth::condition::Condition;
use crate::data::growth::prevalence::{Group, Prevalence, Sample};
use crate::data::import::figures::children::roster::Roster;
use crate::data::import::figures::children::surveys::{FEWEST_CHILDREN, FITTED, is_poorly_measured};
use crate::data::survey::{Indicator, POORLY_MEASURED, Survey};

/// The children who count in one year. Years are never pooled, since a child may be in several.
pub struct Year<'a> {
    pub year: Option<i32>,
    pub sample: Sample,
    everyone: Vec<&'a Child>,
    pub places: BTreeMap<u32, Vec<&'a Child>>,
    is_routine: bool,
}

pub fn years(roster: &Roster) -> Vec<Year<'_>> {
    let mut years = BTreeMap::<_, (Vec<_>, bool)>::new();
    for visit in roster.counted() {
        let (children, is_routine) = years.entry(visit.year).or_default();
        children.push(&visit.child);
        *is_routine |= roster.list_of(visit).is_routine;
    }
    let year = |(year, (everyone, is_routine)): (_, (Vec<_>, _))| Year {
        year,
        sample: Sample::of(everyone.iter().copied()),
        places: by_place(everyone.iter().copied()),
        everyone,
        is_routine,
    };
    years.into_iter().map(year).collect()
}

pub fn by_place<'a>(children: impl Iterator<Item = &'a Child>) -> BTreeMap<u32, Vec<&'a Child>> {
    let mut places = BTreeMap::<_, Vec<_>>::new();
    for (place, child) in children.filter_map(|child| Some((child.place?, child))) {
        places.entry(place).or_default().push(child);
    }
    places
}

/// The children of one place and year, or of all the places.
pub struct Part<'a> {
    pub year: &'a Year<'a>,
    pub place: Option<u32>,
    pub children: &'a [&'a Child],
    pub assessment: Assessment,
    /// For each [`Condition`].
    prevalences: Vec<Option<Prevalence>>,
}

impl Year<'_> {
    pub fn without_children() -> Self {
        Self {
            year: None,
            sample: Sample::of([].into_iter()),
            everyone: Vec::new(),
            places: BTreeMap::new(),
            is_routine: false,
        }
    }

    pub fn children_in(&self, place: Option<u32>) -> &[&Child] {
        place.map_or(&self.everyone, |place| self.places.get(&place).map_or(&[], Vec::as_slice))
    }

    pub fn part(&self, place: Option<u32>) -> Part<'_> {
        let (children, units) = (self.children_in(place), self.sample.part(place, Group::default()));
        let prevalences = Condition::ALL.iter().map(|condition| self.sample.prevalence(&units, *condition)).collect();
        Part { year: self, place, children, assessment: Assessment::of(children.iter().copied()), prevalences }
    }
}

impl Part<'_> {
    pub fn prevalence(&self, condition: Condition) -> Option<Prevalence> {
        self.prevalences[condition as usize]
    }

    /// Returns it as a survey, if it has a year and more than one child. An import gives the same.
    pub fn survey(&self) -> Option<Survey> {
        let of = |condition| self.prevalence(condition).filter(|own| own.children >= FEWEST_CHILDREN);
        let mut survey = Survey {
            year: self.year.year?,
            name: if is_poorly_measured(&self.assessment) { POORLY_MEASURED.into() } else { String::new() },
            measured: FITTED.into_iter().find_map(of).map(|own| own.effective_size),
            routine: self.year.is_routine,
            ..Survey::default()
        };
        for indicator in Indicator::ALL {
            let percent = of(Condition::of(indicator)).map(|own| own.percent);
            *survey.slot(indicator) = percent.map(|percent| crate::table::round_significant(percent, 6));
        }
        Some(survey).filter(|survey| survey.measures_undernutrition() && survey.check().is_ok())
    }
}
