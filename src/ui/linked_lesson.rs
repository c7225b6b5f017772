//! An educator's own lesson, on its way into a link and back.
//!
//! The page's own link has a short name for the lesson, since every tab and menu holds a copy of that link. Its address
//! carries the whole lesson, so that it opens on another device.

use std::cell::RefCell;
use std::sync::Arc;

use super::store;
use crate::message::{Result, ids};
use crate::numerics::fingerprint::fingerprint;
use crate::study::own_lesson::{OwnLesson, is_packed};
use crate::study::{Link, Page, Route, lessons};
use crate::{limits, message};

/// It starts the short name of such a lesson.
const OWN: &str = "own.";

/// A lesson that can be played.
pub struct Playable {
    pub lesson: OwnLesson,
    name: String,
    packed: String,
}

// Back may lead to any lesson of this visit.
thread_local!(static OPENED: RefCell<Vec<Arc<Playable>>> = RefCell::default());

impl Playable {
    pub fn of(lesson: &OwnLesson) -> Result<Self> {
        Ok(Self::new(lesson.clone(), lesson.pack()?))
    }

    fn new(lesson: OwnLesson, packed: String) -> Self {
        Self { lesson, name: format!("{OWN}{:x}", fingerprint(&packed)), packed }
    }

    /// Returns the link that opens the lesson at its start, however long that link is.
    pub fn start(&self) -> Link {
        let mut link = Link::default();
        link.set_route(Route::MyLesson);
        link.page.lesson = Some((self.packed.clone(), 0));
        link
    }

    pub fn fits_a_link(&self) -> bool {
        self.packed.len() <= limits::LINKED_LESSON_BYTES
    }

    /// Returns the page's link to a screen. It is `None` after the last.
    pub fn link(&self, screen: usize, page: &Page) -> Option<Link> {
        let link = self.lesson.steps[self.lesson.screens().get(screen)?.step].link().ok()?;
        Some(Link { page: Page { lesson: Some((self.name.clone(), screen)), ..page.clone() }, ..link })
    }

    /// Lets the lesson be found by its short name, also after a reload.
    pub fn open(self) -> Arc<Self> {
        store::keep_playing(&self.packed);
        let opened = Arc::new(self);
        OPENED.with_borrow_mut(|all| {
            all.retain(|other| other.name != opened.name);
            all.push(opened.clone());
        });
        opened
    }
}

fn unpack(packed: &str) -> Result<Playable> {
    Ok(Playable::new(OwnLesson::unpack(packed)?, packed.into()))
}

/// Returns the educator's lesson that a page is playing.
pub fn playing(page: &Page) -> Option<Arc<Playable>> {
    let (name, _) = page.lesson.as_ref().filter(|(name, _)| name.starts_with(OWN))?;
    let opened = OPENED.with_borrow(|all| all.iter().find(|lesson| lesson.name == *name).cloned());
    opened.or_else(|| unpack(&store::playing()?).ok().filter(|lesson| lesson.name == *name).map(Playable::open))
}

/// Returns the link of the screen that a page has reached, in a lesson of either kind.
pub fn screen_link(page: &Page, language: &str) -> Option<Link> {
    let (name, screen) = page.lesson.as_ref()?;
    match lessons::find(name) {
        Some(lesson) => lesson.link_in(*screen, language).map(|link| Link { page: page.clone(), ..link }),
        None => playing(page)?.link(*screen, page),
    }
}

/// Returns the link with its whole lesson, if that fits.
pub fn packed(mut link: Link) -> Link {
    if let Some((lesson, (name, _))) =
        playing(&link.page).filter(|lesson| lesson.fits_a_link()).zip(link.page.lesson.as_mut())
    {
        name.clone_from(&lesson.packed);
    }
    link
}

/// Opens the lesson that an address holds or names. If that fails, the link is left with no lesson.
pub fn unpack_into(link: &mut Link) -> Result<()> {
    let is_own = |(name, _): &mut (String, usize)| is_packed(name) || name.starts_with(OWN);
    let named = playing(&link.page);
    let Some((name, screen)) = link.page.lesson.take_if(is_own) else { return Ok(()) };
    let lesson = match named {
        Some(lesson) => lesson,
        None if is_packed(&name) => unpack(&name)?.open(),
        None => return Err(message!(ids::OWN_LESSON_NOT_IN_LINK)),
    };
    let last = lesson.lesson.screens().len().saturating_sub(1);
    let own = lesson.link(screen.min(last), &link.page).ok_or(message!(ids::OWN_LESSON_EMPTY))?;
    if link.route() == Route::MyLesson {
        *link = own;
    } else {
        link.page = own.page;
        // A large set is in the lesson, and not in the address.
        if link.study.places.is_empty() && link.study.among == own.study.among {
            link.study.places = own.study.places;
        }
    }
    Ok(())
}

/// Returns the link as it is passed on: one view, with no name that only this tab knows.
pub fn left_out(mut link: Link) -> Link {
    link.page.lesson.take_if(|(name, _)| name.starts_with(OWN));
    link
}
