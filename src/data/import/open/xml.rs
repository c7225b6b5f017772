//! XML as a stream of tags and text.

use std::io::BufRead;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::data::import::budget::damaged;
use crate::message::Result;

/// A tag's name is without its prefix. An empty element has both a start and an end.
pub enum Piece<'a> {
    Start(&'a str, &'a BytesStart<'a>),
    Text(&'a str),
    End(&'a str),
}

pub fn read(file: &str, content: impl BufRead, mut take: impl FnMut(Piece) -> Result<()>) -> Result<()> {
    let (mut reader, mut buffer) = (Reader::from_reader(content), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(|error| damaged(file, &error))? {
            Event::Start(tag) => take(Piece::Start(tag.local_name().as_ref(), &tag))?,
            Event::Text(text) => take(Piece::Text(&text.xml10_content()))?,
            Event::CData(text) => take(Piece::Text(&text.xml10_content()))?,
            Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                Ok(Some(letter)) => take(Piece::Text(&letter.to_string()))?,
                _ => take(Piece::Text(resolve_xml_entity(&entity).unwrap_or("")))?,
            },
            Event::End(tag) => take(Piece::End(tag.local_name().as_ref()))?,
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.attributes().with_checks(false).flatten().find(|found| found.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into())
}

pub fn count(tag: &BytesStart, name: &str) -> Option<usize> {
    attribute(tag, name)?.parse().ok()
}

pub fn says(tag: &BytesStart, name: &str, value: &str) -> bool {
    attribute(tag, name).is_some_and(|own| own == value)
}

pub fn is_true(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|own| own == "1" || own == "true")
}
