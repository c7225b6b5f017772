//! Collects each sheet's figures, and says why where a sheet gives none.

use std::collections::HashMap;

use super::defaults::Defaults;
use super::figure::{Entry, Figure, Percent};

use super::registry::Registry;
use super::rows::Reader;
use super::{children, tallies};
use crate::data::import::choices::Choices;
use crate::data::import::layout::columns::Layout;

use crate::data::import::meaning::role::Role;

use crate::data::import::notes::{COUNTS, INVALID, Notes, OTHER_SERIES, SUBGROUPS, TOO_FEW, YEARLESS};
use crate::data::import::outcome::{Doubt, Import};
use crate::data::survey::Indicator;
use crate::message::{Message, Result, excerpt, ids};
use crate::{limits, message};

#[derive(Default)]
pub struct Figures {
    pub all: Vec<Figure>,
    pub registry: Registry,
    /// For each place and year, this holds the survey's name and the area that it covered.
    pub labels: HashMap<(usize, i32), (String, String)>,
    pub notes: Notes,
}

impl Figures {
    /// Gives the reason where the sheet has no figure. It fails only past a limit.
    pub fn collect(&mut self, layout: &Layout, choices: &Choices, import: &mut Import) -> Result<Option<Message>> {
        let (mut notes, sheet) = (Notes::default(), layout.sheet.name.as_str());
        let defaults = match check_children(layout).and_then(|()| Defaults::of(layout, choices, &mut notes)) {
            Ok(defaults) => defaults,
            Err(cause) => return Ok(Some(cause)),
        };
        self.registry.start_sheet();
        let mut figures = if layout.lists_children {
            children::figures(layout, &defaults, &mut self.registry, &mut notes)?
        } else {
            name_unused_columns(layout, &mut notes);
            let entries = self.entries(layout, &defaults, &mut notes)?;
            tallies::figures(entries, layout, choices, import, &mut notes)
        };
        if figures.is_empty() {
            return Ok(Some(why_none(sheet, notes)));
        }
        settle_fractions(&mut figures, sheet, choices, import);
        for Figure { place, line, value, .. } in figures.extract_if(.., |figure| !(0.0..=100.0).contains(&figure.value))
        {
            notes.count_with(INVALID, place, || {
                message!(ids::IMPORT_NOT_PERCENT, sheet = sheet, line = line as usize, value = value)
            });
        }
        self.all.append(&mut figures);
        self.notes.add(notes);
        limits::at_most("figures", self.all.len(), limits::FIGURES).map(|()| None)
    }

    fn entries<'a>(&mut self, layout: &'a Layout, defaults: &Defaults<'a>, notes: &mut Notes) -> Result<Vec<Entry>> {
        let (mut reader, mut all) = (Reader::new(layout, defaults), Vec::new());
        let [survey, boundary] = [Role::Survey, Role::Boundary].map(|role| layout.column(role));
        for row in layout.body() {
            let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
            let mut entries = reader.entries(row, &mut self.registry, notes)?;
            for entry in entries.iter().filter(|_| survey.or(boundary).is_some()) {
                self.labels
                    .entry((entry.place, entry.year))
                    .or_insert_with(|| (excerpt(cell(survey)), cell(boundary).into()));
            }
            all.append(&mut entries);
            limits::at_most("figures", self.all.len() + all.len(), limits::FIGURES)?;
        }
        Ok(all)
    }
}

fn check_children(layout: &Layout) -> Result<()> {
    if !layout.lists_children {
        return Ok(());
    }
    let sheet = layout.sheet.name.as_str();
    if layout.growth_columns().is_empty() {
        return Err(if layout.has_body_measures() {
            message!(ids::IMPORT_NEEDS_SCORES, sheet = sheet)
        } else {
            message!(ids::IMPORT_NEEDS_STATUS, sheet = sheet)
        });
    }
    match layout.unclear_weight() {
        Some(column) => {
            Err(message!(ids::IMPORT_WHICH_WEIGHT, sheet = sheet, column = layout.headings[column].name.as_str()))
        }
        None => Ok(()),
    }
}

fn name_unused_columns(layout: &Layout, notes: &mut Notes) {
    for column in layout.columns(Role::Ignored).into_iter().filter(|&column| layout.chosen[column].is_none()) {
        let words = layout.headings[column].words();
        let is_a_key =
            words.has("id|no|nomor|code|kode|kd|iso|year|tahun|date|startyear|endyear|order") && !words.has("of");
        if !is_a_key && layout.is_numeric(column) {
            notes.list(ids::IMPORT_COLUMNS_UNUSED, &layout.headings[column].name);
        }
    }
}

fn why_none(sheet: &str, mut notes: Notes) -> Message {
    let example = [INVALID, YEARLESS].into_iter().find_map(|id| notes.take(id)?.first);
    let kinds = [
        (COUNTS, ids::IMPORT_ONLY_COUNTS),
        (SUBGROUPS, ids::IMPORT_ONLY_SUBGROUPS),
        (TOO_FEW, ids::IMPORT_ONLY_SINGLE_CHILDREN),
    ];
    let kind =
        kinds.into_iter().find(|(note, _)| notes.take(note).is_some()).map(|(_, id)| message!(id, sheet = sheet));
    let other =
        notes.named(OTHER_SERIES).map(|found| message!(ids::IMPORT_OTHER_INDICATOR, sheet = sheet, found = found));
    example.or(kind).or(other).unwrap_or_else(|| message!(ids::IMPORT_NO_FIGURES, sheet = sheet))
}

/// Stunting under 1% is all but unknown, so such figures may be fractions. Other conditions can be that rare.
fn settle_fractions(figures: &mut [Figure], sheet: &str, choices: &Choices, import: &mut Import) {
    let largest = |condition| {
        let own =
            figures.iter().filter(|figure| figure.percent != Percent::Certain && figure.measure.condition == condition);
        own.map(|figure| figure.value).reduce(f64::max)
    };
    let small: Vec<_> =
        Indicator::ALL.into_iter().filter(|&condition| largest(condition).is_some_and(|value| value <= 1.0)).collect();
    let are_all_small = figures.iter().all(|figure| figure.value <= 1.0 && figure.percent == Percent::Assumed);
    match choices.fractions {
        Some(true) => {
            let is_a_fraction =
                |figure: &&mut Figure| figure.percent != Percent::Certain && small.contains(&figure.measure.condition);
            figures.iter_mut().filter(is_a_fraction).for_each(|figure| figure.value *= 100.0);
        }
        None if small.contains(&Indicator::Stunting) || are_all_small => {
            let value = largest(small[0]).unwrap_or(0.0);
            import.doubt(
                Doubt::Fractions,
                message!(ids::IMPORT_FRACTIONS, sheet = sheet, indicator = small[0].term(), value = value),
            );
        }
        _ => {}
    }
}
