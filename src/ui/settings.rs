//! A study's settings in words, each with a way to reset it.

use leptos::prelude::*;

use super::changes::Changes;
use super::state::app;
use super::words::{LANGUAGE, amount, digits, fixed, lower, maybe, say};
use crate::message::{Arg, Message, ids};
use crate::models::{self, Spec};
use crate::study::Study;
use crate::study::settings::{Entry, Unit};

/// More entries of one setting than this are counted, and not named.
const MOST_NAMED: usize = 2;

/// One or more entries of one setting, which are shown and reset together.
#[derive(Clone)]
pub struct Group {
    pub label: String,
    pub value: String,
    pub entries: Vec<Entry>,
}

impl PartialEq for Group {
    fn eq(&self, other: &Self) -> bool {
        self.text() == other.text()
    }
}

impl Group {
    /// Returns those of a study's settings that can be reset and are wanted. Past `most_named`, kin are put together.
    pub fn all(study: &Study, most_named: Option<usize>, is_wanted: impl Fn(&Entry) -> bool) -> Vec<Self> {
        let Ok(spec) = study.spec() else { return Vec::new() };
        let mut entries = study.entries();
        entries.retain(|entry| entry.is_resettable(study) && is_wanted(entry));
        let mut groups = Vec::new();
        for kin in entries.chunk_by(|a, b| std::ptr::eq(a.setting, b.setting)) {
            let is_too_many = kin.len() > most_named.unwrap_or(usize::MAX);
            let size = if kin[0].setting.takes_a_name && !is_too_many { 1 } else { kin.len() };
            groups.extend(kin.chunks(size).map(|entries| Self::of(entries, study, spec)));
        }
        groups
    }

    /// Returns the settings that the present view uses, but has no field for in plain sight.
    pub fn out_of_sight() -> Vec<Self> {
        let (study, route) = (app().study.read(), app().route.get());
        Self::all(&study, Some(MOST_NAMED), |entry| {
            entry.is_used_in(&study, route) && !entry.has_a_field_in(&study, route)
        })
    }

    fn of(entries: &[Entry], study: &Study, spec: &Spec) -> Self {
        let value = match (entries, entries[0].setting.unit) {
            (_, Unit::Named) if entries.len() <= MOST_NAMED => {
                let name = |entry: &Entry| spec.scenario_label(entry.text.split_once(';').map_or("", |(_, name)| name));
                entries.iter().map(name).collect::<Vec<_>>().join(", ")
            }
            ([_], Unit::Items) if entries[0].setting.key == "series" => fixed(study.series.len() as f64, 0),
            ([only], _) if only.setting.key == "beside" => study.beside_name().unwrap_or_default(),
            (_, Unit::Items) => t!(ids::SETTING_EDITED),
            ([only], _) => value(only, study, spec),
            ([first, ..], _) if first.programme().is_some() => t!(ids::SETTING_PROGRAMMES, count = entries.len()),
            ([first, ..], _) if first.setting.takes_a_name => t!(ids::SETTING_VALUES, count = entries.len()),
            _ => fixed(entries.len() as f64, 0),
        };
        Self { label: label(&entries[0], study, spec), value, entries: entries.into() }
    }

    pub fn text(&self) -> String {
        format!("{}: {}", self.label, self.value)
    }

    pub fn reset(&self) {
        app().remove(&self.text(), |study| self.entries.iter().for_each(|entry| entry.reset(study)));
    }
}

/// A changed rate is a what-if wherever it stands against surveys.
fn label(entry: &Entry, study: &Study, spec: &Spec) -> String {
    let is_held = entry.setting.key == "held" && study.before_what_if().is_some();
    let is_a_what_if = is_held && spec.parameter(&entry.name).is_ok_and(|at| spec.parameters[at].makes_a_what_if());
    t!(if is_a_what_if { ids::SETTING_FUTURE } else { entry.setting.label })
}

fn programme(id: &str, study: &Study) -> String {
    let found = study.planning.unedited().find(|programme| programme.id == id);
    found.map_or_else(|| id.into(), |programme| say(&programme.term()))
}

fn value(entry @ Entry { setting, name, text }: &Entry, study: &Study, spec: &Spec) -> String {
    // `write` is for each number of a list or a range, and any other part stays as it is.
    let parts = |separator: &str, write: &dyn Fn(f64) -> String| {
        let part = |part: &str| part.parse().map_or_else(|_| part.to_owned(), write);
        text.split([',', ':']).map(part).collect::<Vec<_>>().join(separator)
    };
    let names = |name: &dyn Fn(&str) -> String| text.split([',', ':']).map(name).collect::<Vec<_>>().join(", ");
    let value = match setting.unit {
        Unit::Count => parts(", ", &|count| amount(count, 9)),
        Unit::Time => parts(", ", &|time| digits(time, 6)),
        Unit::Percent => parts(", ", &|percent| digits(percent, 4) + "%"),
        Unit::Fraction => parts(", ", &|part| digits(100.0 * part, 4) + "%"),
        Unit::Dollars => {
            let dollars = entry.programme().map_or(study.planning.budget, |id| study.planning.of(id).price);
            study.planning.money(dollars.unwrap_or_default())
        }
        Unit::OfPlace => format!("{name}, {}", parts("", &|number| amount(number, 9))),
        Unit::OfParameter => {
            let parameter = spec.parameter(name).ok().map(|index| &spec.parameters[index]);
            let value = match parameter.and_then(|parameter| parameter.options()) {
                Some(_) => spec.label(&format!("{name}.v{text}")),
                None if setting.key == "range" => {
                    let factor = if parameter.is_some_and(|of| of.unit == models::Unit::Share) { 100.0 } else { 1.0 };
                    let unit = parameter.map(|parameter| spec.unit_label(parameter)).unwrap_or_default();
                    format!("{} {unit}", parts("–", &|end| digits(factor * end, 4))).trim_end().into()
                }
                None => parts("", &|value| match parameter {
                    Some(parameter) if setting.key == "future" && study.uses_surveys() => {
                        Changes { study, spec, estimates: &app().before_what_if.read() }.future_value(parameter, value)
                    }
                    Some(parameter) => spec.quantity(parameter, value),
                    None => digits(value, 3),
                }),
            };
            format!("{}, {value}", lower(&spec.label(name)))
        }
        Unit::OfCompartment => {
            format!(
                "{}, {}",
                lower(&spec.label(name)),
                parts("", &|value| spec.amount(spec.scale.shown_factor() * value))
            )
        }
        Unit::Swept => lower(&spec.label(text.split(':').next().unwrap_or_default())),
        Unit::OfOutput => match text.split_once(':').and_then(|(name, value)| Some((name, value.parse().ok()?))) {
            Some((output, value)) => format!("{}, {}", lower(&spec.label(output)), spec.amount(value)),
            None => text.clone(),
        },
        Unit::Terms => names(&|name| lower(&spec.label(name))),
        Unit::Programmes => names(&|id| programme(id, study)),
        Unit::Word(prefix) => maybe(format!("{prefix}{text}")).map_or_else(|| text.clone(), |word| lower(&word)),
        Unit::Switch => lower(&t!(if text == "1" { ids::YES } else { ids::NO })),
        Unit::Number if entry.programme().is_some() => parts(" / ", &|number| digits(number, 6)),
        Unit::Number => parts(" ", &|number| digits(number, 6)),
        Unit::Text | Unit::Bytes | Unit::Items | Unit::Named => text.clone(),
    };
    match entry.programme() {
        Some(id) => format!("{}, {value}", programme(id, study)),
        None => value,
    }
}

/// Names what is set but has no part in the present view: by the table, or by a result's own `notices`.
pub fn unused_sentence(notices: &[Message]) -> Option<String> {
    let (study, route) = (app().study.read(), app().route.get());
    let by_table = Group::all(&study, Some(0), |entry| entry.is_reported() && !entry.is_used_in(&study, route));
    let lists = notices.iter().flat_map(|notice| &notice.args).filter_map(|(_, keys)| match keys {
        Arg::Text(keys) => Some(keys),
        _ => None,
    });
    let by_result = lists.flat_map(|keys| keys.split(", ")).filter_map(|key| {
        let (key, item) = key.split_once('=').unwrap_or((key, ""));
        let label = LANGUAGE.get().label_of_key(key, &study)?;
        let item = LANGUAGE.get().label_of_key(item, &study).unwrap_or_else(|| item.into());
        Some(if item.is_empty() { label } else { format!("{label}: {item}") })
    });
    let mut labels: Vec<_> = by_table.into_iter().map(|group| group.label).chain(by_result).collect();
    labels.dedup();
    let quoted: Vec<_> = labels.iter().map(|label| format!("“{label}”")).collect();
    (!quoted.is_empty()).then(|| t!(ids::NOT_USED, keys = quoted.join(", ")))
}
