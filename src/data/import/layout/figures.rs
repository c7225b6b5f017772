//! Which columns hold figures, and of what.

use super::columns::{FigureColumn, Layout};
use crate::data::import::meaning::label::{Basis, Label, Meaning, Unit};
use crate::data::import::meaning::measure::{Grade, Measure};
use crate::data::import::meaning::role::{Role, VALUES, is_figures};
use crate::data::import::meaning::words::Words;

/// A table with all of these is in Tumbuh's own template, whose figures are percent.
const TEMPLATE: [&str; 3] = ["code", "severe_wasting", "low_birth_weight"];

impl Layout<'_> {
    pub(super) fn settle_figures(&mut self) {
        self.set_classes_aside();
        self.take_counts_by_sex();
        self.name_bare_percentages();
        self.settle_values();
        let places = self.places_across();
        let is_template = TEMPLATE.iter().all(|name| self.headings.iter().any(|heading| heading.own == *name));
        let holds_numbers = |role| is_figures(role) || matches!(role, Role::Value | Role::Measured | Role::Class);
        let columns = self.columns_where(holds_numbers);
        let has_share = columns.iter().any(|&column| self.headings[column].unit.is_share());
        for column in columns {
            let heading = &self.headings[column];
            self.figures.push(FigureColumn {
                column,
                label: self.label(column),
                unit: if is_template && is_figures(self.roles[column]) { Unit::Share } else { heading.unit },
                is_beside_a_share: has_share && heading.unit.is_count(),
                year: heading.year.filter(|_| self.column(Role::Year).is_none()),
                years_in: self.original_years(column),
                place: places[column].clone(),
            });
        }
    }

    fn label(&self, column: usize) -> Option<Label> {
        let own = Label::of(&self.headings[column].label);
        let as_given = |meaning| Some(Label::new(meaning, Unit::Unstated));
        match (self.roles[column], own.map(|label| label.meaning)) {
            (Role::Value, _) => None,
            // Saying that "Pendek" is stunting does not make it include "Sangat Pendek".
            (Role::Figures(indicator), Some(Meaning::Condition(measure))) if measure.indicator() == indicator => {
                let is_one_of_several = self.columns(Role::Figures(indicator)).len() > 1;
                let is_a_part = matches!(measure.grade, Grade::Moderate | Grade::Severe);
                if self.chosen[column].is_some() && is_a_part && !is_one_of_several {
                    as_given(Meaning::Condition(Measure::of(indicator)))
                } else {
                    own.map(
                        |label| {
                            if self.chosen[column].is_some() { Label::new(label.meaning, label.unit) } else { label }
                        },
                    )
                }
            }
            (Role::Figures(indicator), _) => as_given(Meaning::Condition(Measure::of(indicator))),
            (Role::Measured, _) if self.chosen[column].is_some() => {
                as_given(Meaning::Denominator(Basis::Measured, None))
            }
            (Role::Measured, None) => as_given(Meaning::Denominator(Basis::Bare, None)),
            _ => own,
        }
    }

    /// A class beside a figure, such as "high", is no figure. In a long tally, a column of classes names the series.
    fn set_classes_aside(&mut self) {
        let is_class = |layout: &Self, column: usize| {
            let words = layout.headings[column].words();
            let says_class =
                words.has("class|category|cat|level|status|group|severity|label|code|kategori|kelas|tingkat");
            let is_small_code = |number: f64| number.fract() == 0.0 && number < 10.0;
            layout.is_text(column) || (says_class && layout.numbers(column).all(is_small_code))
        };
        let is_score = |role| matches!(role, Role::HeightForAge | Role::WeightForHeight);
        let (classes, figures): (Vec<_>, Vec<_>) = self
            .columns_where(|role| is_figures(role) || is_score(role))
            .into_iter()
            .partition(|&column| is_score(self.roles[column]) || is_class(self, column));
        for column in classes {
            let names_series = self.mostly(column, |cell| Label::of(cell).is_some());
            let has_twin = figures.iter().any(|&other| self.roles[other] == self.roles[column]);
            if figures.is_empty() && names_series {
                self.recast(column, Role::Series);
            } else if has_twin || is_score(self.roles[column]) || self.column(Role::Value).is_some() {
                self.recast(column, Role::Ignored);
            }
        }
        for column in self.columns_where(|role| matches!(role, Role::Measured | Role::Class)) {
            if !self.is_numeric(column) {
                self.recast(column, Role::Ignored);
            }
        }
    }

    /// Counts of boys and of girls can be added up, where the number measured is given for each.
    fn take_counts_by_sex(&mut self) {
        let by_sex = |column: usize| Some((column, Label::of(&self.headings[column].label)?));
        let columns = self.columns(Role::Ignored).into_iter().filter_map(by_sex);
        let columns: Vec<_> = columns.filter(|(_, label)| label.scope.is_one_sex()).collect();
        if columns.iter().any(|(_, label)| matches!(label.meaning, Meaning::Denominator(..))) {
            columns.into_iter().for_each(|(column, label)| self.recast(column, Role::of_label(label)));
        }
    }

    /// A column headed only "%" is the percentage of the count before it.
    fn name_bare_percentages(&mut self) {
        let figures = self.columns_where(is_figures);
        let is_followed = |&column: &usize| {
            self.headings.get(column + 1).is_some_and(|next| next.unit.is_share() && next.words().are_among(&[VALUES]))
                && !self.headings[column].unit.is_share()
        };
        let is_whole =
            |column: usize| self.label(column).and_then(Label::measure).is_some_and(|of| of.grade == Grade::Whole);
        // After "Pendek" and "Sangat Pendek", a single "%" is of the two together.
        let are_all_followed = figures.iter().all(is_followed);
        let counts = figures.iter().copied().filter(is_followed).filter(|&column| are_all_followed || is_whole(column));
        for column in counts.filter(|_| self.column(Role::Measured).is_none()).collect::<Vec<_>>() {
            self.headings[column + 1].label = self.headings[column].label.clone();
            self.headings[column + 1].year = self.headings[column + 1].year.or(self.headings[column].year);
            self.headings[column].unit = Unit::Count;
            self.recast(column + 1, self.roles[column]);
        }
    }

    fn settle_values(&mut self) {
        let has_named_figures = self.roles.iter().any(|role| is_figures(*role));
        let (dated, undated): (Vec<_>, Vec<_>) =
            self.columns(Role::Value).into_iter().partition(|&column| self.headings[column].year.is_some());
        if has_named_figures {
            for column in undated {
                let is_total =
                    self.headings[column].words().is("total|jumlah|jml|count|number") && self.is_numeric(column);
                self.recast(column, if is_total { Role::Measured } else { Role::Ignored });
            }
            let unnamed = dated.into_iter().filter(|_| self.column(Role::Series).is_none());
            unnamed.collect::<Vec<_>>().into_iter().for_each(|column| self.recast(column, Role::Ignored));
        } else if !dated.is_empty() {
            for column in undated {
                // "Estimate" over words such as "lower bound" is a breakdown.
                let role = if self.is_text(column) { Role::Group } else { Role::Ignored };
                if self.is_text(column) || !self.is_undated_round(column, &dated) {
                    self.recast(column, role);
                }
            }
        } else {
            self.keep_one(Role::Value, |layout, column| {
                let heading = &layout.headings[column];
                let rank = heading.words().rank(VALUES).unwrap_or(usize::MAX);
                (!layout.is_text(column)).then_some((heading.unit.is_count(), rank, heading.label.len()))
            });
            // Beside a column of classes, the number of children is each class's count.
            if let ([only], None, Some(_)) =
                (&self.columns(Role::Measured)[..], self.column(Role::Value), self.column(Role::Series))
            {
                self.headings[*only].unit = Unit::Count;
                self.recast(*only, Role::Value);
            }
        }
    }

    /// "total" beside "total_2005-06" is another round. Beside "2019" and "2020" it is their sum.
    fn is_undated_round(&self, column: usize, dated: &[usize]) -> bool {
        let own = self.headings[column].words();
        let is_twin = |other: Words| own.each().all(|word| other.has(word));
        dated.len() == 1
            || own.has("latest|current|terbaru|terakhir|value|nilai")
            || dated.iter().any(|&other| is_twin(self.headings[other].words()))
    }

    /// Our World in Data carries a figure to nearby years, and gives its own year in a column beside it.
    fn original_years(&self, column: usize) -> Option<usize> {
        let own: Vec<_> = self.headings[column].words().each().map(String::from).collect();
        let mut longer = (0..self.headings.len()).filter(|&other| {
            let other = &self.headings[other].label;
            other.len() > self.headings[column].label.len() && other.to_lowercase().contains("original")
        });
        longer.find(|&other| {
            self.headings[other].words().each().eq(own.iter().map(String::as_str).chain(["original", "year"]))
        })
    }
}
