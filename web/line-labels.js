// A chart's own labels: a line's name and last value, and a dot's figure, each where it covers nothing else.
import { isBand, isLine, placing } from "./lines.js";
import { shape, textWidth } from "./svg.js";
import { TICK_ROOM, tickValues } from "./ticks.js";

/** @typedef {{ left: number, right: number, top: number, bottom: number }} Box */
/** @typedef {{ box: Box, cost: number }} Spot A place for a label, which costs more the less natural it is. */

const WEIGHT = 700;
/** A label is tried at each of these distances from its line. */
const CLEARANCES = [3, 7, 11, 15, 20, 27, 34];
/** A label is tried at the line's end, and then further left in steps of this part of the chart. */
const STEP = 0.04;
/** Lines are tested as points that are at most this many pixels apart. */
const SPACING = 4;
/** A dot reaches this far from its centre. */
const DOT = 7;
const WORD_GAP = 18;
/** What it costs a label to be moved, to be nearer another line than its own or beyond one, and to cover each thing. */
const COSTS = {
  step: 1,
  pixel: 0.7,
  beside: 40,
  astray: 60,
  beyond: 300,
  gridline: 100,
  line: 250,
  dot: 400,
  label: 1000,
};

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

/** @type {(box: Box, point: number[]) => number} */
const reach = ({ left, right, top, bottom }, [x, y]) =>
  Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));

/**
 * How far above or below a box a line passes, at its nearest.
 * @param {Box} box
 * @param {number[][]} line
 */
function distance({ left, right, top, bottom }, line) {
  let least = Infinity;
  for (const [x, y] of line) if (x >= left && x <= right) least = Math.min(least, Math.max(top - y, y - bottom));
  return least;
}

/**
 * Tells whether another line runs between a label and its own line, which would show the two in the wrong order.
 * @param {Box} box
 * @param {number[][]} own
 * @param {number[][]} other
 */
function isBeyond({ right, top }, own, other) {
  const [ownY, otherY] = [own, other].map((line) => line.find(([x]) => Math.abs(x - right) <= SPACING)?.[1] ?? NaN);
  const isBetween = Math.min(top, ownY) < otherY && otherY < Math.max(top, ownY);
  return isBetween && Math.abs(ownY - otherY) > DOT;
}

/**
 * The places above and below a line, from its end backwards.
 * @param {number[][]} line
 * @param {number[]} size Of the label.
 * @param {number} across The chart's width.
 * @returns {Spot[]}
 */
function besideALine(line, [width, height], across) {
  const [[start], [end]] = [line[0], line[line.length - 1]];
  const spots = [];
  for (let right = Math.max(end, width), steps = 0; right >= width && right > start; right -= STEP * across, steps++) {
    const left = right - width;
    const heights = line.filter(([x]) => x >= left && x <= right).map(([, y]) => y);
    for (const clearance of CLEARANCES) {
      const tops = [Math.min(...heights) - clearance - height, Math.max(...heights) + clearance];
      const cost = COSTS.step * steps + COSTS.pixel * (clearance + Math.max(start - left, 0));
      spots.push(...tops.map((top) => ({ box: { left, right, top, bottom: top + height }, cost })));
    }
  }
  return spots;
}

/**
 * The places around a dot, the ones under it first.
 * @param {number[]} dot
 * @param {number[]} size Of the label.
 * @param {number[][]} dots All of the chart's.
 * @param {number[][]} labelled Those with a label.
 * @returns {Spot[]}
 */
function aroundADot([x, y], [width, height], dots, labelled) {
  const [aside, off] = [width / 2 + DOT + 1, height / 2 + DOT + 1];
  const sides = [0, 0.5, -0.5, 1, -1].flatMap((down) => [-aside, aside].map((across) => [across, down * off]));
  // The last resorts clear a line that falls through the dot.
  const shifts = [[0, off], ...sides, [0, -off], [0, off + 6], [aside / 2, off + 3], [aside, off + 6]];
  return shifts.map(([across, down], rank) => {
    const box = around(x + across, y + down, width / 2, height / 2);
    const isAstray = dots.some(
      (dot) => reach(box, dot) < reach(box, [x, y]) + DOT / 2 && String(dot) !== String([x, y]),
    );
    // Values of one year must read in the order of their dots.
    const isPast = labelled.some(([otherX, otherY]) => otherX === x && (otherY - y) * (y + down - otherY) > 0);
    return { box, cost: rank + (isAstray ? COSTS.astray : 0) + (isPast ? COSTS.beyond : 0) };
  });
}

/**
 * Moves heights apart until each is `gap` from the next. Their order and their middle stay.
 * @param {number[]} heights Ascending.
 * @param {number} gap
 */
function spread(heights, gap) {
  const moved = [...heights];
  for (let pass = 0; pass < 4 * heights.length; pass++) {
    for (let at = 1; at < moved.length; at++) {
      const lack = Math.max(gap - (moved[at] - moved[at - 1]), 0) / 2;
      [moved[at - 1], moved[at]] = [moved[at - 1] - lack, moved[at] + lack];
    }
  }
  return moved;
}

/**
 * The labels that the traces ask for, in the figure's own pixels.
 * @param {PlotlyFigure} figure
 */
export function lineLabels({ data, layout }) {
  const [place, { width, height, margin, font, yaxis }] = [placing(layout), layout];
  if (!place || !yaxis.range || !data.some((trace) => trace.meta || trace.customdata)) return [];
  const [across, down] = [width - margin.l - margin.r, height - margin.t - margin.b];
  const drawn = data.filter((trace) => !isBand(trace));
  const pixels = (/** @type {PlotlyTrace} */ trace) => trace.x.map((x, at) => place(x, trace.y[at]));
  const lines = drawn.filter(isLine).map((trace) => ({ trace, course: pointsAlong(pixels(trace)) }));
  const dots = drawn.filter((trace) => !isLine(trace));
  const everyDot = dots.flatMap(pixels);
  const labelled = dots.flatMap((trace) => pixels(trace).filter((_, at) => trace.customdata?.[at]));
  const gridlines = tickValues(yaxis.range, down / TICK_ROOM.down).map((value) => place(0, value)[1]);
  const taken = [
    ...gridlines.map((y) => ({ box: around(across / 2, y, across / 2, 1), cost: COSTS.gridline })),
    ...everyDot.map(([x, y]) => ({ box: around(x, y, DOT, DOT), cost: COSTS.dot })),
  ];

  /** @type {(spot: Spot, own?: number[][]) => number} */
  function costOf({ box, cost }, own) {
    const isOutside = box.top < -8 || box.bottom > down || box.left < 0 || box.right > across;
    const nearest = Math.min(...lines.map(({ course }) => (course === own ? Infinity : distance(box, course))));
    const covering = taken.reduce((sum, other) => sum + (overlap(box, other.box) ? other.cost : 0), 0);
    const astray = own && nearest < distance(box, own) ? COSTS.astray : 0;
    const beyond = own && lines.some(({ course }) => isBeyond(box, own, course)) ? COSTS.beyond : 0;
    return cost + covering + astray + beyond + (nearest < 1.5 ? COSTS.line : 0) + (isOutside ? COSTS.label : 0);
  }
  /** @type {(words: string, x: number, middle: number, weight: number, fill?: string) => Element} */
  function text(words, x, middle, weight, fill) {
    const lettering = { "font-size": font.size, "font-weight": weight, "font-family": font.family, fill };
    return shape("text", { x: margin.l + x, y: margin.t + middle + 0.35 * font.size, ...lettering }, [words]);
  }
  /** @type {(words: string, weight: number, fill: string | undefined, spots: (size: number[]) => Spot[], own?: number[][]) => Element} */
  function label(words, weight, fill, spots, own) {
    const size = [textWidth(words, `${weight} ${font.size}px ${font.family}`), 1.2 * font.size];
    let best = { box: around(across - size[0] / 2, 0, size[0] / 2, size[1] / 2), cost: Infinity };
    for (const spot of spots(size)) {
      const cost = spot.cost < best.cost ? costOf(spot, own) : Infinity;
      if (cost < best.cost) best = { box: spot.box, cost };
    }
    // Two labels side by side would read as one.
    const beside = { ...best.box, left: best.box.left - WORD_GAP, right: best.box.right + WORD_GAP };
    taken.push({ box: best.box, cost: COSTS.label }, { box: beside, cost: COSTS.beside });
    return text(words, best.box.left, (best.box.top + best.box.bottom) / 2, weight, fill);
  }

  const figures = dots.flatMap((trace) =>
    pixels(trace).flatMap((dot, at) => {
      const words = trace.customdata?.[at];
      const spots = (/** @type {number[]} */ size) => aroundADot(dot, size, everyDot, labelled);
      return words ? label(words, 400, trace.marker?.color, spots) : [];
    }),
  );
  const named = lines.flatMap(({ trace: { meta, line }, course }) => (meta ? { meta, line, course } : [])).reverse();
  /** @type {Element[]} */
  const names = [];
  // The longest name has the fewest places to go, and so has the first choice.
  for (const [at, { meta, line, course }] of [...named.entries()].sort((a, b) => b[1].meta.length - a[1].meta.length)) {
    names[at] = label(meta, WEIGHT, line?.color, (size) => besideALine(course, size, across), course);
  }
  const ends = lines
    .flatMap(({ trace, course }) =>
      (trace.customdata ?? []).map((words) => ({ trace, words, y: course[course.length - 1][1] })),
    )
    .sort((a, b) => a.y - b.y);
  const heights = spread(
    ends.map(({ y }) => y),
    1.15 * font.size,
  );
  const values = ends.map(({ trace, words }, at) => text(words, across + DOT, heights[at], WEIGHT, trace.line?.color));
  return [...names, ...values, ...figures];
}

/**
 * Lays the labels over a chart, whoever drew it.
 * @param {HTMLElement} element
 * @param {PlotlyFigure} figure
 */
export function showLineLabels(element, figure) {
  const [labels, { width, height }] = [lineLabels(figure), figure.layout];
  element.querySelector(".line-labels")?.remove();
  if (labels.length) element.prepend(shape("svg", { class: "line-labels", width, height }, labels));
}
