//! The range and the ticks of a logarithmic axis.

use super::marks::Axis;
use crate::table::round_significant;

/// An axis reaches at most this many powers of ten below its top. Further down is only the solver's noise.
const MOST_DECADES: f64 = 8.0;
const MOST_TICKS: usize = 5;

pub struct Logarithmic {
    /// The ends are powers of ten, as plotly.js takes them.
    pub range: [f64; 2],
    pub ticks: Vec<f64>,
}

impl Logarithmic {
    /// Gives none for an axis that is not logarithmic, or that has nothing above zero to show.
    pub fn of(axis: &Axis, values: &mut dyn Iterator<Item = f64>) -> Option<Self> {
        let positive = values.filter(|value| axis.is_logarithmic && *value > 0.0).map(|value| (value, value));
        let (low, high) = positive.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
        let range = match axis.range.filter(|range| range.0 > 0.0) {
            Some((low, high)) => [low.log10(), high.log10()],
            None => [low.log10().max(high.log10() - MOST_DECADES) - 0.05, high.log10() + 0.05],
        };
        let within = |digits: &[f64]| -> Vec<_> {
            let powers = range[0].floor() as i32..=range[1].ceil() as i32;
            let all = powers.flat_map(|power| digits.iter().map(move |digit| digit * 10_f64.powi(power)));
            all.filter(|tick| (range[0] - 1e-9..=range[1] + 1e-9).contains(&tick.log10())).collect()
        };
        let narrow =
            [0.1, 0.5, 0.9].map(|part| round_significant(10_f64.powf(range[0] + part * (range[1] - range[0])), 2));
        let all =
            [within(&[1.0]), within(&[1.0, 2.0, 5.0])].into_iter().find(|all| all.len() > 2).unwrap_or(narrow.into());
        let stride = all.len().div_ceil(MOST_TICKS);
        Some(Self { range, ticks: all.into_iter().step_by(stride).collect() })
    }
}
