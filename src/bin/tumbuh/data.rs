//! `--data`, `--place`, and the answers to an importer's doubts.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;
use tumbuh::data::import::{Choices, Duplicates, File, Import, Role, check_sizes};
use tumbuh::data::world_bank::ADDRESS;
use tumbuh::data::{Indicator, Place, bundled, names};
use tumbuh::message::{Result, ids};
use tumbuh::models::choice;
use tumbuh::study::{Study, read_labelled_series};
use tumbuh::text::Language;
use tumbuh::{limits, message};

use crate::options::name_and_value;
use crate::world_bank;

#[derive(Args)]
#[command(next_help_heading = "Data")]
pub struct DataOptions {
    /// Surveys as CSV, TSV, xlsx, xls, ods or zip; - is standard input. Several merge
    #[arg(long = "data", value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Fetch every country's surveys from the World Bank, or from a service like it
    #[arg(long, value_name = "ADDRESS", num_args = 0..=1, require_equals = true, default_missing_value = ADDRESS)]
    world_bank: Option<String>,
    /// A bundled place, or one in the data, by name or code
    #[arg(long, value_name = "NAME")]
    place: Option<String>,
    /// What a column holds: an indicator's name, place, code, year, measured, indicator, value, subgroup, haz, whz,
    /// weight or ignore; or the year of its figures
    #[arg(long, value_name = "HEADING=ROLE")]
    column: Vec<String>,
    /// The year of a table that names none
    #[arg(long)]
    year: Option<i32>,
    /// The indicator of a table that names none
    #[arg(long, value_parser = Indicator::ALL.map(Indicator::name))]
    indicator: Option<String>,
    /// What figures are, where that is not clear
    #[arg(long, value_parser = ["percent", "fraction", "count"])]
    unit: Option<String>,
    /// Whether wasting and stunting include their severe cases
    #[arg(long, value_parser = ["included", "separate"])]
    severe: Option<String>,
    /// Which of two conflicting figures to keep
    #[arg(long, value_parser = ["first", "last", "mean"])]
    duplicates: Option<String>,
    /// Leave out figures that are not percentages, instead of stopping
    #[arg(long)]
    skip_invalid: bool,
}

impl DataOptions {
    /// With `takes_a_set`, and no `--place`, every place in the data goes in.
    pub fn put_into(&self, study: &mut Study, takes_a_set: bool) -> Result<()> {
        if self.files.is_empty() || study.spec()?.surveys.is_none() {
            self.name_unused_choices();
        }
        if self.files.is_empty() && self.world_bank.is_none() {
            if let Some(name) = &self.place {
                (study.surveys, study.edition) = (Vec::new(), bundled::LATEST_EDITION);
                (study.population, study.populations) = (None, Vec::new());
                study.options_mut().set_code("");
                study.set("study.place", bundled::find(name).map_or(name, |place| &place.name))?;
            }
            return Ok(());
        }
        if study.spec()?.surveys.is_none() && self.world_bank.is_some() {
            return Err(message!(ids::NEEDS_SURVEYS, model = study.spec()?.id));
        }
        if study.spec()?.surveys.is_none() {
            let labels = |label: &_| Language::ALL.map(|language| language.say(label)).into();
            let (series, notice) = read_labelled_series(&read_files(&self.files)?, study.spec()?, &labels)?;
            study.series = series;
            notice.iter().for_each(|notice| eprintln!("note: {notice}"));
            return study.check();
        }
        let places = self.read(&self.files, (!takes_a_set).then_some(&study.place))?;
        if takes_a_set {
            study.places = self.only_the_named(places)?;
            return Ok(());
        }
        let place = match (&self.place, &places[..]) {
            (Some(name), _) => find(&places, name)?,
            (None, [only]) => only,
            (None, _) => {
                let place = find(&places, &study.place)
                    .map_err(|_| message!(ids::WHICH_PLACE, count = places.len(), examples = examples(&places)))?;
                eprintln!("note: {}", message!(ids::PLACE_CHOSEN, count = places.len(), place = place.name.as_str()));
                place
            }
        };
        let moved = study.at_place(place);
        if !place.code.is_empty() || place.name != study.place {
            study.options_mut().set_code(moved.options().code());
        }
        (study.place, study.surveys) = (place.name.clone(), place.surveys.clone());
        (study.population, study.populations) = (moved.population, moved.populations);
        study.check()
    }

    /// These options answer an importer's doubts, so they do nothing without a file of surveys.
    fn name_unused_choices(&self) {
        let options = [
            ("--column", !self.column.is_empty()),
            ("--year", self.year.is_some()),
            ("--indicator", self.indicator.is_some()),
            ("--unit", self.unit.is_some()),
            ("--severe", self.severe.is_some()),
            ("--duplicates", self.duplicates.is_some()),
            ("--skip-invalid", self.skip_invalid),
        ];
        let given: Vec<_> = options.into_iter().filter(|(_, is_given)| *is_given).map(|(name, _)| name).collect();
        if !given.is_empty() {
            eprintln!("note: {}", message!(ids::NOT_USED, keys = given.join(", ")));
        }
    }

    /// The places in the data, or else the bundled ones; only one if `--place` names it.
    pub fn chosen_places(&self, more_files: &[PathBuf]) -> Result<Vec<Place>> {
        let files = [&self.files, more_files].concat();
        let is_bundled = files.is_empty() && self.world_bank.is_none();
        self.only_the_named(if is_bundled { bundled::all().cloned().collect() } else { self.read(&files, None)? })
    }

    fn only_the_named(&self, places: Vec<Place>) -> Result<Vec<Place>> {
        self.place.as_ref().map(|name| Ok(vec![find(&places, name)?.clone()])).unwrap_or(Ok(places))
    }

    /// `default` is the place that is used where the data hold several and none is named.
    fn read(&self, paths: &[PathBuf], default: Option<&String>) -> Result<Vec<Place>> {
        if let Some(address) = &self.world_bank {
            return if paths.is_empty() {
                world_bank::places(address)
            } else {
                Err(message!(ids::WORLD_BANK_AND_FILES))
            };
        }
        let (files, choices) = (read_files(paths)?, self.choices()?);
        let mut import = Import::read(&files, &choices)?;
        let is_among_several =
            |name: &&String| import.places.len() > 1 && !names::named(&import.places, name).is_empty();
        if let Some(name) = default.filter(|_| self.place.is_none()).filter(is_among_several) {
            // Its notes are then about that place alone.
            import = Import::read(&files, &Choices { wanted: Some(name.clone()), ..choices })?;
        }
        if let Some((doubt, cause)) = import.doubts.into_iter().next() {
            return Err(doubt
                .hint(&cause)
                .map_or(cause.clone(), |hint| message!(ids::IMPORT_DOUBT, cause = cause, hint = hint)));
        }
        for notice in import.notices.iter() {
            eprintln!("note: {notice}");
        }
        Ok(import.places)
    }

    fn choices(&self) -> Result<Choices> {
        let (roles, mut columns, mut years) = (Role::choices().collect::<Vec<_>>(), BTreeMap::new(), BTreeMap::new());
        for pair in &self.column {
            // A heading may have an equals sign of its own.
            let (heading, role) = pair.rsplit_once('=').map_or_else(|| name_and_value("--column", pair), Ok)?;
            if let Ok(year) = role.parse() {
                years.insert(heading.to_owned(), year);
            } else {
                let names: Vec<_> = roles.iter().map(|role| role.name()).collect();
                columns.insert(heading.to_owned(), roles[choice("role", role, &names)?]);
            }
        }
        Ok(Choices {
            columns,
            years,
            year: self.year,
            place: self.place.clone(),
            wanted: self.place.clone(),
            indicator: self.indicator.as_deref().and_then(Indicator::named),
            fractions: self.unit.as_ref().map(|unit| unit == "fraction"),
            counts: self.unit.as_ref().map(|unit| unit == "count"),
            includes_severe: self.severe.as_ref().map(|severe| severe == "included"),
            duplicates: self.duplicates.as_deref().map(|rule| match rule {
                "first" => Duplicates::First,
                "last" => Duplicates::Last,
                _ => Duplicates::Mean,
            }),
            skip_invalid: self.skip_invalid,
        })
    }
}

fn find<'a>(places: &'a [Place], name: &str) -> Result<&'a Place> {
    let found = names::the_one(places, name)?;
    found.ok_or_else(|| message!(ids::PLACE_NOT_IN_DATA, place = name, examples = examples(places)))
}

fn examples(places: &[Place]) -> String {
    let names: Vec<_> = places.iter().take(5).map(|place| place.name.as_str()).collect();
    names.join("; ") + if places.len() > names.len() { "; …" } else { "" }
}

fn read_files(paths: &[PathBuf]) -> Result<Vec<File>> {
    // A pipe has no size, and a missing file is reported when it is read.
    let size = |path: &PathBuf| (path.display().to_string(), path.metadata().map_or(0, |of| of.len() as usize));
    check_sizes(&paths.iter().map(size).collect::<Vec<_>>())?;
    paths
        .iter()
        .map(|path| {
            Ok(File { name: path.file_name().unwrap_or_default().to_string_lossy().into(), bytes: read_file(path)? })
        })
        .collect()
}

/// Stops just past the largest size allowed, which is enough for its reader to refuse it.
pub fn read_file(path: &Path) -> Result<Vec<u8>> {
    let read = || {
        let source: Box<dyn Read> =
            if path == Path::new("-") { Box::new(std::io::stdin()) } else { Box::new(std::fs::File::open(path)?) };
        let mut bytes = Vec::new();
        source.take((limits::FILE_MEGABYTES * limits::MEGABYTE + 1) as u64).read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    read().map_err(|error: std::io::Error| {
        message!(ids::CANNOT_READ, file = path.display().to_string(), cause = error.to_string())
    })
}
