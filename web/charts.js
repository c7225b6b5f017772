// Draws the app's figures with plotly.js, one in each task, and those on screen first.
import { scriptAddress } from "./assets.js";
import { download } from "./downloads.js";
import { moveLines } from "./lines.js";

/** Charts that are off screen, or have only had their lines moved, wait until a slider has rested this long. */
const REST_MS = 200;
const CONFIG = { displayModeBar: false, doubleClick: false, showTips: false };

/** @type {Map<HTMLElement, { json: () => string | undefined, drawn?: PlotlyFigure }>} */
const figures = new Map();
/** @type {Set<HTMLElement>} */
const waiting = new Set();
/** @type {WeakSet<HTMLElement>} Those of the waiting that already look right, and lack only their hover labels. */
const moved = new WeakSet();
let isLoaded = false;
let isRedrawing = false;
let restTimer = 0;
/** @type {ResizeObserver | undefined} */
let resizes;

/** @type {Promise<void> | undefined} */
let loading;

export function loadPlotly() {
  return (loading ??= addPlotly());
}

async function addPlotly() {
  const script = Object.assign(document.createElement("script"), { src: await scriptAddress("plotly.js") });
  await new Promise((onload, onerror) => document.head.append(Object.assign(script, { onload, onerror })));
  isLoaded = true;
  setTimeout(drawNext);
  addEventListener("scroll", () => waiting.size && drawNext(), { passive: true });
  addEventListener("beforeprint", () => waiting.forEach((element) => paint(element, true)));
}

/**
 * Colours and the typeface are the stylesheet's own, so the figure names them as `var(--name)`.
 * @param {string} json
 * @returns {PlotlyFigure}
 */
function themed(json) {
  const style = getComputedStyle(document.documentElement);
  const resolve = (/** @type {string} */ key, /** @type {unknown} */ value) =>
    typeof value === "string" && /(color|family)$/.test(key)
      ? style.getPropertyValue(value.slice(4, -1)).trim()
      : value;
  return JSON.parse(json, resolve);
}

/**
 * @param {HTMLElement} element
 * @param {boolean} inFull
 */
function paint(element, inFull) {
  const chart = figures.get(element);
  const json = chart?.json();
  if (!chart || !json || !element.clientWidth) return void waiting.delete(element);
  const figure = themed(json);
  figure.layout.width = element.clientWidth;
  if (!inFull && chart.drawn && moveLines(element, chart.drawn, figure)) {
    moved.add(element);
  } else {
    // plotly.js writes into what it is given.
    Plotly.react(element, { ...structuredClone((chart.drawn = figure)), config: CONFIG });
    waiting.delete(element);
    element.removeAttribute("aria-busy");
  }
  element.dispatchEvent(new Event("drawn", { bubbles: true }));
}

/** @param {HTMLElement} element */
function isOnScreen(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

function drawNext(hasRested = false) {
  clearTimeout(restTimer);
  if (!isLoaded || !waiting.size) return;
  const next = [...waiting].find((element) => hasRested || (!moved.has(element) && isOnScreen(element)));
  if (next) paint(next, hasRested);
  restTimer = window.setTimeout(drawNext, next ? 0 : REST_MS, hasRested || !next);
}

/** @param {HTMLElement} element */
function enqueue(element) {
  waiting.add(element);
  moved.delete(element);
  element.setAttribute("aria-busy", "true");
  clearTimeout(restTimer);
  restTimer = window.setTimeout(drawNext);
}

/**
 * @param {HTMLElement} element
 * @param {() => string | undefined} json
 */
export function draw(element, json) {
  resizes ??= new ResizeObserver(() =>
    figures.forEach(({ drawn }, element) => drawn?.layout.width !== element.clientWidth && enqueue(element)),
  );
  const isRedraw = figures.has(element);
  if (!isRedraw) resizes.observe(element);
  figures.set(element, { ...figures.get(element), json });
  // A moving slider's chart is redrawn in the same frame as its sentence.
  if (isRedraw && !isRedrawing) {
    isRedrawing = true;
    queueMicrotask(() => {
      isRedrawing = false;
      drawNext();
    });
  }
  enqueue(element);
}

/** @param {HTMLElement} element */
export function forget(element) {
  resizes?.unobserve(element);
  waiting.delete(element);
  if (figures.delete(element) && isLoaded) Plotly.purge(element);
}

export function redrawAll() {
  for (const element of figures.keys()) enqueue(element);
}

/**
 * @param {string} name Ends in `.png` or `.svg`.
 * @param {string} json
 */
export async function exportChart(name, json) {
  const figure = themed(json);
  const { width, height } = figure.layout;
  const format = name.slice(-3);
  download(name, await Plotly.toImage(figure, { format, width, height, scale: format === "png" ? 2 : 1 }));
}
