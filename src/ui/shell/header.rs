//! The name, the sections, and the switches for language, theme and sharing.

use super::{focus_heading, menu};
use crate::study::{Link, Page};
use crate::text::Language;
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{button, icon};
use crate::ui::words::LANGUAGE;
use crate::ui::{host, store};
use leptos::prelude::*;

pub fn view() -> impl IntoView {
    let other = if LANGUAGE.get() == Language::English { Language::Indonesian } else { Language::English };
    let switch = move |_| {
        store::keep_language(other.code());
        let mut link = app().link.get_untracked();
        link.page.lang = Some(other.code().into());
        app().go(link);
    };
    let home = || Link { page: Page { lang: app().page.get().lang, ..Page::default() }, ..Link::opening() }.to_string();
    view! {
        <header>
            {button(t!("skip"), "skip", focus_heading)}
            <a class="brand" href=home>
                {icon("sprout")}
                "Tumbuh"
            </a>
            {menu::sections()}
            <div class="actions">
                <button
                    type="button"
                    class="quiet round"
                    lang=other.code()
                    aria-label=other.say(&crate::message!("language"))
                    on:click=switch
                >
                    {other.code().to_uppercase()}
                </button>
                <button type="button" class="quiet round" aria-label=t!("theme") on:click=|_| host::toggle_theme()>
                    {icon("theme")}
                </button>
                <button type="button" on:click=|_| app().dialog.set(Some(Dialog::Share))>
                    {icon("share")}
                    {t!("share")}
                </button>
            </div>
        </header>
    }
}
