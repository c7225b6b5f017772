//! What each place's own plan would warn of, and those warnings summed up for the set.

use super::recipients::names;
use super::result::Share;
use crate::analysis::programmes::worth::{Worth, weighed_aims};
use crate::data::growth::checks::FEWEST_TO_PASS;
use crate::data::{POORLY_MEASURED, Survey};
use crate::message;
use crate::message::{Message, ids};

/// How the ids of one kind of caution start, and the one sentence that names the places with that kind.
const KINDS: [(&[&str], &str); 6] = [
    (&[ids::SURVEYS_POOR], ids::ALLOCATE_POOR),
    (&[ids::SURVEYS_TINY], ids::ALLOCATE_TINY),
    (&[ids::SURVEY_MISTYPED, ids::SURVEY_ODD], ids::ALLOCATE_ODD),
    (&[ids::CONSTANT_REVERSES_FALL, ids::CONSTANT_REVERSES_RISE, ids::FIT_AT_BOUND], ids::ALLOCATE_DOUBTFUL),
    (&[ids::FORECAST_STARTS_APART, ids::FORECAST_AGAINST_FALL, ids::FORECAST_AGAINST_RISE], ids::ALLOCATE_DEPARTS),
    (&[ids::BOUNDARY_CHANGED], ids::ALLOCATE_BOUNDARY),
];

/// Gives the names of the indicators that the division weighs or shows.
fn outputs(worth: &Worth) -> Vec<&'static str> {
    weighed_aims(worth.weight).iter().chain([&worth.setting.aim]).map(|aim| aim.name()).collect()
}

/// Gives the year of the latest survey of each of those indicators.
pub fn latest_years(worth: &Worth) -> impl Iterator<Item = i32> {
    let study = worth.setting.study;
    outputs(worth).into_iter().filter_map(move |output| Some(study.latest_survey(output)?.0))
}

pub fn of_place(worth: &Worth) -> Vec<Message> {
    let (setting, outputs) = (worth.setting, outputs(worth));
    let years: Vec<_> = latest_years(worth).collect();
    let is_latest = |holds: fn(&Survey) -> bool| {
        setting.study.all_surveys().iter().any(|survey| years.contains(&survey.year) && holds(survey))
    };
    let poor = is_latest(|survey| survey.name == POORLY_MEASURED).then(|| message!(ids::SURVEYS_POOR));
    let tiny = is_latest(|survey| survey.measured.is_some_and(|children| children < FEWEST_TO_PASS))
        .then(|| message!(ids::SURVEYS_TINY, count = FEWEST_TO_PASS as usize));
    let mut all: Vec<_> = poor.into_iter().chain(tiny).collect();
    // The gains rest on the first future, and the chart on the study's own.
    for future in [&setting.futures[0], &setting.futures[setting.own_future]] {
        let cautions = future.cautions.iter().filter(|caution| outputs.iter().any(|output| caution.bears_on(output)));
        // The set counts its places with routine weighing in a notice of its own.
        let decisive = future.notices.iter().filter(|notice| notice.is_decisive() && notice.id != ids::SURVEYS_ROUTINE);
        for message in cautions.map(|caution| &caution.message).chain(decisive) {
            if !all.contains(message) {
                all.push(message.clone());
            }
        }
    }
    all
}

/// Gives one decisive sentence for each kind of caution, and for each caution of no known kind.
pub fn summed_up(shares: &[Share]) -> Vec<Message> {
    let places_with = |holds: &dyn Fn(&Message) -> bool| {
        let with_it = shares.iter().filter(|share| share.cautions.iter().any(holds));
        names(&with_it.map(|share| share.place.as_str()).collect::<Vec<_>>())
    };
    let is_among = |caution: &Message, starts: &[&str]| starts.iter().any(|start| caution.id.starts_with(start));
    let mut sentences = Vec::new();
    for (starts, id) in KINDS {
        sentences.extend(places_with(&|caution| is_among(caution, starts)).map(|places| message!(id, places = places)));
    }
    let mut others: Vec<&Message> = Vec::new();
    for caution in shares.iter().flat_map(|share| &share.cautions) {
        if !others.contains(&caution) && !KINDS.iter().any(|(starts, _)| is_among(caution, starts)) {
            others.push(caution);
        }
    }
    sentences.extend(others.into_iter().filter_map(|caution| {
        let places = places_with(&|own| own == caution)?;
        Some(message!(ids::ALLOCATE_CAUTION, places = places, caution = caution.clone()))
    }));
    sentences
}

/// Gives every caution in full, after the name of its place.
pub fn place_by_place(shares: &[Share]) -> impl Iterator<Item = Message> {
    shares.iter().flat_map(|share| {
        let named =
            |caution: &Message| message!(ids::COMPARE_CAUTION, place = share.place.as_str(), caution = caution.clone());
        share.cautions.iter().map(named)
    })
}
