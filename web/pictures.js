// Saving a picture that the app has drawn itself.
import { download, downloadText } from "./downloads.js";

/** A PNG has twice the pixels, as a chart's has. */
const SCALE = 2;

/**
 * @param {string} name Ends in `.png` or `.svg`.
 * @param {string} themedSvg Its colours and typeface are the stylesheet's, as `var(--name)`.
 */
export async function exportPicture(name, themedSvg) {
  const style = getComputedStyle(document.documentElement);
  const resolve = (/** @type {string} */ _, /** @type {string} */ variable) =>
    `="${style.getPropertyValue(variable).trim().replaceAll('"', "'")}"`;
  const svg = themedSvg.replace(/="var\((--[\w-]+)\)"/g, resolve);
  if (name.endsWith(".svg")) return downloadText(name, svg);
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: SCALE * image.width,
    height: SCALE * image.height,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(name, canvas.toDataURL());
}
