//! What is said of a tapped column, row, cell or sheet, and what can be said back.

use leptos::prelude::*;

use super::attempt::{Attempt, Selection};
use super::grid::{self, MASK};
use super::telling::{self, bound, change_column, column_name, list, of_column, option};
use crate::data::Indicator;
use crate::data::import::preview::{Part, Preview, ShownCell};
use crate::data::import::{
    ColumnAnswer, Content, Fate, Rows, Rule, SheetAnswers, SheetAudit, ValueUnit, column_letters,
};
use crate::message::ids;
use crate::ui::widgets::{bullets, button, checkbox, group, nothing, paragraph, text_field};
use crate::ui::words::say;

const OF_A_ROW: [Content; 7] =
    [Content::Place, Content::Year, Content::Series, Content::Group, Content::Code, Content::Parent, Content::Survey];
const OF_A_CHILD: [Content; 5] =
    [Content::HeightForAge, Content::WeightForHeight, Content::Oedema, Content::Age, Content::Weight];
/// A sheet has only one column of each of these.
const SINGLE: [Content; 6] =
    [Content::Place, Content::Year, Content::Code, Content::Oedema, Content::Age, Content::Weight];

fn shown(preview: &Preview) -> &SheetAudit {
    &preview.sheets[preview.excerpt.sheet]
}

fn cells_at(preview: &Preview, wanted: usize) -> impl Iterator<Item = (usize, &ShownCell)> {
    let row = preview.excerpt.parts.iter().find_map(|part| match part {
        Part::Row { line, cells } if *line == wanted => Some(cells),
        _ => None,
    });
    preview.excerpt.columns.iter().copied().zip(row.into_iter().flatten())
}

fn cell_at(preview: &Preview, line: usize, wanted: usize) -> Option<&ShownCell> {
    cells_at(preview, line).find(|(column, _)| *column == wanted).map(|(_, cell)| cell)
}

pub fn title(preview: &Preview, selection: Selection) -> String {
    match selection {
        Selection::Sheet => shown(preview).name.clone(),
        Selection::Column(column) => t!(ids::IMPORT_COLUMN, column = column_name(shown(preview), column)),
        Selection::Row(line) => t!(ids::IMPORT_ROW, line = line.to_string()),
        Selection::Cell { line, column } => {
            let text = cell_at(preview, line, column).and_then(|cell| cell.text.as_deref()).unwrap_or(MASK);
            let cell = t!(ids::IMPORT_CELL, cell = format!("{}{line}", column_letters(column)));
            if text.is_empty() { cell } else { format!("{cell}: {text}") }
        }
    }
}

/// Builds the account of how the part was read.
pub fn account(preview: &Preview, selection: Selection) -> AnyView {
    let sheet = shown(preview);
    let of_column =
        |at: usize| format!("{}. {}", grid::reading(&sheet.columns[at]), say(&sheet.columns[at].rule.reason()));
    let fate = |fate: Fate| format!("{}.", say(&fate.reason()));
    let values = |cell: &ShownCell| {
        let value = |(place, year, indicator): &(String, i32, Indicator)| {
            format!("{place}, {year}: {}", say(&indicator.term()))
        };
        cell.values.iter().map(value).collect::<Vec<_>>()
    };
    let lines: Vec<_> = match selection {
        Selection::Sheet => {
            let state = match &sheet.cause {
                _ if !sheet.is_read => fate(if sheet.is_hidden { Fate::Hidden } else { Fate::Told }),
                Some(cause) => say(cause),
                None => t!(ids::IMPORT_SHEET_GAVE, count = sheet.figures),
            };
            [state]
                .into_iter()
                .chain(sheet.unit_rule.filter(|rule| *rule != Rule::Told).map(|rule| say(&rule.reason())))
                .collect()
        }
        Selection::Column(column) => vec![of_column(column)],
        Selection::Row(line) => {
            let numbers =
                cells_at(preview, line).filter(|(_, cell)| cell.is_number || cell.fate == Some(Fate::Heading));
            let mut fates: Vec<_> =
                numbers.filter_map(|(_, cell)| cell.fate).filter(|fate| *fate != Fate::Key).collect();
            fates.sort_unstable();
            fates.dedup();
            fates.into_iter().map(fate).collect()
        }
        Selection::Cell { line, column } => match cell_at(preview, line, column) {
            Some(cell) if !cell.values.is_empty() => {
                return group(
                    "stack tight",
                    [paragraph("", cell.fate.map(fate).unwrap_or_default()), bullets(values(cell))],
                );
            }
            Some(ShownCell { fate: Some(Fate::Key | Fate::UnreadColumn), .. }) => {
                vec![t!(ids::IMPORT_CELL_COLUMN, reading = of_column(column))]
            }
            cell => cell.and_then(|cell| cell.fate).map(fate).into_iter().collect(),
        },
    };
    if lines.is_empty() { nothing() } else { paragraph("", lines.join(" ")) }
}

pub fn fields(attempt: Attempt, preview: &Preview, selection: Selection) -> AnyView {
    let form = Form { attempt, sheet: shown(preview), told: attempt.told(shown(preview)) };
    let parts = match selection {
        Selection::Sheet => form.for_the_sheet(),
        Selection::Column(column) => form.for_a_column(column),
        Selection::Row(line) => form.for_a_row(line, preview),
        Selection::Cell { line, column } => form.for_a_cell(line, column, cell_at(preview, line, column)),
    };
    group("stack", parts)
}

fn options(label: String, buttons: impl IntoIterator<Item = AnyView>) -> AnyView {
    let buttons: Vec<_> = buttons.into_iter().collect();
    view! { <fieldset class="options"><legend>{label}</legend><div>{buttons}</div></fieldset> }.into_any()
}

struct Form<'a> {
    attempt: Attempt,
    sheet: &'a SheetAudit,
    told: SheetAnswers,
}

impl Form<'_> {
    /// Builds a button that gives an answer, and goes back to the sheet.
    fn answer(&self, label: String, is_chosen: bool, change: impl Fn(&mut SheetAnswers) + 'static) -> AnyView {
        let (attempt, sheet) = (self.attempt, self.sheet.clone());
        option(label, is_chosen, move || {
            attempt.tell(&sheet, &change);
            attempt.selection.set(None);
        })
    }

    /// Builds the button that takes an answer back, if there is one.
    fn take_back(&self, is_told: bool, change: impl Fn(&mut SheetAnswers) + 'static) -> Option<AnyView> {
        is_told.then(|| self.answer(t!(ids::IMPORT_TELL_NOTHING), false, change))
    }

    fn go_to(&self, label: String, selection: Selection) -> AnyView {
        let attempt = self.attempt;
        button(label, "", move || attempt.selection.set(Some(selection)))
    }

    fn for_a_column(&self, column: usize) -> Vec<AnyView> {
        let audit = &self.sheet.columns[column];
        let holds = |content: Content| {
            self.answer(say(&content.term()), content == audit.content, move |told| {
                let is_taken = |answer: &ColumnAnswer| answer.content == Some(content) && SINGLE.contains(&content);
                told.columns.retain(|_, answer| !is_taken(answer));
                change_column(told, column, |answer| {
                    let kept = if content.is_numbers() { answer.clone() } else { ColumnAnswer::default() };
                    *answer = ColumnAnswer { content: Some(content), ..kept };
                });
            })
        };
        let numbers = Indicator::ALL.map(Content::Figures).into_iter().chain([
            Content::Value,
            Content::Measured,
            Content::UnderFive,
        ]);
        let mut kinds = vec![
            options(t!(ids::IMPORT_TELL_FIGURES), numbers.map(holds)),
            options(t!(ids::IMPORT_TELL_KEYS), OF_A_ROW.map(holds)),
            options(t!(ids::IMPORT_TELL_CHILDREN), OF_A_CHILD.map(holds)),
        ];
        match () {
            () if self.sheet.lists_children => kinds.reverse(),
            () if !audit.is_numeric => kinds.swap(0, 1),
            () => {}
        }
        let is_told = of_column(&self.told, column) != ColumnAnswer::default();
        let take_back = self
            .take_back(is_told, move |told| change_column(told, column, |answer| *answer = ColumnAnswer::default()));
        kinds.insert(0, group("row tight", [holds(Content::Ignored)].into_iter().chain(take_back)));
        kinds.extend((audit.is_numeric && !self.sheet.lists_children).then(|| self.for_all_its_figures(column)));
        kinds
    }

    fn for_all_its_figures(&self, column: usize) -> AnyView {
        let (attempt, sheet) = (self.attempt, self.sheet);
        let named = |name: &str| ValueUnit::ALL.into_iter().find(|unit| unit.name() == name);
        let unit = bound(
            attempt,
            sheet,
            move |told| of_column(told, column).unit.map_or("", ValueUnit::name).into(),
            move |told, name: String| change_column(told, column, |answer| answer.unit = named(&name)),
        );
        let place = bound(
            attempt,
            sheet,
            move |told| of_column(told, column).place.unwrap_or_default(),
            move |told, name: String| {
                change_column(told, column, |answer| answer.place = Some(name).filter(|name| !name.is_empty()))
            },
        );
        let fields = [
            telling::year_of_column(attempt, sheet, column),
            list(t!(ids::IMPORT_DEFAULT_UNIT), units(), unit),
            text_field(t!(ids::IMPORT_DEFAULT_PLACE), "", place),
        ];
        options(t!(ids::IMPORT_TELL_ALL), fields)
    }

    fn for_a_row(&self, line: usize, preview: &Preview) -> Vec<AnyView> {
        let (said, headings) = (self.told.lines.get(&line).copied(), &self.sheet.heading_lines);
        let read = |id: &str, is_read: bool| {
            self.answer(t!(id), said == Some(is_read), move |told| _ = told.lines.insert(line, is_read))
        };
        let is_data = line >= headings.end;
        let mut buttons = if is_data {
            vec![read(ids::IMPORT_TELL_SKIP_ROW, false), read(ids::IMPORT_TELL_READ_ROW, true)]
        } else {
            Vec::new()
        };
        buttons.push(self.answer(t!(ids::IMPORT_TELL_HEADINGS), line + 1 == headings.end, move |told| {
            told.heading_line = Some(line)
        }));
        if headings.contains(&line) {
            buttons.push(self.answer(t!(ids::IMPORT_TELL_NO_HEADINGS), false, |told| told.heading_line = Some(0)));
        }
        let is_told_heading = self.told.heading_line.is_some_and(|own| own == line || own == 0);
        buttons.extend(self.take_back(said.is_some() || is_told_heading, move |told| {
            told.lines.remove(&line);
            told.heading_line.take_if(|_| said.is_none());
        }));
        let texts = cells_at(preview, line)
            .filter(|_| is_data)
            .filter_map(|(column, cell)| Some((column, self.label_in(column, cell)?)));
        let texts: Vec<_> =
            texts.map(|(column, text)| self.go_to(format!("“{text}”"), Selection::Cell { line, column })).collect();
        [group("row tight", buttons)]
            .into_iter()
            .chain((!texts.is_empty()).then(|| options(t!(ids::IMPORT_TELL_LIKE_ROWS), texts)))
            .collect()
    }

    /// Returns a cell's text, if rows can be told apart by it.
    fn label_in<'a>(&self, column: usize, cell: &'a ShownCell) -> Option<&'a str> {
        let audit = &self.sheet.columns[column];
        let is_a_label =
            !audit.content.is_numbers() && (!cell.is_number || audit.sorts_rows || audit.content != Content::Ignored);
        cell.text.as_deref().filter(|text| !text.is_empty() && is_a_label)
    }

    fn for_a_cell(&self, line: usize, column: usize, cell: Option<&ShownCell>) -> Vec<AnyView> {
        let around = [
            self.go_to(t!(ids::IMPORT_CELL_TO_COLUMN, column = column_letters(column)), Selection::Column(column)),
            self.go_to(t!(ids::IMPORT_CELL_TO_ROW, line = line.to_string()), Selection::Row(line)),
        ];
        let text = cell.filter(|_| line >= self.sheet.heading_lines.end).and_then(|cell| self.label_in(column, cell));
        let like_rows = text.map(|text| {
            let said = telling::of_rows(&self.told, column, text);
            let set = |rows: Option<Rows>| {
                let text = text.to_owned();
                move |told: &mut SheetAnswers| telling::set_rows(told, column, &text, rows)
            };
            let label = |rows: Rows| match rows {
                Rows::Of(Content::Ignored) => t!(ids::IMPORT_ANSWER_SKIP),
                Rows::Of(content) => say(&content.term()),
                Rows::Only => t!(ids::IMPORT_TELL_ONLY),
            };
            // A place's name or a year names no indicator.
            let is_a_key =
                matches!(self.sheet.columns[column].content, Content::Year | Content::Code | Content::Parent);
            let kinds =
                Rows::choices().filter(|rows| !is_a_key || matches!(rows, Rows::Only | Rows::Of(Content::Ignored)));
            let buttons: Vec<_> =
                kinds.map(|rows| self.answer(label(rows), said == Some(rows), set(Some(rows)))).collect();
            options(
                t!(ids::IMPORT_TELL_ROWS, text = text),
                buttons.into_iter().chain(self.take_back(said.is_some(), set(None))),
            )
        });
        like_rows.into_iter().chain([group("row tight", around)]).collect()
    }

    fn for_the_sheet(&self) -> Vec<AnyView> {
        let (attempt, sheet, is_hidden) = (self.attempt, self.sheet, self.sheet.is_hidden);
        let tick = |id: &str, get: fn(&SheetAnswers) -> bool, set: fn(&mut SheetAnswers, bool)| {
            checkbox(t!(id), "", bound(attempt, sheet, get, set))
        };
        let pick = |id: &str,
                    all: Vec<(String, String)>,
                    get: fn(&SheetAnswers) -> &'static str,
                    set: fn(&mut SheetAnswers, String)| {
            list(t!(id), all, bound(attempt, sheet, move |told| get(told).into(), set))
        };
        let yes_or_no = |yes: &str, no: &str| vec![("true".into(), t!(yes)), ("false".into(), t!(no))];
        let is_read = bound(
            attempt,
            sheet,
            move |told| told.is_read.unwrap_or(!is_hidden),
            |told, is_read| told.is_read = Some(is_read),
        );
        let place = bound(
            attempt,
            sheet,
            |told| told.place.clone().unwrap_or_default(),
            |told, name: String| told.place = Some(name).filter(|name| !name.is_empty()),
        );
        let indicators = Indicator::ALL.map(|indicator| (indicator.name().into(), say(&indicator.term()))).into();
        let defaults = [
            telling::year_of_sheet(attempt, sheet),
            pick(
                ids::IMPORT_DEFAULT_INDICATOR,
                indicators,
                |told| told.indicator.map_or("", Indicator::name),
                |told, name| told.indicator = Indicator::named(&name),
            ),
            text_field(t!(ids::IMPORT_DEFAULT_PLACE), "", place),
            pick(ids::IMPORT_DEFAULT_UNIT, units(), unit_of, set_unit),
            pick(
                ids::IMPORT_DEFAULT_SEVERE,
                yes_or_no(ids::IMPORT_ANSWER_INCLUDED, ids::IMPORT_ANSWER_SEPARATE),
                |told| written(told.includes_severe),
                |told, text| told.includes_severe = text.parse().ok(),
            ),
            pick(
                ids::IMPORT_DEFAULT_ZEROS,
                yes_or_no(ids::IMPORT_DEFAULT_REAL, ids::IMPORT_DEFAULT_MISSING),
                |told| written(told.zeros_are_real),
                |told, text| told.zeros_are_real = text.parse().ok(),
            ),
        ];
        let ticks = [
            Some(checkbox(t!(ids::IMPORT_TELL_READ_SHEET), "", is_read)),
            Some(tick(
                ids::IMPORT_TELL_ACROSS,
                |told| told.has_places_across,
                |told, holds| told.has_places_across = holds,
            )),
            (!sheet.tab.is_empty()).then(|| {
                tick(ids::IMPORT_TELL_HIDDEN, |told| told.reads_hidden, |told, holds| told.reads_hidden = holds)
            }),
        ];
        let done = button(t!(ids::IMPORT_TELL_DONE), "primary", move || attempt.selection.set(None));
        let take_back = self.take_back(self.told != SheetAnswers::default(), |told| *told = SheetAnswers::default());
        vec![
            group("stack tight", ticks.into_iter().flatten()),
            options(t!(ids::IMPORT_DEFAULT), defaults),
            group("row tight", [done].into_iter().chain(take_back)),
        ]
    }
}

fn units() -> Vec<(String, String)> {
    let labels = [ids::IMPORT_DEFAULT_PERCENT, ids::IMPORT_DEFAULT_FRACTIONS, ids::IMPORT_DEFAULT_COUNTS];
    ValueUnit::ALL.into_iter().zip(labels).map(|(unit, id)| (unit.name().into(), t!(id))).collect()
}

fn unit_of(told: &SheetAnswers) -> &'static str {
    match (told.fractions, told.counts) {
        (Some(true), _) => ValueUnit::Fraction.name(),
        (_, Some(true)) => ValueUnit::Count.name(),
        (None, None) => "",
        _ => ValueUnit::Percent.name(),
    }
}

fn set_unit(told: &mut SheetAnswers, name: String) {
    let is = |unit: ValueUnit| (!name.is_empty()).then(|| name == unit.name());
    (told.fractions, told.counts) = (is(ValueUnit::Fraction), is(ValueUnit::Count));
}

fn written(answer: Option<bool>) -> &'static str {
    answer.map_or("", |holds| if holds { "true" } else { "false" })
}
