//! Which method a study gets, and the digits that the paper's method keeps.

use tumbuh::analysis::outlook::Cause;
use tumbuh::analysis::{Analysis, Comparison, Fit, Projection};
use tumbuh::study::Method::{Constant, Level, Trend};
use tumbuh::study::{Link, Study, View};

use crate::support::*;

#[test]
fn a_study_gets_the_forecast_unless_it_asks_the_papers_question() {
    let cases = [
        ("place=Bali", Trend),
        ("place=X&survey=2020:30", Trend),
        ("trend=1&from=2010", Trend),
        ("", Constant),
        ("place=Bali&from=2016", Constant),
        ("place=Bali&fit=lambda_0", Constant),
        ("place=Bali&method=constant", Constant),
        ("method=level", Level),
        ("trend=0&place=Bali", Level),
        ("trend=0&place=Bali&from=2016", Constant),
    ];
    for (query, method) in cases {
        assert_eq!(lines(&study(query)).method, Some(method), "{query}");
    }
    assert_eq!((run::<Comparison>("").method, run::<Comparison>("from=2016").method), (Trend, Constant));
    for address in ["", "#/", "https://example.org/#/?lang=id"] {
        assert_eq!(Link::parse(address).unwrap().study, study("trend=1"));
    }
}

#[test]
fn the_papers_method_keeps_the_digits_of_the_first_release() {
    for (query, digits) in [
        ("", "19.575988,16.036833,22.885484"),
        ("from=2007", "24.76639,21.679369,28.286421"),
        ("preset=published", "18.93452,,"),
        ("place=Bali&from=2016", "6.3602308,1.4085962,12.82841"),
    ] {
        let csv = run::<Projection>(&format!("{query}&times=2030")).table().to_csv();
        assert_eq!(csv.lines().nth(1), Some(format!("baseline,2030,stunting,{digits}").as_str()), "{query}");
    }
    assert!(run::<Fit>("place=Bali").table().to_csv().contains("lambda_0,0.012909221,fitted"));
}

#[test]
fn a_readers_change_never_falls_into_the_papers_method_unasked() {
    let method = |address: &str, view, change: fn(&mut Study)| {
        Link::parse(address).unwrap().changed(view, change).study.method_in(view)
    };
    assert_eq!(method("#/project?place=Bali", View::Project, |study| study.place = "Indonesia".into()), Trend);
    assert_eq!(method("#/project?place=Bali", View::Project, |study| study.from = Some(2018)), Trend);
    assert_eq!(method("#/project?place=Bali", View::Fit, |_| {}), Trend);
    assert_eq!(method("#/project?preset=published", View::Project, |study| study.preset = None), Trend);
    assert_eq!(method("#/learn", View::Project, |_| {}), Trend);
    assert_eq!(method("#/project?place=Bali", View::Project, |study| study.choose(Constant)), Constant);
    assert_eq!(method("#/project?from=2013", View::Seek, |_| {}), Constant);
}

#[test]
fn constant_rates_say_when_they_reverse_the_surveys_or_meet_a_bound() {
    let causes = |surveys: &str| -> Vec<_> {
        let projection = lines(&study(&format!("place=X&method=constant&{surveys}")));
        projection.cautions.iter().map(|caution| caution.cause).collect()
    };
    assert_eq!(causes("survey=1996:55&survey=2006:44&survey=2016:32&survey=2021:26"), [Cause::Reversal]);
    assert_eq!(causes("survey=1996:10&survey=2006:12&survey=2016:20&survey=2021:30"), [Cause::Reversal]);
    assert_eq!(causes("survey=2020:40&survey=2021:20&survey=2022:10"), [Cause::RateAtBound]);
    assert_eq!(causes("survey=2010:30&survey=2015:30.2&survey=2020:29.9"), []);
}
