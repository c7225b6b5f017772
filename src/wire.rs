//! What the page and its workers say to each other, as JSON.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::analysis::{Analysis, Futures, Inquiry, Question, Sketch};
use crate::data::growth::example;
use crate::data::import::measured::scored_file::DownloadRequest;
use crate::data::import::preview::Preview;
use crate::data::import::{Choices, File, Headings, Import, read_observations};
use crate::data::outlines;
use crate::message::{Result, ids};
use crate::numerics::parallel::{self, Progress};
use crate::study::{BASELINE, Study, read_series};
use crate::{message, models};

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub question: Question,
    pub study: Study,
}

/// A [`Request`] whose question may be any [`Inquiry`], or only its name. `Request` is frozen.
#[derive(Serialize, Deserialize)]
pub(crate) struct Asked<Q> {
    pub question: Q,
    pub study: Study,
}

/// This says what the files that come with it are to be read as.
#[derive(Serialize, Deserialize)]
pub enum Reading {
    Surveys(Choices),
    Series {
        model: String,
    },
    /// This is a series of a typed model's outputs.
    SeriesOf {
        outputs: Vec<String>,
    },
    Outlines,
}

/// A request to read a series, for a reader who groups thousands with this mark. [`Reading`] is frozen.
#[derive(Serialize, Deserialize)]
pub(crate) struct SeriesReading {
    pub headings: Headings,
    pub thousands: char,
}

/// A request for a register to start from: a blank one, or one of made-up children.
#[derive(Serialize, Deserialize)]
pub(crate) struct RegisterRequest {
    pub is_blank: bool,
    pub is_indonesian: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Reply {
    /// This is the JSON of the request's own result type.
    pub answer: Result<String>,
    pub threads: usize,
}

pub fn answer(request: &str, progress: Progress) -> String {
    reply(
        decode(request).and_then(|Asked::<Inquiry> { question, study }| Ok(question.ask(&study, progress)?.to_json())),
    )
}

/// Does as [`answer`] does for a [`Sketch`] or [`Inquiry::ChartLines`], with none of the other questions' code.
pub fn sketch(request: &str) -> String {
    reply(decode(request).and_then(|Asked::<String> { question, study }| {
        Ok(encode(&if question == "ChartLines" { Futures::chart_lines(&study)? } else { Sketch::of(&study)?.0 }))
    }))
}

pub fn read(request: &str, files: &[File]) -> String {
    let series = |headings: &Headings, thousands| read_observations(files, headings, BASELINE, thousands);
    if let Ok(SeriesReading { headings, thousands }) = decode(request) {
        return reply(series(&headings, thousands).map(|series| encode(&series)));
    }
    if let Ok(RegisterRequest { is_blank, is_indonesian }) = decode(request) {
        return reply(Ok(encode(&if is_blank {
            example::template(is_indonesian)
        } else {
            example::register(is_indonesian)
        })));
    }
    if let Ok(request) = decode::<DownloadRequest>(request) {
        return reply(request.answer(files).map(|text| encode(&text)));
    }
    if let Ok(request) = decode(request) {
        return reply(Preview::of(files, &request).map(|preview| encode(&preview)));
    }
    reply(decode(request).and_then(|reading| match reading {
        Reading::Surveys(choices) => Ok(encode(&Import::read(files, &choices)?)),
        Reading::Series { model } => Ok(encode(&read_series(files, models::spec(&model)?)?)),
        Reading::SeriesOf { outputs } => {
            let headings = Headings::of(outputs.into_iter().map(|name| (name, Vec::new())));
            Ok(encode(&series(&headings, ',')?.observations))
        }
        Reading::Outlines => Ok(encode(&files.iter().map(outlines::read).collect::<Result<Vec<_>>>()?)),
    }))
}

fn reply(answer: Result<String>) -> String {
    encode(&Reply { answer, threads: parallel::take_threads_used() })
}

pub fn encode(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("it is plain data")
}

pub fn decode<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| message!(ids::WORKER_FAILED, cause = error.to_string()))
}
