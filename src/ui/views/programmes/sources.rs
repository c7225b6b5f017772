//! Whose figures a plan rests on. A figure that the user has changed is never credited to a paper.

use super::answer::coverage;
use super::summary::{Raised, Summary};
use crate::message::ids;
use crate::study::Planning;
use crate::ui::widgets::Sheet;
use crate::ui::words::say;

pub fn sheet(summary: &Summary, planning: &Planning) -> Sheet {
    let row = |Raised { programme, coverage: planned, .. }: &Raised| {
        let (edits, own) = (planning.of(&programme.id), || t!(ids::PLAN_SOURCES_OWN));
        let credit =
            |source: &String, is_edited: bool| if is_edited || source.is_empty() { own() } else { source.clone() };
        let is_edited = !edits.effects.is_empty();
        let mut effects =
            Vec::from_iter((!programme.is_only_for_survival()).then(|| credit(&programme.effect_source, is_edited)));
        // One effect may have been changed, and another left.
        if is_edited && programme.name.is_none() && edits.effects.len() < programme.effects.len() {
            effects.push(programme.effect_source.clone());
        }
        effects.extend(programme.death_ratio.as_ref().map(|ratio| credit(&ratio.source, edits.death_ratio.is_some())));
        effects.dedup();
        vec![
            say(&programme.term()),
            edits.today.map_or_else(|| t!(ids::PLAN_SOURCES_UNKNOWN), coverage),
            coverage(*planned),
            t!(format!("price-{:?}.each", programme.per), price = planning.money(programme.price)),
            credit(&programme.price_source, edits.price.is_some()),
            effects.join("; "),
        ]
    };
    let head = [
        ids::COLUMN_PROGRAMME,
        ids::TODAY_TITLE,
        ids::PLAN_SOURCES_PLANNED,
        ids::PLAN_SOURCES_PRICE,
        ids::PLAN_SOURCES_OF_PRICE,
        ids::PLAN_SOURCES_OF_EFFECT,
    ];
    Sheet { head: head.map(|id| t!(id)).into(), rows: summary.raised.iter().map(row).collect() }
}
