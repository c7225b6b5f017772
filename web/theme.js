// Light or dark: the device's choice, until the visitor makes their own. Paper has a look of its own.

const KEY = "tumbuh.theme";
const root = document.documentElement;
let onChange = () => {};

/** @param {string} theme */
function show(theme) {
  root.dataset.theme = theme;
  onChange();
}

function chosen() {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** @param {() => void} listener */
export function followTheme(listener) {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => show(chosen() ?? (dark.matches ? "dark" : "light"));
  dark.addEventListener("change", follow);
  onChange = listener;
  follow();
}

export function toggleTheme() {
  const theme = root.dataset.theme === "dark" ? "light" : "dark";
  show(theme);
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // The choice then lasts for this visit.
  }
}

/** The light theme's colours, whichever the page has. A picture is for a projector or for paper. */
export function paperStyle() {
  const paper = document.querySelector(".paper") ?? document.body.appendChild(document.createElement("div"));
  paper.className = "paper";
  return getComputedStyle(paper);
}
