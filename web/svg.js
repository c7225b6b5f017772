// Making SVG, and measuring the text that goes into it.

/** @type {CanvasRenderingContext2D | null | undefined} */
let ruler;

/**
 * @param {string} name
 * @param {Record<string, string | number | undefined>} attributes
 * @param {(Node | string)[]} children
 */
export function shape(name, attributes, children = []) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) element.setAttribute(key, `${value}`);
  element.append(...children);
  return element;
}

/**
 * Puts a space in place of each character that XML forbids, even as an entity. One of them spoils a whole picture.
 * @param {string} text
 */
export const fitForXml = (text) => text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, " ");

/** @param {Node} node */
export const markup = (node) => new XMLSerializer().serializeToString(node);

/**
 * @param {string} text
 * @param {string} font As CSS has it.
 */
export function textWidth(text, font) {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return 8 * text.length;
  ruler.font = font;
  return ruler.measureText(text).width;
}

/**
 * @param {string} text
 * @param {string} font
 * @param {number} width
 */
export function wrap(text, font, width) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (lines.length && textWidth(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
