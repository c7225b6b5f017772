//! A list of children, summed up by place and year. No message here quotes a child's row.

use std::collections::{BTreeMap, HashSet};

use super::defaults::Defaults;
use super::figure::{Figure, Percent};
use super::growth::Source;
use super::records::Records;
use super::repeat_visits;
use super::row_filter::RowFilter;
use super::row_keys::RowKeys;
use super::row_places::Whose;
use crate::data::import::fate::Fate;
use crate::data::import::layout::children::{fifth_birthday, find_heading, has_body_measures, years_in_words};
use crate::data::import::layout::columns::Layout;
use crate::data::import::ledger::CellId;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::measure::Measure;
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::{self, Value, is_yes_or_no};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::notes::{TOO_FEW, YEARLESS};
use crate::data::import::rule::Rule;
use crate::data::import::sheet::Row;
use crate::data::survey::Indicator;
use crate::message;
use crate::message::{Result, ids};

/// The prevalence among one child would be that child's row.
const FEWEST_CHILDREN: u32 = 2;

/// For each indicator, whether one child has the condition, and the cell that says so.
type Findings = [Option<(bool, CellId)>; Indicator::ALL.len()];

#[derive(Clone, Copy, Default)]
struct Sum {
    /// The first child's cell stands for them all.
    cell: Option<CellId>,
    children: u32,
    weight: f64,
    weight_of_cases: f64,
}

struct List<'a> {
    layout: &'a Layout<'a>,
    sources: Vec<Source>,
    weights: Option<usize>,
    /// The column, and the age in its unit at which a child is five.
    ages: Option<(usize, f64)>,
    oedema: Option<usize>,
    earlier_visits: HashSet<usize>,
    keys: RowKeys<'a>,
    filter: RowFilter<'a>,
    sums: BTreeMap<(usize, i32), [Sum; Indicator::ALL.len()]>,
}

/// Fails if the sheet lists children, but lacks what a prevalence needs.
pub fn check(layout: &Layout) -> Result<()> {
    let sheet = layout.sheet.name.as_str();
    if layout.lists_children && Source::all_in(layout).is_empty() {
        let id = if has_body_measures(layout) { ids::IMPORT_NEEDS_SCORES } else { ids::IMPORT_NEEDS_STATUS };
        return Err(message!(id, sheet = sheet));
    }
    match layout.all().find(|&column| layout.decision(column).rule == Rule::WhichWeight) {
        Some(column) => {
            Err(message!(ids::IMPORT_WHICH_WEIGHT, sheet = sheet, column = layout.heading(column).name.as_str()))
        }
        None => Ok(()),
    }
}

pub fn figures<'a>(layout: &'a Layout<'a>, defaults: &Defaults<'a>, records: &mut Records) -> Result<Vec<Figure>> {
    let sources = Source::all_in(layout);
    let tells_wasting = sources.iter().any(|source| source.tells.contains(&Indicator::Wasting));
    for source in
        sources.iter().filter(|source| !source.tells.is_empty() && is_by_the_old_reference(layout, source.column))
    {
        records.notes.list(ids::IMPORT_OLD_REFERENCE, &layout.heading(source.column).name);
    }
    let mut list = List {
        layout,
        sources,
        weights: layout.column(Content::Weight),
        ages: layout.column(Content::Age).map(|column| (column, fifth_birthday(layout, column))),
        oedema: layout.column(Content::Oedema).filter(|_| tells_wasting),
        earlier_visits: repeat_visits::earlier_lines(layout),
        keys: RowKeys::new(layout, defaults),
        filter: RowFilter::new(layout),
        sums: BTreeMap::new(),
    };
    layout.body().try_for_each(|row| list.read(row, records))?;
    Ok(list.sums.into_iter().flat_map(|(key, sums)| prevalences(key, sums, records)).collect())
}

/// Surveys that used the NCHS reference also gave each child's percentile.
fn is_by_the_old_reference(layout: &Layout, column: usize) -> bool {
    let words = &layout.heading(column).words;
    let has_percentiles = find_heading(layout, |words| words.is(Term::Percentile)).is_some();
    words.has(Term::OldReference) || (has_percentiles && !words.has(Term::WhoStandard) && words.each().count() == 1)
}

impl<'a> List<'a> {
    fn read(&mut self, row: Row<'a>, records: &mut Records) -> Result<()> {
        if self.filter.is_heading(row, &mut records.notes) {
            records.ledger.mark_row(row, Fate::Heading);
            return Ok(());
        }
        self.keys.move_to(row);
        // A column that the user has named, but that holds neither scores nor classes, is no source.
        let unread =
            (0..row.width).filter(|&at| self.layout.content(at).is_numbers() || self.layout.content(at).is_scores());
        for column in unread.filter(|at| self.sources.iter().all(|source| source.column != *at)) {
            records.ledger.mark_at(row, column, Fate::UnreadColumn);
        }
        let is_filled = |source: &Source| values::value(row.cell(source.column)) != Value::Missing;
        if !self.sources.iter().any(is_filled) && !self.has_oedema(row) {
            return Ok(());
        }
        match self.child(row, records)? {
            Ok((place, year, weight)) => self.add(row, (place, year), weight, records),
            Err(fate) => self.sources.iter().for_each(|source| records.ledger.mark_at(row, source.column, fate)),
        }
        Ok(())
    }

    fn has_oedema(&self, row: Row) -> bool {
        self.oedema.map(|column| row.cell(column)).filter(|cell| !cell.is_empty()).is_some_and(|cell| {
            is_yes_or_no(cell).unwrap_or_else(|| {
                Words::of(cell).has(Term::Oedema) && !Words::of(cell).has_any(&[Term::No, Term::Not])
            })
        })
    }

    /// Returns a child's place, year and sampling weight, or why it is left out. It fails only past a limit.
    fn child(&mut self, row: Row<'a>, records: &mut Records) -> Result<Result<(usize, i32, f64), Fate>> {
        let (sheet, notes) = (self.layout.sheet.name.as_str(), &mut records.notes);
        if let Some(fate) = self.filter.skips(row, |column| self.keys.text(column), notes) {
            return Ok(Err(fate));
        }
        if self.keys.whose == Whose::Nobody {
            notes.list(ids::IMPORT_NO_PLACE_SKIPPED, &format!("{sheet}, {}", row.address(0)));
            return Ok(Err(Fate::NoPlace));
        }
        let place = self.keys.place(None, &mut records.registry)?;
        let Some(year) = self.keys.year() else {
            notes.count_with(YEARLESS, place, || message!(ids::IMPORT_CHILD_NO_YEAR, sheet = sheet, line = row.line));
            return Ok(Err(Fate::NoYear));
        };
        let is_older = self.ages.is_some_and(|(column, five)| {
            values::number(row.cell(column))
                .map_or_else(|| years_in_words(row.cell(column)) >= Some(5), |age| age >= five)
        });
        let weight =
            self.weights.map_or(Some(1.0), |column| values::number(row.cell(column)).filter(|weight| *weight > 0.0));
        let (id, child) = match weight {
            _ if is_older => (ids::IMPORT_CHILDREN_OLDER, Err(Fate::Older)),
            _ if self.earlier_visits.contains(&row.line) => (ids::IMPORT_CHILDREN_REPEATED, Err(Fate::EarlierVisit)),
            None => (ids::IMPORT_CHILDREN_UNWEIGHTED, Err(Fate::Unweighted)),
            Some(weight) if self.weights.is_some() => (ids::IMPORT_CHILDREN_WEIGHTED, Ok((place, year, weight))),
            Some(weight) => (ids::IMPORT_CHILDREN, Ok((place, year, weight))),
        };
        notes.count(id, place, 1);
        Ok(child)
    }

    fn findings(&self, row: Row, (place, year): (usize, i32), records: &mut Records) -> Findings {
        let mut findings = Findings::default();
        for source in self.sources.iter().filter(|source| values::value(row.cell(source.column)) != Value::Missing) {
            let cell = records.ledger.cell(row, source.column);
            let told: Vec<_> =
                Indicator::ALL.into_iter().filter(|&indicator| source.tells_of(indicator, year)).collect();
            match source.read(row) {
                _ if source.tells.is_empty() => records.ledger.mark(cell, Fate::LessExact),
                _ if told.is_empty() => records.skip(cell, place, Fate::OldTerm, ids::IMPORT_OLD_TERMS),
                Ok(conditions) => {
                    told.into_iter().for_each(|of| findings[of as usize] = Some((conditions.contains(&of), cell)))
                }
                Err(Fate::Implausible) => {
                    records.skip(cell, place, Fate::Implausible, ids::IMPORT_CHILDREN_IMPLAUSIBLE)
                }
                Err(_) => records.invalid(cell, place, || {
                    message!(ids::IMPORT_CHILD_UNREADABLE, sheet = self.layout.sheet.name.as_str(), line = row.line)
                }),
            }
        }
        // Oedema adds weight, so WHO counts such a child as severely wasted whatever its score is.
        if let Some(column) = self.oedema.filter(|_| self.has_oedema(row)) {
            records.notes.count(ids::IMPORT_CHILDREN_OEDEMA, place, 1);
            let is_told = |of: &Indicator| self.sources.iter().any(|source| source.tells_of(*of, year));
            for of in [Indicator::Wasting, Indicator::SevereWasting, Indicator::Overweight].into_iter().filter(is_told)
            {
                let cell = findings[of as usize].map_or(records.ledger.cell(row, column), |(_, cell)| cell);
                findings[of as usize] = Some((of != Indicator::Overweight, cell));
            }
        }
        findings
    }

    fn add(&mut self, row: Row, key: (usize, i32), weight: f64, records: &mut Records) {
        let (findings, mut last) = (self.findings(row, key, records), None);
        for (sum, finding) in self.sums.entry(key).or_default().iter_mut().zip(findings) {
            let Some((is_a_case, cell)) = finding else { continue };
            let first = *sum.cell.get_or_insert(cell);
            if last.replace(cell) != Some(cell) && first != cell {
                records.ledger.add_helper(cell, first, Fate::Child);
            }
            sum.children += 1;
            sum.weight += weight;
            sum.weight_of_cases += if is_a_case { weight } else { 0.0 };
        }
    }
}

fn prevalences((place, year): (usize, i32), sums: [Sum; Indicator::ALL.len()], records: &mut Records) -> Vec<Figure> {
    records.notes.count(
        TOO_FEW,
        place,
        usize::from(sums.iter().any(|sum| (1..FEWEST_CHILDREN).contains(&sum.children))),
    );
    let figure = |(indicator, sum): (Indicator, Sum)| {
        let cell = sum.cell?;
        if sum.children < FEWEST_CHILDREN {
            records.ledger.leave_out(cell, Fate::OnlyChild);
            return None;
        }
        Some(Figure {
            cell,
            used_as: Fate::Child,
            place,
            year,
            measure: Measure::of(indicator),
            scope: Scope::Everyone,
            is_span: false,
            value: 100.0 * (sum.weight_of_cases / sum.weight),
            line: 0,
            percent: Percent::Certain,
            measured: Some(sum.children),
            is_routine: false,
        })
    };
    Indicator::ALL.into_iter().zip(sums).filter_map(figure).collect()
}
