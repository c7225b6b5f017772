//! Line drawings on a 24-point square.

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Outlook,
    Help,
    Compare,
    More,
    Rates,
    Trust,
    Drivers,
    Places,
    Model,
    Learn,
    Paper,
    Share,
    Theme,
    Close,
    Reset,
    Down,
    Sprout,
}

pub fn icon(icon: Icon) -> AnyView {
    let path = match icon {
        Icon::Outlook => "M3 4v16h18M7 8l4 4 3-2 6 5",
        Icon::Help => "M3 12h18a9 8 0 0 1-18 0zM9 8c0-2 2-2 2-4M14 8c0-2 2-2 2-4",
        Icon::Compare => "M5 20v-7M12 20V4M19 20V9",
        Icon::More => "M4 7h16M4 12h16M4 17h16",
        Icon::Rates => "M4 8h16M4 16h16M9 5v6M15 13v6",
        Icon::Trust => "M12 4v16M8 4h8M8 20h8M12 12m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
        Icon::Drivers => "M4 6h16M4 12h10M4 18h5",
        Icon::Places => {
            "M12 21s7-6.2 7-11.5a7 7 0 0 0-14 0C5 14.8 12 21 12 21zM12 9.5m-2.2 0a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0"
        }
        Icon::Model => "M3 4h7v6H3zM14 14h7v6h-7zM10 7h7.5v7M6.5 10v7H14",
        Icon::Learn => "M12 6c-2-1.5-5-2-9-1.5v14c4-.5 7 0 9 1.5 2-1.5 5-2 9-1.5v-14C17 4 14 4.5 12 6zv14",
        Icon::Paper => "M5 3h10l4 4v14H5zM9 11h6M9 16h6",
        Icon::Share => "M12 15V3M8 7l4-4 4 4M5 12v8h14v-8",
        Icon::Theme => "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z",
        Icon::Close => "M6 6l12 12M18 6 6 18",
        Icon::Reset => "M4 4v6h6M4.5 10A8 8 0 1 1 5 16",
        Icon::Down => "m6 9 6 6 6-6",
        Icon::Sprout => "M12 21v-8M12 14c0-6 3-10 9-10 0 6-3 10-9 10zM12 17c0-5-3-8-9-8 0 5 3 8 9 8z",
    };
    view! {
        <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d=path />
        </svg>
    }
    .into_any()
}
