//! The page: Leptos views over the same analyses that the command line runs.

#[macro_use]
mod words;

mod chart;
mod dialogs;
mod host;
mod job;
mod labels;
mod shell;
mod state;
mod store;
mod views;
mod widgets;

pub fn start() {
    leptos::mount::mount_to_body(|| {
        state::App::start();
        shell::shell()
    });
}
