//! From entries to figures: counts become percentages of the children measured.

use super::figure::{Entry, Figure, Percent};
use crate::data::import::meaning::label::{Basis, Meaning, Unit};
use crate::data::import::meaning::measure::{Grade, Measure};
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::Shape;
use crate::data::import::notes::{COUNTS, INVALID, Notes, SUBGROUPS};
use crate::data::survey::Indicator;
use crate::message;
use crate::message::ids;

pub struct Converter<'a> {
    pub sheet: &'a str,
    /// This is true where the sheet says that it is from a survey.
    pub is_survey: bool,
    /// This is true where the user has said that "Pendek" includes "Sangat Pendek", as in a tally it does not.
    pub includes_severe: bool,
    pub notes: &'a mut Notes,
}

/// This is what else a group holds, so that each entry need not look through it again.
#[derive(Default)]
struct Company {
    shares: Vec<Measure>,
    counts: Vec<(Measure, Entry)>,
    severe: Vec<Indicator>,
    has_normal: bool,
    obese: f64,
}

impl Company {
    fn of(group: &[Entry]) -> Self {
        let mut company = Self::default();
        for entry in group {
            match entry.label.meaning {
                Meaning::Condition(measure) => company.add(measure, entry),
                Meaning::Normal(_) => company.has_normal = true,
                Meaning::Obese if !entry.label.unit.is_share() => company.obese = entry.count(),
                _ => {}
            }
        }
        company
    }

    fn add(&mut self, measure: Measure, entry: &Entry) {
        if entry.label.unit.is_count() && self.count_of(measure).is_none() {
            self.counts.push((measure, *entry));
        } else if !entry.label.unit.is_count() && !self.shares.contains(&measure) {
            self.shares.push(measure);
        }
        if measure.grade == Grade::Severe && !self.severe.contains(&measure.condition) {
            self.severe.push(measure.condition);
        }
    }

    fn count_of(&self, measure: Measure) -> Option<&Entry> {
        self.counts.iter().find(|(counted, _)| *counted == measure).map(|(_, entry)| entry)
    }
}

impl Converter<'_> {
    pub fn convert(&mut self, group: &[Entry], figures: &mut Vec<Figure>) {
        let company = Company::of(group);
        for (entry, measure) in group.iter().filter_map(|entry| Some((entry, entry.label.measure()?))) {
            let count = company.count_of(measure);
            let figure = if !entry.label.unit.is_count() {
                Some(self.of_percentage(entry, measure, count))
            } else if company.shares.contains(&measure) {
                // It has served as the sample's size, or else the publisher's own percentage is taken in its place.
                self.notes.count(COUNTS, entry.place, usize::from(entry.label.unit == Unit::Count));
                None
            } else {
                self.of_count(entry, measure, &company)
            };
            // A tally's classes do not overlap.
            let is_a_tally = company.has_normal || count.is_some_and(|count| count.out_of.is_some());
            let is_moderate = measure.grade == Grade::WholeOrModerate && company.severe.contains(&measure.condition);
            let grade =
                if is_a_tally && is_moderate && !self.includes_severe { Grade::Moderate } else { measure.grade };
            figures.extend(figure.map(|figure| Figure { measure: Measure { grade, ..measure }, ..figure }));
        }
    }

    fn of_percentage(&self, entry: &Entry, measure: Measure, count: Option<&Entry>) -> Figure {
        let sample = count.filter(|count| count.label.unit == Unit::CountOrSample).map(|count| count.count() as u32);
        let is_tallied = count.is_some_and(|count| count.label.unit == Unit::Count || entry.out_of.is_some());
        let out_of = entry.out_of.filter(|(_, basis)| *basis <= Basis::Weighed || is_tallied);
        let percent = match (entry.shape, entry.label.unit) {
            (Shape::WithPercentSign, _) => Percent::Certain,
            (_, Unit::Percent) => Percent::ByHeading,
            _ => Percent::Assumed,
        };
        Figure {
            percent,
            measured: out_of.map(|(children, _)| children).or(sample).filter(|children| *children > 0),
            is_routine: is_tallied && out_of.is_some_and(|(_, basis)| self.is_routine(basis)),
            ..Figure::of(entry, measure)
        }
    }

    fn of_count(&mut self, entry: &Entry, measure: Measure, company: &Company) -> Option<Figure> {
        let Some((children, basis)) = entry.out_of.filter(|(children, _)| *children > 0) else {
            self.notes.count(COUNTS, entry.place, 1);
            return None;
        };
        let cases = entry.count() + if measure.condition == Indicator::Overweight { company.obese } else { 0.0 };
        if cases > f64::from(children) {
            let (sheet, line, children) = (self.sheet, entry.line as usize, children as usize);
            let cause =
                || message!(ids::IMPORT_TOO_MANY_CASES, sheet = sheet, line = line, cases = cases, children = children);
            self.notes.count_with(INVALID, entry.place, cause);
            return None;
        }
        self.notes.count(ids::IMPORT_FROM_COUNTS, entry.place, 1);
        Some(Figure {
            value: 100.0 * cases / f64::from(children),
            percent: Percent::Certain,
            measured: Some(children),
            is_routine: self.is_routine(basis),
            ..Figure::of(entry, measure)
        })
    }

    fn is_routine(&self, basis: Basis) -> bool {
        !self.is_survey && basis != Basis::Sample
    }

    /// Makes one figure of the boys' and the girls', where the number of each is known.
    pub fn add_up_sexes(&mut self, figures: &mut Vec<Figure>) {
        let mut by_sex: Vec<_> = figures.extract_if(.., |figure| figure.scope.is_one_sex()).collect();
        let key = |figure: &Figure| (figure.place, figure.year, figure.measure.condition, figure.measure.grade);
        by_sex.sort_by_key(key);
        for same in by_sex.chunk_by(|first, second| key(first) == key(second)) {
            match same {
                [first @ Figure { measured: Some(one), .. }, second @ Figure { measured: Some(other), .. }]
                    if first.scope != second.scope =>
                {
                    let both = one.saturating_add(*other);
                    let value = (first.value * f64::from(*one) + second.value * f64::from(*other)) / f64::from(both);
                    figures.push(Figure { value, measured: Some(both), scope: Scope::BothSexes, ..*first });
                }
                _ => self.notes.count(SUBGROUPS, same[0].place, same.len()),
            }
        }
    }
}

impl Figure {
    fn of(&Entry { place, year, label, is_span, value, line, .. }: &Entry, measure: Measure) -> Self {
        Self {
            place,
            year,
            measure,
            scope: label.scope,
            is_span,
            value,
            line,
            percent: Percent::Assumed,
            measured: None,
            is_routine: false,
        }
    }
}
