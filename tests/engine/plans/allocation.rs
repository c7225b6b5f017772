//! One budget among many places. Every place that is not bundled is made up.

use proptest::collection::vec;
use proptest::prelude::*;
use rayon::prelude::*;
use tumbuh::analysis::programmes::Totals;
use tumbuh::analysis::{Allocation, Analysis, Budget, Plan};
use tumbuh::data::programmes::CATALOGUE;
use tumbuh::data::{Place, Survey, bundled};
use tumbuh::study::{Aim, Link, Route, Study};

use crate::support::*;

prop_compose! {
    fn places(count: std::ops::Range<usize>)(figures in vec((8.0..50.0, 3.0..18.0, 0.1..0.4, 3e3..6e4), count)) -> Vec<Place> {
        let place = |(at, (stunting, wasting, severe_part, children)): (usize, (f64, f64, f64, f64))| {
            let (stunting, severe_wasting, wasting) = (Some(stunting), Some(severe_part * wasting), Some(wasting));
            let surveys = vec![Survey { year: 2024, stunting, wasting, severe_wasting, ..Survey::default() }];
            Place { name: format!("Place {at}"), surveys, population: Some(children.round()), ..Place::default() }
        };
        figures.into_iter().enumerate().map(place).collect()
    }
}

fn among(places: &[Place], per_child: f64, query: &str) -> Study {
    let budget = per_child * places.iter().filter_map(|place| place.population).sum::<f64>();
    Study { places: places.into(), ..study(&format!("trend=1&deaths=30&budget={budget}&{query}")) }
}

fn alone(study: &Study, place: &Place) -> Study {
    let mut own = Study { places: Vec::new(), ..study.at_place(place) };
    (own.planning.edits, own.planning.deaths) = (study.planning.edits.clone(), study.planning.deaths);
    own
}

fn gain(totals: Totals, study: &Study) -> f64 {
    if study.options().aim() == Some(Aim::Lives) { totals.lives.unwrap() } else { totals.children_spared }
}

/// Gives the cost and the gain of every plan of three programmes on a grid.
fn every_plan(study: &Study, ids: [&str; 3]) -> Vec<(f64, f64)> {
    const STOPS: usize = 4;
    let plan = |index: usize| {
        let mut study = study.clone();
        for (id, stop) in ids.into_iter().zip([index % STOPS, index / STOPS % STOPS, index / STOPS / STOPS]) {
            study.planning.edit(id, |edits| edits.cover = Some(30.0 * stop as f64));
        }
        let Plan { total, children, .. } = Plan::of(&study).ok()?;
        let is_for_lives = study.options().aim() == Some(Aim::Lives);
        Some((total.cost, if is_for_lives { total.lives?.saved } else { total.stunting.points / 100.0 * children }))
    };
    (0..STOPS.pow(3)).into_par_iter().filter_map(plan).collect()
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn no_division_of_an_exhaustive_search_does_better(places in places(2..4), case in 0..3_usize) {
        let (ids, query) = [
            (["lns_poor", "food", "counselling"], "price.counselling=25&price.food=20"),
            (["iron", "mms", "energy_protein"], ""),
            (["lns_rest", "treat_moderate", "treat_severe"], "aim=lives"),
        ][case];
        let mut study = among(&places, 1.0, query);
        study.planning.exclude = CATALOGUE.iter().map(|own| own.id.clone()).filter(|id| !ids.contains(&id.as_str())).collect();
        let mut divisions = vec![(0.0, 0.0)];
        for plans in places.iter().map(|place| every_plan(&alone(&study, place), ids)) {
            divisions = divisions.iter().flat_map(|sum| plans.iter().map(move |plan| (sum.0 + plan.0, sum.1 + plan.1))).collect();
        }
        // The hardest budgets are those that one of the best divisions spends exactly.
        divisions.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut most = 0.0;
        divisions.retain(|division| division.1 > most && { most = division.1; true });
        for &(budget, searched) in divisions.iter().step_by(divisions.len().div_ceil(40)) {
            study.planning.budget = Some(budget);
            let total = Allocation::of(&study).unwrap().total;
            // A part-funded programme is rounded down to a hundredth of a point of coverage.
            prop_assert!(gain(total, &study) >= searched * (1.0 - 1e-3), "{budget}: {total:?} < {searched}");
            prop_assert!(total.cost <= budget * (1.0 + 1e-9));
        }
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn a_division_adds_up_keeps_its_floor_and_agrees_with_each_places_plan(
        places in places(1..12),
        (per_child, floor) in (0.05..25.0, 0.0..100.0),
        query in prop::sample::select(&["", "aim=lives", "severe_first=1", "today.iron=60&exclude=counselling&lock.vitamin_a=5"][..]),
    ) {
        let study = among(&places, per_child, query);
        let [free, fair, equal] = [0.0, floor, 100.0].map(|floor| {
            let mut study = study.clone();
            study.planning.floor = Some(floor);
            Allocation::of(&study).unwrap()
        });
        let gains = [free.total, fair.total, equal.total, free.equal].map(|totals| gain(totals, &study));
        prop_assert!(gains.windows(2).all(|pair| pair[0] >= pair[1] * (1.0 - 2e-3)), "{gains:?}");
        let budget = study.planning.budget.unwrap();
        prop_assert!(fair.total.cost <= budget * (1.0 + 1e-9) && fair.total.cost > 0.99 * budget);
        prop_assert!(fair.spared_range.holds(fair.total.children_spared));

        let table = fair.table_with(self::study("lives=1").options());
        for column in ["cost", "children_spared", "lives"] {
            let cell = |place: &str, programme: &str| table.number(&[place, programme], column).unwrap();
            let near = |sum: f64, total: f64| (sum - total).abs() <= 1e-9 * total.abs();
            for place in places.iter().map(|place| place.name.as_str()).chain(["total"]) {
                prop_assert!(near(CATALOGUE.iter().map(|own| cell(place, &own.id)).sum(), cell(place, "total")));
            }
            for id in CATALOGUE.iter().map(|own| own.id.as_str()).chain(["total"]) {
                prop_assert!(near(places.iter().map(|place| cell(&place.name, id)).sum(), cell("total", id)));
            }
        }

        let mut cases = [0.0; 2];
        for (share, place) in fair.shares.iter().zip(&places) {
            prop_assert!(share.total.cost >= floor / 100.0 * share.equal.cost - 0.02 * share.children);
            let mut own = alone(&study, place);
            own.by = Some(fair.by);
            share.purchases.iter().for_each(|bought| own.planning.edit(&bought.programme, |edits| edits.cover = Some(bought.coverage)));
            let plan = Plan::of(&own).unwrap();
            assert_near(share.total.cost, plan.total.cost, 1e-6);
            assert_near(share.total.children_spared, plan.total.stunting.points / 100.0 * plan.children, 1e-6);
            assert_near(share.total.lives, plan.total.lives.unwrap().saved, 1e-9);
            let course = &plan.courses[plan.own_course];
            cases = [cases[0] + course.baseline * plan.children, cases[1] + course.value * plan.children];
        }
        let (_, without, with) = *fair.course.iter().find(|at| at.0 == fair.by).unwrap();
        assert_near(without, cases[0] / fair.children, 1e-3);
        assert_near(with, cases[1] / fair.children, 1e-3);
    }
}

#[test]
fn one_place_gets_its_own_best_mix_and_the_same_ranges() {
    let place = bundled::find("NTT").unwrap();
    for query in ["budget=9e6", "budget=2e6&aim=lives", "budget=5e6&weight=100&cautious=1"] {
        let budget = run::<Budget>(&format!("place=NTT&edition=2&{query}")).plan;
        let divided = Allocation::of(&Study { places: vec![place.clone()], ..study(query) }).unwrap();
        for (row, all) in budget.rows.iter().zip(&divided.purchases) {
            assert_near(all.coverage, row.coverage, 0.011);
        }
        assert_near(divided.lives.unwrap().range.high, budget.total.lives.unwrap().range.high, 0.1);
    }
}

#[test]
fn the_provinces_money_goes_first_where_stunting_is_commonest() {
    let provinces = run::<Allocation>("among=provinces&edition=2&budget=5e7");
    let per_child = |name: &str| {
        provinces.shares.iter().find(|share| share.place == name).map(|of| of.total.cost / of.children).unwrap()
    };
    assert!(per_child("Nusa Tenggara Timur") > 5.0 * per_child("Bali"));
    assert_eq!((provinces.shares.len(), provinces.by, provinces.goal.as_ref().unwrap().value), (38, 2029.0, 14.2));
    assert_eq!(provinces.table().columns, ["place", "programme", "coverage", "cost", "children_spared"]);
    assert_eq!(serde_json::from_str::<Allocation>(&serde_json::to_string(&provinces).unwrap()).unwrap(), provinces);
    // No place takes more than it can use.
    assert!(run::<Allocation>("among=provinces&edition=2&budget=1e12").total.cost < 3e9);
}

fn members(members: &[&str]) -> String {
    format!("member={}&member.count={}", members.join("&member="), members.len())
}

#[test]
fn what_a_division_lacks_is_named() {
    let set = members(&["A,,5000,,2024:30", "B,,,,2024:20"]);
    assert!(refusal::<Allocation>(&format!("{set}&budget=9000")).contains("children under five is not known for B."));
    let counted = format!("{set}&population.B=2000");
    assert_eq!(run::<Allocation>(&format!("{counted}&budget=9000")).children, 7000.0);
    for (more, words) in [
        ("", "Enter a yearly budget"),
        ("budget=9000&aim=lives&deaths.A=30", "Lives cannot be counted for B,"),
        ("budget=9000&lock.cash=50", "does not cover the locked programmes"),
        ("budget=9000&aim=wasting", "no place in this set has data"),
        ("budget=9000&floor=101", "(floor) must be between 0 and 100"),
        ("budget=9000&population.A=0", "children in “A” must be between"),
    ] {
        let refusal = refusal::<Allocation>(&format!("{counted}&{more}"));
        assert!(refusal.contains(words), "{more}: {refusal}");
    }
    assert!(says(&run::<Allocation>(&format!("{counted}&budget=9000&population.C=5")), "allocate-unknown-places"));
}

#[test]
fn weights_leave_each_indicator_its_own_figure() {
    let places = vec![bundled::find("NTT").unwrap().clone()];
    for (query, weight) in [("weight=50", 0.5), ("weight=100&output=stunting", 1.0)] {
        let query = format!("budget=5e6&{query}");
        let [usual, first] =
            ["", "&severe_first=1"].map(|more| run::<Budget>(&format!("place=NTT&edition=2&{query}{more}")));
        let (offer, taken) = (usual.other_choice.unwrap(), &first.plan.total);
        assert_eq!((offer.stunting_points, offer.wasting_points), (taken.stunting.points, taken.wasting.points));

        let divided = Allocation::of(&Study { places: places.clone(), ..study(&query) }).unwrap();
        let points = |children: f64| 100.0 * children / divided.children;
        for (totals, plan) in [(divided.total, &usual.plan.total), (divided.other_choice.unwrap(), taken)] {
            assert_near(points(totals.spared_stunting), plan.stunting.points, 0.002);
            assert_near(points(totals.spared_wasting), plan.wasting.points, 0.002);
            let mean = (1.0 - weight) * totals.spared_stunting + weight * totals.spared_wasting;
            assert_near(totals.children_spared, mean, 1e-6);
        }
        assert_near(points(divided.aim_range.high), usual.plan.total.stunting.range.high, 0.002);
        let parts: Totals = divided.purchases.iter().map(|purchase| purchase.part).sum();
        assert_near(parts.spared_wasting, divided.total.spared_wasting, 1e-6);
    }
}

#[test]
fn a_division_carries_each_places_own_cautions() {
    let surveyed = |name: &str, rates: &[(i32, f64)]| {
        let survey = |&(year, rate): &(i32, f64)| Survey { year, stunting: Some(rate), ..Survey::default() };
        Place {
            name: name.into(),
            surveys: rates.iter().map(survey).collect(),
            population: Some(9e3),
            ..Place::default()
        }
    };
    let mut places = [
        surveyed("Sound", &[(2020, 30.0), (2022, 29.0), (2024, 28.0)]),
        surveyed("Mistyped", &[(2018, 31.0), (2020, 30.0), (2022, 29.0), (2024, 2.8)]),
        surveyed("Old", &[(2009, 40.0)]),
        surveyed("Tiny", &[(2024, 25.0)]),
    ];
    places[3].surveys[0].measured = Some(12);
    let study = among(&places, 2.0, "");
    let divided = Allocation::of(&study).unwrap();
    let summed_up = |id: &str| divided.caveats.iter().find(|caveat| caveat.id == id && caveat.is_decisive()).unwrap();
    assert!(summed_up("allocate-odd").to_string().starts_with("In Mistyped, a survey"));
    assert!(summed_up("allocate-tiny").to_string().starts_with("In Tiny, the latest"));
    assert!(divided.old_survey_notice(2026).unwrap().to_string().starts_with("In Old, the latest"));
    assert_eq!(divided.old_survey_notice(2019), None);
    assert_eq!(divided.shares[0].cautions, []);
    let own = Plan::of(&alone(&study, &places[1])).unwrap();
    let cautions = &own.courses[own.own_course].projection.cautions;
    assert!(!cautions.is_empty() && cautions.iter().all(|own| divided.shares[1].cautions.contains(&own.message)));
}

#[test]
fn no_child_counts_twice_and_a_place_without_a_figure_is_named() {
    let kept = |set: &[&str]| {
        let divided = run::<Allocation>(&format!("{}&budget=9000", members(set)));
        assert_eq!(divided.shares.len() < set.len(), says(&divided, "allocate-holders"));
        divided.shares.into_iter().map(|share| share.place).collect::<Vec<_>>().join("; ")
    };
    let [sikka, ende] = ["Kabupaten+Sikka,,900,,2024:30", "Ende,,900,,2024:25"];
    assert_eq!(kept(&["Indonesia,,9e6,,2024:20", "NTT,,9e4,,2024:37", sikka, ende]), "Kabupaten Sikka; Ende");
    assert_eq!(kept(&["Indonesia,IDN,9e6,,2024:20", "Kenya,KEN,9e5,,2022:18"]), "Indonesia; Kenya");
    assert_eq!(kept(&["Bali,,9e4,,2024:9", sikka]), "Bali; Kabupaten Sikka");
    assert_eq!(kept(&["Gorontalo,,900,,2024:25", "Boalemo,,900,,2024:25"]), "Gorontalo; Boalemo");
    assert_eq!(kept(&["A,1.2,900,,2024:30", "B,1.2.3,90,,2024:30", "C,1.23,90,,2024:30", "D,,90,,2024::9"]), "B; C");
}

#[test]
fn a_division_that_passes_over_the_worst_place_says_why() {
    let set = members(&["Low,,3e4,,2024:20:4", "Middle,,3e4,,2024:20:8", "High,,3e4,,2024:20:16"]);
    let divided = |more: &str| run::<Allocation>(&format!("{set}&budget=5e4&{more}"));
    let (treated, floored) = (divided("aim=wasting"), divided("aim=wasting&floor=50"));
    let cost_of_worst = |of: &Allocation| of.shares.iter().find(|share| share.place == "High").unwrap().total.cost;
    assert!(cost_of_worst(&treated) == 0.0 && says(&treated, "allocate-passed-over"));
    assert!(cost_of_worst(&floored) > 0.0 && !says(&floored, "allocate-passed-over"));
}

#[test]
fn a_districts_title_does_not_move_the_money() {
    let divided = |title: &str, last: &str| {
        let set = [
            format!("{title}Ngada,,2e4,,2024:49:9"),
            format!("{title}Belu,,3e4,,2024:30:9"),
            format!("{last},,4e4,,2024:22:9"),
        ];
        run::<Allocation>(&format!("{}&budget=3e5", members(&set.each_ref().map(String::as_str))))
    };
    let (bare, titled) = (divided("", "Kabupaten+Kupang"), divided("Kabupaten+", "Kabupaten+Kupang"));
    assert_eq!((bare.total, &bare.course), (titled.total, &titled.course));
    assert!(says(&bare, "allocate-drawn") && says(&divided("", "Kupang"), "allocate-uneven"));
}

#[test]
fn one_places_deaths_do_not_reach_a_set_and_the_brief_keeps_the_division() {
    let divided = |link: &Link| Allocation::of(&link.study.as_run_in(link.route())).unwrap();
    let from_papua =
        Link::parse("#/budget?place=Papua&edition=2&deaths=23&budget=1e7").unwrap().moved(Route::Allocate, |_| {});
    assert_eq!(divided(&from_papua).lives, run::<Allocation>("edition=2&budget=1e7").lives);
    let link = Link::parse(&format!(
        "#/allocate?{}&within=Bali&deaths=23&budget=9000&floor=40",
        members(&["Badung,,900,,2024:9", "Ende,,900,,2024:25"])
    ))
    .unwrap();
    assert_eq!(divided(&link.moved(Route::AllocationBrief, |_| {})), divided(&link));
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn every_district_and_every_country() {
    for file in ["indonesia-districts.csv", "world-surveys.csv"] {
        let counted = |place: Place| Place { population: place.population.or(Some(40_000.0)), ..place };
        let places: Vec<_> = crate::outside::places(&[file]).into_iter().map(counted).collect();
        let divided = Allocation::of(&among(&places, 3.0, "")).unwrap_or_else(|cause| panic!("{file}: {cause}"));
        assert!(
            divided.shares.len() > 9 * places.len() / 10
                && divided.total.children_spared > divided.equal.children_spared
        );
        assert!(divided.course.iter().all(|(_, without, with)| with <= &(without + 1e-6)), "{file}");
    }
}
