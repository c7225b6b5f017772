//! The form that adds a programme of the user's own.

use leptos::prelude::*;

use crate::data::Indicator;
use crate::data::programmes::{Ages, Group, MOST_FALL, Per};
use crate::limits::{self, within};
use crate::message;
use crate::message::{Result, ids};
use crate::study::{Estimate, OwnProgramme, Planning};
use crate::table::round_significant;
use crate::text::reading::Reading;
use crate::ui::money::money_field;
use crate::ui::planning;
use crate::ui::state::app;
use crate::ui::widgets::{
    Bound, button, derived, fold, group, keyed, live, nothing, number_field, paragraph, problem, select, text_field,
};
use crate::ui::words::say;

#[derive(Clone, Copy)]
struct Draft {
    name: RwSignal<String>,
    group: RwSignal<String>,
    ages: RwSignal<String>,
    /// These are in percent, with one for each of [`Indicator::ALL`].
    falls: [RwSignal<Option<f64>>; Indicator::ALL.len()],
    price: RwSignal<Option<Reading>>,
}

pub fn form() -> AnyView {
    // A programme that has been added leaves an empty form behind it.
    keyed(
        || planning::read(|planning| planning.own.len()),
        |count| {
            if count >= limits::OWN_PROGRAMMES {
                return paragraph("hint", t!(ids::PLAN_OWN_FULL, limit = limits::OWN_PROGRAMMES));
            }
            let draft = Draft {
                name: RwSignal::default(),
                group: RwSignal::new(Group::All.name().into()),
                ages: RwSignal::new(Ages::SixTo23Months.name().into()),
                falls: Indicator::ALL.map(|_| RwSignal::new(None)),
                price: RwSignal::new(None),
            };
            fold(t!(ids::PLAN_OWN_ADD), move || draft.fields())
        },
    )
}

impl Draft {
    fn programme(self) -> OwnProgramme {
        let group = Group::ALL.into_iter().find(|group| group.name() == *self.group.read());
        let ages = Ages::OF_PREVENTION.into_iter().find(|ages| ages.name() == *self.ages.read());
        let name = self.name.read().trim().into();
        OwnProgramme { name, group: group.unwrap_or(Group::All), ages: ages.unwrap_or(Ages::SixTo23Months) }
    }

    fn fields(self) -> AnyView {
        let groups = Group::ALL.map(|group| (group.name().into(), t!(format!("households-{}", group.name()))));
        let ages = Ages::OF_PREVENTION.map(|ages| (ages.name().into(), t!(format!("ages-{}", ages.name()))));
        let figures = keyed(move || self.programme().kind(), move |(per, indicators)| self.figures(per, indicators));
        let refusal = RwSignal::new(None);
        let add = move || _ = refusal.try_set(untrack(|| self.add()).err());
        group(
            "stack tight",
            [
                text_field(t!(ids::PLAN_OWN_NAME), "", Bound::signal(self.name)),
                select(t!(ids::PLAN_OWN_AGES), "", ages.into(), Bound::signal(self.ages)),
                select(t!(ids::PLAN_OWN_GROUP), "", groups.into(), Bound::signal(self.group)),
                figures,
                paragraph("hint", t!(ids::PLAN_OWN_ABOUT)),
                live(move || refusal.read().as_ref().map_or_else(nothing, problem)),
                group("row", [button(t!(ids::PLAN_OWN_SUBMIT), "primary", add)]),
            ],
        )
    }

    fn figures(self, per: Per, indicators: &[Indicator]) -> AnyView {
        let fall = |&indicator: &Indicator| {
            let bound = Bound::signal(self.falls[indicator as usize]);
            number_field(fall_label(indicator), "number", Signal::stored(None), bound)
        };
        let typed = derived(move || self.price.get().map(|typed| planning::read(Planning::clone).take_typed(typed)));
        let price = money_field(format!("price-{per:?}"), "number signed", typed, Bound::signal(self.price).set);
        group("stack tight", indicators.iter().map(fall).chain([price]))
    }

    fn add(self) -> Result<()> {
        let programme = self.programme();
        let mut effects = Vec::new();
        for &indicator in programme.kind().1 {
            if let Some(fall) = self.falls[indicator as usize].get() {
                within(&fall_label(indicator), fall, (0.0, 100.0 * MOST_FALL))?;
                effects.push((
                    indicator,
                    Estimate { value: round_significant(1.0 - fall / 100.0, 12), low: None, high: None },
                ));
            }
        }
        let price =
            self.price.get().filter(|_| !effects.is_empty()).ok_or_else(|| message!(ids::PROGRAMME_NEEDS_FIGURES))?;
        let name = programme.name.clone();
        planning::edit(|planning| {
            let id = (1..)
                .map(|number| format!("own{number}"))
                .find(|id| !planning.own.contains_key(id))
                .unwrap_or_default();
            let price = planning.take_typed(price);
            planning.set_price(&id, Some(price));
            planning.edit(&id, |edits| edits.effects = effects.into_iter().collect());
            planning.own.insert(id, programme);
        })?;
        app().tell(t!(ids::PLAN_OWN_ADDED, name = name));
        Ok(())
    }
}

fn fall_label(indicator: Indicator) -> String {
    t!(ids::PLAN_OWN_FALL, indicator = say(&indicator.term()))
}
