//! Each place's number of children under five.

use crate::data::import::fate::Fate;
use crate::data::import::figures::figure::Population;
use crate::data::import::figures::records::Records;
use crate::data::survey::Place;
use crate::message::ids;

/// A smaller number is a share of the population, or is in thousands.
const FEWEST_CHILDREN: f64 = 10.0;
/// An estimate may have decimals, but a number under this that has them is in thousands.
const FEWEST_ESTIMATED: f64 = 1_000.0;
const MOST_CHILDREN: f64 = 1e9;

/// Gives each place that has surveys its latest population. A projection for a year to come is not one.
pub fn assign(mut all: Vec<Population>, places: &mut [Place], this_year: Option<i32>, records: &mut Records) {
    all.retain(|Population { cell, place, year, children }| {
        let is_possible = (FEWEST_CHILDREN..MOST_CHILDREN).contains(children)
            && (children.fract() == 0.0 || *children >= FEWEST_ESTIMATED);
        let is_to_come = year.zip(this_year).is_some_and(|(year, this_year)| year > this_year);
        if !is_possible || is_to_come {
            records.ledger.leave_out(*cell, if is_to_come { Fate::YearToCome } else { Fate::Invalid });
        }
        is_possible && !is_to_come && !places[*place].surveys.is_empty()
    });
    all.sort_by_key(|population| (population.place, population.year));
    for own in all.chunk_by(|a, b| a.place == b.place) {
        let last = own[own.len() - 1];
        let latest = &own[own.partition_point(|population| population.year < last.year)..];
        let agree = latest.iter().all(|population| population.children == last.children);
        latest
            .iter()
            .for_each(|of| records.ledger.mark(of.cell, if agree { Fate::Population } else { Fate::Conflict }));
        places[last.place].population = agree.then_some(last.children.round());
        records.notes.count(ids::IMPORT_POPULATIONS, last.place, usize::from(agree));
    }
}
