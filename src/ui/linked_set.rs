//! A stored set's places, on their way into a link and back.
//!
//! The page's own link names a stored set, so that it follows edits. Its address carries the places too, so that it
//! opens on another device. A study that has places therefore has someone else's, or an earlier version's.

use super::store::{self, PlaceSet, SITE_SET, place_settings};
use crate::data::Place;
use crate::study::{Link, Study, View};

/// Gives the places that a study takes from a stored set. As on a place's own page, unticked surveys are left out.
pub fn stored_places(study: &Study, sets: &[PlaceSet]) -> Option<Vec<Place>> {
    let set = store::compared(sets, study)?;
    let mut whole = Study { places: set.places().to_vec(), ..study.clone() };
    for kept in place_settings::all().iter().filter(|kept| kept.home.set == set.name) {
        let skipped: Vec<_> = kept.settings.get("skip").into_iter().flat_map(|years| years.split(',')).collect();
        for place in whole.places.iter_mut().filter(|place| place.name == kept.home.place) {
            place.surveys.retain(|survey| !skipped.contains(&survey.year.to_string().as_str()));
        }
    }
    // If the study's province has none of them, the analysis says so.
    Some(whole.compared_places().unwrap_or(whole.places))
}

fn shows_a_set(link: &Link) -> bool {
    matches!(link.view, View::Compare | View::Backtest)
}

/// Returns whether a link shows a set that another reader may lack. Every reader has the site's own set.
pub fn needs_its_places(link: &Link) -> bool {
    shows_a_set(link) && link.study.among.as_deref() != Some(SITE_SET)
}

/// Gives the link with the places of the stored set that it shows, if they fit.
pub fn packed(link: &Link, sets: &[PlaceSet]) -> Link {
    let mut packed = link.clone();
    if needs_its_places(link) {
        let study = link.study.as_run_in(link.route());
        let with_places = stored_places(&study, sets).map(|places| Study { places, ..link.study.clone() });
        packed.study = with_places.filter(Study::links_its_places).unwrap_or(packed.study);
    }
    packed
}

/// Gives the link without its places, if they are just those of the stored set that it names.
pub fn unpacked(link: Link, sets: &[PlaceSet]) -> Link {
    let bare = Link { study: Study { places: Vec::new(), ..link.study.clone() }, ..link.clone() };
    if !link.study.places.is_empty() && packed(&bare, sets) == link { bare } else { link }
}

/// Gives the link as it is passed on: with the places that it shows, and with no others.
pub fn to_share(link: &Link, sets: &[PlaceSet]) -> Link {
    let mut shared = packed(link, sets);
    if !shows_a_set(link) {
        shared.study.places.clear();
    }
    shared
}

/// Gives the number of places that a link shows but cannot carry, if there are any.
pub fn left_behind(link: &Link, sets: &[PlaceSet]) -> Option<usize> {
    let study = &link.study;
    let count = stored_places(study, sets).map_or(study.places.len(), |places| places.len());
    (needs_its_places(link) && count > 0 && !packed(link, sets).study.links_its_places()).then_some(count)
}
