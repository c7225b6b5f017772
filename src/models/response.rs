//! How a model answers to programmes. Trials speak of prevalences, and a model of rates.

use crate::message::Result;

/// These are the shares of children with each condition, or factors on them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conditions {
    pub stunting: f64,
    pub moderate_wasting: f64,
    pub severe_wasting: f64,
}

/// This is what some programmes do, by the evidence alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Impact {
    /// Prevention multiplies each prevalence by this.
    pub prevention: Conditions,
    /// Treating moderate wasting then multiplies all wasting by this.
    pub moderate_treatment: f64,
    /// Treating severe wasting multiplies that alone by this.
    pub severe_treatment: f64,
}

/// This is a model at rest under some values of its parameters.
pub trait Resting {
    fn shares(&self) -> Conditions;

    /// Gives where it comes to rest under some programmes.
    fn shares_after(&self, impact: &Impact) -> Conditions;

    /// Gives the factors on its rates that bring it to rest there. The same rates come in the same order each time.
    fn factors(&self, impact: &Impact) -> Vec<(&'static str, f64)>;
}

pub trait Response: Sync {
    fn shares(&self, state: &[f64]) -> Conditions;

    /// Gives the parameter that is the share of births with a low weight.
    fn low_birth_weight(&self) -> usize;

    fn at_rest(&self, parameters: &[f64]) -> Result<Box<dyn Resting>>;

    /// Does as [`Self::at_rest`] does, with a result that threads can share.
    ///
    /// The default solves the model again for every question, so a model whose result can be shared should override it.
    fn shared_at_rest(&'static self, parameters: &[f64]) -> Result<SharedResting> {
        self.at_rest(parameters)?;
        Ok(Box::new(SolvedOnDemand { response: self, parameters: parameters.into() }))
    }
}

/// A model at rest that several threads can use.
pub type SharedResting = Box<dyn Resting + Send + Sync>;

/// A model at rest that keeps only its parameters, since its solution cannot leave the thread that found it.
struct SolvedOnDemand<R: ?Sized + 'static> {
    response: &'static R,
    parameters: Vec<f64>,
}

impl<R: Response + ?Sized> SolvedOnDemand<R> {
    fn solve(&self) -> Box<dyn Resting> {
        self.response.at_rest(&self.parameters).expect("these parameters were solved before")
    }
}

impl<R: Response + ?Sized> Resting for SolvedOnDemand<R> {
    fn shares(&self) -> Conditions {
        self.solve().shares()
    }

    fn shares_after(&self, impact: &Impact) -> Conditions {
        self.solve().shares_after(impact)
    }

    fn factors(&self, impact: &Impact) -> Vec<(&'static str, f64)> {
        self.solve().factors(impact)
    }
}

impl Conditions {
    pub fn wasting(&self) -> f64 {
        self.moderate_wasting + self.severe_wasting
    }

    pub fn times(&self, factors: &Self) -> Self {
        Self {
            stunting: self.stunting * factors.stunting,
            moderate_wasting: self.moderate_wasting * factors.moderate_wasting,
            severe_wasting: self.severe_wasting * factors.severe_wasting,
        }
    }
}
