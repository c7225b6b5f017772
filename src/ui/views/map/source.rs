//! Where a set's outlines come from: a file that the user has dropped, or the site's own, fetched when first needed.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use crate::data::Place;
use crate::data::bundled::PROVINCE_SET;
use crate::data::outlines::{Atlas, Match, Outlines, match_areas};
use crate::message;
use crate::message::{Message, Result, ids};
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::store::outlines;
use crate::ui::widgets::focus;
use crate::ui::words::in_sequence;
use crate::wire::{self, Reading};

#[derive(Clone, Copy)]
pub struct Source {
    pub outlines: RwSignal<Option<Arc<Outlines>>>,
    pub atlas: Memo<Option<Atlas>>,
    pub is_own: RwSignal<bool>,
    pub is_loading: RwSignal<bool>,
    pub failure: RwSignal<Option<Message>>,
    set: Memo<Option<String>>,
    changed: Trigger,
}

impl Source {
    pub fn start(set: Memo<Option<String>>, atlas: Memo<Option<Atlas>>) -> Self {
        let source = Self {
            outlines: RwSignal::new(None),
            atlas,
            is_own: RwSignal::new(false),
            is_loading: RwSignal::new(false),
            failure: RwSignal::new(None),
            set,
            changed: Trigger::new(),
        };
        Effect::new(move || {
            source.changed.track();
            let own = outlines::of(&source.set_name());
            let wanted = atlas.get().filter(|_| own.is_none());
            source.is_own.set(own.is_some());
            source.is_loading.set(wanted.is_some());
            source.failure.set(None);
            source.outlines.set(own);
            wanted.into_iter().for_each(|wanted| spawn_local(source.load(wanted)));
        });
        source
    }

    fn set_name(self) -> String {
        self.set.get().unwrap_or(PROVINCE_SET.into())
    }

    async fn load(self, atlas: Atlas) {
        let text = host::fetch_text(&format!("map-{}.json", atlas.name())).await;
        let text = text.map_err(|error| message!(ids::MAP_NOT_LOADED, cause = host::cause(&error)));
        let outlines = text.and_then(|text| wire::decode(&text.as_string().unwrap_or_default()));
        // The reader may have gone on to another set, or another view.
        if self.atlas.try_get_untracked() == Some(Some(atlas)) && !self.is_own.get_untracked() {
            self.failure.set(outlines.as_ref().err().cloned());
            self.outlines.set(outlines.ok().map(Arc::new));
            self.is_loading.set(false);
        }
    }

    /// A file that cannot be read, or that has none of the `places`, leaves the map as it was.
    pub fn take(self, files: Vec<File>, places: Arc<Vec<Place>>) {
        let set = untrack(|| self.set_name());
        self.is_loading.set(true);
        spawn_local(async move {
            let read: Result<Vec<Outlines>> = host::read(Reading::Outlines, files.into_iter().take(1).collect()).await;
            self.is_loading.try_set(false);
            match read.and_then(|mut all| usable(all.pop(), &places)) {
                Ok(outlines) => {
                    self.replace(set, Some(Arc::new(outlines)));
                    // A first map appears above the ranking, which on a phone is far from the button.
                    request_animation_frame(|| focus(".map-zone .choices :checked"));
                }
                Err(cause) => _ = self.failure.try_set(Some(cause)),
            }
        });
    }

    pub fn forget(self) {
        self.replace(untrack(|| self.set_name()), None);
    }

    fn replace(self, set: String, new: Option<Arc<Outlines>>) {
        let (old, id) = (outlines::of(&set), if new.is_some() { ids::MAP_REPLACED } else { ids::MAP_REMOVED });
        let warning = (!outlines::write(&set, new)).then(|| t!(ids::MAP_NOT_STORED));
        self.changed.notify();
        if old.is_some() {
            app().offer_undo(in_sequence([Some(t!(id)), warning]), move || {
                outlines::write(&set, old.clone());
                self.changed.notify();
            });
        } else if let Some(warning) = warning {
            app().tell(warning);
        }
    }
}

fn usable(outlines: Option<Outlines>, places: &[Place]) -> Result<Outlines> {
    let matches = outlines.as_ref().map(|outlines| match_areas(outlines, places)).unwrap_or_default();
    let names = places.iter().take(3).map(|place| place.name.as_str()).collect::<Vec<_>>().join("; ");
    let is_in_doubt = matches.iter().any(|of| matches!(of, Match::Doubtful(_)));
    let cause = if is_in_doubt { message!(ids::MAP_ALL_DOUBTFUL) } else { message!(ids::MAP_NO_MATCH, names = names) };
    outlines.filter(|_| matches.iter().any(|of| of.place().is_some())).ok_or(cause)
}
