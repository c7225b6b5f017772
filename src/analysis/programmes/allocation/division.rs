//! The best division of a budget among places.
//!
//! Money goes first where it buys most, down each place's upper hull. In the best division every place but one is at
//! a corner, and that one takes what is left. Corners off the hull can make better use of the last of the money, so
//! those that lose least are tried too.

use std::collections::VecDeque;

use crate::analysis::programmes::corners::Corners;
use crate::analysis::programmes::frontier::{Frontier, Mix, upper_hull};
use crate::analysis::programmes::locks::{check_covered, ranges_under};
use crate::analysis::programmes::ranges::Ranges;
use crate::analysis::programmes::worth::Worth;
use crate::message::Result;
use crate::numerics::parallel::{self, Progress};
use crate::study::Planning;

/// This many places are tried as the one that takes what is left.
const FLEXIBLE_PLACES: usize = 6;
/// The search stops after this many divisions, or within this part of the most that any could gain.
const MOST_TRIED: usize = 500;
const CLOSE_ENOUGH: f64 = 1e-4;

/// Each of these has a mix for every place.
pub struct Division {
    pub best: Vec<Mix>,
    /// Once the locks are paid for, each place has the same sum for every child.
    pub equal: Vec<Mix>,
}

pub fn divide(worths: &[Worth], planning: &Planning, budget: f64, progress: Progress) -> Result<Division> {
    let settings: Vec<_> = worths.iter().map(|worth| worth.setting).collect();
    let ranges = ranges_under(&settings, planning)?;
    let locked: Vec<_> = ranges.iter().zip(&settings).map(|(own, setting)| own.least_cost(setting)).collect();
    check_covered(planning, locked.iter().sum())?;
    let children: f64 = settings.iter().map(|setting| setting.burden.children()).sum();
    let per_child = (budget - locked.iter().sum::<f64>()) / children;
    let floor = planning.floor.unwrap_or(0.0) / 100.0;
    // A place's corners are too many to keep for hundreds of places.
    let options = |at: usize| {
        let corners = Corners::of(settings[at], &ranges[at]);
        let frontier = Frontier::of(&corners, |coverage| worths[at].headcount(coverage));
        let equal_sum = per_child * settings[at].burden.children();
        (frontier.onward_from(locked[at] + floor * equal_sum), frontier.best(locked[at] + equal_sum))
    };
    let (menus, equal): (Vec<_>, Vec<_>) = parallel::map(worths.len(), progress, options).into_iter().unzip();
    let found = Search::down_the_hulls(&menus, budget).finish(worths, &ranges);
    let gain = |mixes: &[Mix]| mixes.iter().map(|mix| mix.gain).sum::<f64>();
    Ok(Division { best: if gain(&equal) > gain(&found) { equal.clone() } else { found }, equal })
}

struct Search<'a> {
    /// Each place's mixes to choose from, the cheapest first.
    menus: &'a [Vec<Mix>],
    /// Each place's position in its menu.
    chosen: Vec<usize>,
    left: f64,
    /// What a dollar gains in the first step that could not be paid for.
    marginal_gain: f64,
    /// The places whose next steps are the best.
    flexible: Vec<usize>,
}

/// This is another corner for one place.
#[derive(Clone, Copy)]
struct Swap {
    place: usize,
    mix: usize,
    /// It gains this much less, once its cost is valued at the marginal gain.
    loss: f64,
}

impl<'a> Search<'a> {
    fn down_the_hulls(menus: &'a [Vec<Mix>], budget: f64) -> Self {
        let mut steps = Vec::new();
        for (place, menu) in menus.iter().enumerate() {
            let hull = upper_hull(menu);
            steps.extend(hull.windows(2).map(|pair| (menu[pair[0]].slope_to(&menu[pair[1]]), place, pair[1])));
        }
        steps.sort_by(|a, b| b.0.total_cmp(&a.0));
        let left = budget - menus.iter().map(|menu| menu[0].cost).sum::<f64>();
        let mut search = Self { menus, chosen: vec![0; menus.len()], left, marginal_gain: 0.0, flexible: Vec::new() };
        for (slope, place, mix) in steps {
            let cost = menus[place][mix].cost - search.mix(place).cost;
            if search.flexible.is_empty() && cost <= search.left {
                (search.chosen[place], search.left) = (mix, search.left - cost);
            } else if search.flexible.len() < FLEXIBLE_PLACES && !search.flexible.contains(&place) {
                search.marginal_gain = search.marginal_gain.max(slope);
                search.flexible.push(place);
            }
        }
        // In a small set, a place that has everything may do best to give some back.
        if !search.flexible.is_empty() && menus.len() <= FLEXIBLE_PLACES {
            search.flexible = (0..menus.len()).collect();
        }
        search
    }

    fn mix(&self, place: usize) -> &'a Mix {
        &self.menus[place][self.chosen[place]]
    }

    /// Gives the swaps that lose less than `most`, the least loss first.
    fn swaps(&self, most: f64) -> Vec<Swap> {
        let net = |mix: &Mix| mix.gain - self.marginal_gain * mix.cost;
        let mut swaps = Vec::new();
        for (place, menu) in self.menus.iter().enumerate() {
            let others = (0..menu.len()).filter(|mix| *mix != self.chosen[place]);
            swaps.extend(others.map(|mix| Swap { place, mix, loss: net(self.mix(place)) - net(&menu[mix]) }));
        }
        swaps.retain(|swap| swap.loss < most);
        swaps.sort_by(|a, b| a.loss.total_cmp(&b.loss));
        swaps
    }

    /// Spends what is left, and gives each place's mix.
    fn finish(self, worths: &[Worth], ranges: &[Ranges]) -> Vec<Mix> {
        let corners: Vec<_> = self.flexible.iter().map(|&at| Corners::of(worths[at].setting, &ranges[at])).collect();
        let frontier =
            |(&at, corners): (&usize, _)| (at, Frontier::of(corners, |coverage| worths[at].headcount(coverage)));
        let frontiers: Vec<_> = self.flexible.iter().zip(&corners).map(frontier).collect();
        let mut mixes: Vec<_> = (0..self.menus.len()).map(|place| self.mix(place).clone()).collect();

        let (most, whole) = (self.marginal_gain * self.left, mixes.iter().map(|mix| mix.gain).sum::<f64>());
        let swaps = self.swaps(most);
        let (mut best, mut changes) = (0.0, Vec::new());
        // Each entry is some swaps, and the position from which more may be added.
        let mut queue = VecDeque::from([(Vec::<Swap>::new(), 0)]);
        for _ in 0..MOST_TRIED {
            let Some((made, from)) = queue.pop_front().filter(|_| most - best > CLOSE_ENOUGH * (whole + best)) else {
                break;
            };
            if let Some((added, found)) = self.completed(&made, &frontiers).filter(|(added, _)| *added > best) {
                (best, changes) = (added, found);
            }
            let room = most - best - made.iter().map(|swap| swap.loss).sum::<f64>();
            let further = swaps.iter().enumerate().skip(from).take_while(|(_, swap)| swap.loss < room);
            let further = further.filter(|(_, swap)| made.iter().all(|other| other.place != swap.place));
            let space = MOST_TRIED.saturating_sub(queue.len());
            queue.extend(further.take(space).map(|(at, swap)| ([&made[..], &[*swap]].concat(), at + 1)));
        }
        changes.into_iter().for_each(|(place, mix)| mixes[place] = mix);
        mixes
    }

    /// Makes some swaps, and gives what is then left to the place that uses it best.
    ///
    /// Returns the gain that this adds, and each changed place's mix.
    fn completed(&self, swaps: &[Swap], frontiers: &[(usize, Frontier)]) -> Option<(f64, Vec<(usize, Mix)>)> {
        let mut changes: Vec<_> =
            swaps.iter().map(|swap| (swap.place, self.menus[swap.place][swap.mix].clone())).collect();
        let left = self.left - changes.iter().map(|(place, mix)| mix.cost - self.mix(*place).cost).sum::<f64>();
        let added = |(place, mix): &(usize, Mix)| mix.gain - self.mix(*place).gain;
        let takes_the_rest = |(place, frontier): &(usize, Frontier)| {
            let sum = self.mix(*place).cost + left;
            let is_free = swaps.iter().all(|swap| swap.place != *place);
            (is_free && sum >= self.menus[*place][0].cost).then(|| (*place, frontier.best(sum)))
        };
        changes.push(frontiers.iter().filter_map(takes_the_rest).max_by(|a, b| added(a).total_cmp(&added(b)))?);
        Some((changes.iter().map(added).sum(), changes))
    }
}
