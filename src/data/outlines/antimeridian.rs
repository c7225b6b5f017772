//! Outlines that cross the 180th meridian, as those of Fiji, Kiribati and Russia do.

/// A longitude and a latitude, or the same once projected.
pub type Point = [f64; 2];
pub type Ring = Vec<Point>;

const TURN: f64 = 360.0;
/// A map is cut somewhere else only if that saves this many degrees, so a map of the world keeps its usual middle.
const LEAST_SAVING: f64 = 45.0;

/// Moves longitudes by whole turns, so that each area is in one piece and the areas lie together.
///
/// Coordinates that cannot be degrees are left alone. Each area has a ring, and each ring has a point.
pub fn join(areas: &mut [Vec<Ring>]) {
    if areas.iter().flatten().flatten().any(|[x, y]| x.abs() > TURN || y.abs() > 90.001) {
        return;
    }
    areas.iter_mut().for_each(|rings| gather(rings));
    let spans: Vec<_> = areas.iter().map(|rings| span(rings.iter().flatten())).collect();
    let start = western_edge(spans.clone());
    for (rings, _) in areas.iter_mut().zip(spans).filter(|(_, (west, _))| *west < start) {
        rings.iter_mut().for_each(|ring| shift(ring, TURN));
    }
}

/// Gives the westernmost and the easternmost longitude.
fn span<'a>(points: impl IntoIterator<Item = &'a Point>) -> (f64, f64) {
    points.into_iter().fold((f64::MAX, f64::MIN), |(west, east), [x, _]| (west.min(*x), east.max(*x)))
}

fn shift(ring: &mut Ring, degrees: f64) {
    ring.iter_mut().for_each(|point| point[0] += degrees);
}

/// Gives the whole turns, in degrees, that bring a longitude nearest to another.
fn turns_towards(longitude: f64, other: f64) -> f64 {
    if (other - longitude).abs() <= TURN / 2.0 { 0.0 } else { TURN * ((other - longitude) / TURN).round() }
}

/// Brings an area's rings beside its widest.
fn gather(rings: &mut [Ring]) {
    rings.iter_mut().for_each(unwrap);
    let spans: Vec<_> = rings.iter().map(span).collect();
    let widest = spans.iter().max_by(|a, b| (a.1 - a.0).total_cmp(&(b.1 - b.0)));
    let middle = widest.map_or(0.0, |&(west, east)| f64::midpoint(west, east));
    let middle = middle + turns_towards(middle, 0.0);
    for (ring, &(west, east)) in rings.iter_mut().zip(&spans) {
        shift(ring, turns_towards(f64::midpoint(west, east), middle));
    }
}

/// Makes a step from 179° to −179° go the short way.
fn unwrap(ring: &mut Ring) {
    let (mut unwrapped, mut last) = (ring.clone(), ring[0][0]);
    for [x, _] in &mut unwrapped {
        *x += turns_towards(*x, last);
        last = *x;
    }
    // A ring around a pole would no longer close, and a frame around the world would have no width.
    let (west, east) = span(&unwrapped);
    if turns_towards(last, ring[0][0]) == 0.0 && west < east {
        *ring = unwrapped;
    }
}

/// Gives the longitude at which the map starts: just after the widest stretch that has no area.
fn western_edge(mut spans: Vec<(f64, f64)>) -> f64 {
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut reach = spans.iter().map(|(_, east)| east - TURN).fold(f64::MIN, f64::max);
    let (mut edge, mut widest) = (f64::MIN, spans.first().map_or(0.0, |(west, _)| west - reach) + LEAST_SAVING);
    for (west, east) in spans {
        if west - reach > widest {
            (edge, widest) = (west, west - reach);
        }
        reach = reach.max(east);
    }
    edge
}
