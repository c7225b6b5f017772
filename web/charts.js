// Draws the app's figures with plotly.js, one in each task, and those on screen first.
import { scriptAddress } from "./assets.js";
import { download } from "./downloads.js";

/** Charts that are off screen wait until a slider has rested this long. */
const REST_MS = 200;
const CONFIG = { displayModeBar: false, doubleClick: false, showTips: false };

/** @type {Map<HTMLElement, { json: () => string | undefined, width?: number }>} */
const figures = new Map();
/** @type {Set<HTMLElement>} */
const waiting = new Set();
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
  addEventListener("beforeprint", () => waiting.forEach(paint));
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

/** @param {HTMLElement} element */
function paint(element) {
  waiting.delete(element);
  const figure = figures.get(element);
  const json = figure?.json();
  if (!figure || !json || !element.clientWidth) return;
  figure.width = element.clientWidth;
  const { data, layout } = themed(json);
  Plotly.react(element, { data, layout: { ...layout, width: figure.width }, config: CONFIG });
  element.removeAttribute("aria-busy");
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
  const next = [...waiting].find((element) => hasRested || isOnScreen(element));
  if (next) paint(next);
  restTimer = window.setTimeout(drawNext, next ? 0 : REST_MS, hasRested || !next);
}

/** @param {HTMLElement} element */
function enqueue(element) {
  waiting.add(element);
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
    figures.forEach(({ width }, element) => width !== element.clientWidth && enqueue(element)),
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
