//! An edit reaches a stored place whole, and touches nothing else in it.

use proptest::prelude::*;
use tumbuh::data::{Place, Survey};

use crate::support::*;

fn place(surveys: &str) -> Place {
    study(&format!("place=X&survey={}", surveys.replace(' ', "&survey="))).own_place()
}

#[test]
fn an_edit_to_an_older_copy_keeps_the_later_edits() {
    let mut stored = place("2021:31:9 2022:28 2024:20");
    stored.follow_edit(&place("2021:30:9 2022:28"), &place("2021:30:7 2023:28"));
    assert_eq!(stored, place("2021:31:7 2023:28 2024:20"));
}

#[test]
fn pasted_lines_replace_only_their_own_figures() {
    let corrected = place("2021:53:9 2022:28:8:3").corrected(&place("2021:35 2022:28:2 2023:25").surveys);
    // Severe wasting of 3% cannot stay under wasting of 2%.
    assert_eq!(corrected, place("2021:35:9 2022:28:2 2023:25"));
}

fn places() -> impl Strategy<Value = Place> {
    let figure = || prop::option::of((1..4).prop_map(f64::from));
    prop::collection::btree_map(2018..2025, (figure(), figure()), 1..5).prop_map(|figures| {
        let survey = |(year, (stunting, wasting))| Survey { year, stunting, wasting, ..Survey::default() };
        Place { surveys: figures.into_iter().map(survey).collect(), ..Place::default() }
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_stored_place_becomes_what_was_typed(before in places(), after in places(), other in places()) {
        let (mut stored, mut untouched) = (before.clone(), other.clone());
        stored.follow_edit(&before, &after);
        untouched.follow_edit(&before, &before);
        prop_assert_eq!((stored, untouched), (after, other));
    }
}
