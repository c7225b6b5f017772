// Files that the visitor takes away.
import { fetchAsset, fetchText } from "./assets.js";
import { dataAddress } from "./data-address.js";
import { assemble, isPacked, OFFLINE_FILE, TEMPLATE } from "./single-file.js";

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
  const pieces = await assemble(await fetchText(TEMPLATE), { home, start }, { text: fetchText, base64 });
  downloadFile(new File(pieces, OFFLINE_FILE, { type: "application/octet-stream" }));
}

/**
 * @param {string} name
 * @returns {Promise<string>}
 */
async function base64(name) {
  const { body } = await fetchAsset(name);
  const packed = await new Response(isPacked(name) ? body : body?.pipeThrough(new CompressionStream("gzip"))).blob();
  return (await dataAddress(packed)).split(",")[1];
}
