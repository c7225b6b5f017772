// Files that the visitor takes away.
import { fetchOrFail } from "./assets.js";

const OFFLINE_FILE = "tumbuh-offline.html";

/** @param {File} file */
export function downloadFile(file) {
  const address = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { download: file.name, href: address }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/**
 * @param {string} name
 * @param {string} text
 */
export function downloadText(name, text) {
  downloadFile(new File([text], name, { type: "application/octet-stream" }));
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
