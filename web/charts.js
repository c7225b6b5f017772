// When each chart is drawn: quickly and at once where that can be done, and then in full, one in each task.
import { draft } from "./draft.js";
import { showLineLabels } from "./line-labels.js";
import { moveLines } from "./lines.js";
import { hasPlotly, plot, themed } from "./plotting.js";
import { paperStyle } from "./theme.js";

/** Charts that are off screen, or already look right, wait until a slider has rested this long. */
const REST_MS = 200;
/** A sheet of A4 or Letter has room for a chart of this many pixels. */
const PAPER_WIDTH = 680;

/**
 * @typedef {object} Chart
 * @property {HTMLElement} element
 * @property {() => string | undefined} json
 * @property {"stale" | "sketched" | "plotted"} state A sketched chart lacks only its hover labels.
 * @property {PlotlyFigure} [plotted] What plotly.js last drew.
 * @property {boolean} [wasSkipped] It was hidden when its turn came, so what it shows may be an earlier result.
 */

/** @type {Map<HTMLElement, Chart>} */
const charts = new Map();
let timer = 0;
let isPrinting = false;
/** @type {ResizeObserver | undefined} */
let resizes;

const unplotted = () => [...charts.values()].filter(({ state }) => state !== "plotted");

/** @param {Chart} chart */
function isDue({ element, state }) {
  if (state !== "stale") return false;
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/**
 * None while it is hidden.
 * @param {Chart} chart
 */
function figureOf({ element, json }) {
  const text = element.clientWidth ? json() : undefined;
  if (!text) return;
  const { data, layout } = themed(text, isPrinting ? paperStyle() : undefined);
  return { data, layout: { ...layout, width: isPrinting ? PAPER_WIDTH : element.clientWidth } };
}

/**
 * @param {Chart} chart
 * @param {PlotlyFigure} figure
 */
function finish({ element }, figure) {
  showLineLabels(element, figure);
  element.dispatchEvent(new Event("drawn", { bubbles: true }));
}

/** @param {Chart} chart */
function sketch(chart) {
  const figure = (chart.plotted || !hasPlotly()) && figureOf(chart);
  if (!figure) return;
  if (!(chart.plotted ? moveLines(chart.element, chart.plotted, figure) : draft(chart.element, figure))) return;
  chart.state = "sketched";
  finish(chart, figure);
}

/** @param {Chart} chart */
function plotInFull(chart) {
  const figure = figureOf(chart);
  chart.state = "plotted";
  chart.wasSkipped = !figure;
  chart.element.removeAttribute("aria-busy");
  if (!figure) return;
  if (!chart.plotted) chart.element.replaceChildren();
  plot(chart.element, (chart.plotted = figure));
  finish(chart, figure);
}

function plotNext(hasRested = false) {
  clearTimeout(timer);
  if (!hasPlotly()) return unplotted().filter(isDue).forEach(sketch);
  if (!unplotted().length) return;
  const next = unplotted().find((chart) => hasRested || isDue(chart));
  if (next) plotInFull(next);
  timer = window.setTimeout(plotNext, next ? 0 : REST_MS, hasRested || !next);
}

/** @param {Chart} chart */
function markStale(chart) {
  chart.state = "stale";
  chart.element.setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = window.setTimeout(plotNext);
}

/** Paper is white, and as wide from a phone as from a desk. It is laid out before any timer can run. */
function drawForPaper() {
  isPrinting = true;
  charts.forEach(hasPlotly() ? plotInFull : sketch);
}

function drawForScreen() {
  isPrinting = false;
  redrawAll();
}

function watchPage() {
  addEventListener("scroll", () => plotNext(), { passive: true });
  addEventListener("beforeprint", drawForPaper);
  addEventListener("afterprint", drawForScreen);
  return new ResizeObserver(() => {
    for (const chart of charts.values())
      if (chart.wasSkipped || chart.plotted?.layout.width !== chart.element.clientWidth) markStale(chart);
  });
}

/**
 * @param {HTMLElement} element
 * @param {() => string | undefined} json
 */
export function draw(element, json) {
  const chart = charts.get(element) ?? { element, json, state: "stale" };
  if (!charts.has(element)) (resizes ??= watchPage()).observe(element);
  charts.set(element, chart);
  markStale(chart);
  // A moving slider's chart is redrawn in the same frame as its sentence.
  if (chart.plotted) queueMicrotask(() => isDue(chart) && sketch(chart));
}

/** @param {HTMLElement} element */
export function forget(element) {
  resizes?.unobserve(element);
  if (charts.get(element)?.plotted) Plotly.purge(element);
  charts.delete(element);
}

export function redrawAll() {
  charts.forEach(markStale);
}
