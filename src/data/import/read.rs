//! The importer's steps: `open` makes sheets of the bytes, `layout` finds what each column holds, `figures` collects the
//! percentages, and `merge` makes one survey a year of them.

use std::collections::BTreeSet;

use super::answers::Answers;
use super::budget::{Budget, File};
use super::fate::Fate;
use super::figures::children::roster::Purpose;
use super::figures::collect::Figures;
use super::layout::columns::Layout;
use super::layout::find;
use super::layout::heading::has_figure;
use super::layout::told::{self, Told};
use super::layout::{cards, linked, tabs};
use super::merge::places::{Merged, merge};
use super::open::file;
use super::outcome::{Doubt, Import, SheetReport};
use super::sheet::Sheet;
use super::sheet_audit::{self, SheetAudit};
use crate::message;
use crate::message::{Message, Result, excerpt, ids};

pub struct Read {
    pub import: Import,
    pub sheets: Vec<(Sheet, SheetAudit)>,
    pub merged: Merged,
}

struct Reader<'a> {
    answers: &'a Answers,
    import: Import,
    figures: Figures,
    sheets: Vec<(Sheet, SheetAudit)>,
    /// The headings and the texts that the user has named for every sheet, and that none has had so far.
    unmatched: BTreeSet<&'a str>,
    /// Why the sheets that gave only populations gave no more.
    population_only: Option<Message>,
}

/// A sheet that gave nothing.
struct Unread {
    /// How much its headings look like those of data.
    score: usize,
    report: SheetReport,
    cause: Message,
}

pub fn read(files: &[File], answers: &Answers, purpose: Purpose) -> Result<Read> {
    answers.check()?;
    let told = &answers.every_sheet;
    let unmatched =
        told.columns.keys().chain(told.labels.iter().map(|label| &label.text)).map(String::as_str).collect();
    let (import, figures) = Default::default();
    let mut reader = Reader { answers, import, figures, sheets: Vec::new(), unmatched, population_only: None };
    reader.figures.roster.purpose = purpose;
    let mut budget = Budget::for_files(files)?;
    files.iter().try_for_each(|file| reader.read_file(file, &mut budget))?;
    reader.check_sheet_names()?;
    let Reader { mut import, mut figures, sheets, unmatched, population_only, .. } = reader;
    figures.settle_children(&sheets.iter().map(|(sheet, _)| sheet).collect::<Vec<_>>(), answers);
    unmatched.into_iter().for_each(|name| figures.records.notes.list(ids::IMPORT_ANSWERS_UNUSED, name));
    if let Some(cause) = population_only
        .filter(|_| figures.all.is_empty() && figures.roster.visits.is_empty() && import.doubts.is_empty())
    {
        import.doubt(Doubt::Layout, cause);
    }
    let merged = merge(figures, &sheets, answers, &mut import);
    Ok(Read { import, sheets, merged })
}

impl Reader<'_> {
    fn read_file(&mut self, file: &File, budget: &mut Budget) -> Result<()> {
        let mut contents = file::open(file, budget, &mut self.import.notices)?;
        linked::join(&mut contents.sheets)?;
        cards::mask_names(&mut contents.sheets, &file.name);
        tabs::mark_places(&mut contents.sheets, self.answers.wanted.as_deref());
        let (first, reports, mut unread) = (self.sheets.len(), self.import.sheets.len(), Vec::new());
        for sheet in contents.sheets.into_iter().filter(|sheet| sheet.len() > 0) {
            unread.extend(self.read_sheet(sheet)?);
        }
        if self.import.sheets.len() > reports {
            unread
                .iter()
                .for_each(|sheet| self.figures.records.notes.list(ids::IMPORT_SHEETS_SKIPPED, &sheet.report.name));
        // Of a workbook's sheets, the one that looks most like data is the one to ask about.
        } else if let Some(Unread { report, cause, .. }) = unread.into_iter().rev().max_by_key(|sheet| sheet.score) {
            self.import.sheets.push(report);
            self.import.doubt(Doubt::Layout, cause);
        } else if self.sheets[first..].iter().all(|(_, audit)| audit.is_read) {
            return Err(contents.unopened.unwrap_or_else(|| message!(ids::IMPORT_EMPTY, file = file.name.as_str())));
        }
        Ok(())
    }

    fn read_sheet(&mut self, sheet: Sheet) -> Result<Option<Unread>> {
        let told = Told::about(&sheet, self.answers);
        let layout = find::layout(&sheet, &told.all);
        self.figures.records.ledger.start_sheet(&sheet);
        let is_read = told.all.is_read.unwrap_or(!sheet.hidden.sheet || told.all.reads_hidden);
        let result = is_read.then(|| self.figures.collect(&layout, self.answers, &mut self.import)).transpose()?;
        let mut unread = None;
        match &result {
            None if told.all.is_read.is_some() => self.figures.records.ledger.mark_the_rest(Fate::Told),
            None => {
                self.figures.records.ledger.mark_the_rest(Fate::Hidden);
                self.figures.records.notes.list(ids::IMPORT_HIDDEN_SHEETS, &sheet.name);
            }
            Some(result) => {
                self.unmatched.retain(|name| !has_named(&layout, name));
                let report = sheet_audit::report(&layout, result.figures);
                match result.cause.clone() {
                    Some(cause) if result.populations == 0 => {
                        let is_a_table = !layout.header.rows.is_empty() || layout.sample_rows().any(has_figure);
                        unread = is_a_table.then_some(Unread { score: layout.header.score, report, cause });
                    }
                    cause => {
                        self.population_only = self.population_only.take().or(cause);
                        self.import.sheets.push(report);
                    }
                }
            }
        }
        let audit = SheetAudit::of(&layout, &told, result.as_ref());
        self.sheets.push((sheet, audit));
        Ok(unread)
    }

    fn check_sheet_names(&mut self) -> Result<()> {
        let sheets = || self.sheets.iter().map(|(sheet, _)| sheet);
        let names = || {
            excerpt(
                &sheets().map(|of| if of.tab.is_empty() { &*of.name } else { &*of.tab }).collect::<Vec<_>>().join(", "),
            )
        };
        if let Some(name) =
            self.answers.only_sheets.iter().find(|name| !sheets().any(|sheet| told::is_called(sheet, name)))
        {
            return Err(message!(ids::IMPORT_NO_SUCH_SHEET, name = excerpt(name), sheets = names()));
        }
        if self.import.sheets.is_empty() && self.import.doubts.is_empty() && !self.sheets.is_empty() {
            self.import.doubt(Doubt::Layout, message!(ids::IMPORT_NO_SHEET_READ, sheets = names()));
        }
        Ok(())
    }
}

/// Returns whether a sheet has a heading, or a row's text, that the user has named.
fn has_named(layout: &Layout, name: &str) -> bool {
    !layout.called(name).is_empty()
        || layout.labels.iter().any(|(column, label)| label.text == name && layout.has_text(*column, name))
}
