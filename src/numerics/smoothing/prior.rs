//! What the smoother is given.

/// A prior is what is believed before a place's surveys are seen. Times are in years.
#[derive(Clone, Copy, Debug)]
pub struct Prior {
    pub fall: f64,
    /// This says how far places differ in their fall.
    pub fall_spread: f64,
    /// This is the prior standard deviation of a year's departure from the fall.
    pub wander: f64,
    /// A place's own wander lies between the prior one and this.
    pub largest_wander: f64,
    /// This is the prior scale of a survey's error. It counts as one survey beside the place's own.
    pub error: f64,
    /// One wild figure must not make the others look worthless.
    pub largest_error: f64,
}

/// A point is a year and a value.
pub type Point = (i32, f64);
