//! The child-by-child simulation.

use tumbuh::analysis::outlook::GROUPS;
use tumbuh::analysis::setup::given_values;
use tumbuh::analysis::{Analysis, Cohort, CohortByAge};
use tumbuh::models::child_cohort::{StartOdds, band};

use crate::support::*;

const START: [(f64, f64); 6] =
    [(20.80, 6.43), (25.18, 9.12), (36.92, 15.09), (40.28, 16.10), (43.36, 16.06), (36.67, 10.80)];

/// Four standard errors of a percentage.
fn error(percent: f64, children: f64) -> f64 {
    4.0 * (percent * (100.0 - percent) / children).sqrt()
}

#[test]
fn the_start_keeps_each_bands_prevalence() {
    let values = given_values(&study("model=child-cohort")).unwrap().1;
    let cohort = run::<Cohort>("model=child-cohort&children=120000&until=0&scenario=none");
    for (at, (found, (stunted, severe))) in StartOdds::new(&values).prevalence.into_iter().zip(START).enumerate() {
        assert_near(100.0 * found.0, stunted, 0.005);
        assert_near(100.0 * found.1, severe, 0.005);
        assert_near(cohort.projection.paths[0].values[0][2 + at], stunted, error(stunted, 12_000.0));
    }
    let of = |group| cohort.groups[0][GROUPS.iter().position(|name| *name == group).unwrap()].value;
    assert!(of("boys") > of("girls") + 4.0 && of("wealth_5") > of("wealth_1") + 8.0);
}

#[test]
fn it_opens_on_values_that_hold_each_bands_prevalence() {
    let opened = run::<Cohort>("model=child-cohort&children=120000&scenario=none&seed=9").projection;
    let values = &opened.paths[0].values;
    for (at, (stunted, _)) in START.into_iter().enumerate().take(5) {
        for month in [60, 120] {
            assert_near(values[month][2 + at], stunted, error(stunted, 12_000.0));
        }
    }
    // These are from tests/reference/cohort.py: all stunting, severe stunting, and the oldest band.
    for (output, wanted, children) in [(0, 37.0, 120_000.0), (1, 9.8, 120_000.0), (7, 40.7, 24_000.0)] {
        assert_near(values[120][output], wanted, error(wanted, children));
    }
    let published = run::<Cohort>("model=child-cohort&preset=published&children=6000&scenario=none&times=120");
    assert_near(published.projection.paths[0].values[0][0], 8.0, 1.5);
}

#[test]
fn services_do_no_more_than_trials_have_found() {
    let detail = run::<CohortByAge>("model=child-cohort&children=60000&until=72");
    let [none, wider] = [1, 2].map(|scenario| detail.cohort.projection.value_at(scenario, 0, 72.0));
    assert!((38.0..42.0).contains(&none) && (35.0..36.5).contains(&wider), "{none} {wider}");
    assert_near(detail.stunted[0], 20.0, error(20.0, 12_000.0));
    assert_near(detail.ever_stunted[59], 78.7, error(78.7, 12_000.0));
    for age in 0..60 {
        assert!(detail.severe[age] < detail.stunted[age] && detail.stunted[age] <= detail.ever_stunted[age]);
    }
    // Children who were alive at the start have unknown pasts.
    assert_eq!(run::<CohortByAge>("model=child-cohort&children=1200&until=20").ever_stunted.len(), 21);
}

#[test]
fn the_literal_reading_keeps_the_digits_of_its_release() {
    let literal = run::<Cohort>("model=child-cohort&preset=published&children=1200&times=90").table();
    for (scenario, stunted) in [("baseline", 99), ("no_services", 312)] {
        assert_near(literal.number(&[scenario, "90", "stunting"], "value"), f64::from(stunted) / 12.0, 1e-9);
    }
}

/// The chances of being stunted and severely stunted at each age, with no risk factors.
fn markov_chain(service: f64) -> Vec<(f64, f64)> {
    // The stunted states go by months since the last three-monthly review.
    let (mut normal, mut moderate, mut severe) = (1.0, [0.0; 3], [0.0; 3]);
    let month = |age: usize| {
        let now = (1.0 - normal, severe.iter().sum());
        let onset = normal * (1.0 - (-[0.024_f64, 0.09, 0.15, 0.09, 0.06, 0.06][band(age)] / 12.0).exp());
        let worsened = moderate[2] * [0.02, 0.03, 0.09, 0.05, 0.04, 0.03][band(age)];
        let (moderate_stay, severe_stay) =
            ([moderate[2] * 0.873 - worsened, moderate[0], moderate[1]], [severe[2] * 0.873, severe[0], severe[1]]);
        let improved = |all: [f64; 3], stay: [f64; 3]| all[2] * 0.127 + service * stay.iter().sum::<f64>();
        normal += improved(moderate, moderate_stay) - onset;
        moderate = moderate_stay.map(|share| share * (1.0 - service));
        moderate[0] += onset + improved(severe, severe_stay);
        severe = severe_stay.map(|share| share * (1.0 - service));
        severe[0] += worsened;
        now
    };
    (0..60).map(month).collect()
}

#[test]
fn with_no_risk_factors_it_is_the_markov_chain() {
    let ratios = [
        "preterm",
        "small",
        "small_preterm",
        "wasting",
        "hiv",
        "no_exclusive",
        "no_continued",
        "diarrhoea",
        "severe_wasting",
        "severe_hiv",
        "severe_diarrhoea",
    ];
    let query = ratios.map(|name| format!("rr_{name}=1")).join("&");
    let cohort = run::<Cohort>(&format!(
        "model=child-cohort&preset=published&{query}&rr_wealth_step=0&children=300000&times=60&scenario=coverage:-1;None"
    ));
    for (path, service) in cohort.projection.paths.iter().zip([0.58 * 0.33, 0.0]) {
        let chain = markov_chain(service);
        let severe = 100.0 * chain.iter().map(|age| age.1).sum::<f64>() / 60.0;
        assert_near(path.values[0][1], severe, error(severe, 300_000.0));
        for own in 0..6 {
            let ages: Vec<_> = (0..60).filter(|age| band(*age) == own).map(|age| 100.0 * chain[age].0).collect();
            let exact = ages.iter().sum::<f64>() / ages.len() as f64;
            assert_near(path.values[0][2 + own], exact, error(exact, 5_000.0 * ages.len() as f64));
        }
    }
}

#[test]
fn scenarios_share_their_random_numbers() {
    let cohort =
        run::<Cohort>("model=child-cohort&children=12000&times=70&scenario=coverage:0;Same&scenario=coverage:0.1;More");
    assert_eq!(cohort.projection.paths[0].values, cohort.projection.paths[1].values);
    let (difference, level) = (cohort.differences[2].interval, cohort.projection.paths[0].band.as_ref().unwrap()[0][0]);
    assert!(difference.high < 0.0 && difference.high - difference.low < (level.high - level.low) / 2.0);
}

#[test]
fn a_child_moves_one_step_at_a_time() {
    let lives = run::<Cohort>("model=child-cohort&preset=published&children=1200&coverage=0").lives;
    assert_eq!(lives.len(), 8);
    assert!(lives.iter().all(|life| life.heights.len() == 60
        && life.heights.windows(2).all(|pair| (pair[0] as i32 - pair[1] as i32).abs() <= 1)));
}

#[test]
fn each_risk_factor_raises_stunting() {
    let stunting = |change: &str| {
        run::<Cohort>(&format!(
            "model=child-cohort&preset=published&children=3000&times=60&scenario=none&coverage=0&{change}"
        ))
        .table()
        .number(&["baseline", "60", "stunting"], "value")
        .unwrap()
    };
    let usual = stunting("");
    for change in [
        "preterm=1",
        "small_for_age=1",
        "hiv=1",
        "wasted=0.5",
        "exclusive_breastfeeding=0",
        "continued_breastfeeding=0",
        "diarrhoea_0_11=6",
        "rr_wealth_step=1",
    ] {
        assert!(stunting(change) > usual + 1.0, "{change}");
    }
    assert!(stunting("zinc_coverage=1") < usual - 1.0);
    assert!(refusal::<Cohort>("model=child-cohort&children=6000000").contains("5,000,000"));
}

#[test]
fn another_model_is_refused_by_name() {
    assert!(refusal::<Cohort>("model=bsir").contains("bsir"));
}
