//! A form's export, in which the children have a sheet of their own, tied to their households' by `_parent_index`.

use std::collections::HashMap;

use crate::data::import::meaning::child_headings::{self, name_measurements};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::place_rank;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::sheet::Sheet;
use crate::message::Result;

fn column_called(sheet: &Sheet, heading: &str) -> Option<usize> {
    sheet.rows_from(0).next()?.cells().position(|cell| cell == heading)
}

/// A household's own age or sex is its respondent's, so only these pass to its children.
fn holds_for_its_children(heading: &str) -> bool {
    let words = Words::of(heading.rsplit('/').next().unwrap_or(heading));
    let of_the_visit = [Content::VisitDate, Content::Cluster, Content::Stratum, Content::Team];
    let is_a_place = place_rank(&words).is_some() && !words.has_any(&[Term::Address, Term::OtherPerson]);
    child_headings::content(heading).is_some_and(|content| of_the_visit.contains(&content))
        || (is_a_place && !words.are_among(&[&[Term::Name, Term::NameFiller]]))
        || words.has_any(&[Term::SamplingWeight, Term::Year])
}

/// Gives each child its household's date, place and cluster, and drops the households' sheet.
pub fn join(sheets: &mut Vec<Sheet>) -> Result<()> {
    let link_in =
        |sheet: &Sheet| column_called(sheet, "_parent_index").filter(|_| name_measurements(sheet.row(0).cells()));
    let children = sheets.iter().enumerate().find_map(|(at, sheet)| Some((at, link_in(sheet)?)));
    let index_in =
        |sheet: &Sheet| column_called(sheet, "_index").filter(|_| column_called(sheet, "_parent_index").is_none());
    let households = sheets.iter().enumerate().find_map(|(at, sheet)| Some((at, index_in(sheet)?)));
    let (Some((at, link)), Some((other, index))) = (children, households) else { return Ok(()) };
    let (own, parent) = (&sheets[at], &sheets[other]);
    let added: Vec<_> = (0..parent.row(0).width).filter(|&at| holds_for_its_children(parent.row(0).cell(at))).collect();
    let by_index: HashMap<_, _> = parent.rows_from(1).map(|row| (row.cell(index), row)).collect();
    let mut joined = own.without_rows();
    for (nth, row) in own.rows_from(0).enumerate() {
        let household = if nth == 0 { Some(parent.row(0)) } else { by_index.get(row.cell(link)).copied() };
        let more = added.iter().map(|&column| household.map_or("", |household| household.cell(column)));
        joined.push(row.line, (0..own.row(0).width).map(|column| row.cell(column)).chain(more))?;
    }
    sheets[at] = joined;
    sheets.remove(other);
    Ok(())
}
