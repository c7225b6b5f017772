// plotly.js: loading it, and handing it the app's figures.
import { loadScript } from "./assets.js";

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
export function themed(json, style = getComputedStyle(document.documentElement)) {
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
