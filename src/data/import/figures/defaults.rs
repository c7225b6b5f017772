//! The indicator, the year and the place of figures whose row and column do not give them.

use crate::data::import::choices::Choices;
use crate::data::import::layout::columns::{FigureColumn, Layout};
use crate::data::import::meaning::label::{Label, Meaning, Unit};
use crate::data::import::meaning::measure::{Measure, is_about_something_else, mentions_condition};
use crate::data::import::meaning::role::{Role, VALUES};
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;
use crate::data::import::notes::Notes;
use crate::data::import::sheet::Sheet;
use crate::data::names::gazetteer;
use crate::data::survey::Indicator;
use crate::message;
use crate::message::{Result, excerpt, ids};

/// A table that names no place gets this name. It is the same for every file, so that such files merge.
const UNNAMED: &str = "My place";

pub struct Defaults<'a> {
    pub label: Option<Label>,
    pub year: Option<i32>,
    pub place: &'a str,
}

/// Gives a workbook's sheet's own name, and then its file's.
fn names(sheet: &Sheet) -> impl Iterator<Item = &str> {
    let file = sheet.name.strip_suffix(&sheet.tab).unwrap_or(&sheet.name).trim_end_matches(": ");
    [sheet.tab.as_str(), file.rsplit(['/', '\\']).next().unwrap_or(file)].into_iter()
}

impl<'a> Defaults<'a> {
    /// It fails where the sheet lacks an indicator or a year, and says which.
    pub fn of(layout: &'a Layout, choices: &'a Choices, notes: &mut Notes) -> Result<Self> {
        let is_case = |column: &&FigureColumn| column.label.is_none_or(|label| label.measure().is_some());
        let cases = || layout.figures.iter().filter(is_case);
        let needs_label = !layout.lists_children
            && layout.column(Role::Series).is_none()
            && cases().all(|column| column.label.is_none());
        let has_survey_years = |column: &usize| layout.mostly(*column, |cell| years::year(cell).is_some());
        let has_year_column =
            layout.column(Role::Year).or(layout.column(Role::Survey).filter(has_survey_years)).is_some()
                || layout.has_year_sections();
        let needs_year = !has_year_column && cases().all(|column| column.year.is_none());

        let label = (needs_label && cases().next().is_some()).then(|| label(layout, choices, notes)).flatten();
        let year = if needs_year { choices.year.or_else(|| year(layout, notes)) } else { choices.year };
        let (name, all) = (layout.sheet.name.as_str(), layout.headings.iter().map(|heading| heading.name.as_str()));
        let columns = excerpt(&all.collect::<Vec<_>>().join(", "));
        let lacks_label = !layout.lists_children && (cases().next().is_none() || (needs_label && label.is_none()));
        match (lacks_label, needs_year && year.is_none()) {
            (true, true) => return Err(message!(ids::IMPORT_NO_YEAR_OR_INDICATOR, sheet = name, columns = columns)),
            (true, false) => return Err(message!(ids::IMPORT_NO_INDICATOR, sheet = name, columns = columns)),
            (false, true) => return Err(message!(ids::IMPORT_NO_YEAR, sheet = name, columns = columns)),
            (false, false) => {}
        }
        let is_undated = |column: &&FigureColumn| column.year.is_none() && layout.is_numeric(column.column);
        if let Some(undated) = cases().find(is_undated).filter(|_| !has_year_column && year.is_none()) {
            return Err(message!(
                ids::IMPORT_UNDATED,
                sheet = name,
                column = excerpt(&layout.headings[undated.column].name)
            ));
        }
        let tab = Some(layout.sheet.tab.as_str()).filter(|tab| tab.len() > 3 && !gazetteer::find(tab).is_empty());
        let place = tab.or(choices.place.as_deref()).unwrap_or(UNNAMED);
        Ok(Self { label, year: year.filter(|_| !has_year_column), place })
    }
}

fn label(layout: &Layout, choices: &Choices, notes: &mut Notes) -> Option<Label> {
    let named = |text: &str| Label::of_all(text).filter(|label| label.measure().is_some());
    // A name speaks only where the title or the tab does not say that the figures are of something else.
    let title = Words::of(&layout.title);
    let is_about_figures = title.has(VALUES)
        || mentions_condition(&title)
        || is_about_something_else(&title)
        || is_about_something_else(&Words::of(&layout.sheet.tab));
    let by_name = || names(layout.sheet).filter(|_| !is_about_figures).find_map(|name| Some((named(name)?, name)));
    let found = named(&layout.title).map(|label| (label, layout.title.as_str())).or_else(by_name);
    let of = |indicator, unit| Label::new(Meaning::Condition(Measure::of(indicator)), unit);
    match (choices.indicator, found) {
        // Naming the indicator does not turn counts into percentages.
        (Some(indicator), _) => Some(of(indicator, found.map_or(Unit::of(&layout.title), |(label, _)| label.unit))),
        (None, Some((label, text))) => {
            notes.list(ids::IMPORT_INDICATOR_FROM_NAME, text);
            Some(label)
        }
        (None, None) if layout.sheet.is_typed => {
            notes.list(ids::IMPORT_TYPED_AS_STUNTING, &layout.sheet.name);
            Some(of(Indicator::Stunting, Unit::Unstated))
        }
        (None, None) => None,
    }
}

fn year(layout: &Layout, notes: &mut Notes) -> Option<i32> {
    let year = years::year(&layout.title).or_else(|| names(layout.sheet).find_map(years::in_name))?;
    notes.list(ids::IMPORT_YEAR_FROM_NAME, &year.to_string());
    Some(year)
}
