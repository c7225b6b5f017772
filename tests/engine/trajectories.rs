//! Charts that follow their curves, runs that are laid over each other, and starting values.

use proptest::prelude::*;
use tumbuh::analysis::{Analysis, Equilibrium, Futures, Inquiry, OptimalControl, Projection, Trajectories};
use tumbuh::solve::adaptive;
use tumbuh::study::Study;

use crate::support::*;

fn charted(inquiry: Inquiry, study: &Study) -> Projection {
    serde_json::from_str::<Futures>(&inquiry.ask(study, &|_| {}).unwrap().to_json()).unwrap().own
}

fn peak(projection: &Projection, name: &str) -> (f64, f64) {
    let output = projection.outputs.iter().position(|own| own == name).unwrap();
    let points = projection.times.iter().zip(&projection.paths[0].values).map(|(&time, values)| (time, values[output]));
    points.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
}

fn outbreak(beta: f64, gamma: f64, until: f64) -> Study {
    Study::of_text(&format!(
        "time years until {until}\ncompartment s = 9999\ncompartment i = 1\ncompartment r = 0\nparameter beta = {beta}
        flow s -> i : beta * s * i / 10000\nflow i -> r : {gamma} * i"
    ))
    .unwrap()
}

#[test]
fn the_interventions_early_peaks_are_drawn_on_the_papers_horizon() {
    let study = study("model=mother-toddler&preset=intervention");
    for chart in [charted(Inquiry::ChartLines, &study), Trajectories::of(&study).unwrap().projection] {
        let ((day, toddlers), (_, mothers)) = (peak(&chart, "e_t"), peak(&chart, "in_m"));
        assert_eq!([chart.end(), day.round(), toddlers.round(), mothers.round()], [60_000.0, 31.0, 291_971.0, 8_108.0]);
    }
    let equilibrium = Equilibrium::of(&study).unwrap();
    assert_near(equilibrium.approach.iter().map(|(_, values)| values[1]).reduce(f64::max), 291_971.0, 1.0);
    assert_eq!(equilibrium.approach_table().rows.len(), 151 * 7);
}

#[test]
fn a_lone_intervention_is_not_called_no_change() {
    let lone = Study { scenarios: Some(Vec::new()), ..study("model=mother-toddler&preset=intervention") };
    let labels: Vec<_> = Trajectories::of(&lone).unwrap().labels.into_iter().map(|label| label.id).collect();
    assert_eq!(labels, ["mark-model"]);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn an_outbreak_of_any_speed_is_drawn_to_its_true_peak(ratio in 1.5..15.0, gamma in 20.0..400.0, until in 3.0..300.0) {
        let study = outbreak(ratio * gamma, gamma, until);
        let chart = charted(Inquiry::ChartLines, &study);
        // The peak of Kermack and McKendrick's model has a closed form.
        let rho: f64 = 10_000.0 / ratio;
        let exact = 10_000.0 - rho - rho * (9_999.0 / rho).ln();
        prop_assert!((peak(&chart, "i").1 - exact).abs() < 1e-5 * exact, "{:?} {}", peak(&chart, "i"), exact);

        let times: Vec<_> = (0..2_000).map(|at| until * (f64::from(at) / 2_000.0).powi(3)).collect();
        let run = tumbuh::analysis::calibration::Calibration::of(&study).unwrap().outlook();
        for (time, values) in times.iter().zip(adaptive::trajectory(&run, &times).unwrap()) {
            prop_assert!((chart.value_at(0, 1, *time) - values[1]).abs() < 0.02 * exact);
        }
        prop_assert_eq!(chart.reported_table(&study), Projection::of(&study).unwrap().table());
    }
}

#[test]
fn a_short_campaign_is_drawn_with_upright_sides() {
    let text =
        "time days until 3650\ncompartment x = 0\nlet doses = 50 * pulse(1003, 5)\nx' = doses\noutput given = doses";
    let chart = charted(Inquiry::ChartLines, &Study::of_text(text).unwrap());
    assert_eq!([1002.9, 1003.1, 1007.9, 1008.1].map(|day| chart.value_at(0, 1, day)), [0.0, 50.0, 50.0, 0.0]);
}

#[test]
fn a_charts_bands_leave_the_csv_as_it_is() {
    let mut study = outbreak(260.0, 52.0, 20.0);
    for (key, text) in [("series", "0.02:i:70,0.04:i:2500,0.06:i:3900,0.1:i:700"), ("fit", "beta"), ("samples", "20")] {
        study.set(key, text).unwrap();
    }
    let chart = charted(Inquiry::ChartBands, &study);
    assert!(chart.times.len() > 210 && chart.paths[0].band.as_ref().unwrap().len() == chart.times.len());
    assert_eq!(chart.reported_table(&study), Projection::of(&study).unwrap().table());
}

#[test]
fn each_overlay_agrees_with_the_view_that_it_comes_from() {
    let value = |query: &str, run: &str, time: &str, output: &str| {
        let result = self::run::<Trajectories>(&format!("{query}&times={time}&outputs={output}"));
        result.table().number(&[run, time, output], "value").unwrap()
    };
    let projected = |query: &str, scenario: &str, time: &str, output: &str| {
        lines(&study(&format!("{query}&times={time}"))).table().number(&[scenario, time, output], "value").unwrap()
    };
    for (overlaid, run, alone, scenario, time, output) in [
        ("preset=published", "intensive", "preset=published", "intensive", "2040", "overweight"),
        (
            "model=mother-toddler&overlay=presets",
            "intervention",
            "model=mother-toddler&preset=intervention",
            "baseline",
            "900",
            "r_t",
        ),
        ("overlay=paper", "trend", "trend=1", "baseline", "2045", "stunting"),
        ("overlay=paper", "published", "preset=published", "baseline", "2045", "stunting"),
        (
            "overlay=paper&place=Papua+Tengah",
            "level",
            "place=Papua+Tengah&method=level",
            "baseline",
            "2045",
            "stunting",
        ),
        ("model=tb-stunting&overlay=controls&u1=0.5", "none", "model=tb-stunting", "baseline", "9", "l_c"),
    ] {
        let wanted = projected(alone, scenario, time, output);
        assert_near(value(overlaid, run, time, output), wanted, 1e-7 * wanted);
    }
    let ill = *run::<OptimalControl>("model=tb-stunting").best().burdens[0].last().unwrap();
    assert_near(value("model=tb-stunting&overlay=controls", "optimal", "15", "i_a"), ill, 1e-4 * ill);
    assert!(refusal::<Trajectories>("model=bsir&overlay=presets").contains("only one set"));
}

#[test]
fn a_starting_value_is_used_by_every_view_or_refused_with_its_reason() {
    let query = "model=mother-toddler&initial.e_t=0&initial.in_t=0&initial.in_m=0";
    assert_eq!(lines(&study(query)).value_at(0, 2, 2000.0), 0.0);
    assert_eq!(run::<Equilibrium>(query).approach[0].1[..3], [303_849.0, 0.0, 0.0]);
    assert!(says(&run::<Trajectories>("preset=published&initial.w=0.2"), "initial-total"));
    assert!(!says(
        &run::<Trajectories>("preset=published&initial.s=0.5&initial.w=0.17&initial.n=0.798"),
        "initial-total"
    ));
    assert!(Inquiry::Trajectories.unused(&study("trend=1&initial.s=0.5")).is_some());
    assert!(refusal::<Trajectories>("model=bsir&initial.s=2").contains("between 0 and 1"));
    assert!(refusal::<Trajectories>("model=bsir&initial.q=0").contains("b, s, h"));

    let mut typed =
        Study::of_text("parameter n = 9\ncompartment x = n - 1\ncompartment y = 1\nflow x -> y : x").unwrap();
    typed.set("initial.y", "4").unwrap();
    assert_eq!(Trajectories::of(&typed).unwrap().initial, [None, Some(4.0)]);
    assert!(typed.retyped(&typed.text.replace("y = 1", "y = 2")).unwrap().options().initial().is_empty());
    typed.set("initial.x", "4").unwrap();
    assert!(Trajectories::of(&typed).unwrap_err().to_string().contains("worked out from"));
}

#[test]
fn stored_links_to_these_views_open_as_they_were_written() {
    assert_links_open_as_written(include_str!("../samples/dynamics/links.txt"));
}
