//! A link keeps the bundled surveys that it was made with.

use tumbuh::analysis::{Analysis, Comparison, Question};
use tumbuh::data::bundled::{self, FIRST_EDITION, LATEST_EDITION};
use tumbuh::study::{Link, Study, View, file};

use crate::support::*;

#[test]
fn an_old_link_or_file_keeps_its_surveys_and_offers_the_newer_ones() {
    let saved = file::read(br#"{"format": 1, "study": {"place": "Bali", "trend": false}}"#).unwrap();
    for link in [Link::parse("#/project?place=Bali").unwrap(), saved] {
        assert_eq!((link.study.latest_survey("stunting"), link.has_newer_surveys()), (Some((2023, 7.2)), true));
        assert_eq!(link.changed(View::Compare, |_| {}).to_string(), "#/compare?place=Bali");
        let renewed = link.changed(View::Project, |study| study.edition = LATEST_EDITION);
        assert_eq!((renewed.study.latest_survey("stunting"), renewed.has_newer_surveys()), (Some((2024, 8.7)), false));
    }
    let comparison = Comparison::of(&Link::parse("#/compare").unwrap().study).unwrap();
    assert!(comparison.standings.iter().all(|standing| standing.latest.unwrap().0 == 2023));
}

#[test]
fn a_new_link_names_its_edition_where_that_matters() {
    let (opening, bali) = (Link::opening(), bundled::find("Bali").unwrap());
    assert_eq!(opening.to_string(), "#/project?trend=1");
    assert_eq!(opening.changed(View::Compare, |_| {}).to_string(), "#/compare?edition=2&trend=1");
    let picked = opening.changed(View::Project, |study| *study = study.at_place(bali));
    assert_eq!(picked.to_string(), "#/project?edition=2&place=Bali&trend=1");
    assert_eq!(picked.study.children_in(2030.0), Some(320_000.0));
    let older = Study::default().at_place(bundled::find_in(FIRST_EDITION, "Bali").unwrap());
    assert_eq!(older, study("place=Bali"));
    assert!(Study::from_query("edition=3").unwrap_err().to_string().contains("newer"));
}

#[test]
fn links_of_edition_2_open_whole() {
    for text in include_str!("../samples/edition-2/links.txt").lines() {
        let link = Link::parse(text).unwrap();
        assert_eq!((link.to_string().as_str(), link.study.edition), (text, 2));
        assert!(Question::of_view(link.view, &link.study).unwrap().ask(&link.study, &|_| {}).is_ok(), "{text}");
    }
}

#[test]
fn the_provinces_of_2024_add_up_to_the_national_figure() {
    let weighted =
        |place: &tumbuh::data::Place| place.population.unwrap() * place.surveys.last().unwrap().stunting.unwrap();
    let children: f64 = bundled::PROVINCES.iter().map(|place| place.population.unwrap()).sum();
    assert_near(bundled::PROVINCES.iter().map(weighted).sum::<f64>() / children, 19.8, 0.3);
}
