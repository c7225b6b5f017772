//! The indicator, the year and the place of figures whose row and column do not give them.

use crate::data::import::answers::{Answers, Rows};
use crate::data::import::layout::columns::{Brackets, FigureColumn, Layout};
use crate::data::import::layout::sections::{self, Sections};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Label, Meaning, Unit};
use crate::data::import::meaning::measure::{Measure, is_about_something_else, mentions_condition};
use crate::data::import::meaning::vocabulary::{Term, VALUES};
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;
use crate::data::import::notes::Notes;
use crate::data::names::gazetteer;
use crate::data::survey::Indicator;
use crate::message;
use crate::message::{Message, Result, excerpt, ids};

/// A table that names no place gets this name. It is the same for every file, so that such files merge.
pub const UNNAMED: &str = "My place";

pub struct Defaults<'a> {
    pub label: Option<Label>,
    pub year: Option<i32>,
    pub place: &'a str,
    pub sections: Sections,
    /// What a sheet that has only populations lacks.
    pub lack: Option<Message>,
}

fn cases<'a>(layout: &'a Layout) -> impl Iterator<Item = &'a FigureColumn> {
    layout.figures.iter().filter(|column| column.label.is_none_or(|label| label.measure().is_some()))
}

fn is_dated(column: &FigureColumn) -> bool {
    column.year.is_some() || column.years_in.is_some() || column.brackets == Brackets::Year
}

impl<'a> Defaults<'a> {
    /// Fails where the sheet lacks an indicator or a year, and says which.
    pub fn of(layout: &'a Layout, answers: &'a Answers, notes: &mut Notes) -> Result<Self> {
        check_for_targets(layout)?;
        let sections = Sections::of(layout);
        // The first rows of a table in sections may stand under its title alone.
        let first_line = layout.body().next().and_then(sections::line).map_or("", |(_, line)| line);
        let has_series =
            layout.column(Content::Series).is_some() || (sections.are_indicators && !first_line.is_empty());
        let needs_label = !has_series && cases(layout).any(|column| column.label.is_none());
        let label = needs_label.then(|| label(layout, notes)).flatten();
        let has_told_rows =
            layout.labels.iter().any(|(_, told)| matches!(told.rows, Rows::Of(content) if content.is_figures()));
        let has_label = |column: &FigureColumn| {
            has_series || has_told_rows || sections.are_indicators || column.label.or(label).is_some()
        };

        let has_survey_years = |column: &usize| layout.mostly(*column, |cell| years::year(cell).is_some());
        let has_year_column =
            layout.column(Content::Year).or(layout.column(Content::Survey).filter(has_survey_years)).is_some();
        let has_row_years = has_year_column || (sections.are_years && sections::year_of(first_line).is_some());
        let needs_year = !has_row_years && !cases(layout).any(is_dated);
        let year =
            layout.told.year.or_else(|| needs_year.then(|| year(layout, notes)).flatten()).filter(|_| !has_year_column);

        let lacks_label = !cases(layout).any(has_label);
        let lack = what_is_lacking(layout, lacks_label, needs_year && year.is_none() && !sections.are_years);
        let has_only_populations = cases(layout).next().is_none() && layout.column(Content::UnderFive).is_some();
        if let Some(lack) = lack.clone().filter(|_| !has_only_populations) {
            return Err(lack);
        }
        // A count without a year is left out with a note, but a percentage may be the latest survey.
        let is_undated =
            |column: &&FigureColumn| !is_dated(column) && !column.unit.is_count() && layout.is_numeric(column.column);
        if let Some(undated) =
            cases(layout).find(is_undated).filter(|_| !has_row_years && year.is_none() && !needs_year)
        {
            let (sheet, column) = (layout.sheet.name.as_str(), excerpt(&layout.heading(undated.column).name));
            return Err(message!(ids::IMPORT_UNDATED, sheet = sheet, column = column));
        }
        Ok(Self { label, year, place: named_place(layout, answers).unwrap_or(UNNAMED), sections, lack })
    }
}

/// Returns the place that the user or the sheet's name gives.
pub fn named_place<'a>(layout: &Layout<'a>, answers: &'a Answers) -> Option<&'a str> {
    let tab = Some(layout.sheet.tab.as_str())
        .filter(|tab| layout.sheet.is_one_of_places || (tab.len() > 3 && !gazetteer::find(tab).is_empty()));
    layout.told.place.as_deref().or(tab).or(answers.place.as_deref())
}

/// Fails if the sheet's name or its title says that it holds targets, unless the user has said what it holds.
fn check_for_targets(layout: &Layout) -> Result<()> {
    let is_told = layout.told.is_read.is_some()
        || layout.told.indicator.is_some()
        || layout.all().any(|at| layout.told_content(at).is_some());
    match [&layout.sheet.tab, &layout.header.title]
        .into_iter()
        .find(|text| !is_told && Words::of(text).says_target() && !Words::of(text).is(Term::AlsoAPlace))
    {
        Some(text) => Err(message!(
            ids::IMPORT_ONLY_TARGETS,
            sheet = layout.sheet.name.as_str(),
            found = format!("“{}”", excerpt(text))
        )),
        None => Ok(()),
    }
}

fn what_is_lacking(layout: &Layout, lacks_label: bool, lacks_year: bool) -> Option<Message> {
    let id = match (lacks_label, lacks_year) {
        (true, true) => ids::IMPORT_NO_YEAR_OR_INDICATOR,
        (true, false) => ids::IMPORT_NO_INDICATOR,
        (false, true) => ids::IMPORT_NO_YEAR,
        (false, false) => return None,
    };
    Some(lacking(layout, id))
}

/// Returns a message that lists the sheet's headings.
pub fn lacking(layout: &Layout, id: &str) -> Message {
    let headings: Vec<_> = layout.header.headings.iter().map(|heading| heading.name.as_str()).collect();
    message!(id, sheet = layout.sheet.name.as_str(), columns = excerpt(&headings.join(", ")))
}

fn label(layout: &Layout, notes: &mut Notes) -> Option<Label> {
    let named = |text: &str| Label::of_all(text).filter(|label| label.measure().is_some());
    // A name speaks only where the title or the tab does not say that the figures are of something else.
    let title = Words::of(&layout.header.title);
    let is_about_figures = title.has_any(VALUES)
        || mentions_condition(&title)
        || is_about_something_else(&title)
        || is_about_something_else(&Words::of(&layout.sheet.tab));
    let by_name =
        || layout.sheet.names().into_iter().filter(|_| !is_about_figures).find_map(|name| Some((named(name)?, name)));
    let found = named(&layout.header.title).map(|label| (label, layout.header.title.as_str())).or_else(by_name);
    let of = |indicator, unit| Label::new(Meaning::Condition(Measure::of(indicator)), unit);
    match (layout.told.indicator, found) {
        // Naming the indicator does not turn counts into percentages.
        (Some(indicator), _) => {
            Some(of(indicator, found.map_or(Unit::of(&layout.header.title), |(label, _)| label.unit)))
        }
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

pub fn year(layout: &Layout, notes: &mut Notes) -> Option<i32> {
    let year =
        years::year(&layout.header.title).or_else(|| layout.sheet.names().into_iter().find_map(years::in_name))?;
    notes.list(ids::IMPORT_YEAR_FROM_NAME, &year.to_string());
    Some(year)
}
