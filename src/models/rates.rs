//! Conversions from what a programme reports to a rate that a model can use.

/// Returns the constant rate at which the fraction `share` of children recover within `period`.
pub fn from_share_recovered(share: f64, period: f64) -> f64 {
    -libm::log1p(-share) / period
}

/// Returns the recovery rate of a programme: `coverage * effectiveness / period`.
///
/// `coverage` is the fraction of children reached in each `period`, and `effectiveness` is the fraction of the children
/// reached who recover.
pub fn from_coverage(coverage: f64, effectiveness: f64, period: f64) -> f64 {
    coverage * effectiveness / period
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_the_papers_recovery_rates() {
        assert!((from_share_recovered(1.0 - (-0.19_f64).exp(), 1.0) - 0.19).abs() < 1e-12);
        assert!((from_coverage(0.0058, 166.0 / 381.0, 1.0) - 0.0025).abs() < 5e-5);
    }
}
