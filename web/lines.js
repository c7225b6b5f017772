// Moves the lines of a drawn chart in place. plotly.js would lay out its axes again, which takes ten times as long.

/** @param {PlotlyTrace} trace */
const isLine = (trace) => trace.mode === "lines";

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
  const { width, height, margin, xaxis, yaxis } = next.layout;
  const [lines, paths] = [next.data.filter(isLine), element.querySelectorAll(".scatterlayer .js-line")];
  const areUnbroken = paths.length === lines.length && lines.every(({ y }) => !y.includes(null));
  if (!xaxis.range || !yaxis.range || !areUnbroken || frame(drawn) !== frame(next)) return false;
  const [[left, right], [bottom, top]] = [xaxis.range, yaxis.range];
  const across = (width - margin.l - margin.r) / (right - left);
  const down = (height - margin.t - margin.b) / (top - bottom);
  lines.forEach(({ x, y }, line) => {
    const points = x.map((time, at) => [(Number(time) - left) * across, (top - Number(y[at])) * down]);
    paths[line].setAttribute("d", `M${points.join("L")}`);
  });
  return true;
}
