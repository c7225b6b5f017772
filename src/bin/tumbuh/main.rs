//! The command line: a CSV on standard output, and messages on standard error.

mod answers;
mod commands;
mod data;
mod measure;
mod model_file;
mod notes;
mod options;
mod pairs;
mod world_bank;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use tumbuh::analysis::{Inquiry, Question};
use tumbuh::data::places_table;
use tumbuh::message::{Message, Result};
use tumbuh::study::{Route, file, papers};

use crate::commands::Command;

fn main() -> ExitCode {
    match run(Command::parse()) {
        Ok(output) => match std::io::stdout().write_all(output.as_bytes()) {
            // A reader such as `head` may stop early.
            Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => fail(&error),
            _ => ExitCode::SUCCESS,
        },
        Err(message) => fail(&message),
    }
}

fn fail(cause: &dyn std::fmt::Display) -> ExitCode {
    eprintln!("error: {cause}");
    ExitCode::FAILURE
}

fn run(command: Command) -> Result<String> {
    let (route, options, own) = command.parts();
    if let Some(threads) = options.threads {
        // Results do not depend on the pool, so the default one will do if this cannot start.
        rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global().ok();
    }
    // For these two, the first bare argument is one more file, not a study.
    let with_the_first =
        |files: &[PathBuf]| options.study.iter().map(Into::into).chain(files.iter().cloned()).collect::<Vec<_>>();
    if let Command::Measure { files, output, .. } = &command {
        return output.print(&options.data.measurements(&with_the_first(files))?);
    }
    if let Command::Import { files, json, explain, .. } = &command {
        let files = with_the_first(files);
        if *explain {
            return Ok(options.data.explain(&files)?.to_csv());
        }
        let places = options.data.chosen_places(&files)?;
        return Ok(if *json {
            serde_json::to_string(&places).expect("places are plain data")
        } else {
            places_table(&places).to_csv()
        });
    }
    // A link to a divided budget holds the whole set, as its command does.
    let is_for_a_set = |name: &String| Route::named(name).ok().filter(|route| *route == Route::Allocate);
    let linked = if let Command::Link { view, .. } = &command { view.as_ref().and_then(is_for_a_set) } else { None };
    let mut link = options.link(route.or(linked), own)?;
    if let Command::Paper(_) = command {
        return Ok(papers::table(link.study.spec()?, &Message::to_string)?.to_csv());
    }
    if let Command::Model(_) = command {
        return model_file::print(&link.study);
    }
    if let Command::Link { view, base, json, .. } = &command {
        link.set_route(view.as_deref().map_or(Ok(link.route()), Route::named)?);
        // A link that cannot be opened is better refused here.
        Question::check_runnable(&link.study)?;
        let base = base.as_deref().or_else(|| Some(options.study.as_ref()?.split_once('#')?.0)).unwrap_or("");
        return Ok(if *json { file::write(&link) } else { format!("{base}{}\n", link.guarded()) });
    }
    link.set_route(route.expect("every other command has a view"));
    let question = Inquiry::of_link(&link).expect("every other command asks a question");
    let answer = question.ask(&link.study, &|_| {})?;
    let (unused, notices) = (question.unused(&link.study), answer.to_notices());
    // The fit names what it could not use, too.
    let unused = unused.filter(|unused| !notices.contains(unused));
    for notice in notes::about(&link).into_iter().chain(unused).chain(notices) {
        eprintln!("note: {notice}");
    }
    Ok(answer.to_table_with(link.study.options()).to_csv())
}
