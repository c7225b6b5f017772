//! The name, the sections, and the switches for language, theme and sharing.

use leptos::prelude::*;

use super::menu;
use crate::message::ids;
use crate::study::{Link, Page};
use crate::text::Language;
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{Icon, button, focus, icon};
use crate::ui::words::LANGUAGE;
use crate::ui::{host, store};

pub fn view() -> impl IntoView {
    let other = if LANGUAGE.get() == Language::English { Language::Indonesian } else { Language::English };
    let switch = move |_| {
        store::keep_language(other.code());
        let mut link = app().link.get_untracked();
        link.page.lang = Some(other.code().into());
        app().go(link);
    };
    let code = other.code().to_uppercase();
    let home = || Link { page: Page { lang: app().page.get().lang, ..Page::default() }, ..Link::opening() }.guarded();
    view! {
        <header>
            {button(t!(ids::SKIP), "skip", focus_heading)}
            <a class="brand" href=home>
                {icon(Icon::Sprout)}
                "Tumbuh"
            </a>
            {menu::view()}
            <div class="actions">
                <button
                    type="button"
                    class="quiet round"
                    lang=other.code()
                    aria-label=format!("{code}: {}", other.say(&crate::message!(ids::LANGUAGE)))
                    on:click=switch
                >
                    {code.clone()}
                </button>
                <button type="button" class="quiet round" aria-label=t!(ids::THEME) on:click=|_| host::toggle_theme()>
                    {icon(Icon::Theme)}
                </button>
                <button type="button" on:click=|_| app().dialog.set(Some(Dialog::Share))>
                    {icon(Icon::Share)}
                    {t!(ids::SHARE)}
                </button>
            </div>
        </header>
    }
}

pub(super) fn focus_heading() {
    focus("h1");
}
