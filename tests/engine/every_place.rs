//! Real places, through the projection, goal seeking and the comparison: each answer makes sense, and they agree.

use rayon::prelude::*;
use tumbuh::analysis::outlook::Arrival;
use tumbuh::analysis::outlook::Cause;
use tumbuh::analysis::outlook::Standing;
use tumbuh::analysis::{Analysis, Comparison, Futures, Projection, Seek, Sketch};
use tumbuh::data::{Indicator, Place, bundled};
use tumbuh::solve::statistics::{aarr, mean};
use tumbuh::study::{Lever, Method, Scenario, Study};

use crate::outside::places;
use crate::support::*;

/// Stunting and wasting, by their places among the model's outputs.
const OUTPUTS: [(usize, &str); 2] = [(0, "stunting"), (1, "wasting")];

macro_rules! ensure {
    ($holds:expr) => {
        let holds: bool = $holds;
        if !holds {
            return Err(stringify!($holds).into());
        }
    };
}

type Checked = Result<(), String>;

fn surveys(projection: &Projection, name: &str) -> Vec<(f64, f64)> {
    let own = projection.history.points.iter().filter(|point| point.output == name);
    own.map(|point| (point.time, point.observed)).collect()
}

/// Gives the latest figures of the province that a district is forecast with, or of the nation in its place.
fn parents_figures(study: &Study, name: &str) -> Vec<f64> {
    let Some(province) = study.district().and_then(|district| district.province()) else { return Vec::new() };
    let figures = |place: &str| {
        let surveys = bundled::find_in(study.edition, place).into_iter().flat_map(|place| &place.surveys);
        surveys.rev().filter_map(|survey| survey.get(Indicator::named(name)?)).take(4).collect::<Vec<_>>()
    };
    Some(figures(&province.name)).filter(|own| !own.is_empty()).unwrap_or_else(|| figures("Indonesia"))
}

fn check_futures(study: &Study, [forecast, level]: [&Projection; 2], (output, name): (usize, &str)) -> Checked {
    let (surveys, parents) = (surveys(forecast, name), parents_figures(study, name));
    // A survey that found less is read as this, and a district's as twice this.
    let least = if name == "stunting" { 1.0 } else { 0.5 } * if parents.is_empty() { 1.0 } else { 2.0 };
    ensure!(surveys.is_empty() == forecast.unsurveyed.iter().any(|unsurveyed| unsurveyed == name));
    let Some(&(last_year, _)) = surveys.last() else { return Ok(()) };
    let at = |time| forecast.value_at(0, output, time);
    let (start, later) = (at(forecast.start), at(forecast.start + 10.0));

    ensure!(level.paths[0].values.iter().all(|values| (values[output] - start).abs() < 0.01));
    ensure!((forecast.history.values.last().unwrap()[output] - start).abs() < 1e-9);
    // Two latest surveys that agree are not both overruled.
    if let [.., (_, earlier), (_, latest)] = surveys[..] {
        ensure!(start < 2.0 * earlier.max(latest).max(least));
    }
    // It starts among its recent surveys and its province's, or under them by no more than the years since allow.
    let recent = || surveys.iter().rev().take(4).map(|survey| survey.1.max(least)).chain(parents.iter().copied());
    let lowest = recent().fold(f64::MAX, f64::min) * 0.95_f64.powf(forecast.start - last_year);
    ensure!(start > 0.75 * lowest && start < 1.05 * (recent().fold(0.0, f64::max) + 0.05));
    // In ten years it neither loses two thirds of its cases nor gains a fifth.
    ensure!(later > start / 3.0 && later < 1.2 * start);
    // Under 2.5% a place has as few cases as a healthy population, and may rightly stay level.
    ensure!(aarr(&surveys).is_none_or(|fall| fall < 0.0) || later < start || later < 2.5);

    let band = forecast.band_at(0, output, forecast.start + 5.0).unwrap();
    ensure!(0.0 < band.low && band.high < 100.0 && band.high > 1.25 * band.low);
    ensure!(surveys.len() > 1 || band.high > 1.5 * band.low);
    let points = forecast.history.points.iter().filter(|point| point.output == name);
    let misses: Vec<_> = points.clone().map(|point| point.modelled - point.observed.max(least)).collect();
    // A place's own curve runs between its surveys, and close to them where there are enough to tell.
    ensure!(!parents.is_empty() || (misses.iter().any(|miss| *miss < 0.1) && misses.iter().any(|miss| *miss > -0.1)));
    let (misses, figures): (Vec<_>, Vec<_>) = points
        .filter(|point| !point.is_odd)
        .map(|point| ((point.modelled - point.observed).abs(), point.observed))
        .unzip();
    ensure!(surveys.len() < 5 || mean(&misses) < 0.3 + 0.3 * mean(&figures));
    Ok(())
}

fn check_seek(study: &Study, forecast: &Projection) -> Checked {
    let seek = Seek::of(study).map_err(|cause| cause.to_string())?;
    let (goal, prospect) = (&seek.goal, &seek.prospects[0]);
    let output = study.spec().unwrap().output(&goal.output).unwrap();
    ensure!((prospect.value - forecast.value_at(0, output, goal.by)).abs() < 1e-5);
    ensure!((prospect.chance.unwrap() - forecast.chance(0, output, goal.by, goal.value).unwrap()).abs() < 1e-5);
    ensure!(prospect.arrival == forecast.arrival(0, output, goal.value));

    let is_met = prospect.value <= goal.value;
    ensure!(is_met == (prospect.chance.unwrap() >= 0.5));
    ensure!(seek.needs.iter().all(|need| is_met == (need.change == 0.0 && need.reachable)));
    for need in &seek.needs {
        // Prevention means less of a rate, and treatment more.
        ensure!(!need.reachable || is_met || (need.change > 0.0) == need.lever.starts_with("phi"));
        let scenario = Scenario { name: "Found".into(), levers: vec![Lever::step(&need.lever, need.change)] };
        let tried = lines(&Study { scenarios: Some(vec![scenario]), ..study.clone() });
        ensure!((tried.value_at(1, output, goal.by) - need.value).abs() < 1e-5);
        let is_met_in_time = match tried.arrival(1, output, goal.value) {
            Arrival::From(year) => year <= goal.by,
            Arrival::Until(year) => year >= goal.by,
            Arrival::Never => false,
        };
        ensure!(is_met_in_time == need.reachable);
    }
    Ok(())
}

/// The paper's method may turn a fall into a rise, but never without a word.
fn check_constant_rates(study: &Study) -> Checked {
    let constant = lines(&study.with_method(Method::Constant));
    let has_fallen = aarr(&surveys(&constant, "stunting")).is_some_and(|fall| fall > 0.005);
    let rises = constant.value_at(0, 0, constant.end()) > constant.value_at(0, 0, constant.start) + 1.01;
    ensure!(!(has_fallen && rises) || constant.cautions.iter().any(|caution| caution.cause == Cause::Reversal));
    Ok(())
}

fn check_place(place: &Place, standings: [(&Standing, f64); 2]) -> Checked {
    let study = Study::default().with_method(Method::Trend).at_place(place);
    if !place.surveys.iter().any(|survey| survey.measures_undernutrition()) {
        ensure!(Sketch::of(&study).is_err_and(|cause| cause.id == "no-surveys"));
        return Ok(());
    }
    let Futures { own: forecast, other: level } = Futures::of(&study).map_err(|cause| cause.to_string())?;
    for ((output, name), (standing, by)) in OUTPUTS.into_iter().zip(standings) {
        check_futures(&study, [&forecast, level.as_ref().unwrap()], (output, name))
            .map_err(|fault| format!("{name}: {fault}"))?;
        let is_surveyed = study.latest_survey(name).is_some();
        ensure!(standing.value().is_some() == is_surveyed);
        ensure!(standing.value().is_none_or(|value| (value - forecast.value_at(0, output, by)).abs() < 1e-5));
    }
    check_seek(&study, &forecast)?;
    check_constant_rates(&study)
}

fn check_all(places: &[Place]) {
    let [stunting, wasting] = OUTPUTS.map(|(_, name)| {
        Comparison::of(&Study { places: places.to_vec(), output: Some(name.into()), ..Study::default() }).unwrap()
    });
    let fault = |(at, place): (usize, &Place)| {
        let standings = [(&stunting.standings[at], stunting.by), (&wasting.standings[at], wasting.by)];
        Some(format!("{}: {}", place.name, check_place(place, standings).err()?))
    };
    let faults: Vec<_> = places.par_iter().enumerate().filter_map(fault).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_bundled_place() {
    check_all(&bundled::all().cloned().collect::<Vec<_>>());
    check_all(bundled::provinces_in(bundled::FIRST_EDITION));
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn every_country() {
    check_all(&places(&["world-surveys.csv"]));
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn every_district() {
    let districts = places(&["indonesia-districts.csv"]);
    assert_eq!(districts.len(), 514);
    check_all(&districts);
    check_all(&places(&["jawa-barat-districts.csv"]));
}
