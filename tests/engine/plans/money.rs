//! Sums stay as they were typed, and what the page's plans start from.

use proptest::collection::vec;
use proptest::option::of;
use proptest::prelude::*;
use tumbuh::data::{Place, bundled};
use tumbuh::study::{Currency, Link, Route, Sum, View, file};

use super::KNOWN;
use crate::support::*;

fn rupiah(rate: f64) -> Option<Currency> {
    Some(Currency { symbol: "Rp".into(), rate })
}

#[test]
fn correcting_the_rate_leaves_a_typed_price_and_budget() {
    let mut own = study("currency=Rp:16500&budget=5e11;Rp:16500&price.lns_poor=850000;Rp:16500&price.cash=100");
    own.set("currency", "IDR:15000").unwrap();
    assert_near(own.planning.of("lns_poor").price.unwrap() * 15e3, 850e3, 1e-3);
    assert_near(own.planning.budget.unwrap() * 15e3, 5e11, 1.0);
    assert_eq!(own.planning.of("cash").price, Some(100.0));
    // Another currency shows the same value, and a sum that is set again in dollars stays in dollars.
    own.set("currency", "KES:130").unwrap();
    assert_near(own.planning.budget.unwrap() * 15e3, 5e11, 1.0);
    own.set("budget", "1000").unwrap();
    own.set("currency", "Rp:17000").unwrap();
    assert_eq!((own.planning.budget, own.planning.of("lns_poor").price), (Some(1000.0), Some(50.0)));
    assert!(refusal::<tumbuh::analysis::Plan>("budget=5;Rp:0").contains("The exchange rate"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_typed_sum_outlasts_any_corrections_and_any_link(amount in 1.0..1e9, rates in vec(of(1e3..3e4), 1..6)) {
        let mut link = Link::default();
        link.study.planning.set_budget(Some(Sum::new(amount, rupiah(16_500.0))));
        link.study.planning.set_price("food", Some(Sum::new(amount, rupiah(16_500.0))));
        for rate in rates {
            link.study.planning.set_currency(rate.and_then(rupiah));
            prop_assert_eq!(&Link::parse(&link.to_string()).unwrap(), &link);
            prop_assert_eq!(&file::read(file::write(&link).as_bytes()).unwrap(), &link);
            let planning = &link.study.planning;
            for sum in [planning.budget_sum().unwrap(), planning.price_sum("food").unwrap()] {
                prop_assert_eq!(sum.amount, amount);
                prop_assert!(rate.is_none_or(|rate| (planning.budget.unwrap() * rate / amount - 1.0).abs() < 1e-10));
            }
        }
    }
}

/// Goes to a view as the page does, and perhaps to another place.
fn reached(from: &str, route: impl Into<Route>, place: Option<&Place>) -> tumbuh::study::Planning {
    let before = Link::parse(&format!("#/{from}")).unwrap();
    let after = before.moved(route.into(), |study| place.into_iter().for_each(|place| *study = study.at_place(place)));
    let mut planning = after.with_plan_defaults(&before, &|_| &[]).study;
    *planning.options_mut() = Default::default();
    planning.planning
}

#[test]
fn only_a_new_plan_in_indonesia_starts_from_rupiah_and_the_known_coverages() {
    let (start, none) = (format!("currency=Rp:16500&ask_today=1&today.mms=0&{KNOWN}"), study("").planning);
    let kenya = study("place=Kenya&survey=2022:18").own_place();
    for from in ["project?trend=1", "project?place=NTT", "fit?place=Kabupaten+Sikka&survey=2024:30"] {
        assert_eq!(reached(from, View::Budget, None), study(&start).planning, "{from}");
    }
    assert_eq!(reached("compare", Route::Allocate, None), study(&start).planning);
    assert_eq!(reached("project?place=Kenya&survey=2022:18", View::Plan, None), none);
    assert_eq!(reached("project?trend=1", View::Fit, None), none);
    // A plan that came in a link is the same in every view.
    assert_eq!(reached("plan", View::Budget, None), none);
    assert_eq!(reached("project?cover.food=50", View::Plan, None), study("cover.food=50").planning);
    assert_eq!(reached("budget?budget=9", Route::Allocate, None), study("budget=9").planning);
    // It takes Indonesia's figures neither abroad, nor to a set of places abroad.
    assert_eq!(reached(&format!("plan?{start}"), View::Plan, Some(&kenya)), none);
    assert_eq!(reached(&format!("plan?{start}&member=Kenya,,,,2022:18&member.count=1"), Route::Allocate, None), none);
    assert_eq!(reached("plan?place=Kenya&survey=2022:18", View::Plan, bundled::find("Bali")), study(&start).planning);
    assert_eq!(reached("plan?budget=9", View::Plan, bundled::find("Bali")).currency, None);
}

#[test]
fn stored_divisions_open_as_they_were_written() {
    let links = include_str!("../../samples/allocation/links.txt");
    assert_links_open_as_written(links);
    let stored = file::read(include_bytes!("../../samples/allocation/study.json")).unwrap();
    assert_eq!(stored, Link::parse(links.lines().next().unwrap()).unwrap());
}
