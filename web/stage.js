// A lesson on a projector: the whole screen, and the keys of a keyboard or a presenter's remote.

/** The stage is laid out at about this size, and enlarged to fill the screen, so that its charts grow with its words. */
const [WIDTH, HEIGHT] = [1280, 800];
/** On a small screen the stage scrolls, rather than shrink further than this. */
const LEAST_SCALE = 0.85;
/** These have their own use for the arrow keys. */
const USES_ARROWS = "input, textarea, select, .editor, .map, .sheet";

const root = document.documentElement;
const isOnStage = () => root.classList.contains("stage");

function fit() {
  root.style.setProperty("--stage", `${Math.max(LEAST_SCALE, Math.min(innerWidth / WIDTH, innerHeight / HEIGHT))}`);
}

export function toggleStage() {
  if (isOnStage()) return leaveStage();
  root.classList.add("stage");
  fit();
  // An iPhone, or a frame, has no full screen. The stage then fills the window.
  root.requestFullscreen?.().catch(() => {});
}

export function leaveStage() {
  root.classList.remove("stage");
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** @param {KeyboardEvent} event */
function moveOf({ key, target }) {
  if (!(target instanceof Element)) return;
  if (isOnStage() && !target.closest("textarea, .editor")) {
    if (key === "PageDown") return "on";
    if (key === "PageUp") return "back";
  }
  if (target.closest(USES_ARROWS)) return;
  if (key === "ArrowRight") return "on";
  if (key === "ArrowLeft") return "back";
}

/** @param {KeyboardEvent} event */
function followKey(event) {
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (isModified || event.defaultPrevented || document.querySelector("dialog[open]")) return;
  if (event.key === "Escape") return leaveStage();
  const button = document.querySelector(`.lesson [data-move="${moveOf(event)}"]`);
  if (!(button instanceof HTMLElement)) return;
  event.preventDefault();
  button.click();
}

export function followLessons() {
  addEventListener("keydown", followKey);
  addEventListener("resize", () => isOnStage() && fit());
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || leaveStage());
  // A slider that was dragged would keep the arrow keys, and the presenter wants the next step.
  addEventListener("pointerup", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "range" && isOnStage()) setTimeout(() => target.blur());
  });
}
