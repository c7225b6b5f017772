//! What each column is taken to be, and the fields that say otherwise.

use leptos::prelude::*;

use super::attempt::Attempt;
use crate::data::Indicator;
use crate::data::import::{Choices, ColumnReport, Role, SheetReport};
use crate::message::ids;
use crate::ui::widgets::{Bound, Options, Sheet, group, nothing, number_field, paragraph, select, text_field};

/// A wide table has a column for each year, and those need no mapping.
const MOST_COLUMNS: usize = 80;

pub fn view(attempt: Attempt, sheets: &[SheetReport]) -> AnyView {
    group("stack", [defaults(attempt)].into_iter().chain(sheets.iter().map(|sheet| columns(attempt, sheet))))
}

fn bound<T: Clone + Send + Sync>(
    attempt: Attempt,
    get: impl Fn(&Choices) -> T + Send + Sync + 'static,
    set: impl Fn(&mut Choices, T) + Send + Sync + 'static,
) -> Bound<T> {
    Bound::new(
        move || get(&attempt.choices.read()),
        move |value| {
            set(&mut attempt.choices.write(), value);
            Ok(())
        },
    )
}

/// Builds the fields for what a table does not say.
fn defaults(attempt: Attempt) -> AnyView {
    let year = bound(
        attempt,
        |choices| choices.year.map(f64::from),
        |choices, year| choices.year = year.map(|year| year as i32),
    );
    let place = bound(
        attempt,
        |choices| choices.place.clone().unwrap_or_default(),
        |choices, name| choices.place = Some(name).filter(|name| !name.is_empty()),
    );
    let indicator = bound(
        attempt,
        |choices| choices.indicator.map_or("", Indicator::name).into(),
        |choices, name: String| choices.indicator = Indicator::named(&name),
    );
    let indicators = [(String::new(), "–".into())]
        .into_iter()
        .chain(Indicator::ALL.map(|indicator| (indicator.name().into(), t!(indicator.term().id))))
        .collect();
    let unit = bound(
        attempt,
        |choices| choices.counts.map(|counts| counts.to_string()).unwrap_or_default(),
        |choices, counts: String| choices.counts = counts.parse().ok(),
    );
    let units =
        [("", "–".into()), ("false", t!(ids::IMPORT_DEFAULT_PERCENT)), ("true", t!(ids::IMPORT_DEFAULT_COUNTS))];
    let fields = [
        number_field(t!(ids::IMPORT_DEFAULT_YEAR), "number", Signal::stored(None), year),
        text_field(t!(ids::IMPORT_DEFAULT_PLACE), "", place),
        select(t!(ids::IMPORT_DEFAULT_INDICATOR), "", indicators, indicator),
        select(t!(ids::IMPORT_DEFAULT_UNIT), "", units.map(|(value, label)| (value.into(), label)).into(), unit),
    ];
    group("stack", [paragraph("hint", t!(ids::IMPORT_DEFAULT)), group("row", fields)])
}

fn role_option(role: Role) -> (String, String) {
    (
        role.name().into(),
        if let Role::Figures(indicator) = role { t!(indicator.term().id) } else { t!(format!("role-{}", role.name())) },
    )
}

/// Builds the field for the year of a column whose heading gives none, such as "Round 2".
fn year_field(attempt: Attempt, heading: String) -> AnyView {
    let (label, key) = (t!(ids::IMPORT_COLUMN_YEAR, column = heading.as_str()), heading.clone());
    let set = move |choices: &mut Choices, year: Option<f64>| {
        choices.years.remove(&key);
        choices.years.extend(year.map(|year| (key.clone(), year as i32)));
    };
    let year = bound(attempt, move |choices| choices.years.get(&heading).map(|year| f64::from(*year)), set);
    number_field(label, "number bare", Signal::stored(None), year)
}

fn columns(attempt: Attempt, sheet: &SheetReport) -> AnyView {
    let shown: Vec<_> = sheet.columns.iter().take(MOST_COLUMNS).cloned().collect();
    let (rows, has_years) = (shown.len(), sheet.columns.iter().any(|column| column.role == Role::Year));
    let cells = move |at: usize| {
        let ColumnReport { heading, role, example } = shown[at].clone();
        let options: Options = Role::choices()
            .chain(Role::choices().all(|other| other != role).then_some(role))
            .map(role_option)
            .collect();
        let key = heading.clone();
        let choose = move |choices: &mut Choices, name: String| {
            choices.columns.extend(Role::choices().find(|role| role.name() == name).map(|role| (key.clone(), role)))
        };
        let may_be_a_round = matches!(role, Role::Value | Role::Figures(_) | Role::Ignored | Role::Measured);
        let year = (!has_years).then(|| if may_be_a_round { year_field(attempt, heading.clone()) } else { nothing() });
        let role = select(heading.clone(), "bare", options, bound(attempt, move |_| role.name().into(), choose));
        [heading.into_any(), example.into_any(), role].into_iter().chain(year).collect()
    };
    let head = [ids::COLUMN_HEADING, ids::COLUMN_EXAMPLE, ids::COLUMN_ROLE]
        .into_iter()
        .chain((!has_years).then_some(ids::ROLE_YEAR));
    let head = head.map(|id| t!(id).into_any()).collect();
    view! {
        <h3>{sheet.name.clone()}</h3>
        {Sheet::of_parts(sheet.name.clone(), head, rows, Box::new(cells))}
    }
    .into_any()
}
