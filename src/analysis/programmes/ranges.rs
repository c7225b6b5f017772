//! The coverages that a budget may choose among, as the corners of each block's range.

use super::impact::Block;
use super::setting::Setting;
use super::worth::aims_at_lives;
use crate::data::programmes::Programme;
use crate::message;
use crate::message::{Result, ids};
use crate::study::Planning;

const SLACK: f64 = 1e-9;

/// This holds each programme's lowest and highest coverage, in percent.
pub struct Ranges {
    pub low: Vec<f64>,
    high: Vec<f64>,
}

impl Ranges {
    /// Gives what a plan's locks, exclusions and caps leave.
    pub fn of(setting: &Setting, planning: &Planning) -> Result<Self> {
        let programmes = &setting.combination.programmes;
        let range = |programme @ Programme { id, .. }: &Programme| {
            // It would add nothing, and would double the mixes to try.
            let is_beside_the_aim = programme.is_only_for_survival() && !aims_at_lives(setting.study);
            let today = planning.today(id);
            if let Some(locked) = planning.of(id).lock {
                (locked.max(today), locked.max(today))
            } else if planning.exclude.contains(id) || is_beside_the_aim {
                (today, today)
            } else {
                (today, planning.of(id).most.unwrap_or(planning.most).max(today))
            }
        };
        let (mut low, high): (Vec<_>, Vec<_>) = programmes.iter().map(range).unzip();
        for block in &setting.combination.blocks {
            // A part that is locked brings its whole with it, where that may be bought.
            if let &Block::Nested(whole, part) = block {
                low[whole] = low[whole].max(low[part]).min(high[whole]);
            }
        }
        let lowest = |id: &str| programmes.iter().position(|programme| programme.id == id).map_or(0.0, |at| low[at]);
        Planning::check_together(lowest).map_err(|cause| message!(ids::BUDGET_LIMITS_CLASH, cause = cause))?;
        Ok(Self { low, high })
    }

    /// Gives the cost of what is locked.
    pub fn least_cost(&self, setting: &Setting) -> f64 {
        setting.cost(&self.low, &setting.impact(&self.low))
    }

    /// Gives the corners of a block's range. Each has a coverage for each of the block's members.
    pub fn corners(&self, block: Block) -> Vec<Vec<f64>> {
        let ends = |at: usize| [self.low[at], self.high[at]];
        let mut corners = match block {
            Block::Alone(only) => ends(only).map(|end| vec![end]).into(),
            Block::Nested(whole, part) => self.cut([whole, part], -1.0, 0.0),
            Block::Rivals(first, second) => self.cut([first, second], 1.0, 100.0),
        };
        corners.sort_by(|a, b| a.partial_cmp(b).expect("coverages are numbers"));
        corners.dedup();
        corners
    }

    /// Gives the corners of two programmes' rectangle where `sign` × first + second is `limit` at most.
    fn cut(&self, [first, second]: [usize; 2], sign: f64, limit: f64) -> Vec<Vec<f64>> {
        let ends = |at: usize| [self.low[at], self.high[at]];
        let rectangle = ends(first).into_iter().flat_map(|x| ends(second).map(|y| [x, y]));
        let on_the_line = [ends(first).map(|x| [x, limit - sign * x]), ends(second).map(|y| [sign * (limit - y), y])];
        let is_in = |at: usize, coverage: f64| self.low[at] - SLACK <= coverage && coverage <= self.high[at] + SLACK;
        let is_allowed = |&[x, y]: &[f64; 2]| is_in(first, x) && is_in(second, y) && sign * x + y <= limit + SLACK;
        let within_range = |at: usize, coverage: f64| coverage.clamp(self.low[at], self.high[at]) + 0.0;
        let allowed = rectangle.chain(on_the_line.into_iter().flatten()).filter(is_allowed);
        allowed.map(|[x, y]| vec![within_range(first, x), within_range(second, y)]).collect()
    }
}
