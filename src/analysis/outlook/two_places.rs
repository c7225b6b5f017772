//! Where are two places heading?

use serde::{Deserialize, Serialize};

use super::project::Projection;
use crate::analysis::answer::Analysis;
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::Progress;
use crate::study::Study;
use crate::table::Table;
use crate::{message, row};

/// A study's projection, and that of [its second place](crate::study::Options::beside).
///
/// Its table is that of a [`Projection`], with the further column `place`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TwoPlaces {
    places: Vec<(String, Projection)>,
    notices: Vec<Message>,
}

impl TwoPlaces {
    /// `second` is the projection of [`Study::beside_study`].
    pub(crate) fn new(study: &Study, first: Projection, second: Option<Projection>) -> Self {
        let mut notices = first.notices.clone();
        let mut places = vec![(study.place.clone(), first)];
        match (study.beside_name(), second) {
            (Some(name), Some(second)) => {
                let of_second =
                    |notice: &Message| message!(ids::BESIDE_NOTE, place = name.as_str(), note = notice.clone());
                notices.extend(second.notices.iter().map(of_second));
                places.push((name, second));
            }
            (Some(_), None) if study.takes_a_second_place() => {
                notices.push(message!(ids::BESIDE_SAME, place = study.place.as_str()));
            }
            _ => {}
        }
        Self { places, notices }
    }

    /// Returns each place's name and projection, the study's own place first. A place that is given twice comes once.
    pub fn places(&self) -> &[(String, Projection)] {
        &self.places
    }
}

impl Analysis for TwoPlaces {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let first = Projection::run(study, &|done| progress(done / 2.0))?;
        let run = |second: Study| {
            Projection::run(&second, &|done| progress(0.5 + done / 2.0))
                .map_err(|cause| message!(ids::BESIDE_NOTE, place = second.place.as_str(), note = cause))
        };
        Ok(Self::new(study, first, study.beside_study().map(run).transpose()?))
    }

    fn table(&self) -> Table {
        let mut rows = Vec::new();
        for (name, projection) in &self.places {
            rows.extend(projection.table().rows.into_iter().map(|cells| [cells, row![name]].concat()));
        }
        Table { columns: &["scenario", "time", "output", "value", "low", "high", "place"], rows }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
