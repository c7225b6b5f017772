//! What a row says of a child at one visit: its sex, its age and its measurements.

use std::collections::HashMap;

use chrono::Datelike;

use super::ages::{AgeColumn, Stated};
use super::codes::{self, CodeColumn};
use super::codings::Codings;
use super::date_columns::{self, Births, DateColumn};
use super::numbers::MeasureColumn;
use crate::data::growth::{Age, Index, Measurement, Position, Score, Sex, Unscored};
use crate::data::import::layout::columns::Layout;
use crate::data::import::layout::visits::{self, VisitColumns};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::dates::Date;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::sheet::Row;

/// WHO keeps children up to this age, in days.
const LAST_DAY: u32 = 1_826;
/// Two ages of one child agree within this many months.
const LARGEST_AGE_GAP: f64 = 2.0;

/// The readers of a sheet's columns.
pub struct Columns<'a> {
    /// There are two where each sex has a column to tick.
    sexes: Vec<CodeColumn<'a, Sex>>,
    birth: Option<Births<'a>>,
    pub visits: Vec<OfVisit<'a>>,
}

pub struct OfVisit<'a> {
    pub month: Option<u32>,
    date: Option<DateColumn<'a>>,
    /// The date of the rows that have none: the user's, the first row's, or the middle of the month that is named.
    usual_date: Option<Date>,
    age: Option<AgeColumn<'a>>,
    weight: Option<MeasureColumn>,
    /// Where there are two, each has the position that its heading names.
    heights: Vec<(MeasureColumn, Option<Position>)>,
    position: Option<CodeColumn<'a, Position>>,
    muac: Option<MeasureColumn>,
    oedema: Option<CodeColumn<'a, bool>>,
}

/// One child at one visit, as its row gives it.
#[derive(Default)]
pub struct Measured {
    pub measurement: Measurement,
    pub birth: Option<Date>,
    pub date: Option<Date>,
    /// Why an age that was given is not used.
    unusable_age: Option<Unscored>,
    pub stated_months: Option<u16>,
    pub is_older: bool,
    /// Whether its dates and its stated age disagree, if it has both.
    pub has_two_ages: Option<bool>,
    /// Whether half a month was added to its age.
    pub is_in_whole_months: bool,
}

impl<'a> Columns<'a> {
    /// `year` is the year of a sheet whose rows have none.
    pub fn of(layout: &Layout<'a>, year: Option<i32>, codings: &mut Codings) -> Self {
        let mut dates = date_columns::all(layout, codings);
        let sexes =
            layout.columns(Content::Sex).into_iter().map(|column| codes::sexes(layout, column, codings)).collect();
        let birth = Births::of(layout, &mut dates);
        let visit = |columns: VisitColumns| OfVisit::of(layout, &columns, year, &mut dates, codings);
        Self { sexes, birth, visits: visits::all(layout).into_iter().map(visit).collect() }
    }

    fn has_ages(&self) -> bool {
        self.visits.iter().any(|visit| visit.age.is_some() || (self.birth.is_some() && visit.is_dated()))
    }

    /// Returns whether every row gets a date, and so a year, from the headings or the user.
    pub fn has_usual_dates(&self) -> bool {
        self.visits.iter().all(|visit| visit.usual_date.is_some())
    }

    /// Returns what the sheet lacks for a rate of stunting, if it has some measurements.
    pub fn lack_for_stunting(&self) -> Option<Content> {
        let has_heights = self.visits.iter().any(|visit| !visit.heights.is_empty());
        let has_weights = self.visits.iter().any(|visit| visit.weight.is_some());
        let lacks =
            [(self.sexes.is_empty(), Content::Sex), (!has_heights, Content::Height), (!self.has_ages(), Content::Age)];
        lacks.into_iter().find(|(lacks, _)| *lacks && (has_heights || has_weights)).map(|(_, content)| content)
    }

    /// Returns whether the sheet has dates of birth, but nothing from which to count the ages.
    pub fn lacks_only_the_date(&self) -> bool {
        self.birth.is_some() && !self.has_ages()
    }

    /// Returns whether ages are counted to the middle of a month, for want of a date.
    pub fn assumes_mid_month(&self) -> bool {
        let has_only_a_month =
            |of: &OfVisit| of.date.is_none() && of.age.is_none() && of.usual_date.is_some_and(|of| !of.is_exact);
        self.birth.is_some() && self.visits.iter().any(has_only_a_month)
    }

    /// Returns whether the sheet has the columns from which an index is worked out.
    pub fn can_score(&self, index: Index) -> bool {
        let has = |test: fn(&OfVisit) -> bool| self.visits.iter().any(test);
        let (has_weights, has_heights) = (has(|of| of.weight.is_some()), has(|of| !of.heights.is_empty()));
        match index {
            Index::HeightForAge => !self.sexes.is_empty() && self.has_ages() && has_heights,
            Index::WeightForAge => !self.sexes.is_empty() && self.has_ages() && has_weights,
            Index::WeightForHeight => !self.sexes.is_empty() && has_weights && has_heights,
            // An arm's cut-offs need neither a sex nor an age.
            Index::MuacForAge => has(|of| of.muac.is_some()),
        }
    }

    /// `details` is the row that has the child's sex and birth.
    pub fn read(&self, row: Row, details: Row, visit: &OfVisit) -> Measured {
        let measure = |column: &Option<MeasureColumn>| column.as_ref()?.read(row);
        let height = visit.heights.iter().find_map(|(column, position)| Some((column.read(row)?, *position)));
        let position = visit.position.as_ref().and_then(|column| column.read(row));
        let measurement = Measurement {
            sex: self.sexes.iter().find_map(|column| column.read(details)),
            age: None,
            weight: measure(&visit.weight),
            height: height.map(|(height, _)| height),
            position: position.or(height.and_then(|(_, position)| position)),
            has_oedema: visit.oedema.as_ref().and_then(|column| column.read(row)) == Some(true),
            muac: measure(&visit.muac),
        };
        let birth = self.birth.as_ref().and_then(|column| column.read(details));
        let date = visit.date.as_ref().and_then(|column| column.read(row)).or(visit.usual_date);
        let stated = visit.age.as_ref().and_then(|column| column.read(row));
        Measured { measurement, birth, date, ..Measured::default() }.with_age(stated)
    }
}

impl<'a> OfVisit<'a> {
    fn of(
        layout: &Layout<'a>,
        columns: &VisitColumns,
        year: Option<i32>,
        dates: &mut HashMap<usize, DateColumn<'a>>,
        codings: &mut Codings,
    ) -> Self {
        let mut measure = |content| columns.column(content).map(|column| MeasureColumn::of(layout, column, codings));
        let (weight, muac) = (measure(Content::BodyWeight), measure(Content::Muac));
        let has_both = columns.columns(Content::Height).count() > 1;
        let height = |column: usize| {
            let is_length = layout.heading(column).words.has(Term::Length);
            let position = if is_length { Position::Lying } else { Position::Standing };
            (MeasureColumn::of(layout, column, codings), has_both.then_some(position))
        };
        let heights = columns.columns(Content::Height).map(height).collect();
        let date = columns.column(Content::VisitDate).and_then(|column| dates.remove(&column));
        let mid_month = || columns.month.and_then(|(month, own_year)| Date::of(own_year.or(year)?, month, 0));
        Self {
            month: columns.month.map(|(month, _)| month),
            usual_date: layout
                .told
                .date()
                .or_else(|| date.as_ref().and_then(|column| only_date(layout, column)))
                .or_else(|| mid_month().filter(|_| date.is_none() || layout.columns(Content::VisitDate).len() > 1)),
            date,
            age: AgeColumn::of(layout, &columns.columns(Content::Age).collect::<Vec<_>>(), codings),
            position: columns.column(Content::Position).map(|column| codes::positions(layout, column, codings)),
            oedema: columns.column(Content::Oedema).map(|column| codes::oedema(layout, column, codings)),
            weight,
            heights,
            muac,
        }
    }

    fn is_dated(&self) -> bool {
        self.date.is_some() || self.usual_date.is_some()
    }

    /// Returns each column of measurements, with the indices that rest on it.
    pub fn measure_columns(&self) -> Vec<(usize, &'static [Index])> {
        let of_weight: &[_] = &[Index::WeightForAge, Index::WeightForHeight];
        let of_height: &[_] = &[Index::HeightForAge, Index::WeightForHeight];
        let heights = self.heights.iter().map(|(of, _)| (of.column(), of_height));
        let muac = self.muac.iter().map(|of| (of.column(), &[Index::MuacForAge][..]));
        heights.chain(self.weight.iter().map(|of| (of.column(), of_weight))).chain(muac).collect()
    }
}

/// Returns the date of a column that has it only in its first row, for all the children.
fn only_date(layout: &Layout, dates: &DateColumn) -> Option<Date> {
    let mut rows = layout.sample_rows();
    let first = dates.read(rows.next()?)?;
    (rows.clone().count() > 2 && rows.all(|row| row.cell(dates.column()).is_empty())).then_some(first)
}

impl Measured {
    /// Two full dates come before a stated age, and that before a date whose day is not known.
    fn with_age(mut self, stated: Option<Stated>) -> Self {
        let dates = self.birth.zip(self.date);
        let dates = dates.filter(|(birth, date)| (birth.is_exact && date.is_exact) || stated.is_none());
        let age = match (dates, stated) {
            (Some((birth, date)), _) => {
                let age = Age::in_days((date.date - birth.date).num_days() as f64);
                self.unusable_age = age.is_none().then_some(Unscored::BeforeBirth);
                age
            }
            (None, Some(Stated::Exact(age))) => Some(age),
            (None, Some(Stated::WholeMonths(months))) => {
                (self.is_in_whole_months, self.stated_months) = (true, Some(months as u16));
                Age::in_months(months + 0.5)
            }
            (None, Some(Stated::WholeYears(years))) => {
                (self.unusable_age, self.is_older) = (Some(Unscored::WholeYears), years >= 5.0);
                None
            }
            (None, None) => None,
        };
        let stated_months = match stated.filter(|_| dates.is_some()) {
            Some(Stated::Exact(age)) => Some(age.months()),
            Some(Stated::WholeMonths(months)) => Some(months + 0.5),
            _ => None,
        };
        self.has_two_ages = stated_months.zip(age).map(|(months, age)| (months - age.months()).abs() > LARGEST_AGE_GAP);
        self.measurement.age = age;
        self.stated_months = self.stated_months.or(age.map(|age| age.months().round() as u16));
        self.is_older |= age.is_some_and(|age| age.days() > LAST_DAY);
        self
    }

    pub fn score(&self, index: Index) -> Result<Score, Unscored> {
        match (self.measurement.score(index), self.unusable_age) {
            _ if self.is_older => Err(Unscored::TooOld),
            (Err(Unscored::NoAge), Some(reason)) => Err(reason),
            (score, _) => score,
        }
    }

    pub fn is_empty(&self) -> bool {
        let Measurement { weight, height, muac, has_oedema, .. } = self.measurement;
        weight.or(height).or(muac).is_none() && !has_oedema
    }

    pub fn birthday(&self) -> Option<(u8, u8)> {
        self.birth.filter(|birth| birth.is_exact).map(|birth| (birth.date.month() as u8, birth.date.day() as u8))
    }
}
