//! The words and numbers of each place's row, for the table and for the chart's own table.

use super::ranking::Ranking;
use crate::analysis::outlook::{Detail, Direction, Standing};
use crate::fitting::Status;
use crate::message::ids;
use crate::numerics::statistics::shared;
use crate::ui::state::app;
use crate::ui::words::{fixed, lower, or_dash, percent, range, short_chance, signed};

pub const COLUMNS: usize = 5;

/// A figure or a heading, and any smaller line under it.
pub struct Cell {
    pub main: String,
    pub under: Option<String>,
}

impl Cell {
    fn plain(main: String) -> Self {
        Self { main, under: None }
    }

    pub fn in_one_line(&self) -> String {
        self.under.as_ref().map_or_else(|| self.main.clone(), |under| format!("{} ({under})", self.main))
    }
}

/// Gives the year of the latest surveys, where all share one.
fn shared_year(standings: &[Standing]) -> Option<i32> {
    shared(standings.iter().filter_map(|of| Some(of.latest?.0)))
}

pub fn headings(ranking: &Ranking) -> [Cell; COLUMNS] {
    let year = shared_year(&ranking.comparison.standings);
    let latest = year.map_or_else(|| t!(ids::COLUMN_LATEST), |year| t!(ids::COLUMN_SURVEY, year = year));
    let ranges = ranking.details.iter().any(|of| of.range.is_some()).then(|| lower(&t!(ids::MARK_BAND)));
    [
        Cell::plain(t!(ids::COLUMN_PLACE)),
        Cell { main: latest, under: Some(t!(ids::COMPARE_DIRECTION)) },
        Cell { main: t!(ids::COLUMN_IN, year = ranking.comparison.by), under: ranges },
        Cell::plain(t!(if ranking.is_by_progress() { ids::COLUMN_PROGRESS } else { ids::COLUMN_GAP_SHORT })),
        Cell::plain(t!(ids::COLUMN_CHANCE_SHORT)),
    ]
}

pub fn short_name(place: &str) -> String {
    place.replacen("Kabupaten ", "Kab. ", 1).replacen("KABUPATEN ", "KAB. ", 1)
}

/// A ranking's numbers, kept for as long as its table.
pub struct Figures {
    pub standings: Vec<Standing>,
    details: Vec<Detail>,
    /// Each place's yearly change if they are ranked by it, and else its gap from the target.
    changes: Vec<Option<f64>>,
    names_years: bool,
}

impl Figures {
    pub fn of(ranking: &Ranking) -> Self {
        let standings = ranking.comparison.standings.clone();
        let change = |(at, of): (usize, &Standing)| {
            if ranking.is_by_progress() { ranking.progress_of(at).map(|fall| -fall) } else { of.gap() }
        };
        let changes = standings.iter().enumerate().map(change).collect();
        Self { names_years: shared_year(&standings).is_none(), standings, details: ranking.details.into(), changes }
    }

    /// Gives the number by which a column sorts a place. The column of names has none.
    pub fn number(&self, at: usize, column: usize) -> Option<f64> {
        let of = &self.standings[at];
        [None, of.latest.map(|latest| latest.1), of.value(), self.changes[at], of.chance][column]
    }

    /// Gives a place's cells after its name.
    pub fn of_place(&self, at: usize) -> [Cell; COLUMNS - 1] {
        let (of, detail) = (&self.standings[at], self.details[at]);
        let latest =
            |(year, value)| if self.names_years { format!("{} ({year})", percent(value)) } else { percent(value) };
        let projected = |&(value, status): &(f64, Status)| {
            if status == Status::Borrowed { t!(ids::COMPARE_ON_LOAN, value = percent(value)) } else { percent(value) }
        };
        let star = if of.cautions.is_empty() { "" } else { "*" };
        // A range of many points has no use for decimals.
        let ends = detail.range.map(|ends| range(ends, |end| fixed(end, usize::from(ends.high < 10.0))) + "%");
        [
            Cell { main: or_dash(of.latest.map(latest)), under: detail.direction.map(direction) },
            Cell {
                main: of.projected.as_ref().map_or_else(|cause| app().explain(cause), projected) + star,
                under: ends,
            },
            Cell::plain(or_dash(self.changes[at].map(|points| signed(fixed(points, 1))))),
            Cell::plain(or_dash(of.chance.map(short_chance))),
        ]
    }
}

fn direction(direction: Direction) -> String {
    t!(match direction {
        Direction::Falling => ids::COMPARE_DIRECTION_FALLING,
        Direction::Rising => ids::COMPARE_DIRECTION_RISING,
        Direction::Unclear => ids::COMPARE_DIRECTION_UNCLEAR,
        Direction::OneSurvey => ids::COMPARE_DIRECTION_ONE_SURVEY,
    })
}
