//! Reading one sheet of children into the roster.

use std::collections::BTreeMap;

use chrono::Datelike;

use super::codings::Codings;
use super::continued::Continued;
use super::identity::{IdentityColumns, hash};
use super::keys::{Keys, RowKeys};
use super::measurements::{Columns, Measured};
use super::roster::{List, Purpose, Roster, Visit};
use super::scoring::{Scorer, VisitOfRow};
use crate::data::growth::child::Child;
use crate::data::import::answers::Answers;
use crate::data::import::fate::Fate;
use crate::data::import::figures::defaults;
use crate::data::import::figures::records::Records;
use crate::data::import::figures::row_filter::RowFilter;
use crate::data::import::layout::children::find_heading;
use crate::data::import::layout::columns::Layout;
use crate::data::import::layout::sections::Sections;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::rule::Rule;
use crate::data::import::sheet::Row;
use crate::message::{Message, Result, ids};
use crate::{limits, message};

/// A survey's fieldwork is over within this many days.
const LONGEST_FIELDWORK: i32 = 550;
/// A year with under a fifth of the visits, and too few for a rate, may be a slip.
const STRAY_YEAR: (usize, usize) = (5, 30);
/// This many visits take about the memory of one value of a table.
const VISITS_IN_A_VALUE: usize = 2;

pub struct Reader<'a> {
    layout: &'a Layout<'a>,
    answers: &'a Answers,
    columns: Columns<'a>,
    scorer: Scorer,
    keys: Keys<'a>,
    identity: IdentityColumns,
    continued: Continued<'a>,
    filter: RowFilter<'a>,
    /// The year of a sheet whose rows have none.
    year: Option<i32>,
    adds_half_a_month: bool,
    /// The columns in which only a child's row has anything.
    child_columns: Vec<usize>,
}

impl<'a> Reader<'a> {
    /// Fails if the sheet lacks what a prevalence needs, or if `codings` is left with a question that matters.
    pub fn new(
        layout: &'a Layout<'a>,
        answers: &'a Answers,
        purpose: Purpose,
        codings: &mut Codings,
        records: &mut Records,
    ) -> Result<Self> {
        let sheet = layout.sheet.name.as_str();
        if let Some(column) = layout.all().find(|&column| layout.decision(column).rule == Rule::WhichWeight) {
            return Err(message!(
                ids::IMPORT_WHICH_WEIGHT,
                sheet = sheet,
                column = layout.heading(column).name.as_str()
            ));
        }
        let place = defaults::named_place(layout, answers);
        let keys = Keys::of(layout, place.or((purpose == Purpose::Surveys).then_some(defaults::UNNAMED)));
        let has_row_years = keys.has_years() || layout.column(Content::VisitDate).is_some();
        let is_dated = has_row_years || layout.told.measured_on.is_some();
        let year = layout.told.year.or_else(|| (!is_dated).then(|| defaults::year(layout, &mut records.notes))?);
        let columns = Columns::of(layout, year, codings);
        let scorer = Scorer::of(layout, &columns, answers, purpose, codings, &mut records.notes)?;
        if purpose == Purpose::Surveys
            && !is_dated
            && year.is_none()
            && !columns.has_usual_dates()
            && !Sections::of(layout).are_years
        {
            return Err(defaults::lacking(layout, ids::IMPORT_NO_YEAR));
        }
        let of_a_child = [Content::Sex, Content::Age, Content::BirthDate, Content::ChildId, Content::Oedema];
        let values = (0..columns.visits.len()).flat_map(|nth| scorer.value_columns(nth));
        let child_columns = values.chain(of_a_child.into_iter().flat_map(|content| layout.columns(content))).collect();
        let (identity, filter) = (IdentityColumns::of(layout), RowFilter::new(layout));
        Ok(Self {
            layout,
            answers,
            columns,
            scorer,
            keys,
            identity,
            continued: Continued::of(layout),
            filter,
            year,
            adds_half_a_month: false,
            child_columns,
        })
    }

    /// Returns the error about the first negative sampling weight, if there is one. It fails only past a limit.
    pub fn read(mut self, roster: &mut Roster, records: &mut Records) -> Result<Option<Message>> {
        let (layout, first) = (self.layout, roster.visits.len());
        roster.visits.reserve(layout.sheet.len());
        let most_visits = VISITS_IN_A_VALUE * self.answers.most_values.unwrap_or(limits::FIGURES);
        let mut negative = None;
        for row in layout.body() {
            if self.filter.is_heading(row, &mut records.notes) {
                records.ledger.mark_row(row, Fate::Heading);
                continue;
            }
            self.scorer.mark_unread(row, &mut records.ledger);
            if let Some((_, line)) = row.only_cell().filter(|(column, text)| self.is_a_note(*column, text)) {
                self.keys.take_line(line);
                continue;
            }
            let details = self.continued.move_to(row);
            let keys = self.keys.move_to(row, details, &mut records.registry, &mut roster.labels)?;
            let skipped = self.filter.skips(row, |column| row.cell(column), &mut records.notes);
            if keys.sampling_weight < 0.0 && skipped.is_none() && negative.is_none() {
                let sheet = layout.sheet.name.as_str();
                negative = Some(message!(ids::MEASURE_NEGATIVE_WEIGHT, sheet = sheet, line = row.line.to_string()));
            }
            self.read_row(
                (row, details),
                &keys,
                skipped.or(self.is_unused(row).then_some(Fate::NoChild)),
                roster,
                records,
            );
            if roster.visits.len() > most_visits {
                return Err(message!(ids::MEASURE_TOO_MANY, limit = most_visits));
            }
        }
        let list = self.list(records.ledger.sheet());
        self.settle_years(&mut roster.visits[first..], list.has_design());
        let is_refused = !self.answers.skip_invalid && (roster.purpose == Purpose::Report || list.uses_computed_scores);
        roster.lists.push(list);
        Ok(negative.filter(|_| is_refused))
    }

    /// Returns whether a row that has only this cell is a note, and not a child.
    fn is_a_note(&self, column: usize, text: &str) -> bool {
        let is_a_sentence = text.contains([' ', ':']) && self.layout.all().len() > 1;
        is_a_sentence || !self.child_columns.contains(&column)
    }

    /// A register may have rows that are numbered and wait for a child. In a survey, such a row still shows its cluster.
    fn is_unused(&self, row: Row) -> bool {
        !self.keys.has_design()
            && self.identity.name().is_none_or(|column| row.cell(column).is_empty())
            && self.child_columns.iter().all(|&column| row.cell(column).is_empty())
    }

    fn read_row(
        &mut self,
        (row, details): (Row, Row),
        keys: &RowKeys,
        skipped: Option<Fate>,
        roster: &mut Roster,
        records: &mut Records,
    ) {
        let (mut identity, first, last) =
            (self.identity.read(details), roster.visits.len(), self.columns.visits.len() - 1);
        if self.layout.sheet.is_of_one_child || self.continued.is_used() {
            let own_row = self.continued.is_used().then_some(details.line);
            identity.number = identity.number.or(Some(hash((roster.lists.len(), own_row))));
        }
        for (nth, columns) in self.columns.visits.iter().enumerate() {
            let measured = self.columns.read(row, details, columns);
            let left_out = skipped.or(reason_to_leave_out(keys, &measured));
            let mut child = child_of(&measured, keys);
            let year = keys.year.or(measured.date.map(|date| date.date.year()));
            let visit = VisitOfRow { row, nth, year: year.or(self.year), is_counted: left_out.is_none() };
            self.scorer.score(&mut child, &measured, visit, records);
            // A month in which the child did not come is no visit. A child who never came still has a row.
            if last > 0 && measured.is_empty() && (nth < last || roster.visits.len() > first) {
                continue;
            }
            self.adds_half_a_month |= measured.is_in_whole_months;
            let day = measured.date.map(|date| date.date.num_days_from_ce());
            let given = measured.birth.map(|birth| (birth.date.num_days_from_ce(), birth.is_exact));
            let implied = day.zip(measured.measurement.age).map(|(day, age)| (day - age.days() as i32, false));
            roster.visits.push(Visit {
                child,
                list: roster.lists.len() as u16,
                row: row.position as u32,
                nth: nth as u8,
                year,
                day,
                birth: given.or(implied),
                identity,
                has_exact_age: !measured.is_in_whole_months,
                is_a_copy: false,
                has_shrunk: false,
                is_of_a_stray_year: false,
                left_out,
            });
        }
    }

    fn settle_years(&self, visits: &mut [Visit], has_design: bool) {
        let mut dated: Vec<_> = visits.iter().filter_map(|visit| visit.day.zip(visit.year)).collect();
        let mut counts = BTreeMap::new();
        visits.iter().filter_map(|visit| visit.year).for_each(|year| *counts.entry(year).or_insert(0) += 1);
        let all: usize = counts.values().sum();
        let usual = counts.iter().find(|(_, count)| 10 * **count >= 9 * all).map(|(year, _)| *year);
        // A survey that runs past New Year is still one survey. Its first and last few dates may be slips.
        let of_the_survey =
            (has_design && !self.keys.has_years() && counts.len() > 1 && !dated.is_empty()).then(|| {
                dated.sort_unstable();
                let [early, middle, late] = [1, 25, 49].map(|fiftieths| dated[dated.len() * fiftieths / 50]);
                (late.0 - early.0 <= LONGEST_FIELDWORK).then_some(middle.1)
            });
        for visit in visits {
            visit.year = of_the_survey.flatten().or(visit.year).or(usual).or(self.year);
            let is_stray =
                |year: i32| counts.get(&year).is_some_and(|count| STRAY_YEAR.0 * count < all && *count < STRAY_YEAR.1);
            visit.is_of_a_stray_year = visit.year.is_some_and(is_stray);
            let fate = match visit.year {
                None if all > 0 => Some(Fate::NoYear),
                Some(year) if self.answers.this_year.is_some_and(|now| year > now) => Some(Fate::YearToCome),
                _ => None,
            };
            visit.left_out = visit.left_out.or(fate);
        }
    }

    fn list(&self, sheet: usize) -> List {
        let (layout, has) = (self.layout, |content| self.layout.column(content).is_some());
        let [has_weights, has_clusters, has_strata] = [Content::Weight, Content::Cluster, Content::Stratum].map(has);
        let names = Words::of(&[&layout.sheet.names()[..], &[&layout.header.title]].concat().join(" "));
        let is_of_a_clinic = find_heading(layout, |words| words.has_any(&[Term::Post, Term::HealthCentre, Term::Nik]));
        let is_a_survey = has_weights || has_clusters || has_strata || has(Content::Survey) || names.says_survey();
        List {
            sheet,
            first_row: layout.first_row,
            line_above: layout.first_row.checked_sub(1).map_or(0, |above| layout.sheet.row(above).line),
            value_columns: (0..self.columns.visits.len()).map(|nth| self.scorer.value_columns(nth)).collect(),
            months: self.columns.visits.iter().map(|visit| visit.month).collect(),
            is_dated_by_the_user: layout.told.measured_on.is_some() && has(Content::BirthDate),
            has_weights,
            has_clusters,
            has_strata,
            is_identified: self.identity.exist() || layout.sheet.is_of_one_child,
            is_routine: !is_a_survey && (is_of_a_clinic.is_some() || self.columns.visits.len() > 1),
            uses_own_scores: self.scorer.uses_own_scores(),
            uses_computed_scores: self.scorer.uses_computed_scores(),
            has_both: self.scorer.has_both,
            adds_half_a_month: self.adds_half_a_month && self.scorer.uses_computed_scores(),
            assumes_mid_month: self.columns.assumes_mid_month() && self.scorer.uses_computed_scores(),
            lacks_only_the_date: self.columns.lacks_only_the_date() && !self.scorer.tells_of_stunting(),
            lack_for_stunting: self.columns.lack_for_stunting().filter(|_| !self.scorer.tells_of_stunting()),
        }
    }
}

fn reason_to_leave_out(keys: &RowKeys, measured: &Measured) -> Option<Fate> {
    match () {
        () if keys.is_a_visitor => Some(Fate::NotResident),
        () if measured.is_older => Some(Fate::Older),
        () if keys.lacks_cluster_or_stratum => Some(Fate::NoCluster),
        () => None,
    }
}

fn child_of(measured: &Measured, keys: &RowKeys) -> Child {
    Child {
        measurement: measured.measurement,
        sampling_weight: keys.sampling_weight.max(0.0),
        stratum: keys.stratum,
        cluster: keys.cluster,
        place: keys.place,
        team: keys.team,
        stated_months: measured.stated_months,
        birthday: measured.birthday(),
        has_two_ages: measured.has_two_ages,
        ..Child::default()
    }
}
