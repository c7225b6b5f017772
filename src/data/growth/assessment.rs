//! The quality of some children's measuring, as a whole and for each team or post. There is no total score.

use std::collections::BTreeMap;

use super::checks::{self, Check, Verdict};
use super::child::Child;
use super::condition::Condition;
use super::scores::Index;
use super::tally::{Share, Tally};

pub struct Assessment {
    pub tally: Tally,
    pub checks: Vec<Check>,
    pub teams: BTreeMap<u32, Assessment>,
}

impl Assessment {
    pub fn of<'a>(children: impl Iterator<Item = &'a Child>) -> Self {
        let (mut whole, mut teams) = (Tally::default(), BTreeMap::<u32, Tally>::new());
        for child in children {
            whole.add(child);
            if let Some(team) = child.team {
                teams.entry(team).or_default().add(child);
            }
        }
        let mut assessment = Self::of_tally(whole);
        assessment.teams = teams.into_iter().map(|(team, tally)| (team, Self::of_tally(tally))).collect();
        // One team's faults can be lost among the others' work.
        let of_teams = |index| checks::poor_teams(index, assessment.measured_by_poor_teams(*index));
        let of_teams: Vec<_> = Index::ALL.iter().filter(|_| assessment.teams.len() > 1).filter_map(of_teams).collect();
        assessment.checks.extend(of_teams);
        assessment
    }

    fn of_tally(tally: Tally) -> Self {
        Self { checks: checks::all(&tally), tally, teams: BTreeMap::new() }
    }

    pub fn scored(&self, index: Index) -> u32 {
        self.tally.indices[index as usize].flagged.out_of
    }

    fn measured_by_poor_teams(&self, index: Index) -> Share {
        let poor = self.teams.values().filter(|team| team.verdict_on_index(index) == Verdict::Poor);
        Share { count: poor.map(|team| team.scored(index)).sum(), out_of: self.scored(index) }
    }

    fn verdict_on_index(&self, index: Index) -> Verdict {
        let own = self.checks.iter().filter(|check| check.bears_on.contains(&index));
        let worst = own.map(|check| check.verdict).filter(|verdict| *verdict >= Verdict::Fair).max();
        let measured = if index == Index::MuacForAge { self.tally.muac_digits.count() } else { self.scored(index) };
        worst.unwrap_or(if measured < checks::FEWEST_TO_PASS { Verdict::Unknown } else { Verdict::Good })
    }

    /// Returns the worst verdict of the checks that bear on a condition.
    pub fn verdict_on(&self, condition: Condition) -> Verdict {
        condition.index().map_or(Verdict::Unknown, |index| self.verdict_on_index(index))
    }

    /// Returns the checks that found a fault which bears on a condition, the worst first.
    pub fn faults_of(&self, conditions: &[Condition]) -> Vec<&Check> {
        let bears =
            |check: &&Check| conditions.iter().filter_map(|of| of.index()).any(|index| check.bears_on.contains(&index));
        let mut faults: Vec<_> = self.checks.iter().filter(|of| of.verdict >= Verdict::Fair).filter(bears).collect();
        faults.sort_by_key(|check| std::cmp::Reverse(check.verdict));
        faults
    }
}
