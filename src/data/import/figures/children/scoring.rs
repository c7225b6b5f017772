//! Where each child's scores and findings come from: its measurements, or the file's own scores and classes.

use super::codings::Codings;
use super::measurements::{Columns, Measured};
use super::own_results::{Source, is_by_the_old_reference};
use super::roster::Purpose;
use crate::data::growth::child::Child;
use crate::data::growth::condition::Condition;
use crate::data::growth::{Index, Score, Unscored};
use crate::data::import::answers::Answers;
use crate::data::import::fate::Fate;
use crate::data::import::figures::records::Records;
use crate::data::import::layout::columns::Layout;
use crate::data::import::ledger::Ledger;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::notes::Notes;
use crate::data::import::sheet::Row;
use crate::data::survey::Indicator;
use crate::message;
use crate::message::{Message, Result, ids};

pub struct Scorer {
    sheet: String,
    purpose: Purpose,
    sources: Vec<Source>,
    /// For each index, whether it is worked out, and whether it could be.
    is_computed: [bool; 4],
    can_compute: [bool; 4],
    pub has_both: bool,
    /// For each visit of a row, its columns of measurements, and the indices that rest on each.
    measures: Vec<Vec<(usize, &'static [Index])>>,
    /// The columns of numbers that hold neither scores nor classes.
    unread: Vec<usize>,
}

impl Scorer {
    /// Fails if the sheet gives no finding, or if a question in `codings` must be answered first.
    pub fn of(
        layout: &Layout,
        columns: &Columns,
        answers: &Answers,
        purpose: Purpose,
        codings: &mut Codings,
        notes: &mut Notes,
    ) -> Result<Self> {
        let mut can_compute: [bool; 4] = std::array::from_fn(|at| columns.can_score(Index::ALL[at]));
        let can_compute_any = can_compute.contains(&true);
        // Scores that are repeated for each visit cannot be told apart, so the measurements serve.
        let sources = if columns.visits.len() > 1 && can_compute_any { Vec::new() } else { Source::all_in(layout) };
        let prefers_own = answers.uses_own_scores.unwrap_or(purpose == Purpose::Surveys) && !sources.is_empty();
        match codings.question.take() {
            Some(question) if can_compute_any && !prefers_own => {
                return Err(codings.question.insert(question).cause.clone());
            }
            Some(_) => can_compute = [false; 4],
            None => {}
        }
        if sources.is_empty() && !can_compute_any {
            return Err(what_is_lacking(layout, columns));
        }
        let is_own = |index: Index| sources.iter().any(|source| source.tells_by(index));
        let has_own_scores = |index: Index| sources.iter().any(|source| source.index() == Some(index));
        let is_computed = |at: usize| {
            let index = Index::ALL[at];
            // Measurements are finer than classes, so only the file's own scores can come before them.
            let keeps_own = prefers_own && has_own_scores(index);
            can_compute[at] && (!is_own(index) || (!keeps_own && scores_enough(layout, columns, &sources, index)))
        };
        let is_computed: [bool; 4] = std::array::from_fn(is_computed);
        for source in sources.iter().filter(|source| is_by_the_old_reference(layout, source.column)) {
            if source.index().is_some_and(|index| !is_computed[index as usize]) {
                notes.list(ids::IMPORT_OLD_REFERENCE, &layout.heading(source.column).name);
            }
        }
        let holds_numbers = |&at: &usize| layout.content(at).is_numbers() || layout.content(at).is_scores();
        let unread = layout.all().filter(holds_numbers).filter(|at| sources.iter().all(|source| source.column != *at));
        Ok(Self {
            sheet: layout.sheet.name.clone(),
            purpose,
            has_both: Index::ALL.iter().any(|&index| can_compute[index as usize] && has_own_scores(index)),
            measures: columns.visits.iter().map(|visit| visit.measure_columns()).collect(),
            unread: unread.collect(),
            sources,
            is_computed,
            can_compute,
        })
    }

    pub fn uses_computed_scores(&self) -> bool {
        self.is_computed[..Index::MuacForAge as usize].contains(&true)
    }

    pub fn uses_own_scores(&self) -> bool {
        self.sources.iter().filter_map(Source::index).any(|index| !self.is_computed[index as usize])
    }

    pub fn value_columns(&self, nth: usize) -> Vec<usize> {
        self.sources.iter().map(|source| source.column).chain(self.measures[nth].iter().map(|of| of.0)).collect()
    }

    pub fn tells_of_stunting(&self) -> bool {
        self.is_computed[Index::HeightForAge as usize]
            || self.sources.iter().any(|source| source.tells_by(Index::HeightForAge))
    }

    pub fn mark_unread(&self, row: Row, ledger: &mut Ledger) {
        self.unread.iter().for_each(|&column| ledger.mark_at(row, column, Fate::UnreadColumn));
    }

    /// Gives a child its scores and findings, and records what became of the cells of its visit.
    pub fn score(&self, child: &mut Child, measured: &Measured, visit: VisitOfRow, records: &mut Records) {
        for &index in Index::ALL.iter().filter(|index| self.is_computed[**index as usize]) {
            child.scores[index as usize] = Some(measured.score(index));
        }
        for source in &self.sources {
            let fate = self.take_own(source, child, measured, visit);
            self.record(source.column, fate, child, visit, records);
        }
        child.find_conditions();
        for &(column, indices) in &self.measures[visit.nth] {
            let lacks_own =
                |index: Index| self.sources.iter().any(|of| of.index() == Some(index) && of.score(visit.row).is_none());
            let own = || indices.iter().copied().filter(|index| self.is_computed[*index as usize] || lacks_own(*index));
            let is_a_counted_arm =
                indices == [Index::MuacForAge] && child.findings.get(Condition::MuacWasting).is_some();
            let fate = match () {
                () if own().next().is_none() => Fate::NotNeeded,
                () if child.measurement.has_oedema && !indices.contains(&Index::HeightForAge) => Fate::Child,
                () if is_a_counted_arm || own().any(|index| child.plausible_score(index).is_some()) => Fate::Child,
                () if own().any(|index| child.is_flagged(index)) => Fate::Implausible,
                () => Fate::Unscored,
            };
            records.ledger.mark_at(visit.row, column, fate);
        }
    }

    /// Takes the file's own score or class, and returns the fate of its cell.
    fn take_own(&self, source: &Source, child: &mut Child, measured: &Measured, visit: VisitOfRow) -> Fate {
        let is_too_old = measured.is_older || measured.measurement.score(Index::MuacForAge) == Err(Unscored::TooOld);
        let Some(index) = source.index() else { return self.take_class(source, child, is_too_old, visit) };
        let (at, own) = (index as usize, source.score(visit.row));
        let computed = child.scores[at].or_else(|| self.can_compute[at].then(|| measured.score(index)));
        if let (Some(own), Some(Ok(computed))) = (own.filter(|own| !index.flags(*own)), computed) {
            child.gap_to_own_score = Some(gap(own, computed).max(child.gap_to_own_score.unwrap_or(0.0)));
        }
        if self.is_computed[at] {
            return Fate::NotNeeded;
        }
        child.scores[at] = Some(match own {
            _ if is_too_old => Err(Unscored::TooOld),
            _ if child.measurement.has_oedema && index != Index::HeightForAge => Err(Unscored::Oedema),
            // A row that has no score of its own may still have its measurements.
            own => own.or(computed.and_then(Result::ok)).ok_or(Unscored::NoScore),
        });
        match own {
            _ if is_too_old => Fate::Older,
            Some(own) if index.flags(own) && !child.measurement.has_oedema => Fate::Implausible,
            Some(_) => Fate::Child,
            None if child.score(index).is_some() => Fate::NotNeeded,
            None => source.why_unread(visit.row),
        }
    }

    fn take_class(&self, source: &Source, child: &mut Child, is_too_old: bool, visit: VisitOfRow) -> Fate {
        let is_wanted =
            |of: &Indicator| Condition::of(*of).index().is_none_or(|index| !self.is_computed[index as usize]);
        let wanted = source.tells.iter().copied().filter(is_wanted);
        let told = wanted.clone().filter(|indicator| visit.year.is_none_or(|year| source.tells_of(*indicator, year)));
        let conditions = source.class(visit.row);
        for indicator in told.clone().filter(|_| !is_too_old) {
            // Oedema adds weight, so WHO counts such a child as severely wasted whatever its class is.
            if child.measurement.has_oedema && Condition::of(indicator).index() == Some(Index::WeightForHeight) {
                child.findings.set(Condition::of(indicator), indicator != Indicator::Overweight);
            } else if let Some(conditions) = &conditions {
                child.findings.set(Condition::of(indicator), conditions.contains(&indicator));
            }
        }
        match () {
            () if wanted.count() == 0 => Fate::LessExact,
            () if told.count() == 0 => Fate::OldTerm,
            () if is_too_old => Fate::Older,
            () if conditions.is_some() => Fate::Child,
            () => source.why_unread(visit.row),
        }
    }

    /// A report counts an unreadable score under its reason. An import asks about it.
    fn record(&self, column: usize, fate: Fate, child: &Child, visit: VisitOfRow, records: &mut Records) {
        let VisitOfRow { row, is_counted, .. } = visit;
        records.ledger.mark_at(row, column, fate);
        let is_told = is_counted && matches!(fate, Fate::OldTerm | Fate::Invalid);
        if is_told && values::value(row.cell(column)) != Value::Missing {
            let (cell, place) = (records.ledger.cell(row, column), child.place.unwrap_or(0) as usize);
            let cause = || message!(ids::IMPORT_CHILD_UNREADABLE, sheet = self.sheet.as_str(), line = row.line);
            match fate {
                Fate::OldTerm => records.skip(cell, place, fate, ids::IMPORT_OLD_TERMS),
                _ if self.purpose == Purpose::Surveys => records.invalid(cell, place, cause),
                _ => {}
            }
        }
    }
}

/// One of the visits in a row.
#[derive(Clone, Copy)]
pub struct VisitOfRow<'a> {
    pub row: Row<'a>,
    pub nth: usize,
    pub year: Option<i32>,
    pub is_counted: bool,
}

fn gap(first: Score, second: Score) -> f32 {
    (first.value() - second.value()).abs() as f32
}

/// Returns whether the measurements give a score for at least half as many children as the file's own column does.
fn scores_enough(layout: &Layout, columns: &Columns, sources: &[Source], index: Index) -> bool {
    let is_scored = |row: &Row| columns.visits.iter().any(|visit| columns.read(*row, *row, visit).score(index).is_ok());
    let own = sources.iter().find(|source| source.tells_by(index)).map_or(0, |of| layout.sample(of.column).count());
    2 * layout.sample_rows().filter(is_scored).count() >= own
}

fn what_is_lacking(layout: &Layout, columns: &Columns) -> Message {
    let has = |content| layout.column(content).is_some();
    let id = match (has(Content::Height), has(Content::BodyWeight)) {
        _ if layout.header.rows.is_empty() => ids::MEASURE_NEEDS_HEADINGS,
        (false, false) => ids::IMPORT_NEEDS_STATUS,
        _ if !has(Content::Sex) => ids::MEASURE_NEEDS_SEX,
        _ if columns.lacks_only_the_date() => ids::MEASURE_NEEDS_DATE,
        _ => ids::MEASURE_NEEDS_AGE,
    };
    message!(id, sheet = layout.sheet.name.as_str())
}
