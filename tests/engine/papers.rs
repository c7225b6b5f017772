//! The list of each paper's items: its links open, and what it says of them is what the models give.

use tumbuh::analysis::{Analysis, Equilibrium, Fit, Inquiry, PaperCheck, Sweep, Thresholds, Thumbnails, Trajectories};
use tumbuh::models;
use tumbuh::study::papers::{self, Item};
use tumbuh::study::{Link, Study};
use tumbuh::text::Language;

use crate::support::*;

fn all() -> impl Iterator<Item = &'static Item> {
    models::specs().flat_map(papers::items)
}

fn of<A: Analysis>(id: &str) -> A {
    A::of(&papers::find(id).unwrap().link().study).unwrap()
}

#[test]
fn every_item_opens_with_an_answer_and_has_its_words() {
    for item in all() {
        let link = Link::parse(&item.link().to_string()).unwrap();
        assert_eq!((papers::find(link.study.options().item()), &link), (Some(item), &item.link()));
        assert!(["reproduced", "differs", "cannot_be_rebuilt"].contains(&item.status.as_str()));
        // A cohort's views of its rules and its words run nothing, and a few children show that the others run.
        let is_a_cohort = !link.study.spec().unwrap().has_compartments();
        if let Some(inquiry) = Inquiry::of_link(&link).filter(|_| !is_a_cohort || link.route().name() == "project") {
            assert_eq!(inquiry.unused(&link.study), None, "{link}");
            let study = Study { children: is_a_cohort.then_some(600), ..link.study.clone() };
            assert!(!inquiry.ask(&study, &|_| {}).unwrap().to_table().rows.is_empty(), "{link}");
        }
        for (language, message) in
            Language::ALL.iter().flat_map(|of| [item.label(), item.title(), item.about()].map(|own| (of, own)))
        {
            assert!(language.try_say(&message).is_some(), "{}", message.id);
        }
    }
}

#[test]
fn every_numbered_figure_table_and_theorem_is_listed() {
    let numbers = |model: &str, kind: &str| {
        let own = all().filter(|item| item.model == model && item.kind == kind);
        own.map(|item| item.number.as_str()).collect::<Vec<_>>().join(" ")
    };
    let listed = [
        ("wasting-stunting", ["1 2 3 4 5 6 7 8 9 10 11", "1 2 3 4 5 6 7 8 9 10 11", "3.4 3.5"]),
        ("mother-toddler", ["1 2(a) 2(b) 3(a) 3(b) 4 5", "1 2 3 4", "1 2"]),
        ("bsir", ["1", "", ""]),
        ("tb-stunting", ["1 2 3 4 5 6", "1", "1 2 3"]),
        ("child-cohort", ["5 6", "1 6 7", ""]),
    ];
    for (model, wanted) in listed {
        assert_eq!(["figure", "table", "theorem"].map(|kind| numbers(model, kind)), wanted);
    }
}

#[test]
fn every_item_has_a_picture() {
    for spec in models::specs() {
        let pictures = run::<Thumbnails>(&format!("model={}", spec.id)).pictures;
        assert!(pictures.iter().map(|(id, _)| id.clone()).eq(papers::items(spec).map(Item::id)));
        for (id, markup) in pictures {
            let has_marks = markup.contains("series-") || markup.contains("<math>");
            assert!(has_marks && !markup.contains("NaN") && !markup.contains("inf "), "{id}: {markup}");
        }
    }
}

#[test]
fn a_table_is_called_reproduced_only_if_all_its_numbers_agree() {
    for model in ["wasting-stunting", "mother-toddler"] {
        let figures = run::<PaperCheck>(&format!("model={model}")).figures;
        for table in figures.chunk_by(|a, b| a.published.table == b.published.table) {
            if let Some(item) = papers::find(&format!("{model}-table-{}", table[0].published.table)) {
                assert_eq!(item.status == "reproduced", table.iter().all(|figure| figure.agrees()), "{}", item.id());
            }
        }
        for published in figures.iter().map(|figure| &figure.published) {
            // A number that is printed as 0.0000 agrees with whatever rounds to that.
            assert!(published.tolerance <= (0.6 * published.value.abs()).max(0.00005), "{published:?}");
        }
    }
}

#[test]
fn the_main_papers_items_quote_what_the_model_gives() {
    assert_near(of::<Equilibrium>("wasting-stunting-equations-20-22").table().number(&["wasting"], "value"), 6.9, 0.05);
    assert_near(of::<Fit>("wasting-stunting-figure-1").table().number(&["gamma_nw"], "estimate"), 0.0125, 0.00005);
    assert_near(run::<Fit>("q_w=0.037").table().number(&["gamma_nw"], "estimate"), 0.0196, 0.00005);
    let figure = of::<Trajectories>("wasting-stunting-figure-11").table();
    assert_near(figure.number(&["baseline", "2024", "moderate_wasting"], "value"), 7.0, 1e-9);
    assert_near(figure.number(&["baseline", "2045", "moderate_wasting"], "value"), 6.5, 0.005);
    let theorem = of::<Sweep>("wasting-stunting-theorem-3-4");
    assert!(theorem.branches.len() == 1 && says(&theorem, "sweep-crossing.quiet"));
    let below_one = of::<Sweep>("wasting-stunting-theorem-3-5");
    assert!(below_one.crossings.is_empty() && below_one.values.iter().all(|value| *value < theorem.crossings[0]));
}

#[test]
fn the_papers_four_maps_reach_a_reproduction_number_of_one() {
    for figure in ["2a", "2b", "3a", "3b"] {
        let map = of::<Thresholds>(&format!("mother-toddler-figure-{figure}")).map;
        assert!(map.contour(1.0).len() > 3, "{figure}");
    }
    // R₀ is 10.5064 at the paper's values, and goes with the cube root of α and of ε.
    let map = of::<Thresholds>("mother-toddler-figure-2a").map;
    for (epsilon, row) in map.up.values.iter().zip(&map.values) {
        for (alpha, value) in map.across.values.iter().zip(row) {
            let wanted = 10.5064 * (alpha / 94.9 * epsilon * 120.0).cbrt();
            assert_near(*value, wanted, 2e-4 * wanted);
        }
    }
    assert!(refusal::<Thresholds>("model=bsir&log=x&range.beta=0:2").contains("must start above zero"));
}

#[test]
fn the_tuberculosis_preset_shows_the_papers_point() {
    let threshold = |query: &str| run::<Thresholds>(&format!("model=tb-stunting&preset=outbreak&{query}")).value;
    // These and the uncontrolled run are from tests/reference/models.py.
    assert_near(threshold(""), 3.640_05, 1e-5);
    assert_near(threshold("susceptibility=1&progression=1"), 3.200_55, 1e-5);
    let figure =
        run::<Trajectories>("model=tb-stunting&preset=outbreak&overlay=controls&times=3,10&outputs=i_a,l_a,r_a")
            .table();
    let [none, optimal] = ["none", "optimal"].map(|run| {
        [("10", "i_a"), ("10", "l_a"), ("3", "r_a")]
            .map(|(time, output)| figure.number(&[run, time, output], "value").unwrap())
    });
    assert_near(none[0], 94.062, 0.001);
    assert!(optimal[0] < 0.2 * none[0] && (0.55..0.65).contains(&(optimal[1] / none[1])) && optimal[2] > none[2]);
    assert_eq!(models::spec("tb-stunting").unwrap().opening_preset(), Some("outbreak"));
    assert_eq!(lines(&study("model=tb-stunting")).paths, lines(&study("model=tb-stunting&preset=illustrative")).paths);
}
