//! Collects each sheet's figures, and says why where a sheet gives none.

use std::collections::{HashMap, HashSet};

use super::children::codings::Codings;
use super::children::roster::{Purpose, Roster, Visit};
use super::children::{list, repeats, surveys};
use super::defaults::Defaults;
use super::figure::{Figure, Population};
use super::records::Records;
use super::rows::{Numbers, Reader};
use super::{accounts, added, fractions, old_terms, spoiled, sums, tallies};
use crate::data::import::answers::Answers;
use crate::data::import::fate::Fate;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::notes::{COUNTS, INVALID, Notes, OTHER_SERIES, SUBGROUPS, YEARLESS};
use crate::data::import::outcome::{Doubt, Import};
use crate::data::import::rule::Rule;
use crate::data::import::sheet::Sheet;
use crate::data::survey::POORLY_MEASURED;
use crate::message::{Message, Result, excerpt, ids};
use crate::{limits, message};

/// A column with this many different invalid values, in a third of its rows, holds something else.
const MANY_INVALID: usize = 3;

#[derive(Default)]
pub struct Figures {
    pub all: Vec<Figure>,
    pub populations: Vec<Population>,
    /// For each place and year, the survey's name and the area that it covered.
    pub labels: HashMap<(usize, i32), (String, String)>,
    pub records: Records,
    /// The children of all the lists. They give figures only when every sheet has been read.
    pub roster: Roster,
}

/// What one sheet gave.
#[derive(Default)]
pub struct Yield {
    pub figures: usize,
    pub populations: usize,
    /// The rule that decided whether whole numbers are counts, if one had to.
    pub unit_rule: Option<Rule>,
    /// Why it gave no figure.
    pub cause: Option<Message>,
    /// How the columns of a list of children are written.
    pub codings: Codings,
}

impl Figures {
    /// Fails only past a limit.
    pub fn collect(&mut self, layout: &Layout, answers: &Answers, import: &mut Import) -> Result<Yield> {
        let earlier_notes = std::mem::take(&mut self.records.notes);
        let (first, first_population, mut result) = (self.all.len(), self.populations.len(), Yield::default());
        self.records.registry.start_sheet();
        if layout.lists_children {
            self.read_children(layout, answers, import, &mut result)?;
        } else {
            match Defaults::of(layout, answers, &mut self.records.notes) {
                Ok(defaults) => {
                    result.unit_rule = self.read(layout, &defaults, answers, import)?;
                    result.cause = defaults.lack;
                }
                Err(cause) => result.cause = Some(cause),
            }
            (result.figures, result.populations) = (self.all.len() - first, self.populations.len() - first_population);
        }
        accounts::mark_all_but_values(layout, &mut self.records.ledger);
        if result.cause.is_some() {
            self.records.ledger.mark_the_rest(Fate::UnreadSheet);
        }
        let mut notes = std::mem::replace(&mut self.records.notes, earlier_notes);
        if result.figures == 0 && result.cause.is_none() {
            result.cause = Some(why_none(&layout.sheet.name, &mut notes));
        }
        if result.figures + result.populations > 0 {
            self.records.notes.add(notes);
        }
        self.drop_impossible(first, layout, answers, import);
        Ok(result)
    }

    fn read_children(
        &mut self,
        layout: &Layout,
        answers: &Answers,
        import: &mut Import,
        result: &mut Yield,
    ) -> Result<()> {
        let (first, purpose) = (self.roster.visits.len(), self.roster.purpose);
        match list::Reader::new(layout, answers, purpose, &mut result.codings, &mut self.records) {
            Ok(reader) => reader
                .read(&mut self.roster, &mut self.records)?
                .into_iter()
                .for_each(|cause| import.doubt(Doubt::Invalid, cause)),
            // The other sheets must not be pooled without it.
            Err(cause) if result.codings.question.is_some() => {
                import.doubt(Doubt::Layout, result.cause.insert(cause).clone())
            }
            Err(cause) => result.cause = Some(cause),
        }
        let visits = &self.roster.visits[first..];
        result.figures = match purpose {
            Purpose::Surveys => surveys::value_count(visits),
            Purpose::Report => visits.len(),
        };
        if result.figures == 0 && !visits.is_empty() {
            self.records.notes.count(ids::IMPORT_CHILDREN_UNSCORED, 0, 1);
        }
        let lists = &self.roster.lists;
        if purpose == Purpose::Report && lists.iter().any(|list| list.has_weights != lists[0].has_weights) {
            import.doubt(Doubt::Layout, message!(ids::MEASURE_SOME_WEIGHTED));
        }
        Ok(())
    }

    /// Finds the repeats among all the lists. For an import, it then adds their figures.
    pub fn settle_children(&mut self, sheets: &[&Sheet], answers: &Answers) {
        let Roster { purpose, lists, visits, .. } = &mut self.roster;
        // Lists that name no child may hold the same children, so an import keeps them apart, and they may conflict.
        let is_pooled = *purpose == Purpose::Report
            || (answers.duplicates.is_none() && lists.iter().all(|list| list.is_identified));
        let batch = |visit: &Visit| if is_pooled { 0 } else { usize::from(visit.list) };
        repeats::settle(visits, batch);
        self.roster.mark_those_left_out(sheets, &mut self.records.ledger);
        if self.roster.purpose == Purpose::Surveys {
            let (figures, poor) = surveys::figures(&self.roster, batch, sheets, &mut self.records);
            self.all.extend(figures);
            self.labels.extend(poor.into_iter().map(|key| (key, (POORLY_MEASURED.into(), String::new()))));
        } else {
            self.roster.forget_lone_labels();
        }
    }

    fn read(
        &mut self,
        layout: &Layout,
        defaults: &Defaults,
        answers: &Answers,
        import: &mut Import,
    ) -> Result<Option<Rule>> {
        name_columns(layout, &mut self.records.notes);
        let Numbers { mut entries, spoiled, populations } = self.numbers(layout, defaults, answers)?;
        old_terms::drop(&mut entries, layout, &mut self.records);
        spoiled::drop_dependants(&mut entries, &spoiled, layout.sheet, &mut self.records);
        if layout.told.adds_columns {
            entries = added::add_up(entries, &mut self.records.ledger);
        }
        let tally = tallies::figures(entries, layout, import, &mut self.records);
        let is_a_population = |(column, _): &(u16, Population)| !tally.denominators.contains(column);
        let has_any_use = !tally.figures.is_empty() || defaults.lack.is_some();
        self.populations
            .extend(populations.into_iter().filter(|_| has_any_use).filter(is_a_population).map(|(_, of)| of));
        let (mut figures, unit_rule) = (tally.figures, tally.unit_rule);
        sums::drop(&mut figures, layout, &mut self.records);
        fractions::settle(&mut figures, &layout.sheet.name, layout.told.fractions, import);
        self.all.append(&mut figures);
        check_size(self.all.len(), answers).map(|()| unit_rule)
    }

    fn numbers<'a>(&mut self, layout: &'a Layout, defaults: &Defaults<'a>, answers: &Answers) -> Result<Numbers> {
        let mut reader = Reader::new(layout, defaults);
        let [survey, boundary] = [Content::Survey, Content::Boundary].map(|content| layout.column(content));
        for row in layout.body() {
            let (first, cell) =
                (reader.numbers.entries.len(), |column: Option<usize>| column.map_or("", |at| row.cell(at)));
            reader.read(row, &mut self.records)?;
            for entry in reader.numbers.entries[first..].iter().filter(|_| survey.or(boundary).is_some()) {
                self.labels
                    .entry((entry.place, entry.year))
                    .or_insert_with(|| (excerpt(cell(survey)), cell(boundary).into()));
            }
            check_size(self.all.len() + reader.numbers.entries.len() + reader.numbers.spoiled.len(), answers)?;
        }
        Ok(reader.numbers)
    }

    fn drop_impossible(&mut self, first: usize, layout: &Layout, answers: &Answers, import: &mut Import) {
        let sheet = layout.sheet.name.as_str();
        for Figure { cell, place, line, value, .. } in
            self.all.extract_if(first.., |figure| !(0.0..=100.0).contains(&figure.value))
        {
            let cause = || message!(ids::IMPORT_NOT_PERCENT, sheet = sheet, line = line as usize, value = value);
            self.records.invalid(cell, place, cause);
        }
        // The few of its numbers that could be percentages are no more likely to be.
        let holds_something_else = |column: &usize| {
            let ledger = &self.records.ledger;
            let rows = layout.sample_rows().filter(|row| !row.cell(*column).is_empty());
            let invalid = rows.clone().filter(|row| ledger.fate(ledger.cell(*row, *column)) == Some(Fate::Invalid));
            let kinds: HashSet<_> = invalid.clone().map(|row| row.cell(*column)).collect();
            kinds.len() >= MANY_INVALID && 3 * invalid.count() >= rows.count()
        };
        let mut columns =
            layout.figures.iter().map(|figures| figures.column).filter(|&at| layout.content(at).is_values());
        if let Some(column) =
            columns.find(holds_something_else).filter(|_| !answers.skip_invalid && self.all.len() > first)
        {
            let column = excerpt(&layout.heading(column).name);
            import.doubt(Doubt::Invalid, message!(ids::IMPORT_INVALID_COLUMN, sheet = sheet, column = column));
        }
    }
}

fn check_size(values: usize, answers: &Answers) -> Result<()> {
    limits::at_most("figures", values, limits::FIGURES)?;
    match answers.most_values {
        Some(limit) if values > limit => Err(message!(ids::IMPORT_TOO_MANY_VALUES, limit = limit)),
        _ => Ok(()),
    }
}

/// Names the columns of numbers that are not read, and those that are read but need a look.
fn name_columns(layout: &Layout, notes: &mut Notes) {
    for column in layout.all() {
        let (decision, heading) = (layout.decision(column), layout.heading(column));
        let is_a_key = heading.words.has_any(&[
            Term::RowNumber,
            Term::Code,
            Term::Year,
            Term::Date,
            Term::StartYear,
            Term::EndYear,
            Term::Order,
        ]) && !heading.words.has(Term::Count);
        let id = match (decision.content, decision.rule) {
            (Content::Ignored, Rule::Hidden) => ids::IMPORT_HIDDEN_COLUMNS,
            (Content::Ignored, rule) if rule != Rule::Told && !is_a_key => ids::IMPORT_COLUMNS_UNUSED,
            (content, _) if content.is_values() && heading.words.has(Term::OldReference) => ids::IMPORT_OLD_REFERENCE,
            (Content::Class, _) if heading.unit.is_share() => ids::IMPORT_COLUMNS_UNUSED,
            (Content::Figures(_), Rule::Heading) if has_unknown_words(layout, column) => ids::IMPORT_UNKNOWN_WORDS,
            _ => continue,
        };
        if layout.is_numeric(column) {
            notes.list(id, &heading.name);
        }
    }
}

fn has_unknown_words(layout: &Layout, column: usize) -> bool {
    let names_a_place = layout.figures.iter().any(|figures| figures.column == column && figures.place.is_some());
    !names_a_place && layout.heading(column).words.unknown().next().is_some()
}

fn why_none(sheet: &str, notes: &mut Notes) -> Message {
    let example = [INVALID, YEARLESS].into_iter().find_map(|id| notes.take(id)?.first);
    let kinds = [
        (ids::IMPORT_OLD_TERMS, ids::IMPORT_ONLY_OLD_TERMS),
        (COUNTS, ids::IMPORT_ONLY_COUNTS),
        (SUBGROUPS, ids::IMPORT_ONLY_SUBGROUPS),
        (ids::IMPORT_CHILDREN_UNSCORED, ids::IMPORT_NONE_SCORED),
    ];
    let kind =
        kinds.into_iter().find(|(note, _)| notes.take(note).is_some()).map(|(_, id)| message!(id, sheet = sheet));
    let lists = [
        (OTHER_SERIES, ids::IMPORT_OTHER_INDICATOR),
        (ids::IMPORT_NO_PLACE_SKIPPED, ids::IMPORT_ONLY_NO_PLACE),
        (ids::IMPORT_TARGETS_SKIPPED, ids::IMPORT_ONLY_TARGETS),
    ];
    let listed = lists.into_iter().find_map(|(note, id)| Some(message!(id, sheet = sheet, found = notes.named(note)?)));
    example.or(kind).or(listed).unwrap_or_else(|| message!(ids::IMPORT_NO_FIGURES, sheet = sheet))
}
