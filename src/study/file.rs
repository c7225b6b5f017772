//! A view and its study as a JSON file.

use serde::{Deserialize, Serialize};

use super::fields::{FORMAT, Study};
use super::link::{Link, check_format};
use super::options::Options;
use super::view::View;
use crate::data::json;
use crate::message::{Message, Result, ids};
use crate::{VERSION, limits, message};

#[derive(Serialize, Deserialize)]
struct StudyFile {
    format: u32,
    /// This is the version that wrote it.
    #[serde(default)]
    tumbuh: String,
    view: Option<View>,
    study: Study,
    /// They stand beside the study, where an earlier release passes over them.
    #[serde(default, skip_serializing_if = "Options::is_default")]
    options: Options,
}

#[derive(Deserialize)]
struct Header {
    format: u32,
}

/// This is what a file says of its study's edition, if anything.
#[derive(Deserialize)]
struct NamedEdition {
    study: Edition,
}

#[derive(Deserialize)]
struct Edition {
    edition: Option<u32>,
}

/// Writes a link's view and study as JSON.
pub fn write(link: &Link) -> String {
    let mut study = link.study.clone();
    let options = std::mem::take(study.options_mut());
    let file = StudyFile { format: FORMAT, tumbuh: VERSION.into(), view: Some(link.view), study, options };
    serde_json::to_string_pretty(&file).expect("a study is plain data") + "\n"
}

/// Reads a study file of this or any earlier format.
pub fn read(bytes: &[u8]) -> Result<Link> {
    limits::at_most("study file", bytes.len(), limits::STUDY_BYTES)?;
    let text = decode(bytes);
    // The format alone first: a newer file may hold fields that this version would call damage.
    check_format(serde_json::from_str::<Header>(&text).map_err(damaged)?.format)?;
    let StudyFile { view, mut study, options, .. } = serde_json::from_str(&text).map_err(damaged)?;
    if !options.is_default() {
        *study.options_mut() = options;
    }
    study.check()?;
    let mut link = Link { view: view.unwrap_or(View::Project), study, ..Link::default() };
    let named = serde_json::from_str::<NamedEdition>(&text).map_err(damaged)?.study.edition;
    link.study.edition = named.unwrap_or_else(|| link.implied_edition());
    Ok(link)
}

fn damaged(error: serde_json::Error) -> Message {
    message!(ids::STUDY_FILE_DAMAGED, cause = json::cause(&error))
}

/// Decodes a text file, which may have a byte-order mark or be UTF-16.
pub fn decode(bytes: &[u8]) -> String {
    // `encoding_rs` would bring its tables of every other encoding into the page.
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&rest.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8_lossy(rest).into(),
    }
}
