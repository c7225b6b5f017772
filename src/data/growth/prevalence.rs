//! Prevalences, with intervals that allow for weights, clusters and strata by Taylor linearisation.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::child::Child;
use super::condition::{Condition, Findings};
use super::measurement::Sex;
use crate::numerics::number::logistic;
use crate::numerics::statistics::{Interval, student_95};

/// The first and the last completed month of each age group.
pub const AGE_GROUPS: [(u8, u8); 6] = [(0, 5), (6, 11), (12, 23), (24, 35), (36, 47), (48, 59)];
/// A smaller standard error is what rounding leaves of none, as when all the children are in one cluster.
const LEAST_ERROR: f64 = 1e-10;

/// Some of the children. `None` stands for both sexes, or for all ages.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Group {
    pub sex: Option<Sex>,
    /// An index into [`AGE_GROUPS`].
    pub ages: Option<u8>,
}

impl Group {
    /// Returns everyone, each sex, each age, and each age of each sex.
    pub fn all() -> impl Iterator<Item = Self> {
        let of_sexes = |ages| [Sex::Boy, Sex::Girl].map(|sex| Self { sex: Some(sex), ages });
        let ages = || (0..AGE_GROUPS.len() as u8).map(Some);
        let whole = [Self::default()].into_iter().chain(of_sexes(None));
        whole.chain(ages().map(|ages| Self { sex: None, ages })).chain(ages().flat_map(of_sexes))
    }

    fn of(child: &Child) -> Self {
        let is_within = |months: f64| AGE_GROUPS.iter().position(|(_, last)| months < f64::from(last + 1));
        let ages = child.measurement.age.and_then(|age| is_within(age.months()));
        Self { sex: child.measurement.sex, ages: ages.map(|at| at as u8) }
    }

    fn includes(self, other: Self) -> bool {
        (self.sex.is_none() || self.sex == other.sex) && (self.ages.is_none() || self.ages == other.ages)
    }

    /// Returns its ages in months, such as `6–11`.
    pub fn months(self, dash: char) -> Option<String> {
        self.ages.map(|at| AGE_GROUPS[usize::from(at)]).map(|(first, last)| format!("{first}{dash}{last}"))
    }

    /// Returns its name in a CSV, such as `all` or `girls 6-11 months`.
    pub fn name(self) -> String {
        let sex = self.sex.map(|sex| if sex == Sex::Boy { "boys" } else { "girls" });
        match (sex, self.months('-')) {
            (sex, None) => sex.unwrap_or("all").into(),
            (None, Some(months)) => format!("{months} months"),
            (Some(sex), Some(months)) => format!("{sex} {months} months"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prevalence {
    /// The children that it is out of.
    pub children: u32,
    pub percent: f64,
    /// There is none at 0% or 100%, or where the sample cannot show its own error.
    pub interval: Option<Interval>,
    /// The size of a simple random sample that would be as precise, and at most `children`.
    pub effective_size: u32,
}

/// What a prevalence needs of one child.
#[derive(Clone, Copy)]
pub struct Unit {
    weight: f64,
    stratum: u32,
    cluster: u32,
    place: Option<u32>,
    group: Group,
    findings: Findings,
}

/// The children of one survey, or of one year of a register.
pub struct Sample {
    /// In the order of their strata and clusters.
    units: Vec<Unit>,
    /// The same, in the order of their places first.
    by_place: Vec<Unit>,
    clusters_in_stratum: Vec<u32>,
    /// Student's t for the whole sample, if it has a degree of freedom.
    t: Option<f64>,
    /// Whether every child counts the same, and is a cluster of its own.
    is_simple: bool,
}

impl Sample {
    pub fn of<'a>(children: impl Iterator<Item = &'a Child> + Clone) -> Self {
        let mut clusters = children.clone().filter_map(|child| child.cluster);
        let is_clustered = clusters.next().is_some_and(|first| clusters.any(|other| other != first));
        // A child without a cluster is one of its own, numbered from the other end.
        let unit = |(at, child): (u32, &Child)| Unit {
            weight: child.sampling_weight,
            stratum: child.stratum,
            cluster: child.cluster.filter(|_| is_clustered).unwrap_or(u32::MAX / 2 + at),
            place: child.place,
            group: Group::of(child),
            findings: child.findings,
        };
        let mut units: Vec<_> = (0..).zip(children).map(unit).collect();
        units.sort_by_key(|unit| (unit.stratum, unit.cluster));
        let mut clusters_in_stratum = vec![0; units.last().map_or(0, |last| last.stratum as usize + 1)];
        let (mut weighted_clusters, mut weighted_strata) = (0, HashSet::new());
        for cluster in units.chunk_by(|a, b| a.cluster == b.cluster) {
            clusters_in_stratum[cluster[0].stratum as usize] += 1;
            if cluster.iter().any(|unit| unit.weight > 0.0) {
                weighted_clusters += 1;
                weighted_strata.insert(cluster[0].stratum);
            }
        }
        let freedom = weighted_clusters - weighted_strata.len();
        let is_simple =
            !is_clustered && weighted_strata.len() <= 1 && units.iter().all(|unit| unit.weight == units[0].weight);
        let mut by_place = units.clone();
        by_place.sort_by_key(|unit| unit.place);
        Self { units, by_place, clusters_in_stratum, t: (freedom > 0).then(|| student_95(freedom)), is_simple }
    }

    /// Returns the children of a group in one place, or with `None`, in the whole sample.
    pub fn part(&self, place: Option<u32>, group: Group) -> Vec<Unit> {
        let end_of = |is_before: &dyn Fn(Option<u32>) -> bool| self.by_place.partition_point(|of| is_before(of.place));
        let units = match place {
            Some(_) => &self.by_place[end_of(&|own| own < place)..end_of(&|own| own <= place)],
            None => &self.units,
        };
        units.iter().copied().filter(|unit| group.includes(unit.group)).collect()
    }

    /// Returns the prevalence in a [`Self::part`], or `None` if none of its children counts.
    pub fn prevalence(&self, part: &[Unit], condition: Condition) -> Option<Prevalence> {
        let (mut children, mut weight, mut squared_weight, mut weight_of_cases) = (0, 0.0, 0.0, 0.0);
        for unit in part {
            if let Some(is_a_case) = unit.findings.get(condition) {
                children += 1;
                weight += unit.weight;
                squared_weight += unit.weight * unit.weight;
                weight_of_cases += if is_a_case { unit.weight } else { 0.0 };
            }
        }
        let share = Some(weight_of_cases / weight).filter(|_| weight > 0.0)?;
        let residual =
            |unit: &Unit| unit.findings.get(condition).map_or(0.0, |is| unit.weight * (f64::from(is) - share) / weight);
        let error = Some(self.variance_of_total(part, residual).sqrt()).filter(|error| *error > LEAST_ERROR);
        let binomial = share * (1.0 - share);
        let interval = error.zip(self.t).map(|(error, t)| {
            let end = |sign: f64| 100.0 * logistic(libm::log(share / (1.0 - share)) + sign * t * error / binomial);
            Interval { low: end(-1.0), high: end(1.0) }
        });
        let effective_size = match error {
            Some(error) if !self.is_simple => binomial / (error * error),
            // Kish's size, which allows for the weights alone.
            _ => weight * weight / squared_weight,
        };
        let effective_size = (effective_size.round() as u32).clamp(1, children);
        Some(Prevalence { children, percent: 100.0 * share, interval, effective_size })
    }

    /// The clusters that have no child in the part still count, each with a total of zero.
    fn variance_of_total(&self, part: &[Unit], value: impl Fn(&Unit) -> f64) -> f64 {
        let of_stratum = |stratum: &[Unit]| {
            let totals = stratum.chunk_by(|a, b| a.cluster == b.cluster).map(|of| of.iter().map(&value).sum::<f64>());
            let (sum, squares) =
                totals.fold((0.0, 0.0), |(sum, squares), total| (sum + total, squares + total * total));
            match f64::from(self.clusters_in_stratum[stratum[0].stratum as usize]) {
                1.0 => squares,
                clusters => clusters / (clusters - 1.0) * (squares - sum * sum / clusters),
            }
        };
        part.chunk_by(|a, b| a.stratum == b.stratum).map(of_stratum).sum::<f64>().max(0.0)
    }
}
