// A chart or a map as a 16:9 slide: a title, a legend, the picture and one line of source.
import { lineLabels } from "./line-labels.js";
import { loadPlotly, themed } from "./plotting.js";
import { markup, shape, textWidth, wrap } from "./svg.js";
import { paperStyle } from "./theme.js";

/**
 * What `src/ui/chart/slide.rs` sends. Its colours are the stylesheet's, as `var(--name)`.
 * @typedef {object} Slide
 * @property {string} title
 * @property {string} subtitle
 * @property {string} caveat
 * @property {string} source
 * @property {[name: string, colour: string, svg: string][]} legend
 * @property {{ Chart: { figure: string, least_height: number } } | { Map: { view_box: string, svg: string } }} body
 */

/** It is laid out this small and then enlarged, which makes its type large and its lines strong. */
const [WIDTH, HEIGHT, MARGIN] = [800, 450, 26];
const PIXELS = { width: 1920, height: 1080 };
/** A saved picture cannot load the page's typeface. */
const TYPEFACE = "Arial, Helvetica, sans-serif";
const KEY = { width: 26, height: 14, size: 13, gap: 18 };

/** @type {(size: number, weight?: number) => string} */
const font = (size, weight = 400) => `${weight} ${size}px ${TYPEFACE}`;

/** Fills a slide from the top down. */
class Sheet {
  y = MARGIN - 8;
  svg = "";

  /**
   * Takes the largest of the sizes that need the fewest lines.
   * @param {string} words
   * @param {{ sizes: number[], colour: string, weight?: number }} style
   */
  paragraph(words, { sizes, colour, weight }) {
    const wrapped = (/** @type {number} */ size) => wrap(words, font(size, weight), WIDTH - 2 * MARGIN);
    const lines = sizes.map((size) => wrapped(size).length);
    const size = sizes[lines.indexOf(Math.min(...lines))];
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

  /** @param {Slide["legend"]} keys */
  legend(keys) {
    let x = WIDTH;
    for (const [name, colour, svg] of keys) {
      const width = KEY.width + 6 + textWidth(name, font(KEY.size));
      if (x + width > WIDTH - MARGIN) [x, this.y] = [MARGIN, this.y + 20];
      this.svg += `<g transform="translate(${x} ${this.y - 11.5})" fill="${colour}" stroke="${colour}">${svg}</g>`;
      this.text(name, x + KEY.width + 6, { "font-size": KEY.size, fill: "var(--ink)" });
      x += width + KEY.gap;
    }
  }
}

/**
 * A chart of many rows is drawn larger than its room, and shrunk to fit.
 * @param {{ figure: string, least_height: number }} chart
 * @param {{ width: number, height: number }} room
 */
async function drawChart({ figure: json, least_height: leastHeight }, room) {
  const scale = Math.max(1, leastHeight / room.height);
  const [width, height] = [Math.round(scale * room.width), Math.round(scale * room.height)];
  const { data, layout } = themed(json, paperStyle());
  const figure = { data, layout: { ...layout, width, height, font: { ...layout.font, family: TYPEFACE } } };
  await loadPlotly();
  const address = await Plotly.toImage(structuredClone(figure), { format: "svg", width, height, scale: 1 });
  const plot = decodeURIComponent(address.slice(address.indexOf(",") + 1));
  return { view_box: `0 0 ${width} ${height}`, svg: plot + lineLabels(figure).map(markup).join("") };
}

/** @param {Slide} slide */
async function drawSlide({ title, subtitle, caveat, source, legend, body }) {
  const sheet = new Sheet();
  sheet.paragraph(title, { sizes: [23, 21, 19], colour: "var(--ink)", weight: 700 });
  sheet.paragraph(subtitle, { sizes: [14, 13, 12], colour: "var(--muted)" });
  sheet.paragraph(caveat, { sizes: [13, 12], colour: "var(--problem)" });
  sheet.legend(legend);
  const [top, bottom] = [sheet.y + 8, HEIGHT - 32];
  const room = { width: WIDTH - 2 * MARGIN + 16, height: Math.max(bottom - top, 100) };
  const picture = "Map" in body ? body.Map : await drawChart(body.Chart, room);
  const frame = `x="${MARGIN - 8}" y="${top}" width="${room.width}" height="${room.height}"`;
  sheet.y = bottom + 2;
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
  const svg = await drawSlide(JSON.parse(json));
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
