//! One parameter: its value, unit and ranges, and the parts that it plays.

/// A parameter has a value, a unit, its ranges, and the parts that it plays.
pub struct Parameter {
    pub name: &'static str,
    /// This is a letter, then any subscript after `_`.
    pub symbol: &'static str,
    pub value: f64,
    pub unit: Unit,
    pub origin: Origin,
    /// This holds what is accepted, and the bounds of a fit.
    pub limits: (f64, f64),
    pub slider: (f64, f64),
    /// This is the output whose chart gets this slider.
    pub shown_with: Option<&'static str>,
    /// This says whether sensitivity analyses vary it unasked.
    pub varied: bool,
    /// It is fitted when one of these outputs was observed.
    pub informed_by: &'static [&'static str],
    /// This is the direction in which a programme would push it.
    pub lever: Option<Push>,
    /// It is the k of a factor exp(−k·t) on a rate.
    pub is_trend: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    /// It is per unit of the model's clock.
    Rate,
    Share,
    Ratio,
    /// It counts people in each unit of the clock.
    People,
    Months,
    /// This is a standard score.
    Score,
    /// This is part of an optimal control's cost, not of the equations.
    Cost,
    /// It is stored as the place of the option in this list.
    Choice(&'static [&'static str]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Published,
    /// It is not printed in the paper, but was worked back from its results.
    Recovered,
    Ours,
    /// It was chosen to show the model's behaviour, and estimates nothing.
    Illustrative,
    /// It is published, but as a stand-in.
    Placeholder,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Push {
    Down,
    Up,
}

impl Parameter {
    /// Makes a published value that may go from zero to `limit`, with a slider up to `slider`.
    pub const fn new(
        name: &'static str,
        symbol: &'static str,
        value: f64,
        unit: Unit,
        slider: f64,
        limit: f64,
    ) -> Self {
        Self {
            name,
            symbol,
            value,
            unit,
            origin: Origin::Published,
            limits: (0.0, limit),
            slider: (0.0, slider),
            shown_with: None,
            varied: false,
            informed_by: &[],
            lever: None,
            is_trend: false,
        }
    }

    /// The first option is the default.
    pub const fn switch(name: &'static str, options: &'static [&'static str]) -> Self {
        let last = (options.len() - 1) as f64;
        Self::new(name, name, 0.0, Unit::Choice(options), last, last).origin(Origin::Ours)
    }

    pub const fn cost(name: &'static str, symbol: &'static str, value: f64) -> Self {
        Self::new(name, symbol, value, Unit::Cost, 5.0 * value, 1e9).origin(Origin::Illustrative)
    }

    pub const fn at(self, value: f64) -> Self {
        Self { value, ..self }
    }

    pub const fn down_to(self, slider: f64, limit: f64) -> Self {
        Self { slider: (slider, self.slider.1), limits: (limit, self.limits.1), ..self }
    }

    pub const fn origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    pub const fn varied(self) -> Self {
        Self { varied: true, ..self }
    }

    pub const fn shown_with(self, output: &'static str) -> Self {
        Self { shown_with: Some(output), ..self }
    }

    pub const fn informed_by(self, informed_by: &'static [&'static str]) -> Self {
        Self { informed_by, ..self }
    }

    pub const fn lever(self, push: Push) -> Self {
        Self { lever: Some(push), ..self }
    }

    pub const fn trend(self) -> Self {
        Self { is_trend: true, ..self }
    }

    /// Gives what a lever's change is a part of. No multiple of zero is more than zero, so a parameter that stands
    /// there is moved in parts of its default, or of its slider's range where the default is zero too.
    pub fn lever_base(&self, value: f64) -> f64 {
        [value, self.value].into_iter().find(|base| *base != 0.0).unwrap_or(self.slider.1)
    }

    pub fn options(&self) -> Option<&'static [&'static str]> {
        if let Unit::Choice(options) = self.unit { Some(options) } else { None }
    }
}
