use proptest::test_runner::{Config, RngSeed};
use tumbuh::analysis::{Analysis, Projection, Sketch};
use tumbuh::analysis::{Inquiry, calibration::Calibration};
use tumbuh::data::Survey;
use tumbuh::solve::{Run, adaptive};
use tumbuh::study::{Link, Study};

pub fn study(query: &str) -> Study {
    Study::from_query(query).unwrap()
}

pub fn run<A: Analysis>(query: &str) -> A {
    A::of(&study(query)).unwrap()
}

/// The English text of the error.
pub fn refusal<A: Analysis>(query: &str) -> String {
    Study::from_query(query).and_then(|study| A::of(&study)).err().expect("it should be refused").to_string()
}

/// A projection without its bands.
pub fn lines(study: &Study) -> Projection {
    Sketch::of(study).unwrap().0.own
}

pub fn outlook(query: &str) -> Run {
    Calibration::of(&study(query)).unwrap().outlook()
}

pub fn says<A: Analysis>(result: &A, id: &str) -> bool {
    result.notices().iter().any(|notice| notice.id == id)
}

#[track_caller]
pub fn assert_near(found: impl Into<Option<f64>>, wanted: f64, tolerance: f64) {
    let found = found.into().expect("there is a value");
    assert!((found - wanted).abs() <= tolerance, "{found} is not within {tolerance} of {wanted}");
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2045),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    }
}

pub const FITTED: [&str; 3] = ["gamma_nw", "gamma_ws", "lambda_0"];

/// What perfect surveys would find under these values of [`FITTED`]. The study holds the other rates.
pub fn synthetic(rates: [f64; 3], years: &[i32]) -> Study {
    let mut study = study("place=Synthetic&q_w=0.037&gamma_no=0.05&lbw_share=1");
    let mut run = outlook("preset=published");
    (run.start, run.state) = (years[0].into(), vec![0.05, 0.84, 0.08, 0.03, 0.32]);
    run.parameters[..3].copy_from_slice(&rates);
    let path = adaptive::trajectory(&run, &years.iter().map(|&year| f64::from(year)).collect::<Vec<_>>()).unwrap();
    let survey = |(&year, values): (&i32, Vec<f64>)| Survey {
        year,
        stunting: Some(values[0]),
        wasting: Some(values[1]),
        severe_wasting: Some(values[3]),
        overweight: Some(values[4]),
        ..Survey::default()
    };
    study.surveys = years.iter().zip(path).map(survey).collect();
    study
}

/// Each line is a link that must be answered, and written back unchanged.
pub fn assert_links_open_as_written(links: &str) {
    for text in links.lines() {
        let link = Link::parse(text).unwrap();
        Inquiry::of_link(&link).unwrap().ask(&link.study, &|_| {}).unwrap();
        assert_eq!(link.to_string(), text);
    }
}
