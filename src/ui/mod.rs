//! The page: Leptos views over the same analyses that the command line runs.

#[macro_use]
mod words;

mod address;
mod changes;
mod chart;
mod dialogs;
mod history;
mod host;
mod job;
mod labels;
mod lead;
mod linked_lesson;
mod linked_set;
mod members;
mod money;
mod moving;
mod offered;
mod offline;
mod outgoing;
mod papers;
mod place_sets;
mod planning;
mod provenance;
mod renewal;
mod sections;
mod settings;
mod shelf;
mod shell;
mod sliders;
mod starters;
mod state;
mod store;
mod teaching;
mod telling;
mod views;
mod widgets;
mod world_bank;

pub fn start() {
    leptos::mount::mount_to_body(|| {
        // A text that is entered as the page is left must come before the history notes its last address.
        widgets::watch_presses();
        state::App::start();
        shell::shell()
    });
}
