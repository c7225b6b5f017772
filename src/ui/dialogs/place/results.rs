//! What a search finds: places that have surveys, and places that are only known by name.

use leptos::prelude::*;

use super::grid;
use crate::data::names::gazetteer::{self, Entry, Level};
use crate::data::names::{self, Query, district, identity};
use crate::data::{Indicator, Place, bundled};
use crate::message::ids;
use crate::study::View;
use crate::text::Language;
use crate::ui::moving::open_place;
use crate::ui::state::app;
use crate::ui::store::homes::Home;
use crate::ui::store::{PlaceSet, SITE_SET};
use crate::ui::widgets::{button, focus, nothing, paragraph};
use crate::ui::words::{LANGUAGE, percent, severity};

/// Each set shows this many. The search finds the rest.
const MOST_SHOWN: usize = 60;

pub struct Found {
    query: String,
    sections: Vec<Section>,
    /// These are districts and countries that no set has.
    known: Vec<&'static Entry>,
    /// This counts the known places that have the whole name that was typed.
    namesakes: usize,
    /// This is true where a place with surveys has that whole name.
    has_surveyed_namesake: bool,
}

struct Section {
    label: String,
    source: String,
    /// The name of the stored set, if it is one.
    set: Option<String>,
    /// The best fits come first, and only as many as are shown.
    places: Vec<Place>,
    more: usize,
}

/// This is a place whose surveys are yet to be typed.
#[derive(Clone, Default, PartialEq)]
pub struct Unsurveyed {
    pub name: String,
    pub known: Option<&'static Entry>,
    /// The stored place that these surveys correct.
    pub stored: Option<Home>,
}

impl Unsurveyed {
    pub fn named(name: &str) -> Self {
        Self { name: name.trim().into(), ..Self::default() }
    }

    /// Returns the user's own place of this name if there is one, and else a new place.
    pub fn stored_or_named(name: &str) -> Self {
        let sets = app().sets.get_untracked();
        let in_use = Home::of(&app().study.read_untracked(), &sets);
        let in_set = |set: &PlaceSet| match names::named(set.places(), name)[..] {
            [only] => Some(Home { set: set.name.clone(), place: set.places()[only].name.clone() }),
            _ => None,
        };
        let found = sets.iter().filter(|set| set.is_the_users()).filter_map(|set| Some((in_set(set)?, set)));
        match found.min_by_key(|(home, set)| (Some(home) != in_use.as_ref(), !set.is_for_typed_places)) {
            Some((home, _)) => Self { name: home.place.clone(), known: None, stored: Some(home) },
            None => Self::named(name),
        }
    }

    fn of(entry: &'static Entry) -> Self {
        let name = if LANGUAGE.get() == Language::Indonesian { &entry.indonesian } else { &entry.name };
        Self { name: name.clone(), known: Some(entry), stored: None }
    }
}

/// Tells whether a search could mean some other place. A village may have a district's name, or the start of it.
pub fn could_mean_another(query: &str, entry: &Entry) -> bool {
    Query::new(query).rank_entry(entry) != Some(0)
        || (entry.level == Level::District && district::identify(query, "").is_none())
}

impl Found {
    pub fn for_query(text: &str) -> Self {
        let (query, mut sets, among) = (Query::new(text), app().sets.get(), app().study.read_untracked().among.clone());
        // The set in use comes first, then the user's others, and the host's last of all.
        sets.sort_by_key(|set| Some(&set.name) != among.as_ref());
        let (site, own): (Vec<_>, Vec<_>) =
            sets.iter().partition(|set| set.name == SITE_SET && set.is_from_world_bank());
        let stored = |set: &PlaceSet| {
            let source = if set.is_from_world_bank() { t!(ids::SOURCE_WORLD_BANK) } else { String::new() };
            (set.label(), source, Some(set.name.clone()))
        };
        let built_in = [("national", &bundled::NATIONAL[..]), ("provinces", &bundled::PROVINCES[..])]
            .map(|(name, places)| ((t!(format!("set-{name}")), t!(format!("set-{name}-source")), None), places));
        let all = own
            .iter()
            .map(|set| (stored(set), set.places()))
            .chain(built_in)
            .chain(site.iter().map(|set| (stored(set), set.places())));
        let (mut sections, mut surveyed) = (Vec::new(), Vec::new());
        for ((label, source, set), places) in all {
            let mut ranked: Vec<_> = places.iter().filter_map(|place| Some((query.rank(place)?, place))).collect();
            ranked.sort_by_key(|(rank, _)| *rank);
            surveyed.extend(ranked.iter().filter(|_| !text.is_empty()).filter_map(|(_, place)| identity(place)));
            let (places, more) = (
                ranked.iter().take(MOST_SHOWN).map(|(_, place)| (*place).clone()),
                ranked.len().saturating_sub(MOST_SHOWN),
            );
            sections.extend(
                ranked.first().map(|(best, _)| (*best, Section { label, source, set, places: places.collect(), more })),
            );
        }
        sections.sort_by_key(|(best, _)| *best);
        let unsurveyed = gazetteer::ALL.iter().filter(|entry| !text.is_empty() && !surveyed.contains(entry));
        let mut known: Vec<_> = unsurveyed.filter_map(|entry| Some((query.rank_entry(entry)?, entry))).collect();
        known.sort_by_key(|(rank, _)| *rank);
        let namesakes = known.iter().filter(|(rank, _)| *rank == 0).count();
        Self {
            query: text.into(),
            has_surveyed_namesake: sections.first().is_some_and(|(best, _)| *best == 0),
            sections: sections.into_iter().map(|(_, section)| section).collect(),
            known: known.into_iter().map(|(_, entry)| entry).collect(),
            namesakes,
        }
    }

    pub fn has_namesakes(&self) -> bool {
        self.namesakes > 1
    }

    /// Gives the place to type surveys for, where the search leaves nothing to choose.
    pub fn only_unsurveyed(&self) -> Option<Unsurveyed> {
        match (&self.sections[..], &self.known[..]) {
            ([], []) => Some(Unsurveyed::named(&self.query)),
            ([], [only]) => Some(Unsurveyed::of(only)),
            _ => None,
        }
    }

    pub fn view(&self, chosen: RwSignal<Option<Unsurveyed>>) -> AnyView {
        let choose = move |subject: Unsurveyed| {
            let is_a_country = subject.known.is_some_and(|entry| entry.level == Level::Country);
            chosen.set(Some(subject));
            request_animation_frame(move || {
                grid::focus(0, 0);
                // A phone's keyboard would cover the offer to download it.
                if is_a_country {
                    focus("dialog .world-bank button");
                }
            });
        };
        let to_type = move |name: String, about: String, subject: Unsurveyed| {
            entry(name, about, Box::new(move || choose(subject.clone())))
        };
        let known = self.known.iter().take(MOST_SHOWN).map(|&known| {
            let about = match known.province() {
                Some(province) => province.name.clone(),
                None if known.level == Level::Country => t!(ids::PLACE_KNOWN_COUNTRY),
                None => String::new(),
            };
            to_type(Unsurveyed::of(known).name, about, Unsurveyed::of(known))
        });
        let label = if self.has_namesakes() {
            t!(ids::PLACE_KNOWN_WHICH, name = self.query.as_str())
        } else {
            t!(ids::PLACE_KNOWN)
        };
        let known =
            list(label, t!(ids::PLACE_KNOWN_ABOUT), known.collect(), self.known.len().saturating_sub(MOST_SHOWN));
        let is_new = self.namesakes == 0 && !self.has_surveyed_namesake;
        let own = is_new.then(|| {
            to_type(t!(ids::PLACE_OWN, name = self.query.as_str()), String::new(), Unsurveyed::named(&self.query))
        });
        let could_be_new = self.known[..self.namesakes].iter().all(|entry| could_mean_another(&self.query, entry));
        let another = (self.namesakes > 0 && could_be_new).then(|| {
            let subject = Unsurveyed::named(&self.query);
            button(t!(ids::PLACE_ANOTHER, name = self.query.trim()), "small", move || choose(subject.clone()))
        });
        let sections = self.sections.iter().map(|Section { label, source, set, places, more }| {
            list(
                label.clone(),
                source.clone(),
                places.iter().map(|place| surveyed_entry(place, set.clone())).collect(),
                *more,
            )
        });
        let mut parts: Vec<_> = sections.collect();
        // A whole name comes before the starts of others, though it has no figures.
        let is_first = self.namesakes > 0 && !self.has_surveyed_namesake;
        parts.insert(if is_first { 0 } else { parts.len() }, known);
        view! {
            {parts}
            <ul>{own}</ul>
            {another}
        }
        .into_any()
    }
}

pub fn focus_first() {
    focus(".places button");
}

fn list(label: String, about: String, entries: Vec<AnyView>, more: usize) -> AnyView {
    if entries.is_empty() {
        return nothing();
    }
    view! {
        <h3>{label}</h3>
        <p class="hint">{about}</p>
        <ul>{entries}</ul>
        {(more > 0).then(|| paragraph("hint", t!(ids::PLACE_MORE, count = more)))}
    }
    .into_any()
}

fn entry(name: String, about: String, choose: Box<dyn Fn()>) -> AnyView {
    view! {
        <li>
            <button type="button" on:click=move |_| choose()>
                <b>{name}</b>
                <span class="hint">{about}</span>
            </button>
        </li>
    }
    .into_any()
}

fn surveyed_entry(place: &Place, set: Option<String>) -> AnyView {
    let latest = [Indicator::Stunting, Indicator::Wasting]
        .into_iter()
        .find_map(|indicator| Some((indicator, place.latest(indicator)?)));
    let about = latest.map(|(indicator, (year, value))| {
        t!(
            ids::PLACE_LATEST,
            output = t!(indicator.term().id),
            value = percent(value),
            year = year,
            class = severity(indicator, value)
        )
    });
    let (name, place) = (place.name.clone(), place.clone());
    let choose = move || {
        let view = match app().view.get_untracked() {
            View::Import | View::Compare | View::Check => View::Project.into(),
            _ => app().route.get_untracked(),
        };
        open_place(view, &place, set.as_deref());
    };
    entry(name, about.unwrap_or_default(), Box::new(choose))
}
