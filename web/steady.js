// Keeps a slider under the finger while the answer above it grows and shrinks.

/** @type {{ slider: Element, top: number, scrolled: number } | undefined} */
let held;
/** @type {ResizeObserver} */
let resizes;

const topInPage = (/** @type {Element} */ element) => element.getBoundingClientRect().top + scrollY;

/** A page that is scrolled to its top could not make up for an answer that got shorter. */
function keepAnswersTall() {
  for (const lead of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".lead"))) {
    lead.style.minHeight = `${lead.getBoundingClientRect().height}px`;
  }
}

function release() {
  held = undefined;
  resizes.disconnect();
  document.documentElement.classList.remove("steadied");
}

/** It runs between layout and paint, so the slider is never seen anywhere else. */
function followSlider() {
  if (!held?.slider.isConnected) return release();
  const top = topInPage(held.slider);
  // A page that has grown shorter may have scrolled by itself already.
  scrollTo(scrollX, held.scrolled + top - held.top);
  held.top = top;
  held.scrolled = scrollY;
  keepAnswersTall();
}

function noteScroll() {
  if (held && Math.abs(topInPage(held.slider) - held.top) < 1) held.scrolled = scrollY;
}

/** @param {Event} event */
function hold({ target }) {
  if (target === held?.slider) return noteScroll();
  if (held) release();
  if (!(target instanceof HTMLInputElement && target.type === "range")) return;
  held = { slider: target, top: topInPage(target), scrolled: scrollY };
  keepAnswersTall();
  document.documentElement.classList.add("steadied");
  for (let box = target.parentElement; box; box = box.parentElement) resizes.observe(box);
}

export function steadySliders() {
  resizes = new ResizeObserver(followSlider);
  for (const type of ["pointerdown", "keydown", "input"]) addEventListener(type, hold, { capture: true });
  addEventListener("scroll", noteScroll, { passive: true });
  addEventListener("popstate", release);
}
