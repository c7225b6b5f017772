//! An import, with what became of every cell.

use super::answers::Answers;
use super::budget::File;
use super::choices::Choices;
use super::fate::Fate;
use super::figures::children::roster::Purpose;
use super::ledger::CellId;
use super::meaning::values;
use super::merge::conflicts::Conflict;
use super::outcome::Import;
use super::read::{Read, read};
use super::rule::Rule;
use super::sheet::Row;
use super::sheet_audit::{ColumnAudit, SheetAudit};
use crate::data::survey::{Indicator, Place};
use crate::message::Result;
use crate::row;
use crate::table::{Cell, Table};

/// An import, with how each sheet was read and what became of each cell.
///
/// # Examples
///
/// ```
/// use tumbuh::data::import::{Answers, Audit, Fate, File};
///
/// let table = "Place,Sex,Year,Stunting\nNorthmere,Total,2021,31.5\nNorthmere,Girls,2021,29.0\n";
/// let audit = Audit::of(&[File { name: "made-up.csv".into(), bytes: table.into() }], &Answers::default())?;
///
/// let fate_at = |address: &str| audit.numbers().find(|cell| cell.address == address)?.fate;
/// assert_eq!([fate_at("D2"), fate_at("D3")], [Some(Fate::Prevalence), Some(Fate::Subgroup)]);
/// # Ok::<(), tumbuh::message::Message>(())
/// ```
pub struct Audit(pub(super) Read);

/// What became of one cell.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CellAudit<'a> {
    /// The cell's sheet.
    pub sheet: &'a SheetAudit,
    /// The cell's column. A title may reach past the last.
    pub column: Option<&'a ColumnAudit>,
    /// The cell's name in a spreadsheet, such as `C12`.
    pub address: String,
    /// The cell's text. It is `None` in a child's row, which is never shown.
    pub text: Option<&'a str>,
    /// How the cell was used, or why it was left out. Every number has a fate.
    pub fate: Option<Fate>,
    /// The place, the year and the indicator of each value that the cell went into.
    pub values: Vec<(&'a Place, i32, Indicator)>,
}

impl Import {
    /// Reads places and their surveys from `files`. [`Audit::of`] takes more answers, and tells more.
    ///
    /// Fails only if a file cannot be opened at all or is empty, or if a limit is exceeded. Anything ambiguous is
    /// reported in [`Self::doubts`].
    pub fn read(files: &[File], choices: &Choices) -> Result<Self> {
        Audit::of(files, &choices.into()).map(Audit::into_import)
    }
}

impl Audit {
    /// Reads places and their surveys from `files`.
    ///
    /// # Errors
    ///
    /// Fails if a file cannot be opened at all or is empty, if a limit is exceeded, or if `answers` names a sheet that
    /// no file has. Anything ambiguous is reported in [`Import::doubts`].
    pub fn of(files: &[File], answers: &Answers) -> Result<Self> {
        read(files, answers, Purpose::Surveys).map(Self)
    }

    /// Returns the places, the notices and the doubts.
    pub fn import(&self) -> &Import {
        &self.0.import
    }

    /// Returns the places, the notices and the doubts, and frees the sheets.
    pub fn into_import(self) -> Import {
        self.0.import
    }

    /// Returns how each sheet was read, including those that gave nothing.
    pub fn sheets(&self) -> impl Iterator<Item = &SheetAudit> {
        self.0.sheets.iter().map(|(_, audit)| audit)
    }

    /// Returns the place that the files are about, if all the others are listed only as its regions.
    pub fn main_place(&self) -> Option<&Place> {
        let mut others =
            self.0.import.places.iter().zip(&self.0.merged.are_regions).filter(|(_, is_region)| !**is_region);
        others.next().filter(|_| others.next().is_none()).map(|(place, _)| place)
    }

    /// Returns every cell that holds a number or went into a value, in the order of the sheets.
    pub fn numbers(&self) -> impl Iterator<Item = CellAudit<'_>> {
        self.0.sheets.iter().enumerate().flat_map(move |(sheet, (own, _))| {
            let cells = own.rows_from(0).flat_map(|row| (0..row.width).map(move |column| (row, column)));
            cells
                .filter(move |&(row, column)| self.is_counted(sheet, row, column))
                .map(move |(row, column)| self.cell(sheet, row, column))
        })
    }

    /// Returns a row for each of [`Self::numbers`] and each value that it went into.
    pub fn table(&self) -> Table {
        let rows = self.numbers().flat_map(|cell| {
            let [heading, role, rule] =
                cell.column.map_or([""; 3], |of| [&of.heading, of.content.name(), of.rule.name()]);
            let (text, fate) = (cell.text.unwrap_or_default(), cell.fate.map_or("", Fate::name));
            let start = row![&cell.sheet.name, &cell.address, text, heading, role, rule, fate];
            let ends = cell
                .values
                .iter()
                .map(|(place, year, indicator)| row![&place.name, f64::from(*year), indicator.name()]);
            let ends = ends.chain(cell.values.is_empty().then(|| vec![Cell::Empty; 3]));
            ends.map(|end| [&start[..], &end].concat()).collect::<Vec<_>>()
        });
        let columns = &["sheet", "cell", "text", "heading", "role", "rule", "fate", "place", "year", "indicator"];
        Table { columns, rows: rows.collect() }
    }

    pub(super) fn conflict(&self) -> Option<&Conflict> {
        self.0.merged.conflict.as_ref()
    }

    pub(super) fn rows(&self, sheet: usize) -> impl Iterator<Item = Row<'_>> + Clone {
        self.0.sheets[sheet].0.rows_from(0)
    }

    pub(super) fn fate(&self, sheet: usize, row: Row, column: usize) -> Option<Fate> {
        let is_filled = !row.cell(column).is_empty();
        is_filled
            .then(|| self.0.merged.ledger.fate(CellId { sheet: sheet as u32, index: row.index(column) as u32 }))
            .flatten()
    }

    /// Returns whether a cell is one of [`Self::numbers`].
    pub(super) fn is_counted(&self, sheet: usize, row: Row, column: usize) -> bool {
        let is_a_value = |fate: Fate| fate.is_used() || fate == Fate::Invalid;
        self.fate(sheet, row, column).is_some_and(is_a_value) || values::is_number(row.cell(column))
    }

    pub(super) fn cell<'a>(&'a self, sheet: usize, row: Row<'a>, column: usize) -> CellAudit<'a> {
        let (audit, sources) = (&self.0.sheets[sheet].1, &self.0.merged.sources);
        let cell = CellId { sheet: sheet as u32, index: row.index(column) as u32 };
        let is_personal =
            audit.lists_children || audit.columns.get(column).is_some_and(|own| own.rule == Rule::Personal);
        let is_private = is_personal && (row.line >= audit.heading_lines.end || row.cells().any(values::has_a_nik));
        let own = sources[sources.partition_point(|source| source.cell < cell)..].iter();
        let own = own.take_while(|source| source.cell == cell && column < row.width && !is_private);
        CellAudit {
            sheet: audit,
            column: audit.columns.get(column),
            address: row.address(column),
            text: (!is_private).then(|| row.cell(column)),
            fate: self.fate(sheet, row, column),
            values: own
                .map(|source| (&self.0.import.places[source.place as usize], source.year, source.indicator))
                .collect(),
        }
    }
}
