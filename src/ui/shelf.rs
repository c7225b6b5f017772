//! The reader's own lessons. Every change is stored at once, and can be undone.

use leptos::prelude::*;

use super::store;
use crate::message::Result;
use crate::study::own_lesson::OwnLesson;

/// Undo goes back this many changes.
const MOST_UNDOS: usize = 50;

/// The lesson that is being made comes first.
type Lessons = Vec<OwnLesson>;

#[derive(Clone, Copy)]
pub struct Shelf {
    pub lessons: RwSignal<Lessons>,
    /// False if the browser has refused the lessons, which then last only for this visit.
    pub is_stored: RwSignal<bool>,
    /// Whether each view offers to be added to the lesson.
    pub is_building: RwSignal<bool>,
    past: RwSignal<Vec<Lessons>>,
    undone: RwSignal<Vec<Lessons>>,
}

impl Shelf {
    pub fn load() -> Self {
        let stored = store::lessons();
        Self {
            is_stored: RwSignal::new(stored.is_some()),
            lessons: RwSignal::new(stored.unwrap_or_default()),
            is_building: RwSignal::new(store::is_building()),
            past: RwSignal::default(),
            undone: RwSignal::default(),
        }
    }

    /// Takes over what another tab has stored. An undo would lose that, so there is none left.
    pub fn follow_storage(self) {
        let is_news = |stored: &Lessons| self.is_stored.get_untracked() && *stored != *self.lessons.read_untracked();
        if let Some(stored) = store::lessons().filter(is_news) {
            self.lessons.set(stored);
            self.past.write().clear();
            self.undone.write().clear();
        }
    }

    /// Returns the lesson that is being made.
    pub fn current(self) -> OwnLesson {
        self.lessons.read().first().cloned().unwrap_or_default()
    }

    pub fn set_building(self, is_building: bool) {
        store::keep_building(is_building);
        self.is_building.set(is_building);
    }

    /// Changes the lesson that is being made, or leaves it as it was and says why.
    pub fn edit(self, change: impl FnOnce(&mut OwnLesson)) -> Result<()> {
        let mut lesson = untrack(|| self.current());
        change(&mut lesson);
        lesson.check()?;
        self.replace([lesson].into_iter().chain(self.lessons.get_untracked().into_iter().skip(1)).collect());
        Ok(())
    }

    /// Makes this the lesson that is being made. The one before stays on the shelf, unless it is blank.
    pub fn take_up(self, lesson: OwnLesson) {
        let mut all = self.lessons.get_untracked();
        all.retain(|other| *other != lesson && *other != OwnLesson::default());
        all.insert(0, lesson);
        self.replace(all);
    }

    pub fn remove(self, lesson: &OwnLesson) {
        self.replace(self.lessons.get_untracked().into_iter().filter(|other| other != lesson).collect());
    }

    pub fn can_undo(self) -> bool {
        !self.past.read().is_empty()
    }

    pub fn can_redo(self) -> bool {
        !self.undone.read().is_empty()
    }

    pub fn undo(self) {
        self.travel(self.past, self.undone);
    }

    pub fn redo(self) {
        self.travel(self.undone, self.past);
    }

    fn travel(self, from: RwSignal<Vec<Lessons>>, to: RwSignal<Vec<Lessons>>) {
        let Some(lessons) = from.write().pop() else { return };
        to.write().push(self.lessons.get_untracked());
        self.store(lessons);
    }

    fn replace(self, lessons: Lessons) {
        let before = self.lessons.get_untracked();
        if lessons == before {
            return;
        }
        self.past.update(|past| {
            past.push(before);
            past.drain(..past.len().saturating_sub(MOST_UNDOS));
        });
        self.undone.write().clear();
        self.store(lessons);
    }

    fn store(self, lessons: Lessons) {
        self.is_stored.set(store::keep_lessons(&lessons));
        self.lessons.set(lessons);
    }
}
