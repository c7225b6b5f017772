//! What was skipped or assumed, gathered so that it can be told as totals, and for one place alone.

use std::collections::{BTreeMap, BTreeSet};

use crate::message;
use crate::message::{Message, excerpt, ids};

/// A note names this many of the things that it counts.
const MOST_NAMED: usize = 6;

#[derive(Default)]
pub struct Notes {
    /// These go by message and by place.
    tallies: BTreeMap<(&'static str, usize), Tally>,
    /// These are about the files, and no one place.
    lists: BTreeMap<&'static str, List>,
}

#[derive(Clone, Default)]
pub struct Tally {
    pub count: usize,
    pub places: usize,
    pub first: Option<Message>,
}

#[derive(Default)]
struct List {
    all: BTreeSet<String>,
    first: Vec<String>,
}

impl Notes {
    pub fn count(&mut self, id: &'static str, place: usize, count: usize) {
        if count > 0 {
            self.tallies.entry((id, place)).or_default().count += count;
        }
    }

    /// Counts one more, and keeps the first as an example.
    pub fn count_with(&mut self, id: &'static str, place: usize, example: impl FnOnce() -> Message) {
        let tally = self.tallies.entry((id, place)).or_default();
        tally.count += 1;
        tally.first.get_or_insert_with(example);
    }

    pub fn list(&mut self, id: &'static str, item: &str) {
        let list = self.lists.entry(id).or_default();
        if list.all.insert(item.into()) && list.first.len() < MOST_NAMED {
            list.first.push(item.into());
        }
    }

    pub fn add(&mut self, other: Self) {
        for (key, Tally { count, first, .. }) in other.tallies {
            let tally = self.tallies.entry(key).or_default();
            (tally.count, tally.first) = (tally.count + count, tally.first.take().or(first));
        }
        for (id, List { all, first }) in other.lists {
            first.iter().chain(&all).for_each(|item| self.list(id, item));
        }
    }

    pub fn keep_places(&mut self, wanted: &[usize]) {
        self.tallies.retain(|(_, place), _| wanted.contains(place));
    }

    /// Takes out one message's total over all places.
    pub fn take(&mut self, id: &'static str) -> Option<Tally> {
        let own = self.tallies.extract_if((id, 0)..=(id, usize::MAX), |_, _| true);
        let total = own.fold(Tally::default(), |total, (_, tally)| Tally {
            count: total.count + tally.count,
            places: total.places + 1,
            first: total.first.or(tally.first),
        });
        (total.count > 0).then_some(total)
    }

    /// Gives the first few of a list, in quotation marks.
    pub fn named(&self, id: &str) -> Option<String> {
        let List { all, first } = self.lists.get(id)?;
        let quoted: Vec<_> = first.iter().map(|item| format!("“{}”", excerpt(item))).collect();
        Some(quoted.join(", ") + if all.len() > first.len() { ", …" } else { "" })
    }

    pub fn into_messages(mut self) -> Vec<Message> {
        let listed = |(&id, list): (&&str, &List)| Some(message!(id, count = list.all.len(), found = self.named(id)?));
        let mut messages: Vec<_> = self.lists.iter().filter_map(listed).collect();
        while let Some((&(id, _), _)) = self.tallies.first_key_value() {
            messages.extend(self.take(id).map(|tally| tally.into_message(id)));
        }
        messages
    }
}

impl Tally {
    pub fn into_message(self, id: &str) -> Message {
        match self.first {
            Some(first) => message!(id, count = self.count, first = first),
            None => message!(id, count = self.count),
        }
    }
}

/// These are the notes that the importer looks at again, to ask a question or to say why a sheet gave nothing.
pub const INVALID: &str = ids::IMPORT_INVALID_SKIPPED;
pub const YEARLESS: &str = ids::IMPORT_YEARLESS_SKIPPED;
pub const SUBGROUPS: &str = ids::IMPORT_SUBGROUPS_SKIPPED;
pub const COUNTS: &str = ids::IMPORT_COUNTS_SKIPPED;
pub const OTHER_SERIES: &str = ids::IMPORT_SERIES_SKIPPED;
pub const TOO_FEW: &str = ids::IMPORT_CHILDREN_TOO_FEW;
