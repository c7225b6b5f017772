// Gets the page ready for paper, where the style sheet of an older browser could not.

/** Each class is on the root while its selector finds something. Firefox before 121 has no `:has()`. */
const MARKS = {
  "prints-its-own-footer": ".with-plan, .report",
  "prints-many-places": ".place-sums li:nth-child(25)",
  "prints-many-programmes": "[data-view=allocate-brief] .bars li:nth-child(9)",
};

/** @type {Set<HTMLDetailsElement>} */
const unfolded = new Set();

function prepare() {
  for (const [name, selector] of Object.entries(MARKS))
    document.documentElement.classList.toggle(name, document.querySelector(selector) !== null);
  // A reader of paper cannot unfold the notes.
  for (const note of document.querySelectorAll("details")) {
    if (note.open || !note.closest(".notes")) continue;
    note.open = true;
    unfolded.add(note);
  }
}

function restore() {
  for (const note of unfolded) note.open = false;
  unfolded.clear();
}

export function followPrinting() {
  addEventListener("beforeprint", prepare);
  addEventListener("afterprint", restore);
}
