// A line's name, written beside the line where it covers nothing else.
import { isBand, isLine, placing } from "./lines.js";
import { shape, textWidth } from "./svg.js";

/** @typedef {{ left: number, right: number, top: number, bottom: number }} Box */

const WEIGHT = 700;
/** This much room is left between a label and its line. */
const CLEARANCE = 4;
/** A label is tried at the line's end, and then further left in steps of this part of the chart. */
const STEP = 0.06;
/** Lines are tested as points that are at most this many pixels apart. */
const SPACING = 4;

/** @param {number[][]} corners */
function pointsAlong(corners) {
  return corners.flatMap(([x, y], at) => {
    const [nextX, nextY] = corners[at + 1] ?? [x, y];
    const count = Math.min(Math.ceil(Math.hypot(nextX - x, nextY - y) / SPACING), 200) || 1;
    return Array.from({ length: count }, (_, step) => [
      x + ((nextX - x) * step) / count,
      y + ((nextY - y) * step) / count,
    ]);
  });
}

/** @type {(x: number, y: number, across: number, down: number) => Box} */
const around = (x, y, across, down) => ({ left: x - across, right: x + across, top: y - down, bottom: y + down });

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * What a trace covers: a line's course, or its dots and the figures under them.
 * @param {PlotlyTrace} trace
 * @param {number[][]} points
 */
function covered(trace, points) {
  if (isLine(trace)) return pointsAlong(points).map(([x, y]) => around(x, y, 1, 1));
  return points.flatMap(([x, y], at) => [around(x, y, 7, 7), ...(trace.text?.[at] ? [around(x, y + 14, 22, 8)] : [])]);
}

/**
 * The places above and below a line, from its end backwards.
 * @param {number[][]} line
 * @param {number[]} size Of the label.
 * @param {number} across The chart's width.
 * @returns {Box[]}
 */
function placesBeside(line, [width, height], across) {
  const [[start], [end]] = [line[0], line[line.length - 1]];
  const places = [];
  for (let right = Math.max(end, width); right >= width && right > start; right -= STEP * across) {
    const left = right - width;
    const heights = line.filter(([x]) => x >= left && x <= right).map(([, y]) => y);
    const [highest, lowest] = [Math.min(...heights) - CLEARANCE, Math.max(...heights) + CLEARANCE];
    places.push({ left, right, top: highest - height, bottom: highest });
    places.push({ left, right, top: lowest, bottom: lowest + height });
  }
  return places;
}

/**
 * The labels of the lines that ask for one, in the figure's own pixels.
 * @param {PlotlyFigure} figure
 */
export function lineLabels({ data, layout }) {
  const [place, { width, height, margin, font }] = [placing(layout), layout];
  if (!place || !data.some((trace) => trace.meta)) return [];
  const [across, down] = [width - margin.l - margin.r, height - margin.t - margin.b];
  const pixels = (/** @type {PlotlyTrace} */ trace) => trace.x.map((x, at) => place(x, trace.y[at]));
  const taken = data.filter((trace) => !isBand(trace)).flatMap((trace) => covered(trace, pixels(trace)));
  /** @type {Box[]} */
  const labelled = [];
  const crowding = (/** @type {Box} */ box) =>
    taken.filter((other) => overlap(box, other)).length +
    1000 * (labelled.filter((other) => overlap(box, other)).length + Number(box.top < -8 || box.bottom > down));
  const lettering = { "font-size": font.size, "font-weight": WEIGHT, "font-family": font.family };
  // The last line lies on top, and has the first choice.
  return [...data].reverse().flatMap((trace) => {
    if (!trace.meta) return [];
    const size = [textWidth(trace.meta, `${WEIGHT} ${font.size}px ${font.family}`), 1.2 * font.size];
    const places = placesBeside(pointsAlong(pixels(trace)), size, across);
    const costs = places.map(crowding);
    const box = places[costs.indexOf(Math.min(...costs))] ?? around(across - size[0] / 2, 0, size[0] / 2, size[1] / 2);
    labelled.push(box);
    const at = { x: margin.l + box.right, y: margin.t + box.bottom - 0.25 * font.size, "text-anchor": "end" };
    return shape("text", { ...at, ...lettering, fill: trace.line?.color }, [trace.meta]);
  });
}

/**
 * Lays the labels over a chart, whoever drew it.
 * @param {HTMLElement} element
 * @param {PlotlyFigure} figure
 */
export function showLineLabels(element, figure) {
  const [labels, { width, height }] = [lineLabels(figure), figure.layout];
  element.querySelector(".line-labels")?.remove();
  if (labels.length) element.append(shape("svg", { class: "line-labels", width, height }, labels));
}
