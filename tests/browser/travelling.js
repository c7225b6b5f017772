// What leaves the page: slides, and messages for the device's share sheet.
import { button, download, expect } from "./support.js";

export const pngSize = (bytes) => [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];

export const slideSvg = async (page, figure) => (await download(page, button(figure, /SVG/))).bytes.toString();

/** The words of a figure's slide, with its lines joined. */
export async function slideText(page, figure) {
  const texts = [...(await slideSvg(page, figure)).matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, words]) => words);
  return texts.join(" ").replaceAll("&lt;", "<").replaceAll("&gt;", ">").replace(/\s+/g, " ");
}

/** A share sheet that keeps what it is given. Like a real one, it opens only straight from a tap. */
export function mockShareSheet(page, { takesFiles = true, refusal } = {}) {
  return page.addInitScript(
    ({ takesFiles, refusal }) => {
      navigator.canShare = ({ files }) => takesFiles || !files;
      navigator.share = async (message) => {
        if (window.event?.type !== "click") throw new DOMException("no tap", "NotAllowedError");
        window.sent = message;
        if (refusal) throw new DOMException("refused", refusal);
      };
    },
    { takesFiles, refusal },
  );
}

export async function sentMessage(page) {
  await expect.poll(() => page.evaluate(() => "sent" in window)).toBe(true);
  const { files, ...words } = await page.evaluate(async () => {
    const read = (file) =>
      new Promise((done) => {
        const reader = new FileReader();
        reader.onload = () => done({ name: file.name, base64: reader.result.split(",")[1] });
        reader.readAsDataURL(file);
      });
    return { ...window.sent, files: await Promise.all((window.sent.files ?? []).map(read)) };
  });
  return { ...words, files: files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, "base64") })) };
}
