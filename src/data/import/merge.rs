//! From loose figures to one survey a year for each place.

use super::choices::{Choices, Duplicates};
use super::figures::collect::Figures;
use super::figures::figure::Figure;
use super::meaning::measure::Grade;
use super::notes::{INVALID, Notes};
use super::outcome::{Doubt, Import};
use crate::data::names;
use crate::data::survey::{Indicator, Place, Survey};
use crate::message;
use crate::message::{Message, ids};
use crate::numerics::statistics::mean;
use crate::table::round_significant;

/// Two figures this close are one figure, rounded differently.
const SAME: f64 = 0.0501;
/// Conflicts are few when at most one place in this many has any.
const FEW_CONFLICTS: usize = 5;

const CONFLICTS: &str = ids::IMPORT_CONFLICTS;
const SEVERE_UNCLEAR: &str = ids::IMPORT_SEVERE;

struct Merger<'a> {
    choices: &'a Choices,
    notes: Notes,
}

pub fn places(
    Figures { mut all, registry, labels, notes }: Figures,
    choices: &Choices,
    import: &mut Import,
) -> Vec<Place> {
    let (mut places, mut merger) = (registry.into_places(), Merger { choices, notes });
    // The sort is stable, so duplicates keep the order of their files and lines.
    all.sort_by_key(|figure| (figure.place, figure.year, figure.measure.condition, figure.measure.grade));
    for figures in all.chunk_by(|a, b| a.place == b.place) {
        let (index, figures) = (figures[0].place, merger.without_modelled(figures));
        let (place, mut area) = (&mut places[index], None);
        for year in figures.chunk_by(|a, b| a.year == b.year) {
            let mut survey = merger.survey(year, &place.name);
            if let Some((name, covers)) = labels.get(&(index, survey.year)) {
                survey.name.clone_from(name);
                survey.new_boundary = area.replace(covers).is_some_and(|before| before != covers);
            }
            if let Err(cause) = survey.check() {
                merger.notes.count_with(INVALID, index, || {
                    message!(ids::IMPORT_IN_SHEET, sheet = place.name.as_str(), notice = cause)
                });
            } else if Indicator::ALL.into_iter().any(|indicator| survey.get(indicator).is_some()) {
                merger.notes.count(ids::IMPORT_MODELLED_USED, index, usize::from(survey.modelled));
                merger.notes.count(ids::IMPORT_ROUTINE, index, usize::from(survey.routine));
                place.surveys.push(survey);
            }
        }
    }
    let wanted = choices.wanted.as_ref().map(|name| names::named(&places, name)).filter(|found| !found.is_empty());
    places.retain(|place| !place.surveys.is_empty());
    merger.report(wanted, places.len(), import);
    if places.is_empty() && import.doubts.is_empty() {
        import.doubt(Doubt::Layout, message!(ids::IMPORT_ONLY_PARTS));
    }
    places
}

impl Merger<'_> {
    /// Where a place was asked about, what is wrong with the others is neither told nor asked.
    fn report(mut self, wanted: Option<Vec<usize>>, places: usize, import: &mut Import) {
        if let Some(wanted) = &wanted {
            self.notes.keep_places(wanted);
        }
        if let Some(cause) = self.notes.take(SEVERE_UNCLEAR).and_then(|unclear| unclear.first) {
            import.doubt(Doubt::Severe, cause);
        }
        if let Some(invalid) = (!self.choices.skip_invalid).then(|| self.notes.take(INVALID)).flatten() {
            import.doubt(Doubt::Invalid, invalid.into_message(ids::IMPORT_INVALID));
        }

        if let Some(conflicts) = self.notes.take(CONFLICTS) {
            import.has_conflicts = true;
            // A world file is not held up by two surveys of one year in a few of its countries.
            let are_few = wanted.is_none() && conflicts.places * FEW_CONFLICTS <= places;
            match self.choices.duplicates {
                Some(_) => import.notices.push(conflicts.into_message(ids::IMPORT_CONFLICTS_SETTLED)),
                None if are_few => import.notices.push(conflicts.into_message(ids::IMPORT_CONFLICTS_LEFT_OUT)),
                None => import.doubt(Doubt::Duplicates, conflicts.into_message(CONFLICTS)),
            }
        }
        import.notices.extend(self.notes.into_messages());
    }

    /// Surveyed and modelled figures are never pooled: one survey of a condition puts out all its modelled years.
    fn without_modelled(&mut self, figures: &[Figure]) -> Vec<Figure> {
        let is_surveyed = Indicator::ALL.map(|condition| {
            figures.iter().any(|figure| figure.measure.condition == condition && !figure.measure.modelled)
        });
        let is_kept = |figure: &&Figure| !(figure.measure.modelled && is_surveyed[figure.measure.condition as usize]);
        let kept: Vec<_> = figures.iter().filter(is_kept).copied().collect();
        self.notes.count(ids::IMPORT_MODELLED_DROPPED, figures[0].place, figures.len() - kept.len());
        kept
    }

    fn survey(&mut self, figures: &[Figure], place: &str) -> Survey {
        let (index, mut survey) = (figures[0].place, Survey { year: figures[0].year, ..Survey::default() });
        for condition in figures.chunk_by(|a, b| a.measure.condition == b.measure.condition) {
            let (indicator, mut grades) = (condition[0].measure.condition, [None; 4]);
            let is_fitted = matches!(indicator, Indicator::Stunting | Indicator::Wasting);
            for same in condition.chunk_by(|a, b| a.measure.grade == b.measure.grade) {
                let Some(figure) = self.one_figure(same, place) else { continue };
                grades[figure.measure.grade as usize] = Some(figure.value);
                survey.measured = survey.measured.or(figure.measured.filter(|_| is_fitted));
                survey.routine |= figure.is_routine;
            }
            if let Some(cause) =
                severe_doubt(grades, indicator, place, survey.year).filter(|_| self.choices.includes_severe.is_none())
            {
                self.notes.count_with(SEVERE_UNCLEAR, index, || cause);
            }
            let whole = whole(grades, self.choices.includes_severe != Some(false));
            *survey.slot(indicator) = whole.map(tidy);
            if indicator == Indicator::Wasting {
                survey.severe_wasting = grades[Grade::Severe as usize].map(tidy);
            }
            let part = grades[Grade::Moderate as usize]
                .or(grades[Grade::Severe as usize].filter(|_| indicator == Indicator::Stunting));
            self.notes.count(ids::IMPORT_PARTS_SKIPPED, index, usize::from(whole.is_none() && part.is_some()));
            survey.modelled |= condition[0].measure.modelled && is_fitted;
        }
        survey
    }

    fn one_figure(&mut self, same: &[Figure], place: &str) -> Option<Figure> {
        // A figure for all children in that very year outranks one that only nearly is.
        let distance = |figure: &Figure| (figure.scope, figure.is_span);
        let nearest = same.iter().map(distance).min();
        let rivals: Vec<_> = same.iter().filter(|figure| Some(distance(figure)) == nearest).collect();
        let first = *rivals[0];
        let Some(other) = rivals.iter().find(|other| (other.value - first.value).abs() > SAME) else {
            return Some(first);
        };
        self.notes.count_with(CONFLICTS, first.place, || {
            let (indicator, line) = (first.measure.condition.term(), other.line as usize);
            message!(
                ids::IMPORT_CONFLICT,
                place = place,
                year = first.year,
                indicator = indicator,
                first = first.value,
                second = other.value,
                line = line
            )
        });
        Some(match self.choices.duplicates? {
            Duplicates::First => first,
            Duplicates::Last => *rivals[rivals.len() - 1],
            Duplicates::Mean => {
                Figure { value: mean(&rivals.iter().map(|figure| figure.value).collect::<Vec<_>>()), ..first }
            }
        })
    }
}

/// `grades` go in the order of [`Grade`].
fn whole(grades: [Option<f64>; 4], includes_severe: bool) -> Option<f64> {
    match grades {
        [Some(whole), None, None, Some(severe)] | [None, Some(whole), None, Some(severe)] if !includes_severe => {
            Some(whole + severe)
        }
        [Some(whole), ..] | [None, Some(whole), ..] => Some(whole),
        [None, None, moderate, severe] => Some(moderate? + severe?),
    }
}

fn severe_doubt(grades: [Option<f64>; 4], indicator: Indicator, place: &str, year: i32) -> Option<Message> {
    let (value, severe) = match grades {
        [None, Some(value), _, Some(severe)] => (value, severe),
        [Some(value), None, None, Some(severe)] if severe > value => (value, severe),
        _ => return None,
    };
    Some(message!(
        ids::IMPORT_SEVERE,
        place = place,
        year = year,
        indicator = indicator.term(),
        value = value,
        severe = severe
    ))
}

/// Drops the noise of single-precision files: 10.199999809.
fn tidy(value: f64) -> f64 {
    round_significant(value, 6)
}
