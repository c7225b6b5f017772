//! The buttons and fields with which a user says what a tapped column, row or cell is.

use leptos::prelude::*;

use super::account::{cell_at, cells_at, shown};
use super::attempt::{Attempt, Selection};
use super::sheet_form;
use super::telling::{self, bound, change_column, list, of_column, option, options, units};
use crate::data::Indicator;
use crate::data::import::preview::{Preview, ShownCell};
use crate::data::import::{Coding, ColumnAnswer, Content, Rows, SheetAnswers, SheetAudit, ValueUnit, column_letters};
use crate::message::ids;
use crate::ui::widgets::{button, group, text_field};
use crate::ui::words::say;

const OF_A_ROW: [Content; 7] =
    [Content::Place, Content::Year, Content::Series, Content::Group, Content::Code, Content::Parent, Content::Survey];
const OF_A_CHILD: [Content; 13] = [
    Content::Sex,
    Content::BirthDate,
    Content::VisitDate,
    Content::Age,
    Content::BodyWeight,
    Content::Height,
    Content::Position,
    Content::Muac,
    Content::Oedema,
    Content::ChildId,
    Content::HeightForAge,
    Content::WeightForAge,
    Content::WeightForHeight,
];
const OF_A_SAMPLE: [Content; 5] =
    [Content::Team, Content::Cluster, Content::Stratum, Content::Weight, Content::Resident];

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
                telling::set_content(told, column, content)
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
            options(
                t!(ids::IMPORT_TELL_CHILDREN),
                OF_A_CHILD.into_iter().chain(OF_A_SAMPLE.into_iter().filter(|_| self.sheet.lists_children)).map(holds),
            ),
        ];
        match () {
            () if self.sheet.lists_children => kinds.reverse(),
            () if !audit.is_numeric => kinds.swap(0, 1),
            () => {}
        }
        let is_written = |&coding: &Coding| {
            let tell =
                move |told: &mut SheetAnswers| change_column(told, column, |answer| answer.coding = Some(coding));
            self.answer(say(&coding.term()), audit.coding == Some(coding), tell)
        };
        let codings: Vec<_> = Coding::choices(audit.content).iter().map(is_written).collect();
        kinds.splice(..0, (!codings.is_empty()).then(|| options(t!(ids::MEASURE_ASK), codings)));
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
            self.done(),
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
        // An answer about rows is remembered with its text, so a child's row has none.
        cell.text.as_deref().filter(|text| !text.is_empty() && is_a_label && !self.sheet.lists_children)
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
        let take_back = self.take_back(self.told != SheetAnswers::default(), |told| *told = SheetAnswers::default());
        let mut fields = sheet_form::fields(self.attempt, self.sheet);
        fields.push(group("row tight", [self.done()].into_iter().chain(take_back)));
        fields
    }

    fn done(&self) -> AnyView {
        let attempt = self.attempt;
        button(t!(ids::IMPORT_TELL_DONE), "primary", move || attempt.selection.set(None))
    }
}
