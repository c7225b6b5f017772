//! The map itself, under a finger, a pointer or the keyboard.

use std::sync::Arc;

use leptos::html::Div;
use leptos::prelude::*;

use super::classes::Classes;
use super::drawing::Placed;
use crate::message::ids;
use crate::ui::widgets::focus;

const LARGEST_ZOOM: i32 = 8;

/// `open` takes a place's position in the set.
pub fn view(placed: Memo<Option<Arc<Placed>>>, classes: Memo<Option<Classes>>, open: Callback<usize>) -> AnyView {
    let (current, zoom, window) = (RwSignal::new(None::<usize>), RwSignal::new(1), NodeRef::<Div>::new());
    let with = move |read: &dyn Fn(&Placed, &Classes) -> Option<String>| {
        read(placed.read().as_ref()?, classes.read().as_ref()?)
    };
    let open_area = move |area: Option<usize>| {
        let place = placed.with_untracked(|placed| *placed.as_ref()?.places.get(area?)?);
        place.into_iter().for_each(|place| open.run(place));
    };
    let press = move |event: leptos::ev::KeyboardEvent| {
        let Some((area, placed)) = area_of(&event).zip(placed.get_untracked()) else { return };
        match event.key().as_str() {
            "Enter" => open_area(Some(area)),
            key if key.starts_with("Arrow") => {
                event.prevent_default();
                neighbour(&placed, area, key).into_iter().for_each(|next| focus(&format!("[data-area='{next}']")));
            }
            _ => {}
        }
    };
    let zoom_button = move |sign: &'static str, label: String, next: fn(i32) -> i32| {
        let is_at_end = move || !(1..=LARGEST_ZOOM).contains(&next(zoom.get()));
        let change = move |_| {
            let (before, after) = (zoom.get_untracked(), next(zoom.get_untracked()).clamp(1, LARGEST_ZOOM));
            keep_centre(window, before, after);
            zoom.set(after);
        };
        view! {
            <button
                type="button"
                class="quiet round"
                aria-label=label
                aria-disabled=move || is_at_end().to_string()
                on:click=change
            >
                {sign}
            </button>
        }
    };
    let readout =
        move || with(&|placed, classes| Some(classes.shades.get((*placed.places.get(current.get()?)?)?)?.label()));
    let shape = move || with(&|placed, _| Some((1.0 / placed.height_over_width()).to_string())).unwrap_or_default();
    let outline = move || with(&|placed, _| Some(placed.visible_path(placed.outlines.areas.get(current.get()?)?)));
    view! {
        <div
            class="map"
            node_ref=window
            style:aspect-ratio=shape
            on:click=move |event| open_area(area_of(&event))
            on:pointerover=move |event| current.set(area_of(&event))
            on:pointerleave=move |_| current.set(None)
            on:focusin=move |event| current.set(area_of(&event))
            on:focusout=move |_| _ = current.try_set(None)
            on:keydown=press
        >
            <svg
                role="group"
                aria-label=move || with(&|_, classes| Some(t!(ids::MAP_LABEL, title = classes.title.as_str())))
                viewBox=move || with(&|placed, _| Some(placed.view_box()))
                width=move || format!("{}%", 100 * zoom.get())
            >
                <g inner_html=move || with(&|placed, classes| Some(placed.paths(classes, true)))></g>
                <path class="current" d=outline></path>
            </svg>
        </div>
        <div class="map-bar">
            <p class:hint=move || current.read().is_none()>{move || readout().unwrap_or_else(|| t!(ids::MAP_HOW))}</p>
            {zoom_button("−", t!(ids::MAP_ZOOM_OUT), |zoom| zoom / 2)}
            {zoom_button("+", t!(ids::MAP_ZOOM), |zoom| zoom * 2)}
        </div>
    }
    .into_any()
}

fn area_of(event: &web_sys::Event) -> Option<usize> {
    event_target::<web_sys::Element>(event).get_attribute("data-area")?.parse().ok()
}

/// Scrolls, once the map has its new size, so that the same spot is in the middle.
fn keep_centre(window: NodeRef<Div>, before: i32, after: i32) {
    let Some(window) = window.get_untracked() else { return };
    let moved = |scrolled: i32, size: i32| (scrolled + size / 2) * after / before - size / 2;
    let (left, top) =
        (moved(window.scroll_left(), window.client_width()), moved(window.scroll_top(), window.client_height()));
    request_animation_frame(move || window.scroll_to_with_x_and_y(left.into(), top.into()));
}

/// Left and right go through every place from west to east. Up and down go to the nearest that way.
fn neighbour(placed: &Placed, from: usize, key: &str) -> Option<usize> {
    let [x, y] = placed.outlines.areas[from].centre;
    let distance = |to: usize| {
        let [east, south] = [placed.outlines.areas[to].centre[0] - x, placed.outlines.areas[to].centre[1] - y];
        // Of areas on one meridian, the later counts as further east.
        let east_in_order = east + (to as f64 - from as f64) * 1e-6;
        let (ahead, aside) = match key {
            "ArrowRight" => (east_in_order, 0.0),
            "ArrowLeft" => (-east_in_order, 0.0),
            "ArrowDown" => (south, east),
            _ => (-south, east),
        };
        (ahead > 0.0).then_some((to, ahead + 2.0 * aside.abs()))
    };
    let others = (0..placed.places.len()).filter(|&area| placed.places[area].is_some());
    others.filter_map(distance).min_by(|a, b| a.1.total_cmp(&b.1)).map(|(area, _)| area)
}
