//! The roster's prevalences, as figures for each place and year.

use std::collections::BTreeMap;

use super::roster::{Roster, Visit};
use crate::data::growth::Index;
use crate::data::growth::assessment::Assessment;
use crate::data::growth::checks::Verdict;
use crate::data::growth::condition::Condition;
use crate::data::growth::prevalence::{Group, Sample};
use crate::data::growth::tally::GAPS;
use crate::data::import::fate::Fate;
use crate::data::import::figures::figure::{Figure, Percent};
use crate::data::import::figures::records::Records;
use crate::data::import::meaning::measure::Measure;
use crate::data::import::meaning::scope::Scope;
use crate::data::import::notes::{TOO_FEW, YEARLESS};
use crate::data::import::sheet::Sheet;
use crate::data::survey::Indicator;
use crate::message;
use crate::message::ids;

/// The prevalence among one child would be that child's row.
pub const FEWEST_CHILDREN: u32 = 2;
/// The conditions that the forecast is fitted to.
pub const FITTED: [Condition; 2] = [Condition::Stunting, Condition::Wasting];

/// Returns how many values some visits give: one for each place, year and indicator.
pub fn value_count(visits: &[Visit]) -> usize {
    let mut found = BTreeMap::<_, [bool; Indicator::ALL.len()]>::new();
    for Visit { child, year, .. } in visits.iter().filter(|visit| visit.left_out.is_none()) {
        for (is_found, indicator) in found.entry((child.place, *year)).or_default().iter_mut().zip(Indicator::ALL) {
            *is_found |= child.findings.get(Condition::of(indicator)).is_some();
        }
    }
    found.into_values().flatten().filter(|is_found| *is_found).count()
}

pub fn is_poorly_measured(assessment: &Assessment) -> bool {
    FITTED.into_iter().any(|condition| assessment.verdict_on(condition) == Verdict::Poor)
}

/// Returns the figures, and the places and years that were poorly measured. Only the visits of one `batch` are pooled.
pub fn figures(
    roster: &Roster,
    batch: impl Fn(&Visit) -> usize,
    sheets: &[&Sheet],
    records: &mut Records,
) -> (Vec<Figure>, Vec<(usize, i32)>) {
    let mut samples = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
    for visit in &roster.visits {
        note(roster, visit, sheets, records);
        if let Some(year) = visit.year.filter(|_| visit.left_out.is_none()) {
            samples.entry((batch(visit), year)).or_default().entry(visit.child.place).or_default().push(visit);
        }
    }
    let (mut figures, mut poor) = (Vec::new(), Vec::new());
    for ((_, year), places) in samples {
        let sample = Sample::of(places.values().flatten().map(|visit| &visit.child));
        for (place, visits) in places.iter().filter_map(|(place, visits)| Some(((*place)?, visits))) {
            let own = of_one_place(roster, &sample, (place, year), visits, sheets, records);
            let assessment = Assessment::of(visits.iter().map(|visit| &visit.child));
            let fault = assessment.faults_of(&FITTED).first().and_then(|check| check.fault());
            if let Some(fault) = fault.filter(|_| is_poorly_measured(&assessment) && !own.is_empty()) {
                records.notes.count_with(ids::IMPORT_CHILDREN_POOR, place as usize, || fault);
                poor.push((place as usize, year));
            }
            figures.extend(own);
        }
    }
    (figures, poor)
}

fn of_one_place(
    roster: &Roster,
    sample: &Sample,
    (place, year): (u32, i32),
    visits: &[&Visit],
    sheets: &[&Sheet],
    records: &mut Records,
) -> Vec<Figure> {
    let (part, mut is_too_few) = (sample.part(Some(place), Group::default()), false);
    let mut figure = |indicator: Indicator| {
        let prevalence = sample.prevalence(&part, Condition::of(indicator))?;
        is_too_few |= prevalence.children < FEWEST_CHILDREN;
        // The first child's cell stands for them all.
        let mut cells = visits.iter().flat_map(|visit| roster.cells_of(visit, sheets));
        let cell = cells.find(|cell| records.ledger.fate(*cell) == Some(Fate::Child));
        let cell = cell.or_else(|| visits.iter().flat_map(|visit| roster.cells_of(visit, sheets)).next())?;
        (prevalence.children >= FEWEST_CHILDREN).then(|| Figure {
            cell,
            used_as: Fate::Child,
            place: place as usize,
            year,
            measure: Measure::of(indicator),
            scope: Scope::Everyone,
            is_span: false,
            value: prevalence.percent,
            line: 0,
            percent: Percent::Certain,
            measured: Some(prevalence.effective_size),
            is_routine: visits.iter().any(|visit| roster.list_of(visit).is_routine),
        })
    };
    let figures: Vec<_> = Indicator::ALL.into_iter().filter_map(&mut figure).collect();
    records.notes.count(TOO_FEW, place as usize, usize::from(is_too_few));
    if figures.is_empty() {
        let fate = if is_too_few { Fate::OnlyChild } else { Fate::NotNeeded };
        let cells = visits.iter().flat_map(|visit| roster.cells_of(visit, sheets));
        let used: Vec<_> = cells.filter(|cell| records.ledger.fate(*cell) == Some(Fate::Child)).collect();
        used.into_iter().for_each(|cell| records.ledger.mark(cell, fate));
    }
    figures
}

/// Counts a visit towards the notices.
fn note(roster: &Roster, visit: &Visit, sheets: &[&Sheet], records: &mut Records) {
    let (list, child) = (roster.list_of(visit), &visit.child);
    let (sheet, row) = (sheets[list.sheet].name.as_str(), sheets[list.sheet].row(visit.row as usize));
    let mut leave_out = |fate| roster.cells_of(visit, sheets).into_iter().for_each(|of| records.ledger.mark(of, fate));
    let Some(place) = child.place.map(|place| place as usize) else {
        if visit.left_out.is_none() && !child.findings.is_empty() {
            leave_out(Fate::NoPlace);
            records.notes.list(ids::IMPORT_NO_PLACE_SKIPPED, &format!("{sheet}, {}", row.address(0)));
        }
        return;
    };
    let id = match visit.left_out {
        Some(Fate::NoYear) => {
            let first = || message!(ids::IMPORT_CHILD_NO_YEAR, sheet = sheet, line = row.line);
            return records.notes.count_with(YEARLESS, place, first);
        }
        Some(Fate::Older) => ids::IMPORT_CHILDREN_OLDER,
        Some(Fate::EarlierVisit | Fate::EnteredTwice) => ids::IMPORT_CHILDREN_REPEATED,
        Some(Fate::NoCluster) => ids::IMPORT_CHILDREN_NO_CLUSTER,
        Some(Fate::NotResident) => ids::IMPORT_CHILDREN_NOT_RESIDENT,
        Some(Fate::YearToCome) => ids::IMPORT_CHILDREN_TO_COME,
        Some(_) => return,
        None if child.sampling_weight == 0.0 => {
            leave_out(Fate::Unweighted);
            ids::IMPORT_CHILDREN_UNWEIGHTED
        }
        None if child.scores.iter().flatten().all(Result::is_err) && child.findings.is_empty() => {
            ids::IMPORT_CHILDREN_UNSCORED
        }
        None if list.has_weights => ids::IMPORT_CHILDREN_WEIGHTED,
        None => ids::IMPORT_CHILDREN,
    };
    records.notes.count(id, place, 1);
    if visit.left_out.is_none() {
        let flags = [Index::HeightForAge, Index::WeightForHeight].into_iter().filter(|index| child.is_flagged(*index));
        let is_swollen = child.measurement.has_oedema && child.findings.get(Condition::Wasting).is_some();
        records.notes.count(ids::IMPORT_CHILDREN_IMPLAUSIBLE, place, flags.count());
        records.notes.count(ids::IMPORT_CHILDREN_OEDEMA, place, usize::from(is_swollen));
        let differs = list.uses_own_scores && child.gap_to_own_score > Some(GAPS.0);
        records.notes.count(ids::IMPORT_CHILDREN_OWN_SCORES, place, usize::from(differs));
        records.notes.count(ids::IMPORT_CHILDREN_HALF_MONTH, place, usize::from(list.adds_half_a_month));
    }
}
