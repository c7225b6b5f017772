//! The places of a set, looked up by an area's name or code.

use std::collections::BTreeMap;

use super::labels::{self, Fit, Label};
use crate::data::names::Name;
use crate::data::names::gazetteer::{Entry, Level};
use crate::data::survey::Place;

/// No real name is shared by more places, and looking through more would be slow.
const MOST_NAMESAKES: usize = 200;

pub struct Index {
    pub labels: Vec<Label>,
    pub level: Option<Level>,
    /// Each place's code, as [`plain_code`] writes it.
    pub codes: Vec<String>,
    /// Whether another place has the same name, but for any brackets.
    has_namesake: Vec<bool>,
    by_core: BTreeMap<String, Vec<usize>>,
    by_known: BTreeMap<&'static str, Vec<usize>>,
    by_code: BTreeMap<String, Vec<usize>>,
}

/// Writes 32.10, 3210 and the UN's ID3210 alike. As a JSON number, the first has lost its last zero.
pub fn plain_code(code: &str) -> String {
    let plain: String = code.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    match (code.as_bytes(), plain.strip_prefix("id")) {
        ([_, _, b'.', _], _) if is_number(&plain) => plain + "0",
        (_, Some(digits)) if is_number(digits) => digits.into(),
        _ => plain,
    }
}

pub fn is_number(code: &str) -> bool {
    !code.is_empty() && code.bytes().all(|byte| byte.is_ascii_digit())
}

fn listed(places: Option<&Vec<usize>>) -> &[usize] {
    places.map_or(&[], |places| &places[..places.len().min(MOST_NAMESAKES)])
}

impl Index {
    pub fn of(places: &[Place]) -> Self {
        let (labels, level) = labels::of_places(places);
        let codes: Vec<_> = places.iter().map(|place| plain_code(&place.code)).collect();
        let (mut by_core, mut by_code) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, Vec<_>>::new());
        let (mut by_known, mut counts) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, usize>::new());
        let spelling = |label: &Label| (label.name.core.clone(), label.name.kind.map(|kind| kind as u8));
        for (at, label) in labels.iter().enumerate() {
            by_core.entry(label.name.core.clone()).or_default().push(at);
            by_code.entry(codes[at].clone()).or_default().push(at);
            label.known.iter().for_each(|&entry| by_known.entry(entry.code.as_str()).or_default().push(at));
            *counts.entry(spelling(label)).or_default() += 1;
        }
        by_core.remove("");
        by_code.remove("");
        let has_namesake = labels.iter().map(|label| counts[&spelling(label)] > 1).collect();
        Self { labels, level, codes, has_namesake, by_core, by_known, by_code }
    }

    /// Gives the places with a code, which [`plain_code`] has written.
    pub fn with_code(&self, code: &str) -> &[usize] {
        listed(self.by_code.get(code))
    }

    /// Gives the places whose names are like this one, whatever their titles. A place may come twice.
    pub fn alike<'a>(&'a self, name: &Name, known: &'a [&'static Entry]) -> impl Iterator<Item = usize> + use<'a> {
        let by_known = known.iter().flat_map(|entry| listed(self.by_known.get(entry.code.as_str())));
        listed(self.by_core.get(&name.core)).iter().chain(by_known).copied()
    }

    /// Gives the places that an area's name may mean, the best fits first.
    pub fn fits(&self, area: &Label, properties: &[String]) -> Vec<(Fit, usize)> {
        let mut around = None;
        let fit = |at: usize| {
            let place = &self.labels[at];
            let fit = area.fit(place)?;
            // A village may have a district's name, so beside a namesake the name alone proves nothing.
            let is_proven = place.is_coded || place.only_known().is_some_and(|entry| entry.level != Level::District);
            let fit = match &place.mark {
                Some(_) if fit == Fit::SameKnownPlace => fit,
                Some(mark) => {
                    let around: &Vec<_> =
                        around.get_or_insert_with(|| properties.iter().map(|text| Name::of(text)).collect());
                    if around.iter().any(|name| name.may_be(mark)) { fit } else { Fit::Doubtful }
                }
                None if self.has_namesake[at] && !(is_proven && fit == Fit::SameKnownPlace) => Fit::Doubtful,
                None => fit,
            };
            Some((fit, at))
        };
        let mut fits: Vec<_> = self.alike(&area.name, &area.known).filter_map(fit).collect();
        fits.sort_unstable();
        fits.dedup();
        fits
    }
}
