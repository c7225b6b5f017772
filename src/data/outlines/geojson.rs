//! A user's GeoJSON file as outlines.

use std::collections::BTreeSet;
use std::fmt::{self, Write};

use serde::Deserialize;
use serde::de::{Deserializer, SeqAccess, Visitor};
use serde_json::{Map, Value};

use super::antimeridian::{self, Point};
use super::areas::{Area, Outlines};
use crate::data::import::{File, check_sizes};
use crate::data::json;
use crate::message::{Result, excerpt, ids};
use crate::{limits, message};

/// The whole map is this many units across, so that a part of it can still be enlarged.
const GRID: f64 = 20_000.0;
/// An outline keeps no point nearer to the last than this part of its own size, or than this many units.
const DETAIL: f64 = 0.01;
const COARSEST: f64 = 12.0;
/// A file may hold a whole census for each area, and only its names and codes are of use.
const MOST_PROPERTIES: usize = 24;

#[derive(Deserialize)]
struct Collection {
    #[serde(rename = "type")]
    kind: String,
    #[serde(default)]
    features: Vec<Feature>,
}

#[derive(Deserialize)]
struct Feature {
    id: Option<Value>,
    properties: Option<Map<String, Value>>,
    geometry: Option<Geometry>,
}

#[derive(Deserialize)]
struct Geometry {
    #[serde(rename = "type")]
    kind: String,
    coordinates: Option<Nested>,
    #[serde(default)]
    geometries: Vec<Geometry>,
}

/// Coordinates are arrays of any depth. As JSON values they would take ten times the file's size.
enum Nested {
    Number(f64),
    Point(Point),
    Rings(Vec<Vec<Point>>),
}

/// Reads a GeoJSON `FeatureCollection`, and projects and simplifies its polygons.
pub fn read(File { name, bytes }: &File) -> Result<Outlines> {
    check_sizes(&[(name.clone(), bytes.len())])?;
    let text = String::from_utf8_lossy(bytes);
    let unreadable = |error| message!(ids::MAP_UNREADABLE, file = name.as_str(), cause = json::cause(&error));
    let Collection { kind, features } =
        serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(unreadable)?;
    if kind != "FeatureCollection" {
        return Err(message!(ids::MAP_NOT_A_COLLECTION, file = name.as_str(), kind = excerpt(&kind)));
    }
    limits::at_most(name, features.len(), limits::AREAS)?;
    let keys = naming_keys(&features);
    let shape = |feature: Feature| {
        let own = keys.iter().map(|key| feature.properties.as_ref().and_then(|all| all.get(key)));
        let properties: Vec<_> = own.chain([feature.id.as_ref()]).map(text_of).collect();
        Some((properties, feature.geometry?.rings())).filter(|(_, rings)| !rings.is_empty())
    };
    let (properties, mut shapes): (Vec<_>, Vec<_>) = features.into_iter().filter_map(shape).unzip();
    antimeridian::join(&mut shapes);
    let project = projection(bounds(shapes.iter().flatten().flatten()));
    let area = |(properties, rings): (Vec<String>, Vec<Vec<Point>>)| {
        let rings = rings.into_iter().map(|ring| ring.into_iter().map(&project).collect()).collect();
        area(properties, rings)
    };
    let areas: Vec<_> = properties.into_iter().zip(shapes).map(area).collect();
    if areas.iter().map(|area| area.path.len()).sum::<usize>() > limits::OUTLINE_MEGABYTES * limits::MEGABYTE {
        return Err(message!(ids::MAP_TOO_DETAILED, file = name.as_str(), limit = limits::OUTLINE_MEGABYTES));
    }
    if areas.is_empty() { Err(message!(ids::MAP_NO_AREAS, file = name.as_str())) } else { Ok(Outlines { areas }) }
}

fn text_of(value: Option<&Value>) -> String {
    match value {
        Some(Value::String(text)) => excerpt(text.trim()),
        Some(Value::Number(number)) => number.as_f64().map(|number| number.to_string()).unwrap_or_default(),
        _ => String::new(),
    }
}

/// Gives the properties that could name an area. Text comes before numbers.
fn naming_keys(features: &[Feature]) -> Vec<String> {
    let all = features.iter().flat_map(|feature| &feature.properties).flatten();
    let usable =
        all.filter(|(_, value)| value.is_number() || value.as_str().is_some_and(|text| !text.trim().is_empty()));
    let (mut sorted, mut keys) = (BTreeSet::new(), Vec::new());
    sorted.extend(usable.map(|(key, value)| (!value.is_string(), key)));
    for (_, key) in sorted {
        if keys.len() < MOST_PROPERTIES && !keys.contains(key) {
            keys.push(key.clone());
        }
    }
    keys
}

fn bounds<'a>(points: impl Iterator<Item = &'a Point>) -> [f64; 4] {
    let widen =
        |[left, top, right, bottom]: [f64; 4], &[x, y]: &Point| [left.min(x), top.min(y), right.max(x), bottom.max(y)];
    points.fold([f64::MAX, f64::MAX, f64::MIN, f64::MIN], widen)
}

fn size([left, top, right, bottom]: [f64; 4]) -> f64 {
    (right - left).max(bottom - top)
}

/// Degrees of longitude are narrowed as they are at the map's middle. A file in metres is taken as it is.
fn projection([west, south, east, north]: [f64; 4]) -> impl Fn(Point) -> Point {
    let is_in_degrees = south >= -90.0 && north <= 90.0;
    let narrowing = if is_in_degrees { libm::cos(f64::midpoint(south, north).to_radians()) } else { 1.0 };
    let scale = GRID / (narrowing * (east - west)).max(north - south).max(1e-9);
    move |[x, y]| [(x - west) * narrowing, north - y].map(|length| f64::from((scale * length).round() as i32))
}

fn area(properties: Vec<String>, rings: Vec<Vec<Point>>) -> Area {
    let ring_bounds = rings.iter().map(|ring| bounds(ring.iter()));
    let main = ring_bounds.max_by(|a, b| size(*a).total_cmp(&size(*b))).expect("an area has a ring");
    let (step, mut path) = ((DETAIL * size(main)).clamp(1.0, COARSEST), String::new());
    for ring in rings.iter().filter(|ring| size(bounds(ring.iter())) >= (2.0 * step).min(size(main))) {
        let mut last = ring[0];
        _ = write!(path, "M{} {}l0 0", last[0], last[1]);
        for &[x, y] in ring {
            if (x - last[0]).abs().max((y - last[1]).abs()) >= step {
                _ = write!(path, " {} {}", x - last[0], y - last[1]);
                last = [x, y];
            }
        }
        path.push('z');
    }
    let centre = [f64::midpoint(main[0], main[2]), f64::midpoint(main[1], main[3])];
    Area { properties, path, bounds: bounds(rings.iter().flatten()), centre, size: size(main) }
}

impl Geometry {
    fn rings(self) -> Vec<Vec<Point>> {
        let own = match self.coordinates {
            Some(Nested::Rings(rings)) if self.kind.ends_with("Polygon") => rings,
            _ => Vec::new(),
        };
        own.into_iter().filter(|ring| ring.len() > 2).chain(self.geometries.into_iter().flat_map(Self::rings)).collect()
    }
}

impl<'de> Deserialize<'de> for Nested {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        source.deserialize_any(NestedVisitor)
    }
}

struct NestedVisitor;

impl<'de> Visitor<'de> for NestedVisitor {
    type Value = Nested;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("coordinates")
    }

    fn visit_f64<E>(self, number: f64) -> Result<Nested, E> {
        Ok(Nested::Number(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Nested, E> {
        Ok(Nested::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Nested, E> {
        Ok(Nested::Number(number as f64))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Nested, A::Error> {
        let (mut numbers, mut ring, mut rings) = (Vec::new(), Vec::new(), Vec::new());
        while let Some(item) = items.next_element()? {
            match item {
                Nested::Number(number) => numbers.push(number),
                Nested::Point(point) => ring.push(point),
                Nested::Rings(more) => rings.extend(more),
            }
        }
        rings.extend((!ring.is_empty()).then_some(ring));
        Ok(if let [x, y, ..] = numbers[..] { Nested::Point([x, y]) } else { Nested::Rings(rings) })
    }
}
