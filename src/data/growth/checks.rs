//! The checks on measuring, after WHO and UNICEF (2019) and SMART. `docs/measuring.md` gives each limit's source.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::scores::Index::{self, HeightForAge, MuacForAge, WeightForAge, WeightForHeight};
use super::tally::{Digits, Moments, Share, Tally};
use crate::message;
use crate::message::Message;

/// With fewer children, passing a check says little.
pub const FEWEST_TO_PASS: u32 = 30;
/// With fewer children, no check is made.
const FEWEST_TO_CHECK: u32 = 10;
/// Chance moves a value this many standard errors about once in a hundred times, and once in ten thousand.
const CHANCE: f64 = 2.58;
const RARE_CHANCE: f64 = 3.89;
/// Ten equal shares of digits give a larger χ² than these once in a thousand times, and about once in a million.
const CHANCE_CHI_SQUARED: (f64, f64) = (27.88, 45.0);

const FROM_HEIGHT: &[Index] = &[HeightForAge, WeightForHeight];
const FROM_WEIGHT: &[Index] = &[WeightForAge, WeightForHeight];
const FROM_AGE: &[Index] = &[HeightForAge, WeightForAge];

/// From the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Verdict {
    Good,
    /// There are too few children, or no measurements, to tell.
    Unknown,
    Fair,
    Poor,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Good => "good",
            Self::Unknown => "unknown",
            Self::Fair => "fair",
            Self::Poor => "poor",
        }
    }
}

/// The result of one check.
#[derive(Clone)]
pub struct Check {
    /// The catalogue's `check-KIND` is its label, and `check-KIND.fault` says what is wrong.
    kind: &'static str,
    /// The measure or the index that it is about, if there is such a check for several.
    subject: Option<&'static str>,
    pub value: f64,
    pub verdict: Verdict,
    /// The indices whose prevalences it casts doubt on.
    pub bears_on: &'static [Index],
    /// The number that its sentence quotes.
    quoted: f64,
}

impl Check {
    /// Returns its name in a CSV, such as `haz_sd`.
    pub fn name(&self) -> String {
        self.subject.map_or(self.kind.into(), |subject| format!("{subject}_{}", self.kind))
    }

    /// Returns what it found fault with. A poor team's work shows in each index, but is one cause.
    pub fn cause(&self) -> (&'static str, Option<&'static str>) {
        (self.kind, self.subject.filter(|_| self.kind != "poor_teams"))
    }

    pub fn label(&self) -> Message {
        self.message("")
    }

    /// Returns what is wrong, in a sentence, if anything is.
    pub fn fault(&self) -> Option<Message> {
        let is_narrow = self.kind == "sd" && self.value < 1.0;
        (self.verdict >= Verdict::Fair && !self.bears_on.is_empty())
            .then(|| self.message(if is_narrow { ".narrow" } else { ".fault" }))
    }

    fn message(&self, attribute: &str) -> Message {
        let mut message = message!(format!("check-{}{attribute}", self.kind), value = self.quoted);
        let subject = self.subject.map(|subject| message!(format!("measure-subject.{subject}")));
        message.args.extend(subject.map(|subject| ("subject".into(), subject.into())));
        message
    }

    fn about(self, subject: &'static str) -> Self {
        Self { subject: Some(subject), ..self }
    }
}

/// The values that are good, and the wider range outside which a value is poor.
struct Limits {
    usual: f64,
    good: RangeInclusive<f64>,
    fair: RangeInclusive<f64>,
}

const ANY: RangeInclusive<f64> = f64::NEG_INFINITY..=f64::INFINITY;

impl Limits {
    fn up_to(usual: f64, good: f64, fair: f64) -> Self {
        Self { usual, good: 0.0..=good, fair: 0.0..=fair }
    }

    /// A value counts as past a limit only if chance could not have brought it there from the class before.
    fn judge(&self, value: f64, children: u32, error_at: impl Fn(f64) -> f64) -> Verdict {
        let is_far_from = |other: f64, errors: f64| (value - other).abs() > errors * error_at(other);
        let nearest_good = value.clamp(*self.good.start(), *self.good.end());
        match () {
            () if children < FEWEST_TO_CHECK => Verdict::Unknown,
            () if !self.fair.contains(&value) && is_far_from(nearest_good, RARE_CHANCE) => Verdict::Poor,
            () if !self.good.contains(&value) && is_far_from(self.usual, CHANCE) => Verdict::Fair,
            () => passed(children),
        }
    }
}

fn passed(children: u32) -> Verdict {
    if children < FEWEST_TO_PASS { Verdict::Unknown } else { Verdict::Good }
}

fn rounded(value: f64, decimals: i32) -> f64 {
    (value * 10_f64.powi(decimals)).round() / 10_f64.powi(decimals)
}

fn of_share(kind: &'static str, share: Share, limits: Limits, bears_on: &'static [Index]) -> Option<Check> {
    let out_of = Some(f64::from(share.out_of)).filter(|out_of| *out_of > 0.0)?;
    let percent = 100.0 * f64::from(share.count) / out_of;
    // A little more than one child's share is added, so that a single child is never a pattern.
    let error_at = |percent: f64| (percent * (100.0 - percent) / out_of).sqrt() + 110.0 / out_of / CHANCE;
    let verdict = limits.judge(percent, share.out_of, error_at);
    // Rounded up, a share that is just over its limit does not read as equal to it.
    let quoted = if percent < 10.0 { (10.0 * percent - 1e-9).ceil() / 10.0 } else { percent.round() };
    Some(Check { kind, subject: None, value: rounded(percent, 2), verdict, bears_on, quoted })
}

fn of_digits(subject: &'static str, digits: Digits, bears_on: &'static [Index]) -> Vec<Check> {
    if digits.count() == 0 {
        return Vec::new();
    }
    let verdict = match digits.preference() {
        _ if digits.count() < FEWEST_TO_CHECK => Verdict::Unknown,
        _ if digits.chi_squared() < CHANCE_CHI_SQUARED.0 => passed(digits.count()),
        ..=12.0 => Verdict::Good,
        preference if preference > 20.0 && digits.chi_squared() >= CHANCE_CHI_SQUARED.1 => Verdict::Poor,
        _ => Verdict::Fair,
    };
    let (percentages, subject) = (digits.percentages(), Some(subject));
    let quoted = percentages.iter().copied().fold(0.0, f64::max).round();
    let value = rounded(digits.preference(), 2);
    let preference = Check { kind: "digit_preference", subject, value, verdict, bears_on, quoted };
    // This is the same fault by another measure, so it is not held against any rate again.
    let value = rounded(digits.dissimilarity(), 2);
    vec![Check { kind: "digit_dissimilarity", value, bears_on: &[], ..preference.clone() }, preference]
}

fn of_scores(index: &'static Index, moments: Moments) -> Vec<Check> {
    let (children, bears_on) = (moments.count(), std::slice::from_ref(index));
    if children < 2.0 {
        return Vec::new();
    }
    let check = |kind, value: f64, limits: Limits, error_at: &dyn Fn(f64) -> f64| {
        let (verdict, value) = (limits.judge(value, children as u32, error_at), rounded(value, 2));
        Check { kind, subject: Some(index.name()), value, verdict, bears_on, quoted: value }
    };
    let (widest_good, widest_fair) = match index {
        HeightForAge => (1.3, 1.95),
        WeightForAge => (1.2, 1.46),
        _ => (1.2, 1.5),
    };
    let spread = Limits { usual: 1.0, good: 0.8..=widest_good, fair: 0.6..=widest_fair };
    let (level, deviation) = (Limits { usual: -0.5, good: -2.5..=1.0, fair: -3.5..=2.0 }, moments.standard_deviation());
    let mut checks = vec![
        check("sd", deviation, spread, &|deviation| deviation / (2.0 * children).sqrt()),
        check("mean", moments.mean(), level, &|_| deviation / children.sqrt()),
    ];
    if let Some((skewness, kurtosis)) = moments.shape() {
        let (even, normal) =
            (Limits { usual: 0.0, good: -0.5..=0.5, fair: ANY }, Limits { usual: 3.0, good: 2.0..=4.0, fair: ANY });
        // These two stray further by chance than their usual errors suggest.
        checks.push(check("skewness", skewness, even, &|_| 1.3 * (6.0 / children).sqrt()));
        checks.push(check("kurtosis", kurtosis, normal, &|_| 1.3 * (24.0 / children).sqrt()));
    }
    checks
}

/// Returns every check that the children's columns allow. The likeliest causes of a fault come before its signs.
pub fn all(tally: &Tally) -> Vec<Check> {
    let up_to = Limits::up_to;
    let commonest = tally.birthdays.values().copied().max().unwrap_or(0);
    let birthday = Share { count: commonest, out_of: tally.birthdays.values().sum() };
    let mut checks = Vec::from_iter(of_share("height_fives", tally.height_fives, up_to(20.0, 30.0, 50.0), FROM_HEIGHT));
    checks.extend(of_digits("height", tally.height_digits, FROM_HEIGHT));
    checks.extend(of_digits("weight", tally.weight_digits, FROM_WEIGHT));
    checks.extend(of_digits("muac", tally.muac_digits, &[MuacForAge]));
    checks.extend(of_share("age_heaping", tally.whole_years, up_to(100.0 / 12.0, 12.5, 25.0), FROM_AGE));
    checks.extend(of_share("birthday_heaping", birthday, up_to(3.0, 5.0, 25.0), FROM_AGE));
    checks.extend(of_share("age_mismatch", tally.two_ages, up_to(0.0, 10.0, 100.0), FROM_AGE));
    for (index, own) in Index::ALL.iter().zip(tally.indices) {
        let of_index = |kind, share, limits| of_share(kind, share, limits, std::slice::from_ref(index));
        let shares = [
            of_index("flags", own.flagged, up_to(0.0, 1.0, 5.0)),
            of_index("missing", own.missing, up_to(0.0, 5.0, 25.0)),
        ];
        checks.extend(shares.into_iter().flatten().map(|check| check.about(index.name())));
        checks.extend(of_scores(index, own.moments));
    }
    checks.extend(age_shift(&checks));
    let shares = [
        ("oedema", tally.oedema, up_to(0.0, 5.0, 15.0), FROM_WEIGHT),
        ("wrong_position", tally.wrong_position, up_to(0.0, 20.0, 100.0), FROM_HEIGHT),
        ("duplicates", tally.duplicated, up_to(0.0, 2.0, 100.0), Index::ALL),
        ("repeat_visits", tally.revisited, up_to(0.0, 100.0, 100.0), &[]),
        ("own_scores_far", tally.scores_far, up_to(0.0, 5.0, 25.0), Index::ALL),
        ("own_scores_differ", tally.scores_differ, up_to(0.0, 5.0, 100.0), &[]),
        ("boys", tally.boys, Limits { usual: 51.0, good: 45.0..=57.0, fair: ANY }, Index::ALL),
        ("younger_half", tally.younger, Limits { usual: 46.0, good: 36.0..=56.0, fair: ANY }, Index::ALL),
    ];
    checks.extend(shares.into_iter().filter_map(|(kind, share, limits, of)| of_share(kind, share, limits, of)));
    checks
}

/// No real population is far out both in height and in weight for its age. The ages are then wrong, and so are both rates.
fn age_shift(checks: &[Check]) -> Option<Check> {
    let far_mean = |index: Index| {
        let is_far = |check: &&Check| check.cause() == ("mean", Some(index.name())) && check.verdict >= Verdict::Fair;
        checks.iter().find(is_far).map(|check| check.value)
    };
    let (height, weight) = (far_mean(HeightForAge)?, far_mean(WeightForAge)?);
    let check = Check {
        kind: "age_shift",
        subject: None,
        value: height,
        verdict: Verdict::Poor,
        bears_on: FROM_AGE,
        quoted: height,
    };
    (height * weight > 0.0).then_some(check)
}

/// Returns the check on the share of an index's children whom poor teams or posts measured.
pub fn poor_teams(index: &'static Index, share: Share) -> Option<Check> {
    let check = of_share("poor_teams", share, Limits::up_to(0.0, 0.0, 50.0), std::slice::from_ref(index))?;
    Some(check.about(index.name()))
}
