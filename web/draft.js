// A line chart as plain SVG, where plotly.js will put it. It stands in while that is still on its way.
import { isBand, isLine, placing } from "./lines.js";
import { shape } from "./svg.js";
import { TICK_ROOM, tickValues } from "./ticks.js";

/** @type {Record<string, string>} */
const DASHES = { dash: "9 9", dot: "3 3", dashdot: "9 3 3 3" };
/** @type {Record<string, string>} */
const SYMBOLS = {
  circle: "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
  square: "m-4.5-4.5h9v9h-9z",
  diamond: "m0-5.85l5.85 5.85-5.85 5.85-5.85-5.85z",
  "triangle-up": "m0-4.5l5.2 6.75h-10.4z",
  "triangle-down": "m0 4.5l5.2-6.75h-10.4z",
};

/**
 * An axis's ticks and their labels.
 * @param {Required<PlotlyAxis>} axis
 * @param {number} room How many would fit.
 * @param {string} separators The decimal mark, then the one between thousands. `Intl` is slow to start.
 */
function ticks({ range, ticksuffix }, room, [decimal, thousands]) {
  return tickValues(range, room).map((value) => {
    const digits = String(value).replace(".", decimal);
    // Four digits are often a year.
    return { value, label: (value < 1e4 ? digits : digits.replace(/\B(?=(\d{3})+$)/g, thousands)) + ticksuffix };
  });
}

/**
 * Does nothing, and says so, for a figure with anything but lines, bands and dots on fixed axes.
 * @param {HTMLElement} element
 * @param {PlotlyFigure} figure
 */
export function draft(element, { data, layout }) {
  const [place, { width, height, margin, font, separators }] = [placing(layout), layout];
  const isPlain = (/** @type {PlotlyTrace} */ trace) => isBand(trace) || /^(lines|markers)/.test(trace.mode ?? "");
  if (!place || !data.every((trace) => isPlain(trace) && !trace.y.includes(null))) return false;
  const { xaxis, yaxis } = /** @type {Record<"xaxis" | "yaxis", Required<PlotlyAxis>>} */ (layout);
  const [across, down] = [width - margin.l - margin.r, height - margin.t - margin.b];
  const text = (/** @type {string} */ words, /** @type {number[]} */ [x, y], more = {}) =>
    shape("text", { x, y, ...more }, [words]);
  const rule = (/** @type {number} */ y) => shape("path", { d: `M0 ${y}h${across}`, stroke: yaxis.gridcolor });

  const axes = [
    shape("path", { d: `M-3.5-3V${down + 3.5}H${across + 3}`, fill: "none", stroke: yaxis.gridcolor }),
    text(xaxis.title?.text ?? "", [across / 2, down + 46]),
    ...ticks(xaxis, across / TICK_ROOM.across, separators).map(({ value, label }) =>
      text(label, [place(value, 0)[0], down + 18]),
    ),
    ...ticks(yaxis, down / TICK_ROOM.down, separators).flatMap(({ value, label }) => {
      const [, y] = place(0, value);
      return [rule(y), text(label, [-6, y + 4.2], { "text-anchor": "end" })];
    }),
  ];
  const marks = data.flatMap((trace) => {
    const points = trace.x.map((x, at) => place(x, trace.y[at]));
    const { line, marker } = trace;
    if (isBand(trace)) {
      return shape("path", { class: "band", d: `M${points.join("L")}`, fill: trace.fillcolor, opacity: trace.opacity });
    }
    if (isLine(trace)) {
      const pen = { stroke: line?.color, "stroke-width": line?.width, "stroke-dasharray": DASHES[line?.dash ?? ""] };
      return shape("path", { class: "line", d: `M${points.join("L")}`, fill: "none", opacity: trace.opacity, ...pen });
    }
    const [symbol, isOpen] = [marker?.symbol.replace("-open", "") ?? "", marker?.symbol.endsWith("-open")];
    return points.map(([x, y]) =>
      shape("path", {
        d: `M${x} ${y}${SYMBOLS[symbol]}`,
        fill: isOpen ? "none" : marker?.color,
        stroke: marker?.color,
      }),
    );
  });
  const viewBox = [-margin.l, -margin.t, width, height].join(" ");
  const lettering = { fill: font.color, "font-size": font.size, "text-anchor": "middle" };
  element.replaceChildren(shape("svg", { class: "draft", width, height, viewBox, ...lettering }, [...axes, ...marks]));
  return true;
}
