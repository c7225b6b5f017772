//! Collects a sheet's figures, gives each its place, and reports what was skipped.

use std::collections::HashMap;

use super::choices::Choices;
use super::columns::Role;
use super::figure::Figure;
use super::layout::Layout;
use super::outcome::{Doubt, Import};
use super::rows::{Reader, Skipped};
use super::sheet::Sheet;
use crate::data::survey::{Indicator, Place};
use crate::message::{Result, excerpt};
use crate::{limits, message};

/// A table that names no place gets this name. It is the same for every file, so that such files merge.
const UNNAMED: &str = "My place";

#[derive(Default)]
pub struct Figures {
    pub all: Vec<Figure>,
    /// Their surveys are still to be filled in.
    pub places: Vec<Place>,
    /// For each place and year, this holds the survey's name and the area that it covered.
    pub labels: HashMap<(usize, i32), (String, String)>,
    by_name: HashMap<String, usize>,
    by_code: HashMap<String, usize>,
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
            limits::at_most("figures", self.all.len(), limits::FIGURES)?;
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
        if !other_series.is_empty() {
            notices.push(message!("import-series-skipped", count = other_series.len(), found = examples));
        }
        if subgroups > 0 {
            notices.push(message!("import-subgroups-skipped", count = subgroups));
        }
        if counts > 0 {
            notices.push(message!("import-counts-skipped", count = counts));
        }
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
                for figure in fractions {
                    figure.value *= 100.0;
                }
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
