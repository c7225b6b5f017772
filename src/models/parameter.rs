//! One parameter: its value, unit and ranges, and the parts that it plays.

/// A model parameter: its default value, unit and ranges, and its roles in the analyses.
pub struct Parameter {
    /// The name that links and tables use.
    pub name: &'static str,
    /// The mathematical symbol: a letter, and then any subscript after `_`.
    pub symbol: &'static str,
    /// The default value.
    pub value: f64,
    pub unit: Unit,
    /// The source of the default value.
    pub origin: Origin,
    /// The lowest and highest accepted values, which are also the bounds of a fit.
    pub limits: (f64, f64),
    /// The lowest and highest values on the parameter's slider.
    pub slider: (f64, f64),
    /// The output whose chart shows this parameter's slider, if any.
    pub shown_with: Option<&'static str>,
    /// Whether sensitivity analyses vary the parameter by default.
    pub varied: bool,
    /// The outputs that inform the parameter. The parameter is fitted if any of them was observed.
    pub informed_by: &'static [&'static str],
    /// The direction in which a programme would push the parameter, or `None` if it is not marked as a lever.
    pub lever: Option<Push>,
    /// Whether the parameter is a trend: the k of a factor exp(−k·t) on a rate.
    pub is_trend: bool,
}

/// The unit of a parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    /// A rate per unit of the model's clock.
    Rate,
    /// A fraction, from 0 to 1.
    Share,
    /// A ratio or other plain number. A typed model's parameters have this unit, except for costs.
    Ratio,
    /// People per unit of the model's clock.
    People,
    /// A duration in months.
    Months,
    /// A standard score (z-score).
    Score,
    /// A weight in an optimal control's cost. It has no part in the equations.
    Cost,
    /// One of these options, stored as its index in the list.
    Choice(&'static [&'static str]),
}

/// The source of a parameter's default value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// Printed in the model's paper.
    Published,
    /// Not printed in the paper, but worked back from the paper's results.
    Recovered,
    /// Chosen for Tumbuh.
    Ours,
    /// Chosen to show the model's behaviour. The value estimates nothing.
    Illustrative,
    /// Published, but only as a stand-in.
    Placeholder,
}

/// The direction in which a programme would push a parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Push {
    Down,
    Up,
}

impl Parameter {
    /// Creates a parameter with a published value. It may range from zero to `limit`, and its slider ends at `slider`.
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

    /// Creates a parameter that selects one of `options`. The first option is the default.
    pub const fn switch(name: &'static str, options: &'static [&'static str]) -> Self {
        let last = (options.len() - 1) as f64;
        Self::new(name, name, 0.0, Unit::Choice(options), last, last).origin(Origin::Ours)
    }

    /// Creates an illustrative weight for an optimal control's cost.
    pub const fn cost(name: &'static str, symbol: &'static str, value: f64) -> Self {
        Self::new(name, symbol, value, Unit::Cost, 5.0 * value, 1e9).origin(Origin::Illustrative)
    }

    /// Sets the default value.
    pub const fn at(self, value: f64) -> Self {
        Self { value, ..self }
    }

    /// Sets the lower end of the slider and the lower limit.
    pub const fn down_to(self, slider: f64, limit: f64) -> Self {
        Self { slider: (slider, self.slider.1), limits: (limit, self.limits.1), ..self }
    }

    /// Sets the source of the default value.
    pub const fn origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    /// Makes sensitivity analyses vary the parameter by default.
    pub const fn varied(self) -> Self {
        Self { varied: true, ..self }
    }

    /// Shows the parameter's slider with the chart of `output`.
    pub const fn shown_with(self, output: &'static str) -> Self {
        Self { shown_with: Some(output), ..self }
    }

    /// Sets the outputs that inform the parameter, so that it is fitted if any of them was observed.
    pub const fn informed_by(self, informed_by: &'static [&'static str]) -> Self {
        Self { informed_by, ..self }
    }

    /// Marks the parameter as a lever that a programme would push in the given direction.
    pub const fn lever(self, push: Push) -> Self {
        Self { lever: Some(push), ..self }
    }

    /// Marks the parameter as a trend.
    pub const fn trend(self) -> Self {
        Self { is_trend: true, ..self }
    }

    /// Returns the amount that a lever's relative change is a fraction of, when the parameter stands at `value`.
    ///
    /// The base is normally `value`. A multiple of zero is still zero, so a `value` of zero uses the parameter's
    /// default, or the top of its slider if the default is zero too.
    pub fn lever_base(&self, value: f64) -> f64 {
        [value, self.value].into_iter().find(|base| *base != 0.0).unwrap_or(self.slider.1)
    }

    /// Gives the range of an axis that shows `now`: the slider's, or a hundredfold each way on a logarithmic axis.
    pub(crate) fn axis_range(&self, now: f64, is_logarithmic: bool) -> (f64, f64) {
        if is_logarithmic {
            let middle = if now > 0.0 { now } else { 0.01 * self.slider.1.abs() };
            return ((middle / 100.0).max(self.limits.0), (middle * 100.0).min(self.limits.1));
        }
        (self.slider.0.min(now), self.slider.1.max(now))
    }

    /// Returns the options of a [`Unit::Choice`], or `None` for any other unit.
    pub fn options(&self) -> Option<&'static [&'static str]> {
        if let Unit::Choice(options) = self.unit { Some(options) } else { None }
    }
}
