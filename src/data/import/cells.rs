//! Collects a sheet's figures: each with its place, year and meaning, and none from a subgroup.

use std::collections::HashMap;

use super::columns::Role;
use super::labels::{Measure, Reach, Words, reach};
use super::layout::Layout;
use super::sheet::{Row, Sheet};
use super::values::{self, Value};
use super::{Choices, Doubt, Import};
use crate::data::{Indicator, Place};
use crate::message::{Message, Result, excerpt};
use crate::{limits, message};

/// For a table that names no place. It is the same for every file, so that such files merge.
const UNNAMED: &str = "My place";

#[derive(Default)]
pub struct Figures {
    pub all: Vec<Figure>,
    /// Their surveys are still to be filled in.
    pub places: Vec<Place>,
    /// By place and year: the survey's name, and the area that it covered.
    pub labels: HashMap<(usize, i32), (String, String)>,
    by_name: HashMap<String, usize>,
    by_code: HashMap<String, usize>,
}

#[derive(Clone, Copy)]
pub struct Figure {
    pub place: usize,
    pub year: i32,
    pub measure: Measure,
    pub reach: Reach,
    /// Whether the year is the middle of a span.
    pub is_span: bool,
    pub value: f64,
    pub line: usize,
    has_percent_sign: bool,
}

/// Rows or cells that were passed over: how many, and the first.
#[derive(Default)]
struct Tally(usize, Option<Message>);

impl Tally {
    fn add(&mut self, example: impl FnOnce() -> Message) {
        self.0 += 1;
        self.1.get_or_insert_with(example);
    }
}

#[derive(Default)]
struct Skipped {
    other_series: Vec<String>,
    subgroups: usize,
    counts: usize,
    yearless: Tally,
    invalid: Tally,
}

/// Reads the rows of one sheet. The same few labels fill a million rows, so their meanings are kept.
struct Reader<'a> {
    sheet: &'a Sheet,
    layout: &'a Layout,
    series: Vec<usize>,
    groups: Vec<usize>,
    /// For figures whose row and column do not say.
    measure: Option<Measure>,
    year: Option<i32>,
    /// Whether the sheet's name says so.
    is_modelled: bool,
    measures: HashMap<Vec<&'a str>, Option<Measure>>,
    reaches: HashMap<&'a str, Reach>,
    skipped: Skipped,
}

impl Figures {
    /// It fails where the sheet gives no figure, and says what is missing.
    pub fn collect(&mut self, sheet: &Sheet, layout: &Layout, choices: &Choices, import: &mut Import) -> Result<()> {
        let mut notices = Vec::new();
        let mut reader = Reader::new(sheet, layout, choices, &mut notices)?;
        let [place, code, survey, boundary] =
            [Role::Place, Role::Code, Role::Survey, Role::Boundary].map(|role| layout.column(role));
        let first = self.all.len();
        let mut named = (choices.place.as_deref().unwrap_or(UNNAMED), "");
        for row in layout.body(sheet) {
            let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
            // A blank place is a merged cell: the one above goes on.
            if !cell(place).is_empty() || !cell(code).is_empty() {
                named = (cell(place), cell(code));
            }
            let mut figures = reader.figures(row);
            if figures.is_empty() {
                continue;
            }
            let place = self.place(named.0, named.1);
            for figure in &mut figures {
                figure.place = place;
                if survey.or(boundary).is_some() {
                    self.labels
                        .entry((place, figure.year))
                        .or_insert_with(|| (excerpt(cell(survey)), cell(boundary).into()));
                }
            }
            self.all.append(&mut figures);
        }

        let Skipped { other_series, subgroups, counts, yearless, mut invalid } = reader.skipped;
        let name = || sheet.name.as_str();
        let examples =
            other_series.iter().take(3).map(|series| format!("“{}”", excerpt(series))).collect::<Vec<_>>().join(", ");
        if self.all.len() == first {
            return Err(match invalid.1.or(yearless.1) {
                Some(cause) => cause,
                None if subgroups > 0 => message!("import-only-subgroups", sheet = name()),
                None if counts > 0 => message!("import-only-counts", sheet = name()),
                None if !other_series.is_empty() => {
                    message!("import-other-indicator", sheet = name(), found = examples)
                }
                None => message!("import-no-figures", sheet = name()),
            });
        }
        self.settle_unit(first, name(), choices, import);
        let mut own = self.all.split_off(first);
        own.retain(|figure| {
            let is_percent = (0.0..=100.0).contains(&figure.value);
            if !is_percent {
                invalid
                    .add(|| message!("import-not-percent", sheet = name(), line = figure.line, value = figure.value));
            }
            is_percent
        });
        self.all.append(&mut own);

        import.invalid(invalid.1, invalid.0, choices);
        notices.extend(
            (!other_series.is_empty())
                .then(|| message!("import-series-skipped", count = other_series.len(), found = examples)),
        );
        notices.extend((subgroups > 0).then(|| message!("import-subgroups-skipped", count = subgroups)));
        notices.extend((counts > 0).then(|| message!("import-counts-skipped", count = counts)));
        notices.extend(yearless.1.map(|first| message!("import-yearless-skipped", count = yearless.0, first = first)));
        import
            .notices
            .extend(notices.into_iter().map(|notice| message!("import-in-sheet", sheet = name(), notice = notice)));
        Ok(())
    }

    /// Stunting under 1% is all but unknown, so such figures may be fractions. Other conditions can be that rare.
    fn settle_unit(&mut self, first: usize, sheet: &str, choices: &Choices, import: &mut Import) {
        let unsigned = || self.all[first..].iter().filter(|figure| !figure.has_percent_sign);
        let largest = |condition| {
            unsigned()
                .filter(|figure| figure.measure.condition == condition)
                .map(|figure| figure.value)
                .reduce(f64::max)
        };
        let small: Vec<_> = Indicator::ALL
            .into_iter()
            .filter(|&condition| largest(condition).is_some_and(|value| value <= 1.0))
            .collect();
        let all_small = self.all[first..]
            .iter()
            .all(|figure| figure.value <= 1.0 && !figure.measure.says_percent && !figure.has_percent_sign);
        match choices.fractions {
            Some(true) => {
                let fractions = self.all[first..]
                    .iter_mut()
                    .filter(|figure| !figure.has_percent_sign && small.contains(&figure.measure.condition));
                fractions.for_each(|figure| figure.value *= 100.0);
            }
            None if small.contains(&Indicator::Stunting) || all_small => {
                let value = largest(small[0]).unwrap_or(0.0);
                import.doubt(
                    Doubt::Fractions,
                    message!("import-fractions", sheet = sheet, indicator = small[0].term(), value = value),
                );
            }
            _ => {}
        }
    }

    /// Files that spell a place differently still agree on its code.
    fn place(&mut self, name: &str, code: &str) -> usize {
        let looks_like_code =
            |text: &str| (2..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_uppercase());
        let (name, code) = match name.split_once(": ") {
            Some((code, name)) if looks_like_code(code) => (name, code),
            _ if name.is_empty() => (code, code),
            _ if code.is_empty() && looks_like_code(name) => (name, name),
            _ => (name, code),
        };
        let (mut name, code) = (excerpt(&name.split_whitespace().collect::<Vec<_>>().join(" ")), excerpt(code));
        let namesake = self.by_name.get(&name.to_lowercase()).copied();
        let same_place = namesake.filter(|&known| code.is_empty() || self.places[known].code.is_empty());
        let index = self.by_code.get(&code.to_lowercase()).copied().or(same_place).unwrap_or_else(|| {
            if namesake.is_some() {
                name = excerpt(&format!("{name} ({code})"));
            }
            self.places.push(Place { name: name.clone(), ..Place::default() });
            self.places.len() - 1
        });
        let place = &mut self.places[index];
        if place.name == place.code {
            place.name.clone_from(&name);
        }
        self.by_name.entry(name.to_lowercase()).or_insert(index);
        if place.code.is_empty() && !code.is_empty() {
            self.by_code.insert(code.to_lowercase(), index);
            place.code = code;
        }
        index
    }
}

impl<'a> Reader<'a> {
    fn new(sheet: &'a Sheet, layout: &'a Layout, choices: &Choices, notices: &mut Vec<Message>) -> Result<Self> {
        let series: Vec<_> = layout.columns(Role::Series).collect();
        let needs_measure = series.is_empty() && layout.figures.iter().all(|column| column.measure.is_none());
        let has_year_column = layout.column(Role::Year).or(layout.column(Role::Survey)).is_some();
        let needs_year = !has_year_column && layout.figures.iter().all(|column| column.year.is_none());

        // The sheet's name speaks only where there is no title to say otherwise.
        let titled = Measure::named(if layout.title.is_empty() { &sheet.name } else { &layout.title });
        let measure =
            choices.indicator.map(Measure::of).or(titled).filter(|_| needs_measure && !layout.figures.is_empty());
        let year = choices.year.or_else(|| values::year(&layout.title)).filter(|_| needs_year);
        notices.extend(
            measure
                .filter(|_| choices.indicator.is_none())
                .map(|of| message!("import-indicator-from-title", indicator = of.condition.term())),
        );
        notices.extend(
            year.filter(|_| choices.year.is_none()).map(|year| message!("import-year-from-title", year = year)),
        );

        let (name, columns) = (sheet.name.as_str(), excerpt(&layout.headings.join(", ")));
        let lacks_measure = layout.figures.is_empty() || (needs_measure && measure.is_none());
        match (lacks_measure, needs_year && year.is_none()) {
            (true, true) => return Err(message!("import-no-year-or-indicator", sheet = name, columns = columns)),
            (true, false) => return Err(message!("import-no-indicator", sheet = name, columns = columns)),
            (false, true) => return Err(message!("import-no-year", sheet = name, columns = columns)),
            (false, false) => choices.year.iter().try_for_each(|&year| limits::year("year", year))?,
        }
        let groups = layout.columns(Role::Group).collect();
        let is_modelled = Words::of(name).says_modelled() && !Words::of(name).has("survey|surveys");
        Ok(Self {
            sheet,
            layout,
            series,
            groups,
            measure,
            year,
            is_modelled,
            measures: HashMap::new(),
            reaches: HashMap::new(),
            skipped: Skipped::default(),
        })
    }

    /// Their place is still to be set.
    fn figures(&mut self, row: Row<'a>) -> Vec<Figure> {
        let (layout, sheet, mut figures) = (self.layout, self.sheet.name.as_str(), Vec::new());
        let cell = |role| layout.column(role).map(|column| row.cell(column));
        let values: Vec<_> =
            layout.figures.iter().map(|column| (column, values::value(row.cell(column.column)))).collect();
        let year_cell = cell(Role::Year).or(cell(Role::Survey));
        let row_year = year_cell.and_then(values::year);
        let has_number = values.iter().any(|(_, value)| matches!(value, Value::Number { .. }));
        let is_note =
            || row.filled() < layout.headings.len() || Words::of(row.cell(0)).has("source|sumber|note|notes|catatan");
        if !has_number
            && (values.iter().all(|(_, value)| *value == Value::Missing)
                || (row_year.is_none() && (year_cell.is_some() || is_note())))
        {
            return figures;
        }
        let needs_series = layout.figures.iter().any(|column| column.measure.is_none()) && !self.series.is_empty();
        let row_measure = if needs_series { self.series_of(row) } else { self.measure };
        if needs_series && row_measure.is_none() {
            return figures;
        }
        let reaches = self
            .groups
            .iter()
            .map(|&column| *self.reaches.entry(row.cell(column)).or_insert_with(|| reach(row.cell(column))));
        let reach = reaches.max().unwrap_or(Reach::Everyone);
        let unit = cell(Role::Unit).map(Words::of);
        if reach == Reach::Subgroup {
            self.skipped.subgroups += 1;
            return figures;
        } else if unit
            .as_ref()
            .is_some_and(|unit| !unit.says_percent() && (unit.says_count() || unit.has("balita|anak|children|persons")))
        {
            self.skipped.counts += 1;
            return figures;
        } else if row.width > layout.headings.len()
            && matches!(values::value(row.cell(row.width - 1)), Value::Number { .. })
        {
            self.skipped.invalid.add(|| message!("import-row-too-long", sheet = sheet, line = row.line));
            return figures;
        }
        let is_modelled =
            self.is_modelled || layout.columns(Role::Status).any(|column| Words::of(row.cell(column)).says_modelled());

        for (column, value) in values {
            let (Some(mut measure), false) = (column.measure.or(row_measure), value == Value::Missing) else {
                continue;
            };
            let Some(year) = column.year.or(row_year).or(self.year) else {
                let text = || excerpt(year_cell.unwrap_or(""));
                self.skipped
                    .yearless
                    .add(|| message!("import-not-a-year", sheet = sheet, line = row.line, text = text()));
                break;
            };
            let Value::Number { value, has_percent_sign } = value else {
                let text = || excerpt(row.cell(column.column));
                self.skipped
                    .invalid
                    .add(|| message!("import-not-a-number", sheet = sheet, line = row.line, text = text()));
                continue;
            };
            measure.modelled |= is_modelled;
            measure.says_percent |= unit.as_ref().is_some_and(Words::says_percent);
            let is_span = column.year.is_none() && year_cell.is_some_and(|cell| cell.contains(['-', '–', '/']));
            figures.push(Figure { place: 0, year, measure, reach, is_span, value, line: row.line, has_percent_sign });
        }
        figures
    }

    /// A series may be named twice, by a code and in words.
    fn series_of(&mut self, row: Row<'a>) -> Option<Measure> {
        let labels: Vec<_> = self.series.iter().map(|&column| row.cell(column)).collect();
        *self.measures.entry(labels).or_insert_with_key(|labels| {
            let measure = Measure::named(&labels.join(" "));
            if measure.is_none() {
                self.skipped
                    .other_series
                    .extend(labels.iter().max_by_key(|label| label.len()).map(|&label| label.into()));
            }
            measure
        })
    }
}
