//! Does Tumbuh reproduce the papers? Each published number is recomputed and compared.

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
use crate::table::{SIGNIFICANT_DIGITS, Table, round_significant};

/// A number printed in a paper, and where to find the same number in Tumbuh's tables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Published {
    /// The id of the model.
    pub model: String,
    /// The table of the paper in which the number is printed.
    pub table: String,
    /// The link to the analysis that computes the number.
    pub link: String,
    /// The first cells of the row in Tumbuh's table, separated by spaces.
    pub row: String,
    /// The name of the column in Tumbuh's table.
    pub column: String,
    /// The number as published.
    pub value: f64,
    /// The largest absolute difference that counts as agreement.
    pub tolerance: f64,
}

static PUBLISHED: LazyLock<Vec<Published>> =
    LazyLock::new(|| bundled::rows(include_str!("../../public/data/published.csv")));

/// Returns whether the model's paper has numbers that can be recomputed.
pub fn covers(spec: &Spec) -> bool {
    PUBLISHED.iter().any(|figure| figure.model == spec.id)
}

/// A comparison of each number in a model's paper with the same number, recomputed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PaperCheck {
    /// A comparison for each published number.
    pub figures: Vec<Figure>,
}

/// A published number and its recomputed value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub published: Published,
    /// The recomputed value, or `None` if Tumbuh's table has no such number.
    pub computed: Option<f64>,
}

impl Figure {
    /// Returns the recomputed value minus the published value, or `None` if there is no recomputed value.
    pub fn difference(&self) -> Option<f64> {
        Some(self.computed? - self.published.value)
    }

    /// Returns whether the recomputed value is within the tolerance of the published value.
    pub fn agrees(&self) -> bool {
        self.difference().is_some_and(|difference| difference.abs() <= self.published.tolerance)
    }
}

impl Analysis for PaperCheck {
    /// Recomputes the published numbers. Only the study's model and its switches, such as `equations=printed`, are
    /// used.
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
            // A difference of the digits that are printed has none of the solver's last bits.
            let difference = figure.computed.map(|computed| round_significant(computed, SIGNIFICANT_DIGITS) - value);
            row![table, row, column, *value, figure.computed, difference, *tolerance]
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
