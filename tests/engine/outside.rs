//! Real downloads, which are not ours to ship. `TUMBUH_OUTSIDE` names their folder; `docs/data.md` lists them.

use tumbuh::analysis::{Analysis, Backtest, Comparison, trend};
use tumbuh::data::import::{Answers, Audit, Choices, File, Import, Role};
use tumbuh::data::{Indicator, Place, Survey};
use tumbuh::study::{Method, Study};

use crate::support::*;

fn import(names: &[&str], choices: &Choices) -> Import {
    let folder = std::path::PathBuf::from(std::env::var("TUMBUH_OUTSIDE").unwrap());
    let files: Vec<_> = names
        .iter()
        .map(|&name| File { name: name.into(), bytes: std::fs::read(folder.join(name)).unwrap() })
        .collect();
    Import::read(&files, choices).unwrap()
}

pub fn places(names: &[&str]) -> Vec<Place> {
    let import = import(names, &Choices::default());
    assert_eq!(import.doubts, [], "{names:?}");
    import.places
}

fn survey(names: &[&str], place: &str, year: i32) -> Option<Survey> {
    let place =
        places(names).into_iter().find(|found| found.name.eq_ignore_ascii_case(place) || found.code == place).unwrap();
    place.surveys.into_iter().find(|survey| survey.year == year)
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn each_file_gives_its_known_figures() {
    let cases: [(&[_], _, _, &[f64], _); 8] = [
        (&["world-bank-wide-modelled.csv"], "Afghanistan", 2000, &[55.5], true),
        (&["databank-jordan.xlsx"], "Jordan", 2019, &[7.4, 0.6, 0.3], false),
        (&["databank-jordan.xlsx"], "Jordan", 2023, &[8.3], false),
        (&["owid-stunting.csv", "owid-wasting.csv"], "Indonesia", 2018, &[30.8, 10.2], false),
        (&["unicef-sdmx-indonesia.csv"], "Indonesia", 2024, &[22.6], true),
        (&["who-gho-hxl-rwanda.csv"], "Rwanda", 2020, &[33.1], false),
        (&["jme-2021.xlsx"], "Indonesia", 2018, &[30.8, 10.2, 3.5, 8.0], false),
        (&["jawa-barat-districts.csv"], "Kabupaten Bogor", 2024, &[18.9], false),
    ];
    for (names, place, year, figures, is_modelled) in cases {
        let survey = survey(names, place, year).unwrap();
        Indicator::ALL
            .into_iter()
            .zip(figures)
            .for_each(|(indicator, figure)| assert_near(survey.get(indicator), *figure, 0.05));
        assert_eq!(survey.modelled, is_modelled, "{names:?}");
    }
    assert_near(survey(&["who-gho-wasting.csv"], "IDN", 2018).unwrap().wasting, 10.2, 0.05);
    assert_eq!(survey(&["who-gho-wasting.csv"], "IDN", 2005), None);
    assert_eq!(places(&["jawa-barat-districts.csv"]).len(), 27);
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn unclear_files_are_refused_with_their_cause() {
    let cause = |name| import(&[name], &Choices::default()).doubts[0].1.to_string();
    assert!(cause("world-bank-wide-other-indicator.csv").contains("undernourishment"));
    assert!(cause("ntt-semicolons.csv").contains("no year and no known indicator"));
    let choices = Choices {
        columns: [("ST".into(), Role::Figures(Indicator::Stunting))].into(),
        year: Some(2022),
        fractions: Some(true),
        ..Choices::default()
    };
    let mapped = import(&["ntt-semicolons.csv"], &choices);
    assert!(mapped.doubts.is_empty() && mapped.places.len() > 20);
    assert!(mapped.places.iter().all(|place| (1.0..60.0).contains(&place.surveys[0].stunting.unwrap())));
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn every_country_fits_or_says_why_not() {
    let places = places(&["world-surveys.csv"]);
    assert_eq!((places.len(), places.iter().map(|place| place.surveys.len()).sum()), (165, 1_144));
    for method in Method::ALL {
        let study = Study { places: places.clone(), ..Study::default().with_method(method) };
        let comparison = Comparison::of(&study).unwrap();
        for (standing, place) in comparison.standings.iter().zip(&places) {
            assert_eq!(
                standing.value().is_some_and(|value| (0.0..100.0).contains(&value)),
                place.latest(Indicator::Stunting).is_some(),
                "{standing:?}"
            );
        }
    }
    let falls: Vec<_> = places
        .iter()
        .filter(|place| place.name != "Indonesia")
        .filter_map(|place| trend::recent_fall(&place.surveys))
        .collect();
    assert_near(falls.iter().sum::<f64>() / falls.len() as f64, trend::USUAL, 0.001);
}

/// The scores of each method for one output. The bands of constant rates are not looked at, so they get few refits.
fn scores(file: &str, query: &str, output: Indicator) -> [(usize, f64, Option<f64>); 5] {
    let backtest = Backtest::of(&Study { places: places(&[file]), samples: Some(20), ..study(query) }).unwrap();
    std::array::from_fn(|method| backtest.score(output, method)).map(|of| (of.places, of.error.unwrap(), of.coverage))
}

#[track_caller]
fn assert_honest(coverage: Option<f64>) {
    assert!((0.90..=0.97).contains(&coverage.unwrap()), "{coverage:?}");
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn the_stunting_forecast_beats_the_simple_rules() {
    let records =
        [(4, 109, [3.92, 3.34, 3.143], 0.89), (6, 104, [4.91, 3.88, 3.51], 0.89), (8, 99, [6.12, 4.76, 3.89], 0.8)];
    for (gap, count, simple, most) in records {
        let [last, aarr, _, (places, error, coverage), usual] =
            scores("world-surveys.csv", &format!("gap={gap}"), Indicator::Stunting);
        [last, aarr, usual].into_iter().zip(simple).for_each(|(found, wanted)| assert_near(found.1, wanted, 0.005));
        assert!(places == count && error <= most * aarr.1 && error < usual.1, "{error}");
        assert_honest(coverage);
    }
    for (file, query, most) in
        [("indonesia-districts.csv", "gap=1", 3.66), ("world-surveys.csv", "every_cutoff=1", 2.94)]
    {
        let [last, aarr, _, (_, error, coverage), usual] = scores(file, query, Indicator::Stunting);
        assert!(error <= most && error < 0.9 * last.1 && error < 0.9 * aarr.1 && error < usual.1, "{file}: {error}");
        assert_honest(coverage);
    }
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn the_wasting_forecast_beats_the_latest_value() {
    for (query, most) in [("gap=4", 1.0), ("gap=8", 0.9), ("to=2010", 1.0), ("every_cutoff=1", 1.36 / 1.73)] {
        let [last, _, _, (_, error, coverage), _] = scores("world-surveys.csv", query, Indicator::Wasting);
        assert!(error <= most * last.1, "{query}: {error}");
        assert_honest(coverage);
    }
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn every_number_of_every_file_is_accounted_for() {
    let paths = std::fs::read_dir(std::env::var("TUMBUH_OUTSIDE").unwrap()).unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|ending| ending != "md")) {
        let file = File { name: path.display().to_string(), bytes: std::fs::read(&path).unwrap() };
        crate::import::accounts::assert_accounted_for(&Audit::of(&[file], &Answers::default()).unwrap());
    }
}
