//! What Tumbuh is and is not, and how to cite it.

use leptos::prelude::*;

use crate::VERSION;
use crate::message::ids;
use crate::models;
use crate::ui::job::lead;
use crate::ui::widgets::paragraph;
use crate::ui::widgets::{bullets, card, group};

pub fn view() -> Vec<AnyView> {
    let topic = |name: &str| card(t!(format!("about-{name}")), vec![paragraph("", t!(format!("about-{name}.text")))]);
    let papers = models::specs().map(|spec| format!("{}: {}", t!(spec.id), spec.text("paper"))).collect();
    let data = [
        "ministry",
        "jme",
        "provinces",
        "population",
        "targets",
        "programmes",
        "severity",
        "names",
        "map-provinces",
        "map-world",
    ]
    .map(|name| t!(format!("source-{name}")))
    .into();
    let cite = view! {
        <p>{t!(ids::ABOUT_CITE_TEXT, version = VERSION)}</p>
        <h3>{t!(ids::ABOUT_CITE_PAPERS)}</h3>
        {bullets(papers)}
        <h3>{t!(ids::ABOUT_CITE_DATA)}</h3>
        {bullets(data)}
    };
    let topics = group("stack", ["limits", "privacy", "offline", "language", "licence"].map(topic));
    vec![
        lead(t!(ids::ABOUT_LEAD), t!(ids::ABOUT_SUPPORT)),
        group("pair", [topics, card(t!(ids::ABOUT_CITE), vec![cite.into_any()])]),
    ]
}
