//! Areas, ready to be drawn.

use serde::{Deserialize, Serialize};

use crate::data::names::gazetteer::Level;
use crate::data::names::identity;
use crate::data::survey::Place;

/// The areas of a map, already projected, with y increasing downwards.
///
/// `scripts/site/maps.js` writes the site's bundled maps in this form.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outlines {
    pub areas: Vec<Area>,
}

/// One area of a map.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Area {
    /// The area's names and codes, in the same order for every area.
    pub properties: Vec<String>,
    /// The outline, as SVG path data.
    pub path: String,
    /// The bounding box: left, top, right and bottom.
    pub bounds: [f64; 4],
    /// The centre of the area's largest part, as x and y.
    pub centre: [f64; 2],
    /// The width or height of the area's largest part, whichever is greater.
    pub size: f64,
}

/// A set of outlines that comes with the site.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Atlas {
    /// Indonesia's provinces.
    Provinces,
    /// The world's countries.
    World,
}

/// This many places are enough to tell what a set is of.
const PLACES_LOOKED_AT: usize = 300;

impl Atlas {
    /// Returns the atlas that has most of `places`, or `None` if no atlas does.
    pub fn for_places(places: &[Place]) -> Option<Self> {
        let levels: Vec<_> = places.iter().take(PLACES_LOOKED_AT).map(|place| Some(identity(place)?.level)).collect();
        let has_most = |level| 2 * levels.iter().filter(|own| **own == Some(level)).count() > levels.len();
        [(Level::Province, Self::Provinces), (Level::Country, Self::World)]
            .into_iter()
            .find_map(|(level, atlas)| has_most(level).then_some(atlas))
    }

    /// Returns `provinces` or `world`.
    pub fn name(self) -> &'static str {
        ["provinces", "world"][self as usize]
    }
}
