//! A view and its study as text after `#`: `#/project?preset=published&phi_w=0.25`.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::fields::{FORMAT, Study};
use super::route::Route;
use super::values::{LinkValue, damaged};
use super::view::View;
use super::{guard, members};
use crate::message::{Message, Result, ids};
use crate::models::TYPED;
use crate::{limits, message};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'_').remove(b'-').remove(b'.').remove(b':').remove(b',').remove(b';');

/// A study in a view. It is parsed from an address, and prints as one.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// The view. For one that [`View`] has no name for, see [`Link::route`].
    pub view: View,
    pub study: Study,
    pub page: Page,
}

/// How the page shows a study. No result depends on it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Page {
    /// A language's code. If `None`, the reader's language is used.
    pub lang: Option<String>,
    /// Whether the view has no header or menus, to suit a frame in another site.
    pub embed: bool,
    /// A lesson's name, and the step that has been reached.
    pub lesson: Option<(String, usize)>,
}

impl Page {
    fn pairs(&self) -> impl Iterator<Item = (String, String)> {
        let pairs = [
            ("lang", self.lang.write()),
            ("embed", self.embed.then_some(true).write()),
            ("lesson", self.lesson.write()),
        ];
        pairs.into_iter().filter(|(_, text)| !text.is_empty()).map(|(key, text)| (key.into(), text))
    }
}

impl Default for Link {
    fn default() -> Self {
        Self { view: View::Project, study: Study::default(), page: Page::default() }
    }
}

impl Link {
    /// Returns the view that it opens.
    pub fn route(&self) -> Route {
        let newer = self.study.options().route.filter(|route| route.nearest_view() == self.view);
        newer.unwrap_or(Route::View(self.view))
    }

    /// Sets the view that it opens.
    pub fn set_route(&mut self, route: Route) {
        self.view = route.nearest_view();
        self.study.options_mut().route = Some(route).filter(|route| *route != Route::View(self.view));
    }

    /// Writes the link between two marks, so that [`Link::parse`] notices if it is cut anywhere.
    ///
    /// Use this for a link that is passed on. `to_string` writes the same link without the marks.
    ///
    /// # Examples
    ///
    /// ```
    /// use tumbuh::Link;
    ///
    /// let guarded = Link::parse("#/project?until=2035")?.guarded();
    /// assert_eq!(guarded, "#/s/project?until=2035/end");
    /// assert!(Link::parse("#/s/project?until=2035").is_err());
    /// # Ok::<(), tumbuh::Message>(())
    /// ```
    pub fn guarded(&self) -> String {
        guard::add(&self.to_string())
    }

    /// Parses a whole address, or only what follows its `#`.
    pub fn parse(address: &str) -> Result<Self> {
        let (link, problems) = Self::salvage(address);
        problems.into_iter().next().map_or(Ok(link), Err)
    }

    /// Parses every part that can be read, and returns an error for each of the others.
    pub fn salvage(address: &str) -> (Self, Vec<Message>) {
        let (mut link, mut problems) = (Self::default(), Vec::new());
        let fragment = address.split_once('#').map_or(address, |(_, fragment)| fragment).trim();
        let fragment = guard::remove(fragment).unwrap_or_else(|trusted| {
            problems.push(message!(ids::LINK_WAS_CUT));
            trusted
        });
        let (path, query) = fragment.split_once('?').unwrap_or((&fragment, ""));
        let mut pairs = match pairs(query, &mut problems) {
            Ok(pairs) => pairs,
            Err(problem) => return (link, vec![problem]),
        };
        match path.trim_matches('/') {
            "" => {}
            name => match Route::named(name) {
                Ok(route) => link.set_route(route),
                Err(problem) => problems.push(problem),
            },
        }
        // The model and the user's programmes decide what the other keys mean, and they decide what `trend=0` means.
        pairs.sort_by_key(|(key, _)| (key != "model", !key.starts_with("programme."), key == "trend"));
        let (mut promised_surveys, mut promised_places, mut route) = (None, None, link.route());
        if let Err(problem) = link.take_text(&mut pairs) {
            problems.push(problem);
            route = link.route();
        }
        for (key, text) in &pairs {
            let read = match key.as_str() {
                "surveys" => usize::read(key, text).map(|count| promised_surveys = Some(count)),
                members::COUNT_KEY => usize::read(key, text).map(|count| promised_places = Some(count)),
                "lang" => {
                    String::read(key, text).map(|lang| link.page.lang = Some(lang).filter(|lang| !lang.is_empty()))
                }
                "embed" => LinkValue::read(key, text).map(|embed| link.page.embed = embed),
                "lesson" => LinkValue::read(key, text).map(|lesson| link.page.lesson = lesson),
                _ => link.study.set(key, text),
            };
            problems.extend(read.err());
        }
        if promised_places.unwrap_or(0) != link.study.places.len() {
            // Without the count, the last place may end in half a number.
            link.study.places.pop_if(|_| promised_places.is_none());
            problems.push(message!(ids::LINK_PLACES_CUT_SHORT, found = link.study.places.len()));
        }
        // A text replaces the study, and with it the options that hold a newer route.
        link.set_route(route);
        if pairs.iter().all(|(key, _)| key != "edition") {
            link.study.edition = link.implied_edition();
        }
        if path.trim_matches('/').is_empty() && link.study == Study::default() {
            link.study = Self::opening().study;
        }
        let found = link.study.surveys.len();
        if let Some(count) = promised_surveys.filter(|count| *count != found) {
            problems.push(message!(ids::LINK_CUT_SHORT, count = count, found = found));
        }
        (link, problems)
    }

    /// Takes a typed model out of a link's keys. A text that is cut short or broken opens in the editor, as a draft.
    fn take_text(&mut self, pairs: &mut Vec<(String, String)>) -> Result<()> {
        let mut take = |wanted: &str| pairs.iter().position(|(key, _)| key == wanted).map(|at| pairs.remove(at).1);
        let (text, promised) = (take("text"), take("text_length"));
        if text.is_none() && promised.is_none() {
            return Ok(());
        }
        pairs.retain(|(key, model)| key != "model" || model != TYPED);
        let text = text.unwrap_or_default();
        let promised = promised.map_or(Ok(0), |length| usize::read("text_length", &length))?;
        let outcome = match text.chars().count() {
            found if found < promised => Err(message!(ids::TEXT_CUT_SHORT, count = promised, found = found)),
            _ => self.study.set("text", &text),
        };
        if outcome.is_err() {
            // The other keys are about a model that is not there.
            pairs.retain(|(key, _)| ["lang", "embed", "draft", "title", "note"].contains(&key.as_str()));
            self.set_route(View::Edit.into());
            self.study.set("draft", &text)?;
        }
        outcome
    }
}

/// Gives the decoded keys and values. It fails only where nothing in the link can be trusted.
fn pairs(query: &str, problems: &mut Vec<Message>) -> Result<Vec<(String, String)>> {
    limits::at_most("link", query.len(), limits::STUDY_BYTES)?;
    limits::at_most("link", query.matches('&').count(), limits::LINK_KEYS)?;
    let decode = |text: &str| {
        let is_escape =
            |after: &str| after.get(..2).is_some_and(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()));
        let decoded = percent_decode_str(&text.replace('+', " ")).decode_utf8().ok()?.into_owned();
        text.split('%').skip(1).all(is_escape).then_some(decoded)
    };
    let mut pairs = Vec::new();
    for pair in query.split('&').filter(|pair| !pair.is_empty()) {
        let (key, text) = pair.split_once('=').unwrap_or((pair, ""));
        match decode(key).zip(decode(text)) {
            Some((key, text)) if key == "v" || key == "format" => check_format(u32::read(&key, &text)?)?,
            Some(pair) => pairs.push(pair),
            // A text that is cut inside an escape is still worth keeping.
            None if key == "text" => pairs.push((key.into(), readable_part(text))),
            None => problems.push(damaged(key, text)),
        }
    }
    Ok(pairs)
}

fn readable_part(escaped: &str) -> String {
    let whole = escaped.rsplit_once('%').filter(|(_, digits)| digits.len() < 2).map_or(escaped, |(whole, _)| whole);
    percent_decode_str(&whole.replace('+', " ")).decode_utf8_lossy().trim_end_matches('\u{fffd}').into()
}

/// Checks that this version can read links and study files of a format.
pub fn check_format(format: u32) -> Result<()> {
    if format > FORMAT {
        return Err(message!(ids::NEWER_FORMAT, format = format as usize, known = FORMAT as usize));
    }
    limits::within("format", format.into(), (1.0, FORMAT.into()))
}

impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "#/{}", self.route().name())?;
        // The edition comes early, so that a link that is cut short keeps it.
        let edition = Some(self.study.edition).filter(|edition| *edition != self.implied_edition());
        let edition = edition.map(|edition| ("edition".to_owned(), edition.write()));
        for (index, (key, text)) in self.page.pairs().chain(edition).chain(self.study.pairs()).enumerate() {
            let text = utf8_percent_encode(&text, ESCAPED).to_string().replace("%20", "+");
            write!(out, "{}{}={text}", if index == 0 { '?' } else { '&' }, utf8_percent_encode(&key, ESCAPED))?;
        }
        Ok(())
    }
}

impl Study {
    /// Parses the study that a link's query describes, such as `preset=published&phi_w=0.25`.
    pub fn from_query(query: &str) -> Result<Self> {
        Ok(Link::parse(&format!("#/project?{query}"))?.study)
    }
}
