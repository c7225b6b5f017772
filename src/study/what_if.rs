//! The changes that make a study a what-if.

use super::fields::Study;
use crate::models::{Parameter, Unit};

impl Parameter {
    /// Returns whether changing it asks a question about children. A form of the equations, or a cost, does not.
    pub(crate) fn makes_a_what_if(&self) -> bool {
        !matches!(self.unit, Unit::Choice(_) | Unit::Cost)
    }
}

impl Study {
    /// Returns whether it changes a value of a model that is fitted to a place's surveys.
    pub fn is_what_if(&self) -> bool {
        self.uses_surveys() && self.before_what_if().is_some()
    }

    /// Returns the study without its changed values.
    ///
    /// It is `None` if there are none, or if the model is not about surveyed shares.
    pub fn before_what_if(&self) -> Option<Self> {
        let spec = self.spec().ok().filter(|spec| spec.surveys.is_some())?;
        let is_kept = |name: &str| spec.parameter(name).is_ok_and(|index| !spec.parameters[index].makes_a_what_if());
        if self.future.keys().chain(self.held.keys()).all(|name| is_kept(name)) {
            return None;
        }
        let mut unchanged = self.clone();
        for values in [&mut unchanged.future, &mut unchanged.held] {
            values.retain(|name, _| is_kept(name));
        }
        Some(unchanged)
    }
}
