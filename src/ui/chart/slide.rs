//! A chart or a map as a slide, which `web/slides.js` lays out.

use leptos::prelude::*;
use serde::Serialize;

use super::legend::Key;
use crate::VERSION;
use crate::message::ids;
use crate::ui::lead::Lead;
use crate::ui::state::app;
use crate::ui::words::in_sequence;
use crate::ui::{host, papers, provenance};
use crate::wire;

/// A file's name has room for this much of a place's.
const PLACE_LETTERS: usize = 40;

#[derive(Serialize)]
pub enum Body {
    /// The figure is plotly.js's JSON. Its rows need the least height, to stay apart.
    Chart {
        figure: String,
        least_height: usize,
    },
    Map {
        view_box: String,
        svg: String,
    },
    Diagram {
        view_box: String,
        svg: String,
    },
}

/// This is what a picture says of itself on the page.
pub struct Described<'a> {
    pub name: &'a str,
    pub title: &'a str,
    /// These are its subtitle and its caption.
    pub notes: [&'a str; 2],
    /// This is a credit beyond that for the data.
    pub credit: Option<String>,
    /// Its answer, if it has one, heads the slide.
    pub lead: Lead,
}

#[derive(Serialize)]
struct Slide {
    title: String,
    subtitle: String,
    caveat: String,
    source: String,
    legend: Vec<Key>,
    body: Body,
}

/// Gives the stem of the slide's file name, and its JSON.
pub fn slide(picture: Described, legend: Vec<Key>, body: Body) -> (String, String) {
    let origin = provenance::of_picture();
    let own_title = Some(app().study.read_untracked().title.clone()).filter(|title| !title.is_empty());
    let item = papers::caption();
    let heading = own_title.iter().chain([&origin.subject]).chain(&item).map(String::as_str).chain([picture.title]);
    let heading = heading.collect::<Vec<_>>().join(" · ");
    let Lead { answer, caveats, conditions, contents, .. } = picture.lead;
    let (title, heading) = if answer.is_empty() { (heading, None) } else { (answer, Some(heading)) };
    // Under an answer, what was assumed needs the room more than the indicator's definition does.
    let notes = picture.notes.into_iter().skip(usize::from(heading.is_some() && origin.assumptions.is_some()));
    let details = heading
        .into_iter()
        .chain([conditions])
        .chain(contents)
        .chain(notes.map(String::from))
        .chain(origin.assumptions);
    let details = details.filter(|text| !text.is_empty()).map(|text| format!("{}.", text.trim_end_matches('.')));
    let source = in_sequence([Some(origin.source), picture.credit]);
    let id = if origin.is_what_if { ids::SLIDE_SOURCE_WHAT_IF } else { ids::SLIDE_SOURCE };
    let (source, caveat) = (t!(id, source = source, version = VERSION), caveats.join(" "));
    let slide = Slide { title, subtitle: in_sequence(details.map(Some)), caveat, source, legend, body };
    (format!("{}-{}", slug(&origin.file_subject), picture.name), wire::encode(&slide))
}

/// Fits a name to be part of a file's.
pub fn slug(name: &str) -> String {
    let name: String = name.to_lowercase().chars().take(PLACE_LETTERS).collect();
    name.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
}

pub fn download((stem, json): (String, String), ending: &str) {
    let name = host::file_name(&stem, ending);
    leptos::task::spawn_local(async move {
        match host::slide_file(&name, &json).await {
            Ok(file) => host::download_file(&file),
            Err(error) => app().tell(t!(ids::SLIDE_FAILED, cause = host::cause(&error))),
        }
    });
}
