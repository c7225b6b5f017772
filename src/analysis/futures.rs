//! A study's projection beside its other future: rates that stay as they are, and progress that continues.

use std::cell::RefCell;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::calibration::Calibration;
use super::{Analysis, Projection};
use crate::message;
use crate::message::{Message, Result};
use crate::solve::parallel::Progress;
use crate::study::Study;
use crate::table::Table;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Futures {
    pub own: Projection,
    /// Its baseline alone. None where no trend can be fitted.
    pub other: Option<Projection>,
}

/// The same without bands: quick enough to follow a slider.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sketch(pub Futures);

impl Futures {
    /// `finish` gets each projection, with the part of the work that is done before it and its own part.
    fn draw(study: &Study, finish: impl Fn(&mut Projection, &Study, &Calibration, (f64, f64))) -> Result<Self> {
        let project = |study: &Study, calibration: &Calibration, share: (f64, f64)| {
            let mut projection = Projection::lines(study, calibration)?;
            finish(&mut projection, study, calibration, share);
            Ok(projection)
        };
        let calibration = calibrate(study)?;
        let mut own = project(study, &calibration, (0.0, 0.6))?;
        let other = other_future(study, &calibration)
            .and_then(|other| other.map(|(study, calibration)| project(&study, &calibration, (0.6, 0.4))).transpose());
        let other = other.unwrap_or_else(|cause| {
            own.notices.push(message!("no-other-future", cause = cause));
            None
        });
        for notice in other.iter().flat_map(|other| &other.notices).filter(|notice| notice.id.starts_with("trend-")) {
            own.notices.push(notice.clone());
        }
        Ok(Self { own, other })
    }
}

/// A what-if leaves the fit as it is, so a moving slider reuses the last one of each future.
fn calibrate(study: &Study) -> Result<Calibration> {
    thread_local!(static LAST: RefCell<[Option<(Study, Calibration)>; 2]> = RefCell::default());
    study.check()?;
    let fitted = Study { future: BTreeMap::new(), scenarios: None, ..study.clone() };
    LAST.with_borrow_mut(|both| {
        let last = &mut both[usize::from(study.trend)];
        let (_, calibration) = match last.take().filter(|(known, _)| *known == fitted) {
            Some(known) => last.insert(known),
            None => last.insert((fitted.clone(), Calibration::of(&fitted)?)),
        };
        calibration.clone().with_future(study)
    })
}

fn other_future(study: &Study, own: &Calibration) -> Result<Option<(Study, Calibration)>> {
    if !study.uses_surveys() {
        return Ok(None);
    }
    let study = Study { trend: !study.trend, scenarios: Some(Vec::new()), ..study.clone() };
    let mut other = calibrate(&study)?;
    // A what-if is the same relative change in both futures, but rates that stay as they are have no trend to change.
    let moved = own.outlook_of(&other.setup).parameters;
    other.future.retain(|&(index, _)| study.trend || !own.setup.spec().parameters[index].is_trend);
    other.future.iter_mut().for_each(|(index, value)| *value = moved[*index]);
    Ok(own.setup.trend.or(other.setup.trend).map(|_| (study, other)))
}

impl Analysis for Futures {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        Self::draw(study, |projection, study, calibration, (from, part)| {
            projection.add_bands(study, calibration, &|done| progress(from + part * done))
        })
    }

    fn table(&self) -> Table {
        self.own.table()
    }

    fn notices(&self) -> &[Message] {
        &self.own.notices
    }
}

impl Analysis for Sketch {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        Futures::draw(study, |_, _, _, _| {}).map(Self)
    }

    fn table(&self) -> Table {
        self.0.table()
    }

    fn notices(&self) -> &[Message] {
        self.0.notices()
    }
}
