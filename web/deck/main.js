// A lesson as a PowerPoint file. Its words stay text that can be edited, and each chart is a picture.
import PptxGenJS from "pptxgenjs";
import { dataAddress } from "../data-address.js";
import { fitForXml, textWidth } from "../svg.js";

/**
 * What `src/ui/views/my_lesson/deck.rs` sends.
 * @typedef {{ title: string, subtitle: string, language: string, link_label: string, slides: Slide[] }} Deck
 */

/**
 * @typedef {object} Slide
 * @property {string} title
 * @property {string | null} picture
 * @property {string[]} body
 * @property {number} key
 * @property {string} answer
 * @property {string} note
 * @property {string} described
 * @property {string | null} address
 */

/** @typedef {{ x: number, y: number, w: number, h: number }} Box */
/** @typedef {{ text: string, bold?: boolean }} Paragraph */

const TYPE = "application/vnd.openxmlformats-officedocument.presentationml.presentation";
const [INK, MUTED, ACCENT, TINT] = ["1D2724", "444F4B", "115444", "E6F1EC"];
const TYPEFACE = "Arial";
/** Points. Only a note of very many short lines needs type this small. */
const SMALLEST = 6;

// Boxes are in inches, on a slide of 13.33 by 7.5.
const COVER = { x: 0.9, y: 1.5, w: 11.5, h: 3 };
const UNDER_COVER = { x: 0.9, y: 4.7, w: 11.5, h: 1 };
const TITLE = { x: 0.5, y: 0.25, w: 12.33, h: 0.9 };
const BODY = { x: 0.5, y: 1.3, w: 12.33, h: 5.5 };
const BESIDE_NOTE = { x: 0.35, y: 1.3, w: 9.3, h: 5.23 };
const ALONE = { x: 1.65, y: 1.2, w: 10.04, h: 5.65 };
const NOTE = { x: 9.8, y: 1.3, w: 3.1, h: 5.5 };
const FOOT = { x: 0.5, y: 6.9, w: 9, h: 0.35 };
/** Points between a box's edge and its words, and after each paragraph as a part of the type's size. */
const [INSET, GAP] = [8, 0.6];

/**
 * Counts lines as a slide breaks them: at spaces, and inside a word that is wider than its box.
 * @param {string} text
 * @param {string} font
 * @param {number} width
 */
function lineCount(text, font, width) {
  let [lines, used] = [1, 0];
  for (const word of text.split(" ")) {
    const needed = textWidth(`${word} `, font);
    if (used > 0 && used + needed > width) [lines, used] = [lines + 1, 0];
    lines += Math.floor((used + needed) / width);
    used = (used + needed) % width;
  }
  return lines;
}

/**
 * Returns the height in inches that some paragraphs need in a box.
 * @param {Paragraph[]} paragraphs
 * @param {Box} box
 * @param {number} size
 */
function heightOf(paragraphs, box, size) {
  const font = (/** @type {Paragraph} */ { bold }) => `${bold ? 700 : 400} ${size}px ${TYPEFACE}`;
  const lines = paragraphs.reduce((sum, each) => sum + lineCount(each.text, font(each), 72 * box.w - 2 * INSET), 0);
  return (size * (1.2 * lines + GAP * (paragraphs.length - 1)) + 2 * INSET) / 72;
}

/**
 * PowerPoint shrinks text only once it is edited, so the size that fits is worked out here.
 * @param {Paragraph[]} paragraphs
 * @param {Box} box
 * @param {number} largest
 */
function fittingSize(paragraphs, box, largest) {
  let size = largest;
  while (size > SMALLEST && heightOf(paragraphs, box, size) > box.h) size--;
  return size;
}

/**
 * @param {string} text
 * @returns {Paragraph[]}
 */
const paragraphsOf = (text, bold = false) =>
  text
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
    .map((line) => ({ text: line, bold }));

class Slides {
  /** @param {Deck} deck */
  constructor(deck) {
    this.deck = deck;
    this.file = new PptxGenJS();
    Object.assign(this.file, { layout: "LAYOUT_WIDE", title: deck.title, author: "", company: "", subject: "" });
    this.file.theme = { headFontFace: TYPEFACE, bodyFontFace: TYPEFACE };
    this.defineMaster("Cover", COVER, { background: { color: TINT } });
    this.defineMaster("Step", TITLE, { slideNumber: { x: 12.3, y: FOOT.y, w: 0.6, color: MUTED, fontSize: 12 } });
  }

  /**
   * A title in a placeholder is the slide's name in the outline, and for screen readers.
   * @param {string} title
   * @param {Box} box
   * @param {object} more
   */
  defineMaster(title, box, more) {
    const look = /** @type {const} */ ({ align: "left", valign: "middle", color: ACCENT, margin: INSET });
    const options = { name: "title", type: /** @type {const} */ ("title"), ...box, ...look };
    this.file.defineSlideMaster({ title, objects: [{ placeholder: { options, text: "" } }], ...more });
  }

  /**
   * @param {PptxGenJS.Slide} slide
   * @param {Paragraph[]} paragraphs
   * @param {Box} box
   * @param {number} largest
   * @param {PptxGenJS.TextPropsOptions} look
   */
  addWords(slide, paragraphs, box, largest, look = {}) {
    const fontSize = fittingSize(paragraphs, box, largest);
    const paraSpaceAfter = paragraphs.length > 1 ? GAP * fontSize : undefined;
    const style = { fontSize, paraSpaceAfter, lang: this.deck.language, breakLine: true };
    const runs = paragraphs.map(({ text, bold }) => ({ text, options: { ...style, bold } }));
    if (runs.length)
      slide.addText(runs, look.placeholder ? look : { ...box, margin: INSET, valign: "top", color: INK, ...look });
  }

  /**
   * @param {PptxGenJS.Slide} slide
   * @param {Paragraph[]} note
   */
  addNote(slide, note) {
    const size = fittingSize(note, NOTE, 20);
    // A little is to spare, since a viewer may lack the typeface.
    const h = Math.min(NOTE.h, heightOf(note, NOTE, size) + 0.35);
    this.addWords(slide, note, { ...NOTE, h }, size, { fill: { color: TINT }, valign: "middle" });
  }

  addCover() {
    const slide = this.file.addSlide({ masterName: "Cover" });
    this.addWords(slide, paragraphsOf(this.deck.title, true), COVER, 48, { placeholder: "title" });
    this.addWords(slide, paragraphsOf(this.deck.subtitle), UNDER_COVER, 18, { color: MUTED });
  }

  /**
   * @param {Slide} step
   * @param {string | undefined} picture A data address.
   */
  addStep({ title, body, key, answer, note, described, address }, picture) {
    const slide = this.file.addSlide({ masterName: "Step" });
    this.addWords(slide, paragraphsOf(title, true), TITLE, 30, { placeholder: "title" });
    const aside = [...paragraphsOf(answer, true), ...paragraphsOf(note)];
    const hasAside = aside.length > 0 && (picture || body.length > 0);
    if (picture) {
      slide.addImage({ data: picture, altText: described || title, ...(hasAside ? BESIDE_NOTE : ALONE) });
    } else {
      const words = body.length ? body.flatMap((text, at) => paragraphsOf(text, at === key)) : aside;
      this.addWords(slide, words, hasAside ? { ...BODY, w: BESIDE_NOTE.w - 0.3 } : BODY, 28);
    }
    if (hasAside) this.addNote(slide, aside);
    if (address) {
      const link = { text: this.deck.link_label, options: { hyperlink: { url: address }, color: ACCENT } };
      slide.addText([link], { ...FOOT, margin: INSET, fontSize: 12 });
    }
    if (described) slide.addNotes(described);
  }
}

/**
 * @param {string} name
 * @param {string} json A `Deck`.
 * @param {(slide: string) => Promise<Blob>} draw Makes a PNG of a view's own slide.
 */
export async function write(name, json, draw) {
  /** @type {Deck} */
  const deck = JSON.parse(json, (_, value) => (typeof value === "string" ? fitForXml(value) : value));
  const slides = new Slides(deck);
  slides.addCover();
  for (const step of deck.slides)
    slides.addStep(step, step.picture ? await dataAddress(await draw(step.picture)) : undefined);
  const bytes = /** @type {Blob} */ (await slides.file.write({ outputType: "blob" }));
  return new File([bytes], name, { type: TYPE });
}
