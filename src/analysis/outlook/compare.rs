//! How does every place in a set stand, now and against its target?

use serde::{Deserialize, Serialize};

use crate::analysis::answer::Analysis;
use crate::data::names::with_district_codes;
use crate::data::official_targets::GLOBAL_YEAR;
use crate::data::{Indicator, POORLY_MEASURED};
use crate::fitting::{Calibration, Direction, Status, forecast, is_explanation};
use crate::message::{Message, Result, excerpt, ids};
use crate::models::Spec;
use crate::numerics::parallel::{self, Progress};
use crate::numerics::statistics::Interval;
use crate::solve::adaptive;
use crate::study::{Method, Shading, Study, View, goals};
use crate::table::Table;
use crate::{limits, message, row};

/// The projection of every place in a set, each compared with its target.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// The indicator that is compared.
    pub output: Indicator,
    /// The year in which the projections are compared with the targets.
    pub by: f64,
    /// The projection method, which is the same for every place.
    pub method: Method,
    /// What the map shows. The table has a `chance` column only if this is [`Shading::Chance`].
    pub map: Shading,
    /// The result for each place, in the order of the set.
    pub standings: Vec<Standing>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// One place's result in a [`Comparison`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    /// The name of the place.
    pub place: String,
    /// The year and prevalence (percent) of the latest usable survey, or `None` if there is no such survey.
    pub latest: Option<(i32, f64)>,
    /// The projected prevalence in percent and the source of its onset rate, or the reason that the projection failed.
    pub projected: Result<(f64, Status)>,
    /// The target prevalence in percent, or `None` if the place has no target for that year.
    pub target: Option<f64>,
    /// The probability, from 0 to 1, that a survey finds the target met.
    ///
    /// `None` under [`Method::Constant`], or if there is no target or no projection.
    pub chance: Option<f64>,
    /// The cautions from the place's projection that apply to the compared indicator.
    pub cautions: Vec<Message>,
}

impl Standing {
    /// Returns whether any caution casts doubt on the projection. Some cautions only explain it.
    pub fn is_doubtful(&self) -> bool {
        !self.cautions.iter().all(is_explanation)
    }

    /// Returns the projected prevalence in percent, or `None` if the projection failed.
    pub fn value(&self) -> Option<f64> {
        self.projected.as_ref().ok().map(|(value, _)| *value)
    }

    /// Returns the projection minus the target, in percentage points, or `None` if either is missing.
    ///
    /// A positive gap means that the target is missed.
    pub fn gap(&self) -> Option<f64> {
        Some(self.value()? - self.target?)
    }
}

/// How sure one place's [`Standing`] is, and which way its surveys go.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Detail {
    /// The range in percent in which a survey would fall 95 times in 100, in the year of the comparison.
    ///
    /// `None` under [`Method::Constant`], or if there is no projection.
    pub range: Option<Interval>,
    /// The direction of the place's surveys, or `None` if it has no figure.
    pub direction: Option<Direction>,
}

impl Comparison {
    /// Runs the comparison, and gives each place's detail too.
    pub(super) fn with_details(study: &Study, progress: Progress) -> Result<(Self, Vec<Detail>)> {
        study.check()?;
        let spec = study.spec()?;
        spec.surveys.ok_or(message!(ids::NEEDS_SURVEYS, model = spec.id))?;
        let places = with_district_codes(study.compared_places()?);
        let name = study.output.as_deref().unwrap_or(study.goal_output()?);
        let output = Indicator::named(name).ok_or_else(|| message!(ids::NOT_SURVEYED, output = spec.term(name)))?;

        let method = study.method_in(View::Compare);
        let mut settings = Study { places: Vec::new(), ..study.with_method(method) };
        if study.options().own_fit() {
            (settings.from, settings.to, settings.fit) = Default::default();
        }
        let studies: Vec<_> = places
            .iter()
            .map(|place| Study { from: settings.from, to: settings.to, ..settings.at_place(place) })
            .collect();
        let by = study.by.unwrap_or_else(|| commonest_target_year(&studies, name));
        let (standings, details): (Vec<_>, Vec<_>) =
            parallel::map(places.len(), progress, |at| standing(&studies[at], output, by)).into_iter().unzip();

        let failure = |of: &Standing| {
            Some(message!(ids::PLACE_FAILED, place = of.place.as_str(), cause = of.projected.clone().err()?))
        };
        let mut notices: Vec<_> = standings.iter().filter_map(failure).collect();
        let borrowed = standings.iter().filter(|of| matches!(of.projected, Ok((_, Status::Borrowed)))).count();
        if borrowed > 0 {
            notices.push(message!(ids::COMPARE_BORROWED, count = borrowed));
        }
        let routine = places.iter().filter(|place| place.surveys.iter().any(|survey| survey.routine)).count();
        if routine > 0 {
            notices.push(message!(ids::COMPARE_ROUTINE, count = routine));
        }
        let poor = places.iter().filter(|place| place.surveys.last().is_some_and(|last| last.name == POORLY_MEASURED));
        let poor: Vec<_> = poor.map(|place| place.name.as_str()).collect();
        if !poor.is_empty() {
            notices.push(message!(ids::COMPARE_POOR, count = poor.len(), places = excerpt(&poor.join(", "))));
        }
        notices.extend(summarise_cautions(&standings, method));
        notices.extend(each_caution(&standings));
        Ok((Self { output, by, method, map: study.map, standings, notices }, details))
    }
}

impl Analysis for Comparison {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        Ok(Self::with_details(study, progress)?.0)
    }

    fn table(&self) -> Table {
        const COLUMNS: &[&str] =
            &["place", "output", "year", "latest", "time", "projected", "target", "gap", "status", "chance"];
        let has_chances = self.map == Shading::Chance;
        let row = |of: &Standing| {
            let (year, latest) = of.latest.map(|(year, value)| (f64::from(year), value)).unzip();
            let status = of.projected.as_ref().map_or("failed", |(_, status)| status.name());
            let mut row =
                row![&of.place, self.output.name(), year, latest, self.by, of.value(), of.target, of.gap(), status];
            row.extend(has_chances.then(|| of.chance.into()));
            row
        };
        let columns = if has_chances { COLUMNS } else { &COLUMNS[..COLUMNS.len() - 1] };
        Table { columns, rows: self.standings.iter().map(row).collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }

    fn restatements(&self, _: &Spec) -> Vec<Message> {
        each_caution(&self.standings).collect()
    }
}

fn each_caution(standings: &[Standing]) -> impl Iterator<Item = Message> {
    standings.iter().flat_map(|of| {
        of.cautions
            .iter()
            .map(|caution| message!(ids::COMPARE_CAUTION, place = of.place.as_str(), caution = caution.clone()))
    })
}

/// Gives one notice for each kind of caution that any place has.
fn summarise_cautions(standings: &[Standing], method: Method) -> Vec<Message> {
    if method == Method::Constant {
        let count = standings.iter().filter(|of| of.is_doubtful()).count();
        return (count > 0).then(|| message!(ids::COMPARE_DOUBTFUL, count = count)).into_iter().collect();
    }
    let kinds = [
        ("survey-", ids::COMPARE_ODD),
        ("forecast-starts", ids::COMPARE_APART),
        ("forecast-against", ids::COMPARE_AGAINST),
    ];
    let summary = |(kind, id): (&str, &str)| {
        let with_it = standings.iter().filter(|of| of.cautions.iter().any(|caution| caution.id.starts_with(kind)));
        Some(match with_it.map(|of| of.place.as_str()).collect::<Vec<_>>()[..] {
            [] => return None,
            [only] => message!(id, places = only),
            [first, second] => message!(id, places = message!(ids::PLACES_NAMED_TWO, first = first, second = second)),
            [first, second, ref others @ ..] => {
                let places = message!(ids::PLACES_NAMED_MANY, first = first, second = second, others = others.len());
                message!(id, places = places)
            }
        })
    };
    kinds.into_iter().filter_map(summary).collect()
}

/// Gives the year of most places' next target. One place from elsewhere must not cost a set its national target.
fn commonest_target_year(studies: &[Study], output: &str) -> f64 {
    let years: Vec<_> =
        studies.iter().map(|study| goals::next(study, output, 0.0).map_or(GLOBAL_YEAR, |goal| goal.by)).collect();
    let is_of_most = |year: &f64| 2 * years.iter().filter(|other| *other == year).count() > years.len();
    years.iter().copied().find(is_of_most).unwrap_or(GLOBAL_YEAR)
}

fn standing(study: &Study, output: Indicator, by: f64) -> (Standing, Detail) {
    let (latest, mut cautions, mut band) = (study.latest_survey(output.name()), Vec::new(), None);
    let mut project = || {
        let calibration = Calibration::of(study)?;
        let own = calibration.cautions.iter().filter(|caution| caution.bears_on(output.name()));
        cautions.extend(own.map(|caution| caution.message.clone()));
        let (setup, spec) = (&calibration.setup, calibration.setup.spec());
        latest.ok_or_else(|| message!(ids::NOT_SURVEYED, output = output.term()))?;
        limits::within("by", by, (setup.start, setup.start + spec.clock.horizon()))?;
        let (shown, index) =
            (adaptive::trajectory(&calibration.outlook(), &[by])?.remove(0), spec.output(output.name())?);
        band = setup.forecast.as_ref().map(|forecast| forecast.band(setup.model, by, &shown)[index]);
        let onset = spec.parameters.iter().position(|parameter| parameter.informed_by.contains(&output.name()));
        Ok((shown[index], onset.map_or(Status::Derived, |index| setup.status[index])))
    };
    let typed = study.target.as_ref().filter(|(name, _)| name == output.name()).map(|(_, value)| *value);
    let official = || goals::official_in(study, output.name(), by).map(|goal| goal.value);
    let (projected, target) = (project(), typed.or_else(official));
    let value = projected.as_ref().ok().map(|(value, _)| *value);
    let chance = value.zip(band).zip(target).map(|((value, band), target)| forecast::chance(value, band, target));
    let detail = Detail { range: band, direction: Direction::of(study, output) };
    (Standing { place: study.place.clone(), latest, projected, target, chance, cautions }, detail)
}
