//! Does Tumbuh reproduce the papers? Each published figure is computed again and set beside it.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::{Analysis, Question};
use crate::data::bundled;
use crate::message::{Message, Result};
use crate::models::Spec;
use crate::row;
use crate::solve::parallel::Progress;
use crate::study::{Link, Study};
use crate::table::Table;

/// A figure in a paper, and where the same figure stands in Tumbuh's tables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Published {
    pub model: String,
    pub table: String,
    pub link: String,
    /// The first cells of the row, with spaces between them.
    pub row: String,
    pub column: String,
    pub value: f64,
    pub tolerance: f64,
}

static PUBLISHED: LazyLock<Vec<Published>> =
    LazyLock::new(|| bundled::rows(include_str!("../../public/data/published.csv")));

/// Whether the model's paper has figures that can be computed again.
pub fn covers(spec: &Spec) -> bool {
    PUBLISHED.iter().any(|figure| figure.model == spec.id)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PaperCheck {
    pub figures: Vec<Figure>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub published: Published,
    pub computed: Option<f64>,
}

impl Figure {
    pub fn difference(&self) -> Option<f64> {
        Some(self.computed? - self.published.value)
    }

    pub fn agrees(&self) -> bool {
        self.difference().is_some_and(|difference| difference.abs() <= self.published.tolerance)
    }
}

impl Analysis for PaperCheck {
    /// Of the study it takes only the model, and switches such as `equations=printed`.
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        study.check()?;
        let spec = study.spec()?;
        let is_switch = |name: &str| spec.parameter(name).is_ok_and(|index| spec.parameters[index].options().is_some());
        let published: Vec<_> = PUBLISHED.iter().filter(|figure| figure.model == spec.id).collect();
        let mut figures = Vec::new();
        for group in published.chunk_by(|a, b| a.link == b.link) {
            let mut link = Link::parse(&group[0].link)?;
            link.study.held.extend(study.held.clone().into_iter().filter(|(name, _)| is_switch(name)));
            let question =
                Question::of_view(link.view, &link.study).expect("a published figure names a view with a table");
            let table = question.ask(&link.study, &|_| {})?.to_table();
            figures.extend(group.iter().map(|&published| Figure {
                computed: table.number(&published.row.split(' ').collect::<Vec<_>>(), &published.column),
                published: published.clone(),
            }));
            progress(figures.len() as f64 / published.len() as f64);
        }
        Ok(Self { figures })
    }

    fn table(&self) -> Table {
        let row = |figure: &Figure| {
            let Published { table, row, column, value, tolerance, .. } = &figure.published;
            row![table, row, column, *value, figure.computed, figure.difference(), *tolerance]
        };
        let columns = &["table", "row", "column", "published", "computed", "difference", "tolerance"];
        Table { columns, rows: self.figures.iter().map(row).collect() }
    }

    fn notices(&self) -> &[Message] {
        &[]
    }
}
