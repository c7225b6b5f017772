//! Areas, ready to be drawn.

use serde::{Deserialize, Serialize};

use crate::data::names::gazetteer::Level;
use crate::data::names::identity;
use crate::data::survey::Place;

/// Outlines are already projected, with y going down. `scripts/site/maps.js` writes the site's own in this form.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outlines {
    pub areas: Vec<Area>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Area {
    /// These are its names and codes, in the same order for every area.
    pub properties: Vec<String>,
    /// This is SVG's path data.
    pub path: String,
    /// These are its left, top, right and bottom.
    pub bounds: [f64; 4],
    /// This is the middle of its largest part.
    pub centre: [f64; 2],
    /// This is how wide or high that part is.
    pub size: f64,
}

/// An atlas is a set of outlines that comes with the site.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Atlas {
    Provinces,
    World,
}

/// This many places are enough to tell what a set is of.
const PLACES_LOOKED_AT: usize = 300;

impl Atlas {
    /// Gives the atlas that has most of a set's places, if one does.
    pub fn for_places(places: &[Place]) -> Option<Self> {
        let levels: Vec<_> = places.iter().take(PLACES_LOOKED_AT).map(|place| Some(identity(place)?.level)).collect();
        let has_most = |level| 2 * levels.iter().filter(|own| **own == Some(level)).count() > levels.len();
        [(Level::Province, Self::Provinces), (Level::Country, Self::World)]
            .into_iter()
            .find_map(|(level, atlas)| has_most(level).then_some(atlas))
    }

    pub fn name(self) -> &'static str {
        ["provinces", "world"][self as usize]
    }
}
