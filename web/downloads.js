// Files that the visitor takes away.
import { fetchOrFail } from "./assets.js";

const OFFLINE_FILE = "tumbuh-offline.html";

/**
 * @param {string} name
 * @param {string} address
 */
export function download(name, address) {
  Object.assign(document.createElement("a"), { download: name, href: address }).click();
}

/**
 * @param {string} name
 * @param {string} text
 */
export function downloadText(name, text) {
  const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  download(name, address);
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/**
 * The single file, set to open on a study and to share links to this site.
 * @param {string} home
 * @param {string} start
 */
export async function downloadOfflineFile(home, start) {
  let html = await (await fetchOrFail(OFFLINE_FILE)).text();
  for (const [name, value] of Object.entries({ home, start })) {
    const escaped = value.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
    html = html.replace(new RegExp(`(name="tumbuh-${name}" content=")[^"]*`), (_, before) => before + escaped);
  }
  downloadText(OFFLINE_FILE, html);
}
