//! A list of children, summed up by place and year. No message here quotes a child's row.

use std::collections::BTreeMap;

use super::defaults::Defaults;
use super::figure::{Figure, Percent};
use super::growth::{Findings, Source};
use super::registry::Registry;
use super::row_keys::RowKeys;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::measure::Measure;
use crate::data::import::meaning::role::Role;
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::notes::{Notes, TOO_FEW, YEARLESS};
use crate::data::survey::Indicator;
use crate::message;
use crate::message::{Result, ids};

/// The prevalence among one child would be that child's row.
const FEWEST_CHILDREN: u32 = 2;

#[derive(Clone, Copy, Default)]
struct Sum {
    children: u32,
    weight: f64,
    weight_of_cases: f64,
}

pub fn figures<'a>(
    layout: &'a Layout<'a>,
    defaults: &Defaults<'a>,
    registry: &mut Registry,
    notes: &mut Notes,
) -> Result<Vec<Figure>> {
    let sources = Source::all_in(layout);
    let (weights, ages, sheet) = (layout.column(Role::Weight), layout.age_column(), layout.sheet.name.as_str());
    let (mut keys, mut sums) = (RowKeys::new(layout, defaults), BTreeMap::<_, [Sum; Indicator::ALL.len()]>::new());
    for row in layout
        .body()
        .filter(|row| sources.iter().any(|source| values::value(row.cell(source.column)) != Value::Missing))
    {
        keys.move_to(row);
        let place = keys.place(None, registry)?;
        let Some(year) = keys.year() else {
            notes.count_with(YEARLESS, place, || message!(ids::IMPORT_CHILD_NO_YEAR, sheet = sheet, line = row.line));
            continue;
        };
        let is_older = ages.is_some_and(|(column, five)| values::number(row.cell(column)) >= Some(five));
        let weight =
            weights.map_or(Some(1.0), |column| values::number(row.cell(column)).filter(|weight| *weight > 0.0));
        let Some(weight) = weight.filter(|_| !is_older) else {
            notes.count(if is_older { ids::IMPORT_CHILDREN_OLDER } else { ids::IMPORT_CHILDREN_UNWEIGHTED }, place, 1);
            continue;
        };
        let mut findings = Findings::default();
        sources.iter().for_each(|source| source.read(row, &mut findings, (sheet, place), notes));
        notes.count(if weights.is_some() { ids::IMPORT_CHILDREN_WEIGHTED } else { ids::IMPORT_CHILDREN }, place, 1);
        for (sum, is_a_case) in sums.entry((place, year)).or_default().iter_mut().zip(findings) {
            if let Some(is_a_case) = is_a_case {
                sum.children += 1;
                sum.weight += weight;
                sum.weight_of_cases += if is_a_case { weight } else { 0.0 };
            }
        }
    }
    Ok(sums.into_iter().flat_map(|(key, sums)| prevalences(key, sums, notes)).collect())
}

fn prevalences((place, year): (usize, i32), sums: [Sum; Indicator::ALL.len()], notes: &mut Notes) -> Vec<Figure> {
    let figure = |(indicator, sum): (Indicator, Sum)| Figure {
        place,
        year,
        measure: Measure::of(indicator),
        scope: Scope::Everyone,
        is_span: false,
        value: 100.0 * (sum.weight_of_cases / sum.weight),
        line: 0,
        percent: Percent::Certain,
        measured: Some(sum.children),
        is_routine: false,
    };
    notes.count(TOO_FEW, place, usize::from(sums.iter().any(|sum| (1..FEWEST_CHILDREN).contains(&sum.children))));
    Indicator::ALL.into_iter().zip(sums).filter(|(_, sum)| sum.children >= FEWEST_CHILDREN).map(figure).collect()
}
