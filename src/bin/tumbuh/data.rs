//! `--data` and `--place`.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;
use tumbuh::data::import::{Audit, Doubt, File, Import, Measurements, check_sizes};
use tumbuh::data::world_bank::{ADDRESS, Download};
use tumbuh::data::{Place, bundled, names};
use tumbuh::message::{Message, Result, ids};
use tumbuh::study::{Route, Study, View, read_labelled_series};
use tumbuh::table::Table;
use tumbuh::text::Language;
use tumbuh::{limits, message};

use crate::answers::AnswerOptions;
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
    #[command(flatten)]
    answers: AnswerOptions,
}

impl DataOptions {
    /// For a view of a set, and with no `--place`, every place in the data goes in.
    pub fn put_into(&self, study: &mut Study, route: Option<Route>) -> Result<()> {
        let takes_a_set = matches!(route.map(Route::nearest_view), Some(View::Backtest | View::Compare));
        if self.files.is_empty() || study.spec()?.surveys.is_none() {
            self.answers.name_as_unused();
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
        let counts_lives = matches!(route, Some(Route::View(View::Plan | View::Budget) | Route::Allocate));
        let (places, mut deaths) = match &self.world_bank {
            Some(address) if counts_lives && self.files.is_empty() => {
                world_bank::places(address, Download::with_mortality())?
            }
            _ => (self.read(&self.files, (!takes_a_set).then_some(&study.place))?, BTreeMap::new()),
        };
        if takes_a_set {
            study.places = match &self.place {
                Some(name) => vec![names::as_member_of(find(&places, name)?, &places)],
                None => places,
            };
            deaths.retain(|name, _| study.places.iter().any(|place| place.name == *name));
            deaths.append(&mut study.planning.deaths_by_place);
            study.planning.deaths_by_place = deaths;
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
        let place = &names::as_member_of(place, &places);
        let moved = study.at_place(place);
        study.planning.deaths = moved.planning.deaths.or(deaths.remove(&place.name)).or(study.planning.deaths);
        if !place.code.is_empty() || place.name != study.place {
            study.options_mut().set_code(moved.options().code());
        }
        (study.place, study.surveys) = (place.name.clone(), place.surveys.clone());
        (study.population, study.populations) = (moved.population, moved.populations);
        study.check()
    }

    /// The places in the data, or else the bundled ones; only one if `--place` names it.
    pub fn chosen_places(&self, more_files: &[PathBuf]) -> Result<Vec<Place>> {
        let files = [&self.files, more_files].concat();
        let is_bundled = files.is_empty() && self.world_bank.is_none();
        let places = if is_bundled { bundled::all().cloned().collect() } else { self.read(&files, None)? };
        self.place.as_ref().map(|name| Ok(vec![find(&places, name)?.clone()])).unwrap_or(Ok(places))
    }

    /// What became of every number in the files. A doubt is only a note here, since the table shows its cause.
    pub fn explain(&self, more_files: &[PathBuf]) -> Result<Table> {
        let audit = Audit::of(&read_files(&[&self.files, more_files].concat())?, &self.answers.answers(&self.place)?)?;
        let Import { doubts, notices, .. } = audit.import();
        doubts.iter().map(with_hint).chain(notices.iter().cloned()).for_each(|notice| eprintln!("note: {notice}"));
        Ok(audit.table())
    }

    /// The children in the files. `--place` names the place of a list that names none.
    pub fn measurements(&self, more_files: &[PathBuf]) -> Result<Measurements> {
        Measurements::read(&read_files(&[&self.files, more_files].concat())?, &self.answers.answers(&self.place)?)
    }

    /// With `default`, only one place will be used. It is that one where the data hold several and none is named.
    fn read(&self, paths: &[PathBuf], default: Option<&String>) -> Result<Vec<Place>> {
        if let Some(address) = &self.world_bank {
            return if paths.is_empty() {
                Ok(world_bank::places(address, Download::default())?.0)
            } else {
                Err(message!(ids::WORLD_BANK_AND_FILES))
            };
        }
        let (files, mut answers) = (read_files(paths)?, self.answers.answers(&self.place)?);
        let audit = Audit::of(&files, &answers)?;
        let default = default.filter(|_| self.place.is_none() && audit.import().places.len() > 1);
        let country = default.and(audit.main_place()).map(|place| place.name.clone());
        let mut import = audit.into_import();
        if let Some(name) = country.as_ref().or(default).filter(|name| !names::named(&import.places, name).is_empty()) {
            // Its notes are then about that place alone.
            answers.wanted = Some(name.clone());
            import = Audit::of(&files, &answers)?.into_import();
        }
        if let Some(doubt) = import.doubts.first() {
            return Err(with_hint(doubt));
        }
        for notice in import.notices.iter() {
            eprintln!("note: {notice}");
        }
        import.places.retain(|place| country.as_ref().is_none_or(|name| *name == place.name));
        Ok(import.places)
    }
}

fn with_hint((doubt, cause): &(Doubt, Message)) -> Message {
    doubt.with_hint(cause)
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
