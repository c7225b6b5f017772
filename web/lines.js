// Moves the lines and bands of a drawn chart in place. plotly.js would lay out its axes again, which takes ten times as long.

/** @param {PlotlyTrace} trace */
export const isLine = (trace) => trace.mode === "lines";

/** @param {PlotlyTrace} trace */
export const isBand = (trace) => trace.fill === "toself";

/** @param {PlotlyTrace} trace */
const canMove = (trace) => isLine(trace) || isBand(trace);

/**
 * From values to pixels within the margins. None where an axis finds its own range, or is logarithmic.
 * @param {PlotlyFigure["layout"]} layout
 */
export function placing({ width, height, margin, xaxis, yaxis }) {
  if (!xaxis.range || !yaxis.range || xaxis.type === "log" || yaxis.type === "log") return;
  const [[left, right], [bottom, top]] = [xaxis.range, yaxis.range];
  const across = (width - margin.l - margin.r) / (right - left);
  const down = (height - margin.t - margin.b) / (top - bottom);
  return (/** @type {number | null} */ x, /** @type {number | null} */ y) => [
    (Number(x) - left) * across,
    (top - Number(y)) * down,
  ];
}

/**
 * Everything about a figure but the points of its lines and bands, and the values at their ends.
 * @param {PlotlyFigure} figure
 */
const frame = ({ data, layout }) =>
  JSON.stringify([
    layout,
    data.map((trace) => (canMove(trace) ? { ...trace, x: undefined, y: undefined, customdata: undefined } : trace)),
  ]);

/**
 * Does nothing, and says so, unless `next` differs from `drawn` only in the points of unbroken lines and bands.
 * @param {HTMLElement} element
 * @param {PlotlyFigure} drawn
 * @param {PlotlyFigure} next
 */
export function moveLines(element, drawn, next) {
  const groups = element.querySelectorAll(".scatterlayer .trace");
  const areUnbroken = groups.length === next.data.length && next.data.every(({ y }) => !y.includes(null));
  const place = placing(next.layout);
  if (!place || !areUnbroken || frame(drawn) !== frame(next)) return false;
  next.data.forEach((trace, at) => {
    if (!canMove(trace)) return;
    const path = `M${trace.x.map((x, point) => place(x, trace.y[point])).join("L")}`;
    groups[at].querySelectorAll(".js-line, .js-fill").forEach((shape) => shape.setAttribute("d", path));
  });
  return true;
}
