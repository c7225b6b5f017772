//! The World Bank's answers, in the shapes that its documentation gives. The figures are made up.

use serde_json::{Value, json};
use tumbuh::data::world_bank::Download;

fn answer(path: &str) -> Value {
    let row = |code, date, value: Value| json!({"countryiso3code": code, "date": date, "value": value});
    let country = |id, name, region| json!({"id": id, "name": name, "region": {"id": region}});
    match path {
        _ if path.starts_with("country?") => {
            json!([{"pages": 1, "per_page": "5000"}, [country("AAA", "Aland", "EAS"), country("WLD", "World", "NA"), country("BBB", "Bland", "EAS")]])
        }
        _ if path.contains("STNT") && path.ends_with("page=1") => {
            json!([{"pages": 2}, [row("AAA", "2021", json!(26.1)), row("WLD", "2021", json!(22)), row("BBB", "2021", Value::Null)]])
        }
        _ if path.contains("STNT") => {
            json!([{"pages": 2}, [row("AAA", "2016", json!(31)), row("AAA", "2010", json!(310))]])
        }
        _ if path.contains("SP.POP") => json!([{"pages": 1}, [row("AAA", "2024", json!(500))]]),
        _ => json!([{"pages": 0}, null]),
    }
}

#[test]
fn reads_every_page_and_leaves_out_nulls_and_regions() {
    let mut download = Download::default();
    while let Some(path) = download.next_path() {
        download.take(&answer(&path).to_string()).unwrap();
    }
    let (places, impossible) = download.places().unwrap();
    let [place] = &places[..] else { panic!("{places:?}") };
    assert_eq!((place.name.as_str(), place.population, impossible), ("Aland", Some(1_000.0), 1));
    assert_eq!(
        place.surveys.iter().map(|survey| (survey.year, survey.stunting)).collect::<Vec<_>>(),
        [(2016, Some(31.0)), (2021, Some(26.1))]
    );
}

#[test]
fn errors_are_named() {
    let cause = |body: &str| Download::default().take(body).unwrap_err().to_string();
    assert!(
        cause(r#"[{"message": [{"id": "120", "key": "Invalid value", "value": "Not valid"}]}]"#)
            .contains("Invalid value")
    );
    assert!(cause("<html>Bad gateway").contains("Bad gateway"));
    assert!(cause(r#"[{"pages": 9999}, []]"#).contains("limit"));
}
