//! The places that a budget is divided among, each as a study of its own.

use crate::analysis::programmes::burden::COUNTING_YEAR;
use crate::analysis::programmes::setting::{AIMS, asked_aim};
use crate::data::names::{holders, provinces_of, with_district_codes};
use crate::data::{Indicator, Place};
use crate::message::{Message, Result, ids};
use crate::study::{Study, View};
use crate::{limits, message};

/// A message names this many places, and counts the rest.
const MOST_NAMED: usize = 5;

pub struct Recipient {
    /// This is its position in the set.
    pub position: usize,
    pub study: Study,
}

pub struct Recipients {
    pub all: Vec<Recipient>,
    pub aim: Indicator,
    /// These name the places that were left out, and say why.
    pub notices: Vec<Message>,
}

impl Recipient {
    /// Gives the places of a study's set that can take part, whether or not their children are counted.
    pub fn of_set(study: &Study) -> Result<Recipients> {
        let places = study.compared_places()?;
        limits::at_most("places", places.len(), limits::ALLOCATED_PLACES)?;
        let holders = holders(&places, &provinces_of(&places));
        let places = with_district_codes(places);
        let is_surveyed = |aim: &Indicator| places.iter().any(|place| place.latest(*aim).is_some());
        let aim = asked_aim(study).or(AIMS.into_iter().find(is_surveyed)).unwrap_or(AIMS[0]);
        let shared = shared_settings(study, aim);

        let (mut all, mut holding, mut unsurveyed) = (Vec::new(), Vec::new(), Vec::new());
        for (position, (place, holds_others)) in places.iter().zip(holders).enumerate() {
            let own = at_place(&shared, study, place);
            if holds_others {
                holding.push(place.name.as_str());
            } else if own.latest_survey(aim.name()).is_none() {
                unsurveyed.push(place.name.as_str());
            } else {
                all.push(Self { position, study: own });
            }
        }
        if all.is_empty() {
            return Err(message!(ids::ALLOCATE_NO_PLACE, output = aim.term()));
        }
        let holding = names(&holding).map(|places| message!(ids::ALLOCATE_HOLDERS, places = places));
        let unsurveyed =
            names(&unsurveyed).map(|places| message!(ids::ALLOCATE_UNSURVEYED, places = places, output = aim.term()));
        Ok(Recipients { all, aim, notices: holding.into_iter().chain(unsurveyed).collect() })
    }

    pub fn children(&self) -> Option<f64> {
        self.study.children_in(COUNTING_YEAR)
    }
}

/// Gives what every place has in common.
fn shared_settings(study: &Study, aim: Indicator) -> Study {
    let mut shared = Study { places: Vec::new(), ..study.about(aim) };
    shared.choose(study.method_in(View::Compare));
    shared.output = Some(aim.name().into());
    (shared.planning.children_by_place, shared.planning.deaths_by_place) = Default::default();
    if study.options().own_fit() {
        (shared.from, shared.to, shared.fit, shared.planning.deaths) = Default::default();
    }
    shared
}

fn at_place(shared: &Study, whole: &Study, place: &Place) -> Study {
    let mut study = Study { from: shared.from, to: shared.to, ..shared.at_place(place) };
    // Today's coverage is taken to be the same in every place.
    study.planning.edits.clone_from(&shared.planning.edits);
    study.planning.deaths = whole.planning.deaths_by_place.get(&place.name).copied().or(shared.planning.deaths);
    study.population = whole.planning.children_by_place.get(&place.name).copied().or(study.population);
    study
}

/// Names some places, if there are any.
pub fn names(places: &[&str]) -> Option<Message> {
    Some(match places {
        [] => return None,
        [only] => message!(ids::ALLOCATE_PLACES, places = *only),
        [others @ .., last] if places.len() <= MOST_NAMED => {
            message!(ids::PLACES_NAMED_TWO, first = others.join(", "), second = *last)
        }
        _ => message!(
            ids::ALLOCATE_PLACES_MORE,
            places = places[..MOST_NAMED].join(", "),
            more = places.len() - MOST_NAMED
        ),
    })
}
