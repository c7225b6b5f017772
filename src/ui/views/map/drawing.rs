//! A set's places on their outlines, as SVG paths.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::sync::Arc;

use super::classes::{Classes, NO_FIGURE};
use crate::data::Place;
use crate::data::outlines::{Area, Match, Outlines, match_areas};
use crate::ui::chart::{Colour, escape};

/// These are parts of the map's width. An area that is smaller than a dot gets one, so that it can be seen and tapped.
const MARGIN: f64 = 0.02;
const DOT: f64 = 0.005;
/// With more places, dots would hide the map.
const MOST_DOTTED: usize = 250;
/// With fewer places, there is room for dots of twice the size.
const MOST_WITH_LARGE_DOTS: usize = 60;
/// A map is at least this many units wide, so that one small country has some surroundings.
const NARROWEST: f64 = 300.0;
/// A map is no higher than this part of its width.
const TALLEST: f64 = 0.8;

/// This is a set of places on their outlines.
pub struct Placed {
    pub outlines: Arc<Outlines>,
    /// This holds each area's place.
    pub places: Vec<Option<usize>>,
    /// The places that no area could be.
    pub missing: Vec<usize>,
    /// The places that are left blank, since it is not certain which area is theirs.
    pub doubtful: Vec<usize>,
    matches: Vec<Match>,
    /// This is the left, top, width and height of the part that is shown.
    frame: [f64; 4],
    dot_radius: f64,
}

impl Placed {
    pub fn of(outlines: Arc<Outlines>, set: &[Place]) -> Self {
        let matches = match_areas(&outlines, set);
        let places: Vec<_> = matches.iter().map(Match::place).collect();
        let found: BTreeSet<_> = places.iter().flatten().collect();
        let doubts = matches.iter().flat_map(|of| if let Match::Doubtful(places) = of { &places[..] } else { &[] });
        let doubts: BTreeSet<_> = doubts.collect();
        let (doubtful, missing) =
            (0..set.len()).filter(|place| !found.contains(place)).partition(|place| doubts.contains(place));
        let used = outlines.areas.iter().zip(&places).filter(|(_, place)| place.is_some()).map(|(area, _)| area.bounds);
        let union = |a: [f64; 4], b: [f64; 4]| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])];
        let [left, top, right, bottom] = used.reduce(union).unwrap_or_default();
        let inner = (right - left).max((bottom - top) / TALLEST).max(NARROWEST);
        let (width, height) = (inner * (1.0 + 2.0 * MARGIN), (bottom - top).max(inner / 3.0) + 2.0 * MARGIN * inner);
        let frame = [(left + right - width) / 2.0, (top + bottom - height) / 2.0, width, height];
        let dot = match found.len() {
            ..=MOST_WITH_LARGE_DOTS => 2.0 * DOT,
            count if count <= MOST_DOTTED => DOT,
            _ => 0.0,
        };
        Self { outlines, places, missing, doubtful, matches, frame, dot_radius: dot * width }
    }

    pub fn has_any(&self) -> bool {
        self.places.iter().any(Option::is_some)
    }

    /// Tells whether the areas were matched by numbers that no name bears out.
    pub fn is_unconfirmed(&self) -> bool {
        self.matches.iter().any(|of| matches!(of, Match::Unconfirmed(_)))
    }

    pub fn view_box(&self) -> String {
        self.frame.map(|length| length.round().to_string()).join(" ")
    }

    pub fn width(&self) -> f64 {
        self.frame[2]
    }

    pub fn height_over_width(&self) -> f64 {
        self.frame[3] / self.frame[2]
    }

    /// Gives the names of the areas that have no place, by the property that tells most areas apart.
    pub fn spare_areas(&self) -> Vec<&str> {
        let name = |property: usize| {
            self.outlines.areas.iter().map(move |area| area.properties.get(property).map_or("", String::as_str))
        };
        let is_a_name =
            |text: &&str| text.contains(char::is_alphabetic) && !text.contains(|letter: char| letter.is_ascii_digit());
        let properties = 0..self.outlines.areas.first().map_or(0, |area| area.properties.len());
        let best =
            properties.rev().max_by_key(|&property| name(property).filter(is_a_name).collect::<BTreeSet<_>>().len());
        let is_spare = |of: &Match| match of {
            Match::Doubtful(places) => places.iter().all(|place| self.doubtful.binary_search(place).is_err()),
            _ => of.place().is_none(),
        };
        name(best.unwrap_or(0)).zip(&self.matches).filter(|(_, of)| is_spare(of)).map(|(name, _)| name).collect()
    }

    fn is_in_view(&self, Area { bounds: [left, top, right, bottom], .. }: &Area) -> bool {
        let [x, y, width, height] = self.frame;
        *right > x && *left < x + width && *bottom > y && *top < y + height
    }

    pub fn has_blank(&self, classes: &Classes) -> bool {
        let mut areas = self.outlines.areas.iter().zip(&self.places);
        areas.any(|(area, place)| self.is_in_view(area) && colour(classes, *place) == NO_FIGURE)
    }

    /// Gives an area's outline, or a circle where that is too small to see.
    pub fn visible_path(&self, area: &Area) -> String {
        let ([x, y], radius) = (area.centre, self.dot_radius);
        if !self.has_dot(area) {
            return area.path.clone();
        }
        format!("M{:.1} {y:.1}a{radius:.1} {radius:.1} 0 1 0 0-.1z", x - radius)
    }

    fn has_dot(&self, area: &Area) -> bool {
        area.size < self.dot_radius
    }

    /// Gives the paths. On the page, those of places are links, of which only the first is a stop for the Tab key.
    pub fn paths(&self, classes: &Classes, is_on_page: bool) -> String {
        let mut order: Vec<_> = self
            .outlines
            .areas
            .iter()
            .zip(&self.places)
            .enumerate()
            .filter(|(_, (area, _))| self.is_in_view(area))
            .collect();
        order.sort_by_key(|(_, (area, place))| (place.is_some(), self.has_dot(area)));
        let (mut svg, mut tab_index) = (String::new(), 0);
        for (at, (area, place)) in order {
            let path = if place.is_some() { self.visible_path(area) } else { area.path.clone() };
            _ = write!(svg, r#"<path d="{}" fill="{}""#, quoted(&path), colour(classes, *place));
            if let Some(shade) = place.and_then(|place| classes.shades.get(place)).filter(|_| is_on_page) {
                _ = write!(
                    svg,
                    r#" data-area="{at}" role="link" tabindex="{tab_index}" aria-label="{}""#,
                    quoted(&shade.label())
                );
                tab_index = -1;
            }
            svg.push_str("/>");
        }
        svg
    }
}

fn colour(classes: &Classes, place: Option<usize>) -> Colour {
    place.and_then(|place| classes.shades.get(place)).map_or(NO_FIGURE, |shade| shade.colour)
}

/// A place may be called anything, and its name must stay text inside an attribute too.
pub fn quoted(text: &str) -> String {
    escape(text).replace('"', "&quot;").replace(char::is_control, " ")
}
