//! How far a run has got, and the states that it has been asked for on the way.

/// This is what a run carries from one piece to the next. Its times are the model's own.
pub struct Progress<'a> {
    pub time: f64,
    pub state: Vec<f64>,
    /// The state is wanted at these times, and `states` holds it for those that are past.
    pub times: &'a [f64],
    pub states: Vec<Vec<f64>>,
    /// This is the length of the latest step.
    pub step: Option<f64>,
    pub is_stiff: bool,
    /// Where given, this collects the time at which each step ends.
    pub step_ends: Option<Vec<f64>>,
}

impl Progress<'_> {
    /// Adds the states at the times that are now past. Where `earlier` has none, the present one stands for it.
    pub fn record(&mut self, earlier: &dyn Fn(f64) -> Option<Vec<f64>>) {
        if let Some(step_ends) = &mut self.step_ends {
            step_ends.push(self.time);
        }
        while let Some(&time) = self.times.get(self.states.len()).filter(|time| **time <= self.time) {
            let between = if time < self.time { earlier(time) } else { None };
            self.states.push(between.unwrap_or_else(|| self.state.clone()));
        }
    }
}
