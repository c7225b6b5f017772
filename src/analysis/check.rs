//! Does Tumbuh reproduce the papers? Each published figure is computed again and set beside it.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::answer::Analysis;
use super::dynamics::Equilibrium;
use super::outlook::Projection;
use super::sensitivity::{Local, Sobol, Thresholds};
use crate::data::bundled;
use crate::message::{Message, Result};
use crate::models::Spec;
use crate::numerics::parallel::Progress;
use crate::row;
use crate::study::{Link, Study, View};
use crate::table::Table;

/// This is a figure in a paper, and where the same figure stands in Tumbuh's tables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Published {
    pub model: String,
    pub table: String,
    pub link: String,
    /// These are the first cells of the row, with spaces between them.
    pub row: String,
    pub column: String,
    pub value: f64,
    pub tolerance: f64,
}

static PUBLISHED: LazyLock<Vec<Published>> =
    LazyLock::new(|| bundled::rows(include_str!("../../public/data/published.csv")));

/// Tells whether the model's paper has figures that can be computed again.
pub fn covers(spec: &Spec) -> bool {
    PUBLISHED.iter().any(|figure| figure.model == spec.id)
}

/// This sets each figure of a paper beside the same figure, computed again.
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
            let table = table_of(&link)?;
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

/// These are the analyses whose results the papers print.
fn table_of(Link { view, study, .. }: &Link) -> Result<Table> {
    Ok(match view {
        View::Project => Projection::of(study)?.table(),
        View::Local => Local::of(study)?.table(),
        View::Sobol => Sobol::of(study)?.table(),
        View::Threshold => Thresholds::of(study)?.table(),
        View::Equilibrium => Equilibrium::of(study)?.table(),
        _ => unreachable!("the published figures are tested"),
    })
}
