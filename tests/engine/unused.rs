//! Each analysis uses what it is given, or names it.

use tumbuh::analysis::{Analysis, Fit, Local, Projection, Question};
use tumbuh::study::{Link, Study};

use crate::support::*;

#[test]
fn a_fit_names_what_it_cannot_use() {
    let cases = [
        ("preset=published&fit=lambda_0", "fit=lambda_0"),
        ("preset=published&from=2018", "from"),
        ("series=2026:stunting:18", "series"),
        ("lambda_0=0.03&fit=lambda_0,gamma_nw", "fit=lambda_0"),
        ("guess.phi_w=1", "guess.phi_w"),
        ("skip=2020", "skip=2020"),
        ("usual_trend=0.05", "usual_trend"),
        ("model=bsir&place=Bali", "place"),
    ];
    for (query, keys) in cases {
        let texts: Vec<_> = run::<Fit>(query).notices.iter().map(ToString::to_string).collect();
        assert!(texts.contains(&format!("Given, but not used in this result: {keys}.")), "{query}: {texts:?}");
    }
    assert!(!says(&run::<Fit>("trend=1&usual_trend=0.05&skip=2019&from=2013"), "not-used"));
    assert!(says(&run::<Fit>("model=bsir&series=0:s:25,2:s:26&fit=beta"), "series-at-start"));
    assert!(says(&run::<Local>("future.lambda_0=0.02"), "what-if-comes-later"));
}

#[test]
fn every_output_of_a_series_is_fitted() {
    let cases = [("overweight", "gamma_no", 0.02), ("normal", "gamma_no", 0.02), ("moderate_wasting", "phi_w", 0.5)];
    for (output, parameter, truth) in cases {
        let made = run::<Projection>(&format!("preset=published&{parameter}={truth}&times=2022")).table();
        let value = made.number(&["baseline", "2022", output], "value").unwrap();
        let fit = run::<Fit>(&format!("preset=published&fit={parameter}&series=2022:{output}:{value}"));
        assert_near(fit.table().number(&[parameter], "estimate"), truth, 1e-4 * truth);
    }
}

#[test]
fn samples_set_the_bands_of_constant_rates_and_are_named_elsewhere() {
    assert_ne!(run::<Projection>("samples=50").paths, run::<Projection>("samples=60").paths);
    assert!(says(&run::<Projection>("samples=3"), "samples-adjusted"));
    for query in ["trend=1&samples=50", "preset=published&samples=50"] {
        assert!(says(&run::<Projection>(query), "samples-not-needed"));
    }
}

/// A key may change nothing only if the result says so.
#[test]
fn no_key_is_ignored_without_a_word() {
    let keys = [
        "to=2022",
        "skip=2021",
        "usual_trend=0.1",
        "fit=lambda_0",
        "series=2026:stunting:18",
        "phi_w=0.5",
        "future.phi_w=0.5",
        "scenario=phi_w:1;a",
        "until=2035",
        "times=2030",
        "seed=5",
        "samples=70",
        "of=threshold",
        "at=2030",
        "spread=0.1",
        "range.eta=0.7:1",
        "range.s=0.1:0.3",
        "target=stunting:12",
        "by=2035",
        "lever=eta",
        "axes=eta:phi_s",
        "gap=2",
        "every_cutoff=1",
        "children=700",
        "method=level",
        "preset=published",
        "cover.food=50",
        "today.cash=20",
        "lasting=0",
        "lock.iron=5",
        "cautious=1",
    ];
    let views = [
        "plan",
        "budget",
        "project",
        "fit",
        "bootstrap",
        "local",
        "prcc",
        "threshold",
        "equilibrium",
        "seek",
        "compare",
        "backtest",
        "model",
    ];
    for view in views {
        let link = Link::parse(&format!("#/{view}?trend=1&gap=3")).unwrap();
        let question = Question::of_view(link.view, &link.study).unwrap();
        let result =
            |study: &Study| (question.ask(study, &|_| {}).map(|answer| answer.to_json()), question.unused(study));
        let plain = result(&link.study);
        for (key, text) in keys.map(|pair| pair.split_once('=').unwrap()) {
            let mut changed = link.study.clone();
            changed.set(key, text).unwrap();
            let is_named = question.unused(&changed).is_some_and(|notice| notice.to_string().contains(key));
            assert!(is_named || result(&changed) != plain, "{view} ignores {key}");
        }
    }
}
