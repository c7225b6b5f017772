// plotly.js: loading it, and handing it the app's figures.
import { loadScript } from "./assets.js";
import { download } from "./downloads.js";

const CONFIG = { displayModeBar: false, doubleClick: false, showTips: false };

/** @type {Promise<unknown> | undefined} */
let loading;

export function loadPlotly() {
  return (loading ??= loadScript("plotly.js"));
}

export const hasPlotly = () => "Plotly" in window;

/**
 * Colours and the typeface are the stylesheet's own, so the figure names them as `var(--name)`.
 * @param {string} json
 * @returns {PlotlyFigure}
 */
export function themed(json) {
  const style = getComputedStyle(document.documentElement);
  const resolve = (/** @type {string} */ key, /** @type {unknown} */ value) =>
    typeof value === "string" && /(color|family)$/.test(key)
      ? style.getPropertyValue(value.slice(4, -1)).trim()
      : value;
  return JSON.parse(json, resolve);
}

/**
 * @param {HTMLElement} element
 * @param {PlotlyFigure} figure
 */
export function plot(element, figure) {
  // plotly.js writes into what it is given.
  Plotly.react(element, { ...structuredClone(figure), config: CONFIG });
}

/**
 * @param {string} name Ends in `.png` or `.svg`.
 * @param {string} json
 */
export async function exportChart(name, json) {
  const figure = themed(json);
  const { width, height } = figure.layout;
  const format = name.slice(-3);
  await loadPlotly();
  download(name, await Plotly.toImage(figure, { format, width, height, scale: format === "png" ? 2 : 1 }));
}
