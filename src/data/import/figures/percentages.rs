//! From entries to figures: counts become percentages of the children measured.

use std::collections::HashSet;

use super::denominators;
use super::figure::{Entry, Figure, Percent};
use super::records::Records;
use crate::data::import::fate::Fate;
use crate::data::import::meaning::label::{Basis, Meaning, Unit};
use crate::data::import::meaning::measure::{Grade, Measure};
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::Shape;
use crate::data::import::notes::{COUNTS, SUBGROUPS};
use crate::data::survey::Indicator;
use crate::message;
use crate::message::ids;

/// Weights, or another number of children, seldom move a percentage by both this many points and this many times.
const FAR_POINTS: f64 = 3.0;
const FAR_TIMES: f64 = 1.6;

pub struct Converter<'a> {
    pub sheet: &'a str,
    /// This is true where the sheet says that it is from a survey.
    pub is_survey: bool,
    /// This is true where the user has said that "Pendek" includes "Sangat Pendek", as in a tally it does not.
    pub includes_severe: bool,
    pub records: &'a mut Records,
    /// The columns whose numbers some count was out of.
    pub denominators: HashSet<u16>,
}

/// This is what else a group holds, so that each entry need not look through it again.
#[derive(Default)]
struct Company {
    shares: Vec<(Measure, f64)>,
    counts: Vec<(Measure, Entry)>,
    severe: Vec<Indicator>,
    has_normal: bool,
    obese: Option<Entry>,
}

impl Company {
    fn of(group: &[Entry]) -> Self {
        let mut company = Self::default();
        for entry in group {
            match entry.label.meaning {
                Meaning::Condition(measure) => company.add(measure, entry),
                Meaning::Normal(_) => company.has_normal = true,
                Meaning::Obese if !entry.label.unit.is_share() => company.obese = Some(*entry),
                _ => {}
            }
        }
        company
    }

    fn add(&mut self, measure: Measure, entry: &Entry) {
        if entry.label.unit.is_count() && self.count_of(measure).is_none() {
            self.counts.push((measure, *entry));
        } else if !entry.label.unit.is_count() && self.share_of(measure).is_none() {
            self.shares.push((measure, entry.value));
        }
        if measure.grade == Grade::Severe && !self.severe.contains(&measure.condition) {
            self.severe.push(measure.condition);
        }
    }

    fn share_of(&self, measure: Measure) -> Option<f64> {
        self.shares.iter().find(|(own, _)| *own == measure).map(|(_, share)| *share)
    }

    fn count_of(&self, measure: Measure) -> Option<&Entry> {
        self.counts.iter().find(|(counted, _)| *counted == measure).map(|(_, entry)| entry)
    }
}

/// Returns whether a count is far from the percentage beside it. Both are then figures, and the user is asked.
fn contradicts(count: &Entry, share: f64) -> bool {
    let out_of = count.out_of.filter(|(children, _)| *children > 0 && count.label.unit == Unit::Count);
    let Some(own) = out_of.map(|(children, _)| 100.0 * count.count() / f64::from(children)) else { return false };
    let is_far = |percent: f64| (own - percent).abs() > FAR_POINTS && own.max(percent) > FAR_TIMES * own.min(percent);
    own <= 100.0 && is_far(share) && (share > 1.0 || is_far(100.0 * share))
}

impl Converter<'_> {
    pub fn convert(&mut self, group: &[Entry], figures: &mut Vec<Figure>) {
        let company = Company::of(group);
        for (entry, measure) in group.iter().filter_map(|entry| Some((entry, entry.label.measure()?))) {
            let count = company.count_of(measure);
            let figure = if entry.value == 0.0
                && entry.out_of.is_some_and(|(children, _)| children == 0)
                && !entry.label.unit.is_count()
            {
                self.records.skip(entry.cell, entry.place, Fate::Zero, ids::IMPORT_ZEROS_SKIPPED);
                None
            } else if !entry.label.unit.is_count() {
                Some(self.of_percentage(entry, measure, count))
            } else if company.share_of(measure).is_some_and(|share| !contradicts(entry, share)) {
                // It has served as the sample's size, or else the publisher's own percentage is taken in its place.
                self.records.notes.count(COUNTS, entry.place, usize::from(entry.label.unit == Unit::Count));
                self.records.ledger.mark(entry.cell, Fate::BesidePercent);
                None
            } else {
                self.of_count(entry, measure, &company)
            };
            if let Some(figure) = figure {
                self.record_denominator(group, entry, &figure, count);
            }
            // A tally's classes do not overlap.
            let is_a_tally = company.has_normal || count.is_some_and(|count| count.out_of.is_some());
            let is_moderate = measure.grade == Grade::WholeOrModerate && company.severe.contains(&measure.condition);
            let grade =
                if is_a_tally && is_moderate && !self.includes_severe { Grade::Moderate } else { measure.grade };
            figures.extend(figure.map(|figure| Figure { measure: Measure { grade, ..measure }, ..figure }));
        }
    }

    fn record_denominator(&mut self, group: &[Entry], entry: &Entry, figure: &Figure, count: Option<&Entry>) {
        let is_out_of = entry.out_of.is_some_and(|(children, _)| Some(children) == figure.measured);
        let parts = if is_out_of { denominators::parts(group, entry) } else { Vec::new() };
        self.denominators.extend(parts.iter().map(|part| part.column));
        for part in parts.into_iter().chain(count.filter(|_| !is_out_of && figure.measured.is_some())) {
            self.records.ledger.add_helper(part.cell, entry.cell, Fate::Measured);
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
            self.records.skip(entry.cell, entry.place, Fate::BareCount, COUNTS);
            return None;
        };
        let obese = company.obese.filter(|_| measure.condition == Indicator::Overweight);
        let cases = entry.count() + obese.map_or(0.0, |obese| obese.count());
        if cases > f64::from(children) {
            let (sheet, line, children) = (self.sheet, entry.line as usize, children as usize);
            let cause =
                || message!(ids::IMPORT_TOO_MANY_CASES, sheet = sheet, line = line, cases = cases, children = children);
            self.records.invalid(entry.cell, entry.place, cause);
            return None;
        }
        self.records.notes.count(ids::IMPORT_FROM_COUNTS, entry.place, 1);
        obese.into_iter().for_each(|obese| self.records.ledger.add_helper(obese.cell, entry.cell, Fate::Cases));
        Some(Figure {
            used_as: Fate::Cases,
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
                    self.records.ledger.add_helper(second.cell, first.cell, second.used_as);
                    figures.push(Figure { value, measured: Some(both), scope: Scope::BothSexes, ..*first });
                }
                _ => same
                    .iter()
                    .for_each(|figure| self.records.skip(figure.cell, figure.place, Fate::Subgroup, SUBGROUPS)),
            }
        }
    }
}

impl Figure {
    fn of(&Entry { cell, place, year, label, is_span, value, line, .. }: &Entry, measure: Measure) -> Self {
        Self {
            cell,
            used_as: Fate::Prevalence,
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
