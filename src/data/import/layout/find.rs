//! The steps from a sheet to its layout.

use super::columns::Layout;
use super::heading::{Header, Heading};
use crate::data::import::choices::Choices;
use crate::data::import::meaning::role::Role;
use crate::data::import::sheet::Sheet;

/// Gives none where the sheet has no row of headings.
pub fn layout<'a>(sheet: &'a Sheet, choices: &Choices) -> Option<Layout<'a>> {
    let mut header = Header::find(sheet)?;
    let mut chosen = Vec::new();
    for heading in &mut header.headings {
        let year = choices.years.iter().find(|(name, _)| is_called(heading, name)).map(|(_, year)| *year);
        let role = choices.columns.iter().find(|(name, _)| is_called(heading, name)).map(|(_, role)| *role);
        // A column that is given a year holds figures, whatever its heading is.
        let is_unknown = !matches!(Role::of_heading(&heading.label), Role::Figures(_) | Role::Measured | Role::Class);
        chosen.push(role.or((year.is_some() && is_unknown).then_some(Role::Value)));
        heading.year = year.or(heading.year);
    }
    let mut layout = Layout::new(sheet, header, chosen);
    if !layout.settle_as_children() {
        layout.settle_keys();
        layout.settle_figures();
    }
    Some(layout)
}

fn is_called(heading: &Heading, name: &str) -> bool {
    let words = |text: &str| text.split_whitespace().map(str::to_lowercase).collect::<Vec<_>>();
    [&heading.name, &heading.own].into_iter().any(|own| words(own) == words(name))
}
