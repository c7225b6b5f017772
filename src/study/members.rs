//! How a small set's places are spelled in a link.

use super::fields::Study;
use super::values::{LinkValue, damaged, optional};
use crate::data::{Place, Survey};
use crate::limits;
use crate::message::Result;

/// The key of each place.
pub const KEY: &str = "member";
/// The key that follows the last place, and counts them. A link without it was cut, perhaps inside a number.
///
/// No parameter of a typed model can have this name.
pub const COUNT_KEY: &str = "member.count";

/// A place is written as `name,code,population,year:children;year:children,survey,survey`.
impl LinkValue for Place {
    fn read(key: &str, text: &str) -> Result<Self> {
        let parts: Vec<_> = text.split(',').map(|part| part.replace("%2C", ",").replace("%25", "%")).collect();
        let [name, code, population, populations, surveys @ ..] = &parts[..] else { return Err(damaged(key, text)) };
        let place = Self {
            name: name.clone(),
            code: code.clone(),
            population: optional("population", population)?,
            populations: Vec::read("populations", &populations.replace(';', ","))?,
            surveys: surveys.iter().map(|survey| Survey::read(key, survey)).collect::<Result<_>>()?,
        };
        // A place must be valid as the subject of a study.
        let Self { name, surveys, population, populations, code } = place.clone();
        let mut study = Study { place: name, surveys, population, populations, ..Study::default() };
        study.options_mut().set_code(&code);
        // With no surveys, it would be taken for the bundled place of its name.
        if place.surveys.is_empty() { Err(damaged(key, text)) } else { study.check().map(|()| place) }
    }

    fn write(&self) -> String {
        let own =
            [self.name.clone(), self.code.clone(), self.population.write(), self.populations.write().replace(',', ";")];
        let parts = own.into_iter().chain(self.surveys.iter().map(LinkValue::write));
        parts.map(|part| part.replace('%', "%25").replace(',', "%2C")).collect::<Vec<_>>().join(",")
    }
}

/// Gives the text of each place, or nothing if a link has no room for them all.
pub fn texts(places: &[Place]) -> Vec<String> {
    if places.len() > limits::LINKED_PLACES || places.iter().any(|place| place.surveys.is_empty()) {
        return Vec::new();
    }
    let texts: Vec<_> = places.iter().map(LinkValue::write).collect();
    if texts.iter().map(String::len).sum::<usize>() > limits::LINKED_PLACES_BYTES { Vec::new() } else { texts }
}

impl Study {
    /// Returns whether the study has a set of places that is small enough to be written to its link.
    pub fn links_its_places(&self) -> bool {
        !texts(&self.places).is_empty()
    }
}
