//! A study's projection beside its other future: the forecast, and no further progress.

use std::cell::RefCell;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::project::{Projection, all_scenarios};
use crate::analysis::answer::Analysis;
use crate::fitting::Calibration;
use crate::message;
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::Progress;
use crate::study::{Method, Study};
use crate::table::Table;

/// A study's projection, paired with the alternative future: the forecast, or no further progress.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Futures {
    /// The projection by the study's method.
    pub own: Projection,
    /// The baseline of the forecast, or of no further progress if `own` is the forecast.
    ///
    /// `None` if the study does not use a place's surveys, or if this projection failed.
    pub other: Option<Projection>,
}

/// [`Futures`] without the bands that need refits, which makes it quick enough to follow a slider.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sketch(pub Futures);

impl Futures {
    /// Does as [`Sketch`] does, and also reads the lines wherever they bend.
    pub(crate) fn chart_lines(study: &Study) -> Result<Self> {
        Self::draw(study, |projection, calibration| add_bends(projection, study, calibration))
    }

    /// Does as [`Self::chart_lines`] does, with the bands that need refits.
    pub(crate) fn chart_bands(study: &Study, progress: Progress) -> Result<Self> {
        Self::draw(study, |projection, calibration| {
            add_bends(projection, study, calibration).map(|()| projection.add_bands(study, calibration, progress))
        })
    }

    fn draw(study: &Study, finish: impl Fn(&mut Projection, &Calibration) -> Result<()>) -> Result<Self> {
        let (calibration, other) = calibrations(study)?;
        let mut own = Projection::lines(study, &calibration)?;
        finish(&mut own, &calibration)?;
        let baseline_only = Study { scenarios: Some(Vec::new()), ..study.clone() };
        let other = other.map(|other| Projection::lines(&baseline_only, &other?)).transpose();
        let other = other.unwrap_or_else(|cause| {
            own.notices.push(message!(ids::NO_OTHER_FUTURE, cause = cause));
            None
        });
        Ok(Self { own, other })
    }
}

fn add_bends(projection: &mut Projection, study: &Study, calibration: &Calibration) -> Result<()> {
    // A place is surveyed and judged in whole years.
    if study.uses_surveys() {
        return Ok(());
    }
    let runs = all_scenarios(study).map(|scenario| scenario.applied_to(&calibration.outlook()));
    projection.add_bends(&runs.collect::<Result<Vec<_>>>()?, &Vec::from_iter(0..projection.outputs.len()))
}

/// Gives a study's own future, and its other one where it is about a place.
pub(crate) fn calibrations(study: &Study) -> Result<(Calibration, Option<Result<Calibration>>)> {
    let own = calibrate(study)?;
    let other = study.uses_surveys().then(|| other_future(study, &own));
    Ok((own, other))
}

/// A what-if or a plan leaves the fit as it is, so a moving slider reuses the last one of each future.
fn calibrate(study: &Study) -> Result<Calibration> {
    thread_local!(static LAST: RefCell<[Option<(Study, Calibration)>; Method::ALL.len()]> = RefCell::default());
    study.check()?;
    let fitted = Study { future: BTreeMap::new(), scenarios: None, ..study.without_a_plan() };
    LAST.with_borrow_mut(|all| {
        let last = &mut all[study.method() as usize];
        let (_, calibration) = match last.take().filter(|(known, _)| *known == fitted) {
            Some(known) => last.insert(known),
            None => last.insert((fitted.clone(), Calibration::of(&fitted)?)),
        };
        calibration.clone().with_future(study)
    })
}

fn other_future(study: &Study, own: &Calibration) -> Result<Calibration> {
    let method = if study.method() == Method::Trend { Method::Level } else { Method::Trend };
    let mut other = calibrate(&study.with_method(method))?;
    // A what-if is the same relative change in both futures, but a level has no trend to change.
    let moved = own.outlook_of(&other.setup).parameters;
    other.future.retain(|&(index, _)| method == Method::Trend || !own.setup.spec().parameters[index].is_trend);
    for (index, value) in other.future.iter_mut() {
        *value = moved[*index];
    }
    Ok(other)
}

impl Analysis for Futures {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        Self::draw(study, |projection, calibration| {
            projection.add_bands(study, calibration, progress);
            Ok(())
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
        Futures::draw(study, |_, _| Ok(())).map(Self)
    }

    fn table(&self) -> Table {
        self.0.table()
    }

    fn notices(&self) -> &[Message] {
        self.0.notices()
    }
}
