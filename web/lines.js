// Moves the lines of a drawn chart in place. plotly.js would lay out its axes again, which takes ten times as long.

/** @param {PlotlyTrace} trace */
export const isLine = (trace) => trace.mode === "lines";

/**
 * From values to pixels within the margins. None where an axis finds its own range.
 * @param {PlotlyFigure["layout"]} layout
 */
export function placing({ width, height, margin, xaxis, yaxis }) {
  if (!xaxis.range || !yaxis.range) return;
  const [[left, right], [bottom, top]] = [xaxis.range, yaxis.range];
  const across = (width - margin.l - margin.r) / (right - left);
  const down = (height - margin.t - margin.b) / (top - bottom);
  return (/** @type {number | null} */ x, /** @type {number | null} */ y) => [
    (Number(x) - left) * across,
    (top - Number(y)) * down,
  ];
}

/**
 * Everything about a figure but the heights of its lines.
 * @param {PlotlyFigure} figure
 */
const frame = ({ data, layout }) =>
  JSON.stringify([layout, data.map((trace) => (isLine(trace) ? { ...trace, y: undefined } : trace))]);

/**
 * Does nothing, and says so, unless `next` differs from `drawn` only in the heights of unbroken lines.
 * @param {HTMLElement} element
 * @param {PlotlyFigure} drawn
 * @param {PlotlyFigure} next
 */
export function moveLines(element, drawn, next) {
  const [lines, paths] = [next.data.filter(isLine), element.querySelectorAll(".scatterlayer .js-line")];
  const areUnbroken = paths.length === lines.length && lines.every(({ y }) => !y.includes(null));
  const place = placing(next.layout);
  if (!place || !areUnbroken || frame(drawn) !== frame(next)) return false;
  lines.forEach(({ x, y }, line) => paths[line].setAttribute("d", `M${x.map((x, at) => place(x, y[at])).join("L")}`));
  return true;
}
