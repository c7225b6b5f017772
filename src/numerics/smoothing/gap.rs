//! A place smoothed as the level of a larger place around it, plus its own gap from that level.

use super::kalman::Belief;
use super::latest::Latest;
use super::prior::{GapPrior, Point, Sampling, variance_in};
use super::smoothed::{Scatter, Smoothed};

/// The pace is the parent's average one, up to this many years after its last survey.
const PACE_YEARS: f64 = 10.0;
/// A new survey scatters by this part of a gap's survey variance, since the parent's own doubt is counted too. The
/// backtest set it.
const NEW_SURVEYS_PART: f64 = 0.5;

/// A gap's mean and variance in one year.
type Gap = (f64, f64);

impl Smoothed {
    /// Smooths the `points` of a place within this one, whose own surveys are `surveys`.
    ///
    /// `years` span `points`, and start no earlier than this one's. `fall` replaces this one's pace.
    pub(crate) fn of_a_part(
        &self,
        surveys: &[Point],
        (points, sampling): (&[Point], &Sampling),
        years: (i32, i32),
        prior: &GapPrior,
        fall: Option<f64>,
    ) -> Self {
        // A survey of the same round shares whatever that round got wrong, so it is the better thing to compare with.
        let baseline = |year: i32| match surveys.iter().find(|survey| survey.0 == year) {
            Some(&(_, value)) => (value, 0.0),
            None => (self.level(year.into()), self.survey_deviation(year.into()).powi(2)),
        };
        let noise = |year: i32| prior.survey_variance + baseline(year).1 + variance_in(sampling, year);
        let gaps_of = |points: &[Point]| {
            let seen: Vec<_> =
                points.iter().map(|&(year, value)| (year, value - baseline(year).0, noise(year))).collect();
            smooth_gaps(&seen, years, prior)
        };
        let (&(latest_year, _), earlier) = points.split_last().expect("there are points");
        let latest_at = (latest_year - years.0) as usize;
        let (mean, variance) = gaps_of(earlier)[latest_at];
        let expected = Some((baseline(latest_year).0 + mean, variance + noise(latest_year)));

        let start = f64::from(years.1);
        let end = surveys.last().map_or(start, |last| start.max(last.0.into())) + PACE_YEARS;
        let fall = fall.unwrap_or((self.level(start) - self.level(end)) / (end - start));
        let error = prior.survey_variance.sqrt();
        let followed = Latest { points, sampling, first_year: years.0, error, fall, expected }.follow(|points| {
            let gaps = gaps_of(points);
            let belief = |(at, year): (usize, i32)| {
                let Belief { mut mean, mut covariance } = self.belief(year.into());
                // The model needs one steady pace, so the gap is held after the latest survey.
                (mean[0], mean[1]) = (mean[0] + gaps[at.min(latest_at)].0, fall);
                covariance[(0, 0)] += gaps[at].1;
                Belief { mean, covariance }
            };
            (years.0..=years.1).enumerate().map(belief).collect()
        });
        let scatter = Scatter {
            variance: NEW_SURVEYS_PART * prior.survey_variance,
            drift: prior.variance - gaps_of(points)[(years.1 - years.0) as usize].1,
            drift_rate: prior.yearly_variance / prior.variance,
        };
        Self::new(years.0, followed, (error, self.wander), sampling, scatter)
    }
}

/// Gives the gap in each year, as a process that returns towards its mean. `seen` holds years, gaps and variances.
fn smooth_gaps(seen: &[(i32, f64, f64)], (first_year, last_year): (i32, i32), prior: &GapPrior) -> Vec<Gap> {
    let kept = libm::exp(-prior.yearly_variance / (2.0 * prior.variance));
    let ahead = |(mean, variance): Gap| {
        (prior.mean + kept * (mean - prior.mean), prior.variance + kept * kept * (variance - prior.variance))
    };
    let (mut gaps, mut gap) = (Vec::new(), (prior.mean, prior.variance));
    for year in first_year..=last_year {
        if let Some((_, value, noise)) = seen.iter().find(|seen| seen.0 == year) {
            let gain = gap.1 / (gap.1 + noise);
            gap = (gap.0 + gain * (value - gap.0), (1.0 - gain) * gap.1);
        }
        gaps.push(gap);
        gap = ahead(gap);
    }
    for at in (1..gaps.len()).rev() {
        let ((mean, variance), next, expected) = (gaps[at - 1], gaps[at], ahead(gaps[at - 1]));
        let gain = kept * variance / expected.1;
        gaps[at - 1] = (mean + gain * (next.0 - expected.0), variance + gain * gain * (next.1 - expected.1));
    }
    gaps
}
