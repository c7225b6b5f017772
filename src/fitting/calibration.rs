//! Fitting a study's free parameters. Every analysis starts here.

use super::caution::Caution;
use super::counts::Counts;
use super::objective::Objective;
use super::setup::Setup;
use super::status::Status;
use super::{ties, wide_search};
use crate::message;
use crate::message::{Message, Result, ids};
use crate::numerics::least_squares::{Minimum, best_of};
use crate::numerics::number::constants;
use crate::solve::fixed_step::FINE;
use crate::solve::{Run, adaptive};
use crate::study::{Errors, Study, View};

/// The fit starts from the preset's values times each of these.
const START_FACTORS: [f64; 3] = [1.0, 0.2, 5.0];

#[derive(Clone)]
#[doc(hidden)]
pub struct Calibration {
    pub setup: Setup,
    /// This is the sum of squared errors, where there is anything to compare.
    pub objective: Option<f64>,
    pub converged: bool,
    /// This holds a parameter and its value from the projection's start.
    pub future: Vec<(usize, f64)>,
    /// These are among the notices too.
    pub cautions: Vec<Caution>,
    pub notices: Vec<Message>,
}

impl Calibration {
    pub fn of(study: &Study) -> Result<Self> {
        let mut notices = Vec::new();
        let mut setup = Setup::new(study, &mut notices)?;
        let (objective, converged) = fit(study, &mut setup, &mut notices)?;
        let cautions = Caution::all(&setup);
        let mut unique = Vec::new();
        for notice in cautions.iter().map(|caution| caution.message.clone()).chain(notices) {
            if !unique.contains(&notice) {
                unique.push(notice);
            }
        }
        Self { setup, objective, converged, future: Vec::new(), cautions, notices: unique }.with_future(study)
    }

    /// Serves the analyses of the fit itself, which examine the paper's method unless the forecast is named.
    pub(crate) fn examined(study: &Study) -> Result<Self> {
        if study.uses_surveys() { Self::of(&study.with_method(study.method_in(View::Fit))) } else { Self::of(study) }
    }

    /// Gives the same fit, with a study's what-ifs.
    pub fn with_future(self, study: &Study) -> Result<Self> {
        let future = study.future.iter().map(|(name, &value)| Ok((self.setup.spec().parameter(name)?, value)));
        Ok(Self { future: future.collect::<Result<_>>()?, ..self })
    }

    /// Serves the analyses of a fit's uncertainty, and says why where nothing was estimated.
    pub fn with_estimates(study: &Study) -> Result<Self> {
        let calibration = Self::examined(study)?;
        match (calibration.setup.free().is_empty(), study.uses_surveys()) {
            (false, _) => Ok(calibration),
            (true, false) if calibration.setup.spec().surveys.is_some() => Err(message!(ids::NOTHING_FITTED_PRESET)),
            (true, false) if study.series.is_empty() => Err(message!(ids::NOTHING_FITTED_NO_SERIES)),
            (true, false) => Err(message!(ids::NOTHING_FITTED_NONE_CHOSEN)),
            (true, true) if calibration.objective.is_none() => Err(message!(ids::NOTHING_FITTED_ONE_SURVEY)),
            (true, true) => Err(message!(ids::NOTHING_FITTED_ALL_HELD)),
        }
    }

    /// Gives the baseline projection.
    pub fn outlook(&self) -> Run {
        self.outlook_of(&self.setup)
    }

    /// Gives a refit's baseline projection. A what-if moves its estimates in proportion, so that their uncertainty is
    /// kept.
    pub fn outlook_of(&self, refit: &Setup) -> Run {
        let mut run = refit.onward();
        for &(index, wanted) in &self.future {
            let (estimate, (low, high)) = (self.setup.values[index], refit.spec().parameters[index].limits);
            let value = &mut run.parameters[index];
            let moved =
                if low == 0.0 && estimate > 0.0 { wanted * (*value / estimate) } else { wanted + (*value - estimate) };
            *value = moved.clamp(low, high);
        }
        run.model.start(&run.parameters, &mut run.state);
        run
    }
}

/// Puts the best values into `setup`. Returns their objective, and whether the search converged.
fn fit(study: &Study, setup: &mut Setup, notices: &mut Vec<Message>) -> Result<(Option<f64>, bool)> {
    let objective = Objective::new(setup, FINE);
    let fits_a_series = setup.has_series && !objective.free.is_empty();
    let far_minima = if fits_a_series { wide_search::minima(setup) } else { Vec::new() };
    let minimum = if setup.needs_search() {
        let mut starts = starts(study, setup, &objective);
        starts.extend(far_minima.first().map(|minimum| minimum.point.clone()));
        best_of(&|point| objective.residuals(point), &starts, &objective.bounds)
    } else {
        solved(&objective)
    };
    let Some(minimum) = minimum else {
        // Running the model alone names the cause. With nothing to fit, the adaptive solver may still manage.
        let cause = adaptive::trajectory(&setup.past(), &[setup.last]).err().unwrap_or(message!(ids::FIT_FAILED));
        return if objective.bounds.is_empty() { Ok((None, true)) } else { Err(cause) };
    };
    objective.store(&minimum.point, setup);
    for (&index, bounds) in objective.free.iter().zip(&objective.bounds) {
        let value = setup.values[index];
        if value == bounds.0 || value == bounds.1 {
            setup.status[index] = Status::AtBound;
        }
    }
    if fits_a_series {
        notices.extend(ties::find(setup));
        if setup.ties.is_empty() {
            notices.extend(wide_search::rival(setup, &objective, &minimum, &far_minima));
        }
        if setup.errors == Errors::Counts {
            notices.extend(Counts::of(setup)?.notice());
        }
    }
    if !minimum.converged {
        notices.push(message!(ids::FIT_NOT_CONVERGED));
    }
    if !objective.free.is_empty() && objective.freedom() == 0 && setup.forecast.is_none() {
        let id = if setup.has_series { ids::FIT_TOO_FEW_OBSERVATIONS } else { ids::FIT_TOO_FEW };
        notices.push(message!(id, figures = objective.compared.len(), parameters = objective.free.len()));
    }
    Ok(((!objective.compared.is_empty()).then_some(minimum.objective), minimum.converged))
}

/// A forecast has solved for its own rates, so there is nothing to search for.
fn solved(objective: &Objective) -> Option<Minimum> {
    let point = objective.point();
    let squares = objective.residuals(&constants(&point))?.iter().map(|residual| residual.re.powi(2)).sum();
    Some(Minimum { point, objective: squares, converged: true })
}

fn starts(study: &Study, setup: &Setup, objective: &Objective) -> Vec<Vec<f64>> {
    let start = |value: &dyn Fn(usize, f64) -> f64| {
        let mut point = objective.point();
        for (unknown, &index) in point.iter_mut().zip(&objective.free) {
            *unknown = value(index, *unknown);
        }
        point
    };
    let mut starts: Vec<_> = START_FACTORS.map(|factor| start(&|_, value| value * factor)).into();
    if !study.guess.is_empty() {
        starts.push(start(&|index, value| *study.guess.get(setup.spec().parameters[index].name).unwrap_or(&value)));
    }
    starts.dedup();
    starts
}
