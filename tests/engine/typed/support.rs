use tumbuh::analysis::calibration::Calibration;
use tumbuh::analysis::{Analysis, Explanation};
use tumbuh::data::import::File;
use tumbuh::solve::Run;
use tumbuh::study::{Study, read_series};

use crate::support::lines;

pub const SEIR: &str = include_str!("../../texts/seir.model");
pub const EQUATIONS: &str = include_str!("../../texts/equations.model");
pub const ROBERTSON: &str = include_str!("../../texts/robertson.model");
pub const SEASONS: &str = include_str!("../../texts/seasons.model");
pub const TROUGHS: &str = include_str!("../../texts/troughs.model");

/// A semicolon stands for a new line, and `keys` are those of a link.
pub fn typed(text: &str, keys: &str) -> Study {
    let mut study = Study::of_text(&text.replace("; ", "\n")).unwrap_or_else(|mistake| panic!("{mistake}"));
    for (key, value) in keys.split('&').filter_map(|pair| pair.split_once('=')) {
        study.set(key, value).unwrap();
    }
    study
}

/// Gives a model of `tests/texts/cases/`, with its series if it has one.
pub fn case(name: &str, keys: &str) -> Study {
    let read =
        |ending| std::fs::read_to_string(format!("{}/tests/texts/cases/{name}.{ending}", env!("CARGO_MANIFEST_DIR")));
    with_series(typed(&read("model").unwrap(), keys), &read("data.csv").unwrap_or("time,output,value".into()))
}

pub fn with_series(mut study: Study, table: &str) -> Study {
    study.series =
        read_series(&[File { name: "series.csv".into(), bytes: table.into() }], study.spec().unwrap()).unwrap();
    study
}

/// Gives the notices that stand beside the answer, as one text.
pub fn beside_the_answer<A: Analysis>(result: &A) -> String {
    result.notices().iter().filter(|notice| notice.is_decisive()).map(|notice| format!("{notice}\n")).collect()
}

pub fn ask<A: Analysis>(text: &str, keys: &str) -> A {
    A::of(&typed(text, keys)).unwrap_or_else(|cause| panic!("{cause}"))
}

pub fn outputs_at(text: &str, time: f64) -> Vec<f64> {
    lines(&typed(text, &format!("study.times={time}"))).paths.remove(0).values.remove(0)
}

pub fn outlook_of(text: &str) -> Run {
    Calibration::of(&typed(text, "")).unwrap().outlook()
}

pub fn printed(study: &Study) -> String {
    Explanation::of(study).unwrap().model_text(study, &ToString::to_string).unwrap()
}

#[track_caller]
pub fn assert_close(found: &[f64], wanted: &[f64], part: f64) {
    let is_close = |(found, wanted): (&f64, &f64)| (found - wanted).abs() <= part * wanted.abs() + 1e-12;
    assert!(found.len() == wanted.len() && found.iter().zip(wanted).all(is_close), "{found:?} is not {wanted:?}");
}

/// Makes a ring of SEIR groups that all mix, with ten parameters each.
pub fn groups(count: usize) -> String {
    let group = |g: usize| {
        let values =
            "beta = 0.0003; sigma = 5; gamma = 2; mu = 0.02; w = 0.1; b = 20; v = 0.01; d = 0.01; a = 0.1; k = 1";
        let parameters =
            values.split("; ").map(|value| format!("parameter {}; ", value.replace(" =", &format!("{g} ="))));
        let next = (g + 1) % count;
        parameters.collect::<String>()
            + &format!(
                "compartment s{g} = 990; compartment e{g} = 0; compartment i{g} = 10; compartment r{g} = 0; \
                flow -> s{g} : b{g}; flow s{g} -> e{g} : beta{g} * k{g} * s{g} * all; flow e{g} -> i{g} : sigma{g} * e{g}; \
                flow i{g} -> r{g} : gamma{g} * i{g}; flow r{g} -> s{g} : w{g} * r{g}; flow s{g} -> r{g} : v{g} * s{g}; \
                flow s{g} -> s{next} : a{g} * s{g}; flow s{g} -> : mu{g} * s{g}; flow e{g} -> : mu{g} * e{g}; \
                flow i{g} -> : (mu{g} + d{g}) * i{g}; flow r{g} -> : mu{g} * r{g}; infected e{g}, i{g}; "
            )
    };
    let all: Vec<_> = (0..count).map(|g| format!("i{g}")).collect();
    (0..count).map(group).collect::<String>() + "let all = " + &all.join(" + ")
}
