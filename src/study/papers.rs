//! Every figure, table, theorem and system of equations in the models' papers, each with the link that draws it.
//!
//! The list is `public/data/papers.csv`. An item's words are in the catalogue, under `item-ID`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::link::Link;
use crate::data::bundled;
use crate::message::{Message, Result, ids};
use crate::models::Spec;
use crate::table::Table;
use crate::{message, row};

/// One figure, table, theorem or other result of a paper.
#[derive(Debug, PartialEq, Deserialize)]
#[non_exhaustive]
pub struct Item {
    /// The id of the paper's model.
    pub model: String,
    /// What the paper calls it, such as `figure` or `theorem`. A result without a number is `text`.
    pub kind: String,
    /// Its number in the paper, such as `2(a)`, or a word if it has no number.
    pub number: String,
    /// `reproduced`, `differs` or `cannot_be_rebuilt`.
    pub status: String,
    link: String,
    /// The part of the linked view that shows it. Empty if that is the view's main chart.
    pub part: String,
}

static ITEMS: LazyLock<Vec<Item>> = LazyLock::new(|| bundled::rows(include_str!("../../public/data/papers.csv")));

/// Returns the items of a model's paper, in the paper's order. A typed model has none.
pub fn items(spec: &Spec) -> impl Iterator<Item = &'static Item> + use<> {
    let id = spec.id;
    ITEMS.iter().filter(move |item| item.model == id)
}

/// Returns the item whose [`Item::id`] this is.
pub fn find(id: &str) -> Option<&'static Item> {
    ITEMS.iter().find(|item| item.id() == id)
}

/// Returns the items of a model's paper as a table. `say` puts a message into the reader's language.
///
/// Fails for a typed model, which has no paper.
pub fn table(spec: &Spec, say: &dyn Fn(&Message) -> String) -> Result<Table> {
    if spec.is_typed() {
        return Err(message!(ids::PAPER_NONE));
    }
    let row = |item: &Item| row![&say(&item.label()), &say(&item.title()), &item.status, &item.link().to_string()];
    Ok(Table { columns: &["item", "title", "status", "link"], rows: items(spec).map(row).collect() })
}

impl Item {
    /// Returns the name by which a link refers to it, such as `mother-toddler-figure-2a`.
    pub fn id(&self) -> String {
        format!("{}-{}-{}", self.model, self.kind, self.number.replace(['(', ')'], "").replace(['.', '–'], "-"))
    }

    /// Returns what a reader of the paper calls it, such as "Figure 5".
    pub fn label(&self) -> Message {
        match self.kind.as_str() {
            "text" => message!(format!("item-{}.label", self.id())),
            kind => message!(format!("paper-kind.{kind}"), number = self.number.as_str()),
        }
    }

    /// Returns a few words on what it shows.
    pub fn title(&self) -> Message {
        message!(format!("item-{}", self.id()))
    }

    /// Returns how Tumbuh's version compares with the paper's, and why.
    pub fn about(&self) -> Message {
        message!(format!("item-{}.about", self.id()))
    }

    /// Returns the link to the view that draws it. The link names the item, so that the view can lead back.
    pub fn link(&self) -> Link {
        let mut link = Link::parse(&self.link).expect("the papers' links are tested");
        link.study.options_mut().set_item(&self.id());
        link
    }
}
