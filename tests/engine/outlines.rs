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

fn collection(properties: &[Value]) -> String {
    let feature = |(at, properties): (usize, &Value)| json!({"properties": properties, "geometry": {"coordinates": square(at as f64, 59.5), "type": "Polygon"}});
    json!({"type": "FeatureCollection", "features": properties.iter().enumerate().map(feature).collect::<Vec<_>>()})
        .to_string()
}

fn read(text: impl Into<Vec<u8>>) -> Result<Outlines, String> {
    outlines::read(&File { name: "a.geojson".into(), bytes: text.into() }).map_err(|cause| cause.to_string())
}

fn set(places: &[&str]) -> Vec<Place> {
    let place = |text: &&str| {
        let (name, code) = text.split_once('#').unwrap_or((text, ""));
        Place { name: name.into(), code: code.into(), ..Place::default() }
    };
    places.iter().map(place).collect()
}

fn matched(properties: &[Value], places: &[&str]) -> Vec<Option<usize>> {
    places_of_areas(&read(collection(properties)).unwrap(), &set(places))
}

#[test]
fn a_degree_east_is_half_a_degree_north_at_sixty_degrees() {
    let [left, top, right, bottom] = read(collection(&[json!({})])).unwrap().areas[0].bounds;
    assert_near((right - left) / (bottom - top), 0.5, 1e-3);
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
    fn a_damaged_file_gives_outlines_that_can_be_sent_or_a_reason(bytes in mutations(collection(&[json!({"name": "A"})]).into())) {
        match read(bytes) {
            Ok(outlines) => prop_assert_eq!(serde_json::from_str::<Outlines>(&serde_json::to_string(&outlines).unwrap()).unwrap(), outlines),
            Err(cause) => prop_assert!(cause.starts_with("a.geojson")),
        }
    }
}
