//! The counts and sums from which the quality of some children's measuring is judged.

use std::collections::BTreeMap;

use super::child::Child;
use super::measurement::{Measurement, Sex};
use super::scores::{Index, Unscored};

/// A score that differs from the file's own by more than the first differs, and by more than the second is far off.
pub const GAPS: (f32, f32) = (0.105, 1.005);

/// Some children out of some others.
#[derive(Clone, Copy, Default)]
pub struct Share {
    pub count: u32,
    pub out_of: u32,
}

impl Share {
    /// Counts one child, unless the answer is not known.
    fn add(&mut self, holds: impl Into<Option<bool>>) {
        if let Some(holds) = holds.into() {
            self.out_of += 1;
            self.count += u32::from(holds);
        }
    }
}

/// How often each digit stands in the first decimal place.
#[derive(Clone, Copy, Default)]
pub struct Digits(pub [u32; 10]);

impl Digits {
    /// A second decimal is cut off. Rounding it would heap the digits of a scale that reads to 50 g.
    fn add(&mut self, measure: Option<f64>) {
        if let Some(measure) = measure {
            self.0[(10.0 * measure + 1e-6) as usize % 10] += 1;
        }
    }

    pub fn count(self) -> u32 {
        self.0.iter().sum()
    }

    /// Returns Pearson's χ² against ten equal shares.
    pub fn chi_squared(self) -> f64 {
        let expected = f64::from(self.count()) / 10.0;
        self.0.iter().map(|&found| (f64::from(found) - expected).powi(2) / expected).sum()
    }

    /// Returns SMART's score, from 0 for equal shares to 100 for a single digit.
    pub fn preference(self) -> f64 {
        100.0 * (self.chi_squared() / (9.0 * f64::from(self.count()))).sqrt()
    }

    /// Returns the percentage of the digits that would have to change to make the shares equal.
    pub fn dissimilarity(self) -> f64 {
        self.percentages().iter().map(|percent| (percent - 10.0).abs()).sum::<f64>() / 2.0
    }

    pub fn percentages(self) -> [f64; 10] {
        self.0.map(|found| 100.0 * f64::from(found) / f64::from(self.count()))
    }
}

/// The number of some scores, and the sums of their first four powers.
#[derive(Clone, Copy, Default)]
pub struct Moments([f64; 5]);

impl Moments {
    fn add(&mut self, z: f64) {
        let mut power = 1.0;
        for sum in &mut self.0 {
            *sum += power;
            power *= z;
        }
    }

    pub fn count(self) -> f64 {
        self.0[0]
    }

    pub fn mean(self) -> f64 {
        self.0[1] / self.count()
    }

    /// Returns the second, third and fourth moments about the mean.
    fn central(self) -> [f64; 3] {
        let [_, mean, second, third, fourth] = self.0.map(|sum| sum / self.count());
        [
            (second - mean * mean).max(0.0),
            third - 3.0 * mean * second + 2.0 * mean.powi(3),
            fourth - 4.0 * mean * third + 6.0 * mean * mean * second - 3.0 * mean.powi(4),
        ]
    }

    pub fn standard_deviation(self) -> f64 {
        (self.central()[0] * self.count() / (self.count() - 1.0)).sqrt()
    }

    /// Returns the skewness and the kurtosis, which are 0 and 3 for a normal curve. Equal scores have neither.
    pub fn shape(self) -> Option<(f64, f64)> {
        let [second, third, fourth] = self.central();
        (second > 1e-8).then(|| (third / (second * second.sqrt()), fourth / (second * second)))
    }
}

#[derive(Clone, Copy, Default)]
pub struct IndexTally {
    pub missing: Share,
    pub flagged: Share,
    /// Of the scores that are not flagged.
    pub moments: Moments,
}

#[derive(Clone, Default)]
pub struct Tally {
    pub children: u32,
    pub boys: Share,
    /// Those of 6 to 29 months, out of those of 6 to 59.
    pub younger: Share,
    /// Those of 12, 24, 36 or 48 months, out of those of 6 to 53.
    pub whole_years: Share,
    pub two_ages: Share,
    pub birthdays: BTreeMap<(u8, u8), u32>,
    pub height_digits: Digits,
    pub weight_digits: Digits,
    pub muac_digits: Digits,
    /// The heights that are multiples of five centimetres.
    pub height_fives: Share,
    pub wrong_position: Share,
    pub oedema: Share,
    pub duplicated: Share,
    pub revisited: Share,
    pub scores_differ: Share,
    pub scores_far: Share,
    pub indices: [IndexTally; 4],
}

impl Tally {
    pub fn add(&mut self, child: &Child) {
        let Measurement { sex, age, weight, height, position, has_oedema, muac } = child.measurement;
        self.children += 1;
        self.boys.add(sex.map(|sex| sex == Sex::Boy));
        self.younger.add(age.filter(|age| age.months() >= 6.0).map(|age| age.months() < 30.0));
        self.whole_years.add(child.stated_months.filter(|months| (6..54).contains(months)).map(|of| of % 12 == 0));
        self.two_ages.add(child.has_two_ages);
        if let Some(birthday) = child.birthday {
            *self.birthdays.entry(birthday).or_default() += 1;
        }
        self.height_digits.add(height);
        self.weight_digits.add(weight);
        self.muac_digits.add(muac);
        self.height_fives.add(height.map(|height| ((100.0 * height).round() as u64).is_multiple_of(500)));
        self.wrong_position.add(age.zip(position).map(|(age, position)| position != age.position()));
        self.oedema.add(has_oedema);
        self.duplicated.add(child.is_duplicated);
        self.revisited.add(child.has_earlier_visit);
        self.scores_differ.add(child.gap_to_own_score.map(|gap| gap > GAPS.0));
        self.scores_far.add(child.gap_to_own_score.map(|gap| gap > GAPS.1));
        for ((&index, tally), score) in Index::ALL.iter().zip(&mut self.indices).zip(child.scores) {
            // Nothing is missing where the standards themselves give no score.
            let is_due = |score: &Result<_, _>| !matches!(score, Err(Unscored::Oedema | Unscored::TooYoung));
            // An arm's cut-offs need no score.
            let is_missing =
                |score: Result<_, _>| if index == Index::MuacForAge { muac.is_none() } else { score.is_err() };
            tally.missing.add(score.filter(is_due).map(is_missing));
            tally.flagged.add(child.score(index).map(|score| index.flags(score)));
            child.plausible_score(index).into_iter().for_each(|score| tally.moments.add(score.value()));
        }
    }
}
