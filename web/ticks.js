// Where plotly.js puts an axis's ticks, and so its gridlines.

/** plotly.js gives a tick about this many pixels. */
export const TICK_ROOM = { across: 80, down: 40 };

/**
 * Round values, as many as plotly.js would choose.
 * @param {[number, number]} range
 * @param {number} room How many would fit.
 */
export function tickValues([low, high], room) {
  const rough = (high - low) / (Math.min(Math.max(room, 4), 9) + 1);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([2, 5].find((size) => size * unit > rough) ?? 10);
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return Array.from({ length: count }, (_, at) => Number(((first + at) * step).toPrecision(12)));
}
