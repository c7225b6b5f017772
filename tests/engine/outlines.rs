//! GeoJSON files, and which place each area is. The shapes are made up.

use proptest::prelude::*;
use serde_json::{Value, json};
use tumbuh::data::import::File;
use tumbuh::data::outlines::{self, Atlas, Outlines, places_of_areas};
use tumbuh::data::{Place, bundled};

use crate::formats::mutations;
use crate::support::*;

fn square(west: f64, south: f64) -> Value {
    json!([[[west, south], [west + 1.0, south], [west + 1.0, south + 1.0, 5], [west, south + 1.0], [west, south]]])
}

pub fn collection(properties: &[Value]) -> String {
    let feature = |(at, properties): (usize, &Value)| json!({"properties": properties, "geometry": {"coordinates": square(at as f64, 59.5), "type": "Polygon"}});
    json!({"type": "FeatureCollection", "features": properties.iter().enumerate().map(feature).collect::<Vec<_>>()})
        .to_string()
}

pub fn read(text: impl Into<Vec<u8>>) -> Result<Outlines, String> {
    outlines::read(&File { name: "a.geojson".into(), bytes: text.into() }).map_err(|cause| cause.to_string())
}

pub fn set(places: &[&str]) -> Vec<Place> {
    let place = |text: &&str| {
        let (name, code) = text.split_once('#').unwrap_or((text, ""));
        Place { name: name.into(), code: code.into(), ..Place::default() }
    };
    places.iter().map(place).collect()
}

pub fn matched(properties: &[Value], places: &[&str]) -> Vec<Option<usize>> {
    places_of_areas(&read(collection(properties)).unwrap(), &set(places))
}

#[test]
fn a_degree_east_is_half_a_degree_north_at_sixty_degrees() {
    let [left, top, right, bottom] = read(collection(&[json!({})])).unwrap().areas[0].bounds;
    assert_near((right - left) / (bottom - top), 0.5, 1e-3);
}

/// Draws areas that are each some boxes, from a western to an eastern longitude and ten degrees high on the equator.
/// Returns each area's left and right edge, in degrees from the map's left.
fn drawn(areas: &[Vec<(f64, f64)>]) -> Vec<(f64, f64)> {
    let polygon = |&(west, east): &(f64, f64)| json!([[[west, -5], [east, -5], [east, 5], [west, 5], [west, -5]]]);
    let feature = |boxes: &Vec<_>| json!({"geometry": {"type": "MultiPolygon", "coordinates": boxes.iter().map(polygon).collect::<Vec<_>>()}});
    let file = json!({"type": "FeatureCollection", "features": areas.iter().map(feature).collect::<Vec<_>>()});
    let edges =
        |[left, top, right, bottom]: [f64; 4]| [left, right].map(|x| (10.0 * x / (bottom - top)).round()).into();
    read(file.to_string()).unwrap().areas.iter().map(|area| edges(area.bounds)).collect()
}

#[test]
fn an_area_that_crosses_the_antimeridian_is_in_one_piece() {
    // As GeoJSON's standard asks, cut in two; uncut; and in longitudes from 0 to 360.
    for fiji in [vec![(177.0, 180.0), (-180.0, -178.0)], vec![(177.0, -178.0)], vec![(177.0, 182.0)]] {
        assert_eq!(drawn(&[fiji, vec![(-173.0, -171.0)]]), [(0.0, 5.0), (10.0, 12.0)]);
    }
    // A world keeps its middle, with Russia's far east beside the rest.
    let world = [vec![(-168.0, -30.0)], vec![(-20.0, 50.0)], vec![(30.0, 180.0), (-180.0, -170.0)]];
    assert_eq!(drawn(&world), [(0.0, 138.0), (148.0, 218.0), (198.0, 358.0)]);
    assert_eq!(drawn(&[vec![(-180.0, 180.0)], vec![(0.0, 10.0)]]), [(0.0, 360.0), (180.0, 190.0)]);
}

#[test]
fn areas_find_their_places_by_whichever_property_names_them() {
    let bogors = ["KOTA BOGOR", "KABUPATEN BOGOR", "KABUPATEN GARUT"];
    let titled =
        ["Bogor", "Kota Bogor", "Garut", "Cianjur"].map(|name| json!({"NAME_1": "Jawa Barat", "NAME_2": name}));
    assert_eq!(matched(&titled, &bogors), [Some(1), Some(0), Some(2), None]);
    assert_eq!(matched(&titled, &["Bogor", "Garut"]), [Some(0), None, Some(1), None]);
    assert_eq!(
        matched(&["Kota", "Kabupaten"].map(|kind| json!({"name": "Bogor", "type": kind})), &bogors),
        [Some(0), Some(1)]
    );
    assert_eq!(
        matched(&[json!({"kode": 3205}), json!({"kode": "32.01"})], &["B#32.01", "G#32.05"]),
        [Some(1), Some(0)]
    );
    assert_eq!(
        matched(&[json!({"a3": "JOR"}), json!({"a3": "CIV"})], &["Pantai Gading", "Yordania"]),
        [Some(1), Some(0)]
    );
    // Statistics Indonesia's 94 is Papua, and Kemendagri's is Papua Tengah.
    let papua = [json!({"name": "Papua", "code": 91}), json!({"name": "Papua Tengah", "code": 94})];
    assert_eq!(matched(&papua, &["PAPUA#94"]), [Some(0), None]);
}

#[test]
fn a_namesake_is_matched_within_its_own_state_or_not_at_all() {
    let areas = [("L", "Ambalor"), ("K", "Ambalor"), ("K", "Dhenpur")]
        .map(|(state, name)| json!({"state": state, "name": name}));
    assert_eq!(matched(&areas, &["Ambalor (K)", "Ambalor (L)", "Dhenpur"]), [Some(1), Some(0), Some(2)]);
    assert_eq!(matched(&areas, &["Ambalor", "Dhenpur"]), [None, None, Some(1)]);
}

#[test]
fn provinces_and_countries_have_an_atlas_and_districts_none() {
    assert_eq!(Atlas::for_places(&bundled::PROVINCES), Some(Atlas::Provinces));
    assert_eq!(Atlas::for_places(&set(&["NTT", "PROV. JAWA BARAT", "Indonesia"])), Some(Atlas::Provinces));
    assert_eq!(Atlas::for_places(&set(&["Viet Nam", "Somewhere#LAO", "World"])), Some(Atlas::World));
    assert_eq!(Atlas::for_places(&set(&["Kota Jambi", "Garut"])), None);
}

#[test]
fn other_files_are_refused_with_their_cause() {
    assert!(read("place,year").unwrap_err().contains("not a GeoJSON file"));
    assert!(read(r#"{"type": "Topology", "arcs": []}"#).unwrap_err().contains("“Topology”"));
    let points = json!({"type": "FeatureCollection", "features": [{"geometry": {"type": "Point", "coordinates": [1, 2]}}, {"geometry": null}]});
    assert!(read(points.to_string()).unwrap_err().contains("no polygons"));
    assert!(read(collection(&vec![json!({}); 10_001])).unwrap_err().contains("10,000"));
    assert!(read(vec![b' '; 101 << 20]).unwrap_err().contains("100 MB"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn turning_the_globe_does_not_change_a_map(
        areas in prop::collection::vec(prop::collection::vec((0..120, 1..20), 1..4), 1..6),
        turn in 0..360,
    ) {
        let turned = |turn: i32| {
            let longitude = |degrees: i32| f64::from((degrees + turn + 180) % 360 - 180);
            let area = |boxes: &Vec<(i32, i32)>| boxes.iter().map(|(west, width)| (longitude(*west), longitude(west + width))).collect();
            drawn(&areas.iter().map(area).collect::<Vec<_>>())
        };
        prop_assert_eq!(turned(turn), turned(0));
    }

    #[test]
    fn a_damaged_file_gives_outlines_that_can_be_sent_or_a_reason(bytes in mutations(collection(&[json!({"name": "A"})]).into())) {
        match read(bytes) {
            Ok(outlines) => prop_assert_eq!(serde_json::from_str::<Outlines>(&serde_json::to_string(&outlines).unwrap()).unwrap(), outlines),
            Err(cause) => prop_assert!(cause.starts_with("a.geojson")),
        }
    }
}
