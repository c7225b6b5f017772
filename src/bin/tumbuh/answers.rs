//! The options that tell the importer what a table holds.

use clap::Args;
use tumbuh::data::Indicator;
use tumbuh::data::import::{Answers, Coding, ColumnAnswer, Content, Duplicates, LabelAnswer, Rows, ValueUnit};
use tumbuh::message;
use tumbuh::message::{Result, ids};
use tumbuh::models::choice;

use crate::pairs::name_and_value;

#[derive(Args)]
#[command(next_help_heading = "Data")]
pub struct AnswerOptions {
    /// What a column holds: an indicator's name, place, code, parent, year, measured, under_five, indicator, value,
    /// subgroup, survey or ignore; or the year, the unit or place:NAME of its figures. For children: sex, age,
    /// birth_date, visit_date, body_weight, height, position, muac, oedema, haz, waz, whz, child_id, team, cluster,
    /// stratum, resident or weight (the sampling weight); or how it is written, such as day-first, g or 1-girl.
    /// '#3' is the third column
    #[arg(long, value_name = "HEADING=ROLE")]
    column: Vec<String>,
    /// What the rows with this text hold: an indicator's name, measured, under_five or ignore
    #[arg(long, value_name = "TEXT=ROLE")]
    rows: Vec<String>,
    /// Read only the rows that have this text in this column
    #[arg(long, value_name = "HEADING=TEXT")]
    only: Vec<String>,
    /// Whether to read one line: read or ignore
    #[arg(long, value_name = "LINE=ROLE")]
    row: Vec<String>,
    /// Read only this sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Vec<String>,
    /// The last line of the headings, or 0 if there are none
    #[arg(long, value_name = "LINE")]
    heading: Option<usize>,
    /// The headings over the figures are the names of places
    #[arg(long)]
    places_across: bool,
    /// Add up the columns of one indicator, such as those of boys and girls
    #[arg(long)]
    add_columns: bool,
    /// Read hidden sheets, rows and columns too
    #[arg(long)]
    hidden: bool,
    /// The year of a table that names none
    #[arg(long)]
    year: Option<i32>,
    /// The date of measuring, for children whose rows have none
    #[arg(long, value_name = "YYYY-MM-DD")]
    date: Option<String>,
    /// Which z-scores to use, where a list has its own and the measurements [default: own in import, else computed]
    #[arg(long, value_parser = ["own", "computed"])]
    z_scores: Option<String>,
    /// The indicator of a table that names none
    #[arg(long, value_parser = Indicator::ALL.map(Indicator::name))]
    indicator: Option<String>,
    /// What figures are, where that is not clear
    #[arg(long, value_parser = ValueUnit::ALL.map(ValueUnit::name))]
    unit: Option<String>,
    /// Whether wasting and stunting include their severe cases
    #[arg(long, value_parser = ["included", "separate"])]
    severe: Option<String>,
    /// Whether a 0 is a real result, or stands for a missing one
    #[arg(long, value_parser = ["real", "missing"])]
    zeros: Option<String>,
    /// Which of two conflicting figures to keep
    #[arg(long, value_parser = ["first", "last", "mean"])]
    duplicates: Option<String>,
    /// Leave out figures that are not percentages, instead of stopping
    #[arg(long)]
    skip_invalid: bool,
}

impl AnswerOptions {
    /// These options do nothing without a file of surveys.
    pub fn name_as_unused(&self) {
        let options = [
            ("--column", !self.column.is_empty()),
            ("--rows", !self.rows.is_empty()),
            ("--only", !self.only.is_empty()),
            ("--row", !self.row.is_empty()),
            ("--sheet", !self.sheet.is_empty()),
            ("--heading", self.heading.is_some()),
            ("--places-across", self.places_across),
            ("--add-columns", self.add_columns),
            ("--hidden", self.hidden),
            ("--year", self.year.is_some()),
            ("--date", self.date.is_some()),
            ("--z-scores", self.z_scores.is_some()),
            ("--indicator", self.indicator.is_some()),
            ("--unit", self.unit.is_some()),
            ("--severe", self.severe.is_some()),
            ("--zeros", self.zeros.is_some()),
            ("--duplicates", self.duplicates.is_some()),
            ("--skip-invalid", self.skip_invalid),
        ];
        let given: Vec<_> = options.into_iter().filter(|(_, is_given)| *is_given).map(|(name, _)| name).collect();
        if !given.is_empty() {
            eprintln!("note: {}", message!(ids::NOT_USED, keys = given.join(", ")));
        }
    }

    pub fn answers(&self, place: &Option<String>) -> Result<Answers> {
        let mut answers = Answers::default();
        (answers.place, answers.wanted) = (place.clone(), place.clone());
        (answers.only_sheets, answers.skip_invalid) = (self.sheet.clone(), self.skip_invalid);
        answers.duplicates = self.duplicates.as_deref().map(|rule| match rule {
            "first" => Duplicates::First,
            "last" => Duplicates::Last,
            _ => Duplicates::Mean,
        });
        answers.uses_own_scores = self.z_scores.as_ref().map(|which| which == "own");
        let sheet = &mut answers.every_sheet;
        sheet.measured_on.clone_from(&self.date);
        (sheet.heading_line, sheet.year) = (self.heading, self.year);
        (sheet.has_places_across, sheet.reads_hidden) = (self.places_across, self.hidden);
        sheet.adds_columns = self.add_columns;
        sheet.indicator = self.indicator.as_deref().and_then(Indicator::named);
        sheet.fractions = self.unit.as_ref().map(|unit| unit == "fraction");
        sheet.counts = self.unit.as_ref().map(|unit| unit == "count");
        sheet.includes_severe = self.severe.as_ref().map(|severe| severe == "included");
        sheet.zeros_are_real = self.zeros.as_ref().map(|zeros| zeros == "real");
        for pair in &self.column {
            let (heading, role) = split("--column", pair)?;
            tell(sheet.columns.entry(heading.into()).or_default(), role)?;
        }
        for pair in &self.rows {
            let (text, role) = split("--rows", pair)?;
            sheet.labels.push(LabelAnswer::new(None, text, one_of(Rows::choices(), Rows::name, role)?));
        }
        for pair in &self.only {
            let (heading, text) = name_and_value("--only", pair)?;
            sheet.labels.push(LabelAnswer::new(Some(heading.into()), text, Rows::Only));
        }
        for pair in &self.row {
            let (line, role) = split("--row", pair)?;
            let line = line.parse().map_err(|_| message!(ids::NOT_A_NUMBER, name = "--row", value = line))?;
            sheet.lines.insert(line, choice("role", role, &["ignore", "read"])? == 1);
        }
        Ok(answers)
    }
}

/// A heading may have an equals sign of its own.
fn split<'a>(option: &str, pair: &'a str) -> Result<(&'a str, &'a str)> {
    pair.rsplit_once('=').map_or_else(|| name_and_value(option, pair), Ok)
}

fn tell(column: &mut ColumnAnswer, role: &str) -> Result<()> {
    if let Ok(year) = role.parse() {
        column.year = Some(year);
    } else if let Some(place) = role.strip_prefix("place:") {
        column.place = Some(place.into());
    } else if let Some(unit) = ValueUnit::ALL.into_iter().find(|unit| unit.name() == role) {
        column.unit = Some(unit);
    } else if let Some(coding) = Coding::ALL.iter().find(|coding| coding.name() == role) {
        column.coding = Some(*coding);
    } else {
        column.content = Some(one_of(Content::choices(), Content::name, role)?);
    }
    Ok(())
}

fn one_of<T: Copy>(all: impl Iterator<Item = T>, name: fn(T) -> &'static str, given: &str) -> Result<T> {
    let all: Vec<_> = all.collect();
    Ok(all[choice("role", given, &all.iter().copied().map(name).collect::<Vec<_>>())?])
}
