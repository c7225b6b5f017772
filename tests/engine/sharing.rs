//! What is passed on in a chat: a link that shows any cut, and a message that a caption holds.

use proptest::prelude::*;
use tumbuh::study::starters::WASTING;
use tumbuh::study::{Link, Study, View};
use tumbuh::text::chat::{CAPTION_LENGTH, ChatMessage};

use crate::settings::links;
use crate::support::*;

fn is_called_cut(address: &str) -> bool {
    Link::salvage(address).1.first().is_some_and(|problem| problem.id == "link-was-cut")
}

proptest! {
    #![proptest_config(seeded(24))]

    /// All that is left of a link cut before its first letter is the site's own address.
    #[test]
    fn every_cut_of_a_link_is_noticed(link in links()) {
        let whole = link.guarded();
        prop_assert_eq!(Link::parse(&whole), Ok(link));
        for length in "#/s".len()..whole.len() {
            prop_assert!(is_called_cut(&whole[..length]), "{}", &whole[..length]);
        }
    }
}

#[test]
fn a_cut_link_keeps_only_whole_surveys() {
    let link = Link::parse("#/project?place=Desa&survey=2019:31.5&survey=2024:22").unwrap();
    let whole = link.guarded();
    assert!(whole.ends_with("survey=2024:22/end"));
    for length in 0..whole.len() {
        let surveys = Link::salvage(&whole[..length]).0.study.surveys;
        assert!(link.study.surveys.starts_with(&surveys), "{}", &whole[..length]);
    }
    assert_eq!(Link::salvage(whole.trim_end_matches("2/end")).0.study.surveys.len(), 1);
}

#[test]
fn a_cut_model_is_kept_as_a_draft() {
    let whole = Link { study: Study::of_text(WASTING.text("en")).unwrap(), ..Link::default() }.guarded();
    let cut = &whole[..whole.len() / 2];
    let link = Link::salvage(cut).0;
    assert!(is_called_cut(cut) && link.view == View::Edit);
    assert!(link.study.draft.is_some_and(|draft| !draft.is_empty() && WASTING.text("en").starts_with(&draft)));
}

#[test]
fn a_guarded_link_can_be_edited_added_to_and_put_in_a_sentence() {
    for (address, plain) in [
        ("https://example.org/#/s/fit?from=2013/end", "#/fit?from=2013"),
        ("#/s/fit?from=2013/end&seed=4", "#/fit?from=2013&seed=4"),
        ("#/s/fit?from=2013/end).", "#/fit?from=2013"),
        ("#/s/fit?title=start/end/end", "#/fit?title=start%2Fend"),
        // A link that was written with no marks means what it always has.
        ("#/fit?title=start/end", "#/fit?title=start%2Fend"),
    ] {
        assert_eq!(Link::parse(address).unwrap().to_string(), plain);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_message_has_its_link_early_and_no_answer_without_its_caveat(
        (answer, caveat, note) in ("A[é😀]{0,300}", "C[c]{0,500}", "N[n]{0,900}"),
        (address, cost, list) in ("https:[h]{0,1200}", "D[d]{0,100}", "L[l]{0,400}"),
    ) {
        let (heading, support, caveats) = ("Bali".into(), "Support.".into(), vec![String::new(), caveat.clone()]);
        let details = vec![cost.clone(), list.clone()];
        let message =
            ChatMessage { heading, address: address.clone(), answer: answer.clone(), support, details, caveats, note };
        let text = message.write();
        let lines: Vec<_> = text.lines().collect();
        prop_assert_eq!(&lines[..2], ["Bali", &address]);
        prop_assert!(lines.len() == 2 || text.encode_utf16().count() <= CAPTION_LENGTH);
        let fits = ["Bali", &address, &answer, &caveat].join("\n").encode_utf16().count() <= CAPTION_LENGTH;
        prop_assert_eq!([text.contains(&answer), text.contains(&caveat)], [fits; 2]);
        prop_assert_eq!(message.leaves_out_the_answer(), !fits);
        prop_assert!(text.contains(&list) <= text.contains(&cost) && text.contains(&cost) <= fits);
    }
}
