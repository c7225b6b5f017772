//! The fields for what holds of a whole sheet.

use leptos::prelude::*;

use super::attempt::Attempt;
use super::telling::{self, bound, list, options, units};
use crate::data::Indicator;
use crate::data::import::{SheetAnswers, SheetAudit, ValueUnit};
use crate::message::ids;
use crate::ui::widgets::{checkbox, group, text_field};
use crate::ui::words::say;

pub fn fields(attempt: Attempt, sheet: &SheetAudit) -> Vec<AnyView> {
    let is_hidden = sheet.is_hidden;
    let tick = |id: &str, get: fn(&SheetAnswers) -> bool, set: fn(&mut SheetAnswers, bool)| {
        checkbox(t!(id), "", bound(attempt, sheet, get, set))
    };
    let pick = |id: &str,
                all: Vec<(String, String)>,
                get: fn(&SheetAnswers) -> &'static str,
                set: fn(&mut SheetAnswers, String)| {
        list(t!(id), all, bound(attempt, sheet, move |told| get(told).into(), set))
    };
    let yes_or_no = |yes: &str, no: &str| vec![("true".into(), t!(yes)), ("false".into(), t!(no))];
    let is_read = bound(
        attempt,
        sheet,
        move |told| told.is_read.unwrap_or(!is_hidden),
        |told, is_read| told.is_read = Some(is_read),
    );
    let place = bound(
        attempt,
        sheet,
        |told| told.place.clone().unwrap_or_default(),
        |told, name: String| told.place = Some(name).filter(|name| !name.is_empty()),
    );
    let indicators = Indicator::ALL.map(|indicator| (indicator.name().into(), say(&indicator.term()))).into();
    let defaults = [
        telling::year_of_sheet(attempt, sheet),
        pick(
            ids::IMPORT_DEFAULT_INDICATOR,
            indicators,
            |told| told.indicator.map_or("", Indicator::name),
            |told, name| told.indicator = Indicator::named(&name),
        ),
        text_field(t!(ids::IMPORT_DEFAULT_PLACE), "", place),
        pick(ids::IMPORT_DEFAULT_UNIT, units(), unit_of, set_unit),
        pick(
            ids::IMPORT_DEFAULT_SEVERE,
            yes_or_no(ids::IMPORT_ANSWER_INCLUDED, ids::IMPORT_ANSWER_SEPARATE),
            |told| written(told.includes_severe),
            |told, text| told.includes_severe = text.parse().ok(),
        ),
        pick(
            ids::IMPORT_DEFAULT_ZEROS,
            yes_or_no(ids::IMPORT_DEFAULT_REAL, ids::IMPORT_DEFAULT_MISSING),
            |told| written(told.zeros_are_real),
            |told, text| told.zeros_are_real = text.parse().ok(),
        ),
    ];
    let ticks = [
        Some(checkbox(t!(ids::IMPORT_TELL_READ_SHEET), "", is_read)),
        Some(tick(
            ids::IMPORT_TELL_ACROSS,
            |told| told.has_places_across,
            |told, holds| told.has_places_across = holds,
        )),
        Some(tick(ids::IMPORT_TELL_ADD, |told| told.adds_columns, |told, holds| told.adds_columns = holds)),
        (!sheet.tab.is_empty())
            .then(|| tick(ids::IMPORT_TELL_HIDDEN, |told| told.reads_hidden, |told, holds| told.reads_hidden = holds)),
    ];
    vec![group("stack tight", ticks.into_iter().flatten()), options(t!(ids::IMPORT_DEFAULT), defaults)]
}

fn unit_of(told: &SheetAnswers) -> &'static str {
    match (told.fractions, told.counts) {
        (Some(true), _) => ValueUnit::Fraction.name(),
        (_, Some(true)) => ValueUnit::Count.name(),
        (None, None) => "",
        _ => ValueUnit::Percent.name(),
    }
}

fn set_unit(told: &mut SheetAnswers, name: String) {
    let is = |unit: ValueUnit| (!name.is_empty()).then(|| name == unit.name());
    (told.fractions, told.counts) = (is(ValueUnit::Fraction), is(ValueUnit::Count));
}

fn written(answer: Option<bool>) -> &'static str {
    answer.map_or("", |holds| if holds { "true" } else { "false" })
}
