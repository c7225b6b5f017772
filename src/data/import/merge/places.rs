//! Makes each place's surveys, and records what became of every figure.

use std::collections::{BTreeMap, BTreeSet};

use super::conflicts::Conflict;
use super::{grades, populations, zeros};
use crate::data::import::answers::Answers;
use crate::data::import::choices::Duplicates;
use crate::data::import::fate::Fate;
use crate::data::import::figures::children::roster::{Purpose, Roster};
use crate::data::import::figures::collect::Figures;
use crate::data::import::figures::figure::Figure;
use crate::data::import::figures::records::Records;
use crate::data::import::ledger::{CellId, Ledger};
use crate::data::import::meaning::measure::Grade;
use crate::data::import::notes::{INVALID, TOO_FEW};
use crate::data::import::outcome::{Doubt, Import};
use crate::data::import::sheet::Sheet;
use crate::data::import::sheet_audit::SheetAudit;
use crate::data::names;
use crate::data::survey::{Indicator, Place, Survey};
use crate::message;
use crate::message::{Message, ids};
use crate::numerics::statistics::mean;
use crate::table::round_significant;

/// Two figures this close are one figure, rounded differently.
const SAME: f64 = 0.0501;
/// Conflicts are few when at most one place in this many has any.
const FEW_CONFLICTS: usize = 5;

const CONFLICTS: &str = ids::IMPORT_CONFLICTS;
const SEVERE_UNCLEAR: &str = ids::IMPORT_SEVERE;

/// A cell, and the value that it went into.
#[derive(Clone, Copy)]
pub struct Source {
    pub cell: CellId,
    pub place: u32,
    pub year: i32,
    pub indicator: Indicator,
}

pub struct Merged {
    pub ledger: Ledger,
    /// In the order of their cells.
    pub sources: Vec<Source>,
    pub conflict: Option<Conflict>,
    /// For each place, whether the files list it only as a subgroup of another.
    pub are_regions: Vec<bool>,
    pub roster: Roster,
    /// The name of each place that a child of the roster may have.
    pub place_names: Vec<String>,
}

struct Merger<'a> {
    answers: &'a Answers,
    sheets: &'a [(Sheet, SheetAudit)],
    records: Records,
    /// For each place, its first conflict that is not between true duplicates.
    conflicts: BTreeMap<usize, (Conflict, Message)>,
    /// The figures that went into the survey that is being made.
    used: Vec<(Figure, Indicator)>,
    sources: Vec<Source>,
}

/// Fills in the places of `import`, and its remaining notices and doubts.
pub fn merge(figures: Figures, sheets: &[(Sheet, SheetAudit)], answers: &Answers, import: &mut Import) -> Merged {
    let Figures { mut all, populations, labels, mut records, roster } = figures;
    let is_reported = roster.purpose == Purpose::Report && !roster.visits.is_empty();
    let are_regions = std::mem::take(&mut records.registry.are_regions);
    let mut places = std::mem::take(&mut records.registry).into_places();
    let place_names = places.iter().filter(|_| is_reported).map(|place| place.name.clone()).collect();
    let mut merger =
        Merger { answers, sheets, records, conflicts: BTreeMap::new(), used: Vec::new(), sources: Vec::new() };
    let to_come = merger.drop_years_to_come(&mut all);
    let told = |figure: &Figure| {
        sheets[figure.cell.sheet as usize].1.answers.zeros_are_real.or(answers.every_sheet.zeros_are_real)
    };
    zeros::drop_placeholders(&mut all, told, &mut merger.records);
    // The sort is stable, so duplicates keep the order of their files and lines.
    all.sort_by_key(|figure| (figure.place, figure.year, figure.measure.condition, figure.measure.grade));
    for figures in all.chunk_by(|a, b| a.place == b.place) {
        let (index, figures) = (figures[0].place, merger.without_modelled(figures));
        let (place, mut area) = (&mut places[index], None);
        for year in figures.chunk_by(|a, b| a.year == b.year) {
            let mut survey = merger.survey(year, &place.name);
            if let Some((name, covers)) = labels.get(&(index, survey.year)) {
                survey.name.clone_from(name);
                survey.new_boundary = area.replace(covers).is_some_and(|before| before != covers);
            }
            merger.add(survey, place, index);
        }
    }
    populations::assign(populations, &mut places, answers.this_year, &mut merger.records);
    let wanted = answers.wanted.as_ref().map(|name| names::named(&places, name)).filter(|found| !found.is_empty());
    let kept: Vec<_> = (0..places.len()).filter(|&index| !places[index].surveys.is_empty()).collect();
    places.retain(|place| !place.surveys.is_empty());
    import.places = places;
    import.notices.extend(to_come);
    let conflict = merger.report(wanted, import);
    if import.places.is_empty() && import.doubts.is_empty() && !is_reported {
        import.doubt(Doubt::Layout, why_no_place(import));
    }
    let Merger { records: Records { mut ledger, .. }, mut sources, .. } = merger;
    ledger.settle_helpers();
    sources
        .iter_mut()
        .for_each(|source| source.place = kept.partition_point(|index| *index < source.place as usize) as u32);
    sources.sort_by_key(|source| source.cell);
    let are_regions = kept.into_iter().map(|index| are_regions[index]).collect();
    Merged { ledger, sources, conflict, are_regions, roster, place_names }
}

fn why_no_place(import: &Import) -> Message {
    let notice = |wanted: &[&str]| import.notices.iter().find(|notice| wanted.contains(&notice.id.as_str()));
    let cause = notice(&[ids::IMPORT_YEARS_TO_COME, ids::IMPORT_ZEROS_SKIPPED]).cloned();
    let single = || notice(&[TOO_FEW]).map(|_| message!(ids::IMPORT_ONLY_SINGLE_CHILDREN));
    let of_children = || notice(&[ids::IMPORT_NO_PLACE_SKIPPED, ids::IMPORT_CHILDREN_UNWEIGHTED]).cloned();
    cause.or_else(single).or_else(of_children).unwrap_or_else(|| message!(ids::IMPORT_ONLY_PARTS))
}

impl Merger<'_> {
    /// A year such as 2042 is a slip for 2024.
    fn drop_years_to_come(&mut self, figures: &mut Vec<Figure>) -> Option<Message> {
        let this_year = self.answers.this_year?;
        let to_come: Vec<_> = figures.extract_if(.., |figure| figure.year > this_year).collect();
        self.records.leave_out(&to_come, Fate::YearToCome);
        let years: BTreeSet<_> = to_come.iter().map(|figure| figure.year.to_string()).collect();
        (!years.is_empty()).then(|| message!(ids::IMPORT_YEARS_TO_COME, years = Vec::from_iter(years).join(", ")))
    }

    /// Surveyed and modelled figures are never pooled: one survey of a condition puts out all its modelled years.
    fn without_modelled(&mut self, figures: &[Figure]) -> Vec<Figure> {
        let is_surveyed = Indicator::ALL.map(|condition| {
            figures.iter().any(|figure| figure.measure.condition == condition && !figure.measure.modelled)
        });
        let is_dropped = |figure: &Figure| figure.measure.modelled && is_surveyed[figure.measure.condition as usize];
        let (dropped, kept): (Vec<_>, Vec<_>) = figures.iter().copied().partition(is_dropped);
        dropped
            .iter()
            .for_each(|of| self.records.skip(of.cell, of.place, Fate::Modelled, ids::IMPORT_MODELLED_DROPPED));
        kept
    }

    fn survey(&mut self, figures: &[Figure], place: &str) -> Survey {
        let mut survey = Survey { year: figures[0].year, ..Survey::default() };
        for condition in figures.chunk_by(|a, b| a.measure.condition == b.measure.condition) {
            self.add_condition(condition, &mut survey, place);
        }
        survey
    }

    fn add_condition(&mut self, figures: &[Figure], survey: &mut Survey, place: &str) {
        let (index, indicator) = (figures[0].place, figures[0].measure.condition);
        let is_fitted = matches!(indicator, Indicator::Stunting | Indicator::Wasting);
        let mut chosen: [Vec<Figure>; 4] = Default::default();
        for same in figures.chunk_by(|a, b| a.measure.grade == b.measure.grade) {
            chosen[same[0].measure.grade as usize] = self.choose(same, place);
        }
        let values = chosen
            .each_ref()
            .map(|same| (!same.is_empty()).then(|| mean(&Vec::from_iter(same.iter().map(|of| of.value)))));
        for figure in chosen.iter().filter_map(|same| same.first()) {
            survey.measured = survey.measured.or(figure.measured.filter(|_| is_fitted));
            survey.routine |= figure.is_routine;
        }
        survey.modelled |= figures[0].measure.modelled && is_fitted;
        let includes_severe = self.sheets[figures[0].cell.sheet as usize]
            .1
            .answers
            .includes_severe
            .or(self.answers.every_sheet.includes_severe);
        if let Some((value, severe)) = grades::unclear(values).filter(|_| includes_severe.is_none()) {
            self.records.notes.count_with(SEVERE_UNCLEAR, index, || {
                message!(
                    ids::IMPORT_SEVERE,
                    place = place,
                    year = survey.year,
                    indicator = indicator.term(),
                    value = value,
                    severe = severe
                )
            });
        }
        self.records.leave_out(chosen.iter().flatten(), Fate::Part);
        let mut add_up = |indicator: Indicator, grades: &[Grade]| {
            self.used
                .extend(grades.iter().flat_map(|grade| &chosen[*grade as usize]).map(|figure| (*figure, indicator)));
            // Six digits drop the noise of single-precision files: 10.199999809.
            let sum = grades.iter().filter_map(|grade| values[*grade as usize]).reduce(|sum, value| sum + value);
            *survey.slot(indicator) = sum.map(|sum| round_significant(sum, 6));
        };
        let whole = grades::of_the_whole(values, includes_severe != Some(false));
        add_up(indicator, whole);
        if indicator == Indicator::Wasting {
            add_up(Indicator::SevereWasting, &[Grade::Severe]);
        }
        let part = values[Grade::Moderate as usize]
            .or(values[Grade::Severe as usize].filter(|_| indicator == Indicator::Stunting));
        self.records.notes.count(ids::IMPORT_PARTS_SKIPPED, index, usize::from(whole.is_empty() && part.is_some()));
    }

    /// Returns the one figure to use among those of one grade, or all of whose mean is used, or none.
    fn choose(&mut self, same: &[Figure], place: &str) -> Vec<Figure> {
        // A figure for all children in that very year outranks one that only nearly is.
        let distance = |figure: &Figure| (figure.scope, figure.is_span);
        let nearest = same.iter().map(distance).min();
        let (rivals, further): (Vec<_>, Vec<_>) = same.iter().partition(|figure| Some(distance(figure)) == nearest);
        self.records.leave_out(further, Fate::LessExact);
        let first = rivals[0];
        let Some(other) = rivals.iter().find(|other| (other.value - first.value).abs() > SAME) else {
            self.records.leave_out(rivals, Fate::Repeat);
            return vec![*first];
        };
        let example = || {
            let (indicator, line) = (first.measure.condition.term(), other.line as usize);
            let [first_value, second] = [first, other].map(|figure| round_significant(figure.value, 6));
            message!(
                ids::IMPORT_CONFLICT,
                place = place,
                year = first.year,
                indicator = indicator,
                first = first_value,
                second = second,
                line = line
            )
        };
        self.records.notes.count_with(CONFLICTS, first.place, example);
        if !self.conflicts.contains_key(&first.place) {
            self.conflicts.extend(
                Conflict::between(first, other, &rivals, self.sheets).map(|kind| (first.place, (kind, example()))),
            );
        }
        self.records.leave_out(rivals.iter().copied(), Fate::Conflict);
        match self.answers.duplicates {
            None => Vec::new(),
            Some(Duplicates::First) => vec![*first],
            Some(Duplicates::Last) => vec![*rivals[rivals.len() - 1]],
            Some(Duplicates::Mean) => rivals.into_iter().copied().collect(),
        }
    }

    fn add(&mut self, survey: Survey, place: &mut Place, index: usize) {
        let (used, records) = (std::mem::take(&mut self.used), &mut self.records);
        if let Err(cause) = survey.check() {
            records.leave_out(used.iter().map(|(figure, _)| figure), Fate::Invalid);
            records.notes.count_with(INVALID, index, || {
                message!(ids::IMPORT_IN_SHEET, sheet = place.name.as_str(), notice = cause)
            });
        } else if !used.is_empty() {
            for (Figure { cell, used_as, year, .. }, indicator) in used {
                records.ledger.mark(cell, used_as);
                self.sources.push(Source { cell, place: index as u32, year, indicator });
            }
            records.notes.count(ids::IMPORT_MODELLED_USED, index, usize::from(survey.modelled));
            records.notes.count(ids::IMPORT_ROUTINE, index, usize::from(survey.routine));
            place.surveys.push(survey);
        }
    }

    /// Where a place was asked about, what is wrong with the others is neither told nor asked.
    fn report(&mut self, wanted: Option<Vec<usize>>, import: &mut Import) -> Option<Conflict> {
        let mut notes = std::mem::take(&mut self.records.notes);
        if let Some(wanted) = &wanted {
            notes.keep_places(wanted);
            self.conflicts.retain(|place, _| wanted.contains(place));
        }
        if let Some(cause) = notes.take(SEVERE_UNCLEAR).and_then(|unclear| unclear.first) {
            import.doubt(Doubt::Severe, cause);
        }
        if let Some(invalid) = (!self.answers.skip_invalid).then(|| notes.take(INVALID)).flatten() {
            import.doubt(Doubt::Invalid, invalid.into_message(ids::IMPORT_INVALID));
        }
        let conflict = self.conflicts.pop_first().map(|(_, conflict)| conflict);
        if let Some(conflicts) = notes.take(CONFLICTS) {
            import.has_conflicts = true;
            // A world file is not held up by two surveys of one year in a few of its countries.
            let are_few = wanted.is_none() && conflicts.places * FEW_CONFLICTS <= import.places.len();
            let cause = conflict.as_ref().map(|(kind, first)| kind.cause(first.clone(), self.sheets));
            match self.answers.duplicates {
                Some(_) => import
                    .notices
                    .extend([conflicts.into_message(ids::IMPORT_CONFLICTS_SETTLED)].into_iter().chain(cause)),
                None if are_few => import.notices.push(conflicts.into_message(ids::IMPORT_CONFLICTS_LEFT_OUT)),
                None => import.doubt(Doubt::Duplicates, cause.unwrap_or_else(|| conflicts.into_message(CONFLICTS))),
            }
        }
        import.notices.extend(notes.into_messages());
        conflict.map(|(kind, _)| kind)
    }
}
