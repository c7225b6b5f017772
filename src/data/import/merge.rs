//! From loose figures to one survey a year for each place.

use super::cells::Figures;
use super::choices::{Choices, Duplicates};
use super::figure::Figure;
use super::labels::Grade;
use super::outcome::{Doubt, Import};
use crate::data::survey::{Indicator, Place, Survey};
use crate::message::{Message, Result};
use crate::numerics::statistics::mean;
use crate::table::round_significant;
use crate::{limits, message};

/// Two figures this close are one figure, rounded differently.
const SAME: f64 = 0.0501;
/// Conflicts are few when at most one place in this many has any.
const FEW_CONFLICTS: usize = 5;

#[derive(Default)]
struct Counts {
    modelled_dropped: usize,
    modelled_used: usize,
    /// This holds a place's name, and its conflict.
    conflicts: Vec<(String, Message)>,
    parts_alone: usize,
}

pub fn places(
    Figures { mut all, mut places, labels, .. }: Figures,
    choices: &Choices,
    import: &mut Import,
) -> Result<Vec<Place>> {
    limits::at_most("places", places.len(), limits::PLACES)?;
    let mut counts = Counts::default();
    // The sort is stable, so duplicates keep the order of their files and lines.
    all.sort_by_key(|figure| (figure.place, figure.year, figure.measure.condition, figure.measure.grade));
    let ambiguous = choices.includes_severe.is_none();
    for figures in all.chunk_by(|a, b| a.place == b.place) {
        let (index, figures) = (figures[0].place, without_modelled(figures, &mut counts));
        let (place, mut area) = (&mut places[index], None);
        for year in figures.chunk_by(|a, b| a.year == b.year) {
            let mut survey = Survey { year: year[0].year, ..Survey::default() };
            for condition in year.chunk_by(|a, b| a.measure.condition == b.measure.condition) {
                let mut grades = [None; 4];
                for same in condition.chunk_by(|a, b| a.measure.grade == b.measure.grade) {
                    grades[same[0].measure.grade as usize] = one_value(same, &place.name, choices, &mut counts);
                }
                let indicator = condition[0].measure.condition;
                if let Some(cause) = severe_doubt(grades, indicator, &place.name, survey.year).filter(|_| ambiguous) {
                    import.doubt(Doubt::Severe, cause);
                }
                let whole = whole(grades, choices.includes_severe != Some(false));
                *survey.slot(indicator) = whole.map(tidy);
                if indicator == Indicator::Wasting {
                    survey.severe_wasting = grades[Grade::Severe as usize].map(tidy);
                }
                let is_part_lost = grades[Grade::Moderate as usize]
                    .or(grades[Grade::Severe as usize].filter(|_| indicator == Indicator::Stunting));
                counts.parts_alone += usize::from(whole.is_none() && is_part_lost.is_some());
                survey.modelled |=
                    condition[0].measure.modelled && matches!(indicator, Indicator::Stunting | Indicator::Wasting);
            }
            if let Some((name, covers)) = labels.get(&(index, survey.year)) {
                survey.name.clone_from(name);
                survey.new_boundary = area.replace(covers).is_some_and(|before| before != covers);
            }
            if let Err(cause) = survey.check() {
                import.invalid(
                    Some(message!("import-in-sheet", sheet = place.name.as_str(), notice = cause)),
                    1,
                    choices,
                );
            } else if Indicator::ALL.into_iter().any(|indicator| survey.get(indicator).is_some()) {
                counts.modelled_used += usize::from(survey.modelled);
                place.surveys.push(survey);
            }
        }
    }
    places.retain(|place| !place.surveys.is_empty());
    counts.report(&places, choices, import);
    if places.is_empty() && import.doubts.is_empty() {
        import.doubt(Doubt::Layout, message!("import-only-parts"));
    }
    Ok(places)
}

impl Counts {
    fn report(self, places: &[Place], choices: &Choices, import: &mut Import) {
        let count = self.conflicts.len();
        import.has_conflicts = count > 0;
        let is_wanted = |name: &str| {
            let wanted =
                |text: &str| choices.place.as_ref().is_some_and(|wanted| wanted.to_lowercase() == text.to_lowercase());
            wanted(name) || places.iter().any(|place| place.name == name && wanted(&place.code))
        };
        // A world file is not held up by two surveys of one year in a few of its countries.
        let are_few = self.conflicts.chunk_by(|a, b| a.0 == b.0).count() * FEW_CONFLICTS <= places.len();
        let blocking =
            self.conflicts.iter().find(|(name, _)| !are_few || is_wanted(name)).map(|(_, conflict)| conflict.clone());
        let mut conflicts = self.conflicts.into_iter().map(|(_, conflict)| conflict);
        match (choices.duplicates, blocking) {
            (Some(_), _) => import.notices.extend(
                conflicts.next().map(|first| message!("import-conflicts-settled", count = count, first = first)),
            ),
            (None, Some(first)) => {
                import.doubt(Doubt::Duplicates, message!("import-conflicts", count = count, first = first))
            }
            (None, None) => import
                .notices
                .extend(conflicts.take(50).map(|conflict| message!("import-conflict-left-out", conflict = conflict))),
        }
        let counted = [
            ("import-modelled-dropped", self.modelled_dropped),
            ("import-modelled-used", self.modelled_used),
            ("import-parts-skipped", self.parts_alone),
        ];
        import
            .notices
            .extend(counted.into_iter().filter(|(_, count)| *count > 0).map(|(id, count)| message!(id, count = count)));
    }
}

/// Surveyed and modelled figures are never pooled: one survey of a condition puts out all its modelled years.
fn without_modelled(figures: &[Figure], counts: &mut Counts) -> Vec<Figure> {
    let is_surveyed = Indicator::ALL.map(|condition| {
        figures.iter().any(|figure| figure.measure.condition == condition && !figure.measure.modelled)
    });
    let kept: Vec<_> = figures
        .iter()
        .filter(|figure| !(figure.measure.modelled && is_surveyed[figure.measure.condition as usize]))
        .copied()
        .collect();
    counts.modelled_dropped += figures.len() - kept.len();
    kept
}

fn one_value(same: &[Figure], place: &str, choices: &Choices, counts: &mut Counts) -> Option<f64> {
    // A figure for all children in that very year outranks one that only nearly is.
    let distance = |figure: &Figure| (figure.scope, figure.is_span);
    let nearest = same.iter().map(distance).min();
    let rivals: Vec<_> = same.iter().filter(|figure| Some(distance(figure)) == nearest).collect();
    let first = rivals[0];
    let Some(other) = rivals.iter().find(|other| (other.value - first.value).abs() > SAME) else {
        return Some(first.value);
    };
    let indicator = first.measure.condition.term();
    let conflict = message!(
        "import-conflict",
        place = place,
        year = first.year,
        indicator = indicator,
        first = first.value,
        second = other.value,
        line = other.line
    );
    counts.conflicts.push((place.into(), conflict));
    Some(match choices.duplicates? {
        Duplicates::First => first.value,
        Duplicates::Last => rivals[rivals.len() - 1].value,
        Duplicates::Mean => mean(&rivals.iter().map(|figure| figure.value).collect::<Vec<_>>()),
    })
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
        "import-severe",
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
