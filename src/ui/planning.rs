//! Changing a study's plan from the page.

use leptos::prelude::*;

use super::host;
use super::state::app;
use super::widgets::{Bound, keyed};
use crate::data::programmes::Programme;
use crate::message::Result;
use crate::study::{Edits, Planning};

impl Planning {
    /// Gives a visitor who has no plan yet one to start from.
    pub(super) fn begin(&mut self) {
        if !self.adds_coverage() {
            self.start_no_earlier_than_now();
            self.take_package();
        }
    }

    /// Once the usual start is past, a new plan names its own. So the link, and not the clock, decides its result.
    fn start_no_earlier_than_now(&mut self) {
        let this_year = f64::from(host::this_year());
        if self.start.is_none() && !self.adds_coverage() && this_year > Self::USUAL_START {
            self.start = Some(this_year);
        }
    }

    fn check_coverages(&self) -> Result<()> {
        Self::check_together(|id| self.today(id))?;
        Self::check_together(|id| self.coverage(id))
    }
}

/// Gives the plan after a change, or says why it cannot be made.
fn changed(change: Box<dyn FnOnce(&mut Planning) + '_>) -> Result<Planning> {
    let before = app().study.read_untracked().planning.clone();
    let mut after = before.clone();
    after.start_no_earlier_than_now();
    change(&mut after);
    after.check()?;
    // Coverages that came wrong in a link may take several changes to mend.
    if before.check_coverages().is_ok() {
        after.check_coverages()?;
    }
    Ok(after)
}

pub fn edit(change: impl FnOnce(&mut Planning)) -> Result<()> {
    let planning = changed(Box::new(change))?;
    app().edit(|study| study.planning = planning)
}

/// Does as [`edit`] does for one of a slider's many moves.
pub fn slide(change: impl FnOnce(&mut Planning)) -> Result<()> {
    let planning = changed(Box::new(change))?;
    app().slide("planning", |study| study.planning = planning)
}

pub fn read<T>(part: impl FnOnce(&Planning) -> T) -> T {
    part(&app().study.read().planning)
}

pub fn bound<T: Clone + Send + Sync>(
    get: impl Fn(&Planning) -> T + Send + Sync + 'static,
    set: impl Fn(&mut Planning, T) + Send + Sync + 'static,
) -> Bound<T> {
    Bound::new(move || read(&get), move |value| edit(|planning| set(planning, value)))
}

/// Binds one of a programme's own figures.
pub fn figure(id: StoredValue<String>, slot: fn(&mut Edits) -> &mut Option<f64>) -> Bound<Option<f64>> {
    bound(
        move |planning| *slot(&mut planning.of(&id.read_value()).clone()),
        move |planning, value| planning.edit(&id.read_value(), |edits| *slot(edits) = value),
    )
}

/// Builds a view of every programme as the catalogue has it, and again only when one is added or removed.
pub fn each_programme(build: impl Fn(&[Programme]) -> AnyView + Send + 'static) -> AnyView {
    keyed(
        || read(|planning| planning.own.clone()),
        move |_| build(&read(|planning| planning.unedited().collect::<Vec<_>>())),
    )
}
