// A chart or a map as a 16:9 slide: a title, a legend, the picture and one line of source.
import { lineLabels } from "./line-labels.js";
import { loadPlotly, themed } from "./plotting.js";
import { fitForXml, markup, shape, textWidth, wrap } from "./svg.js";
import { paperStyle } from "./theme.js";

/**
 * What `src/ui/chart/slide.rs` sends. Its colours are the stylesheet's, as `var(--name)`.
 * @typedef {object} Slide
 * @property {string} title
 * @property {string} subtitle
 * @property {string} caveat
 * @property {string} source
 * @property {[name: string, colour: string, svg: string][]} legend
 * @property {{ Chart: { figure: string, least_height: number } } | { Map: Drawn } | { Diagram: Drawn }} body
 */

/** @typedef {{ view_box: string, svg: string }} Drawn */

/** It is laid out this small and then enlarged, which makes its type large and its lines strong. */
const [WIDTH, HEIGHT, MARGIN] = [800, 450, 26];
const PIXELS = { width: 1920, height: 1080 };
/** A saved picture cannot load the page's typeface. */
const TYPEFACE = "Arial, Helvetica, sans-serif";
const KEY = { indent: 32, size: 13, gap: 18, column: 200 };
/** Rows that would have to shrink by more than this go into two columns. */
const MOST_SHRINKING = 1.15;
const GUTTER = 12;
/** The words beside a diagram are this wide. */
const COLUMN = 300;

/** @type {(size: number, weight?: number) => string} */
const font = (size, weight = 400) => `${weight} ${size}px ${TYPEFACE}`;

/**
 * Parses JSON whose texts go into a picture. A name or a title may hold any character.
 * @param {string} json
 */
const parse = (json) => JSON.parse(json, (_, value) => (typeof value === "string" ? fitForXml(value) : value));

/** Fills a slide from the top down. */
class Sheet {
  y = MARGIN - 8;
  svg = "";
  /** Its paragraphs wrap within this. */
  width = WIDTH - 2 * MARGIN;

  /**
   * Takes the largest of the sizes that need the fewest lines, or the smallest where that is over two.
   * @param {string} words
   * @param {{ sizes: number[], colour: string, weight?: number }} style
   */
  paragraph(words, { sizes, colour, weight }) {
    const wrapped = (/** @type {number} */ size) => wrap(words, font(size, weight), this.width);
    const lines = sizes.map((size) => wrapped(size).length);
    const fewest = Math.min(...lines);
    const size = fewest > 2 ? Math.min(...sizes) : sizes[lines.indexOf(fewest)];
    for (const line of wrapped(size)) {
      this.y += 1.25 * size;
      this.text(`${line} `, MARGIN, { "font-size": size, "font-weight": weight, fill: colour });
    }
    if (words) this.y += 4;
  }

  /**
   * @param {string} words
   * @param {number} x
   * @param {Record<string, string | number | undefined>} style
   */
  text(words, x, style) {
    this.svg += markup(shape("text", { x, y: this.y, ...style }, [words]));
  }

  /**
   * @param {Slide["legend"][number]} key
   * @param {number} x
   * @param {number} width Its name wraps within this.
   */
  key([name, colour, svg], x, width) {
    this.svg += `<g transform="translate(${x} ${this.y - 11.5})" fill="${colour}" stroke="${colour}">${svg}</g>`;
    wrap(name, font(KEY.size), width - KEY.indent).forEach((line, at) => {
      if (at > 0) this.y += 1.15 * KEY.size;
      this.text(line, x + KEY.indent, { "font-size": KEY.size, fill: "var(--ink)" });
    });
  }

  /**
   * A legend that does not fit on one line goes to the right, and leaves the picture its height.
   * @param {Slide["legend"]} keys
   * @returns {number} The width that it takes from the picture.
   */
  legend(keys) {
    const widths = keys.map(([name]) => KEY.indent + textWidth(name, font(KEY.size)) + KEY.gap);
    const top = this.y;
    if (widths.reduce((sum, width) => sum + width, -KEY.gap) <= WIDTH - 2 * MARGIN) {
      if (keys.length) this.y += 20;
      let x = MARGIN;
      keys.forEach((key, at) => {
        this.key(key, x, Infinity);
        x += widths[at];
      });
      return 0;
    }
    const width = Math.min(Math.max(...widths) - KEY.gap + 1, KEY.column);
    this.y += 8;
    for (const key of keys) {
      this.y += keys.length > 8 ? 17 : 21;
      this.key(key, WIDTH - MARGIN - width, width);
    }
    this.y = top;
    return width + 8;
  }
}

/**
 * Deals a chart's rows into two columns on one scale. The rows lie at 0, −1, −2 and so on.
 * @param {PlotlyFigure} figure
 * @returns {PlotlyFigure[]}
 */
function inTwoColumns({ data, layout }) {
  const [low, high] = layout.yaxis.range ?? [0, 0];
  const rows = Math.floor(high - low);
  const inColumn = Math.ceil(rows / 2);
  const margin = { ...layout.margin, l: layout.margin.l + GUTTER };
  return [0, inColumn].map((first) => ({
    data,
    layout: { ...layout, margin, yaxis: { ...layout.yaxis, range: [low + rows - inColumn - first, high - first] } },
  }));
}

/**
 * @param {PlotlyFigure} figure
 * @param {number} width
 * @param {number} height
 */
async function drawFigure({ data, layout }, width, height) {
  const figure = { data, layout: { ...layout, width, height, font: { ...layout.font, family: TYPEFACE } } };
  const address = await Plotly.toImage(structuredClone(figure), { format: "svg", width, height, scale: 1 });
  return decodeURIComponent(address.slice(address.indexOf(",") + 1)) + lineLabels(figure).map(markup).join("");
}

/**
 * A chart of many rows takes two columns. One that still does not fit is drawn larger than its room, and shrunk.
 * @param {{ figure: string, least_height: number }} chart
 * @param {{ width: number, height: number }} room
 */
async function drawChart({ figure: json, least_height: leastHeight }, room) {
  const figure = themed(JSON.stringify(parse(json)), paperStyle());
  const columns = leastHeight > MOST_SHRINKING * room.height ? inTwoColumns(figure) : [figure];
  const scale = Math.max(1, leastHeight / columns.length / room.height);
  const [width, height] = [Math.round((scale * room.width) / columns.length), Math.round(scale * room.height)];
  await loadPlotly();
  let svg = "";
  for (const [at, column] of columns.entries())
    svg += `<g transform="translate(${at * width} 0)">${await drawFigure(column, width, height)}</g>`;
  return { view_box: `0 0 ${width * columns.length} ${height}`, svg };
}

/** @param {Slide} slide */
async function drawSlide({ title, subtitle, caveat, source, legend, body }) {
  const sheet = new Sheet();
  // A diagram is tall, so it stands beside the words and has the slide's whole height.
  const left = "Diagram" in body ? COLUMN + 2 * GUTTER : 0;
  if (left) sheet.width = COLUMN;
  sheet.paragraph(title, { sizes: [23, 21, 19, 18], colour: "var(--ink)", weight: 700 });
  sheet.paragraph(subtitle, { sizes: [14, 13, 12], colour: "var(--muted)" });
  sheet.paragraph(caveat, { sizes: [13, 12], colour: "var(--problem)" });
  const beside = sheet.legend(legend);
  const [top, bottom] = [left ? GUTTER : sheet.y + 8, HEIGHT - 32];
  const room = { width: WIDTH - 2 * MARGIN + 16 - beside - left, height: Math.max(bottom - top, 100) };
  const picture = "Chart" in body ? await drawChart(body.Chart, room) : "Map" in body ? body.Map : body.Diagram;
  const frame = `x="${MARGIN - 8 + left}" y="${top}" width="${room.width}" height="${room.height}"`;
  [sheet.y, sheet.width] = [bottom + 2, WIDTH - 2 * MARGIN];
  sheet.paragraph(source, { sizes: [12, 11, 10, 9], colour: "var(--muted)" });

  const size = `width="${PIXELS.width}" height="${PIXELS.height}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`;
  const paper = `<rect width="${WIDTH}" height="${HEIGHT}" fill="var(--card)"/>`;
  const content = `${paper}<svg ${frame} viewBox="${picture.view_box}">${picture.svg}</svg>${sheet.svg}`;
  const style = paperStyle();
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${TYPEFACE}">${content}</svg>`.replace(
    /="var\((--[\w-]+)\)"/g,
    (_, name) => `="${style.getPropertyValue(name).trim()}"`,
  );
}

/**
 * @param {string} name Ends in `.png` or `.svg`.
 * @param {string} json A `Slide`.
 */
export async function slideFile(name, json) {
  const svg = await drawSlide(parse(json));
  if (name.endsWith(".svg")) return new File([svg], name, { type: "image/svg+xml" });
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), PIXELS);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  /** @type {Blob | null} */
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("the browser made no picture");
  return new File([png], name, { type: "image/png" });
}
