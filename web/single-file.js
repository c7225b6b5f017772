// Puts the single offline file together. The build does so for `dist/`, and the page from its stored parts.

export const OFFLINE_FILE = "tumbuh-offline.html";
/** The file with blanks for its parts, which scripts/site/pages.js writes. */
export const TEMPLATE = "offline-template.txt";

/** Files with these endings are packed already, and gzip would gain nothing. */
export const isPacked = (/** @type {string} */ name) => /\.(bin|png)$/.test(name);

export const escape = (/** @type {string} */ text) => text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** @param {string} home */
function invitation(home) {
  if (!/^https?:/.test(home)) return "";
  const address = escape(home);
  return `<p>Or use the website. <span lang="id">Atau gunakan situsnya.</span><br /><a href="${address}">${address}</a></p>`;
}

/**
 * @param {string} template
 * @param {{ home: string, start: string }} values The site's address, and the link that the file opens on.
 * @param {Record<"text" | "base64", (name: string) => string | Promise<string>>} read
 * `base64` gives a release's file under gzip, unless it is packed already.
 */
export async function assemble(template, { home, start }, read) {
  /** @type {Record<string, (name: string) => string | Promise<string>>} */
  const blanks = { ...read, home: () => escape(home), start: () => escape(start), invitation: () => invitation(home) };
  // Every second piece is a blank. What fills a blank is not searched for further blanks.
  const pieces = template.split(/{{(.+?)}}/).map((piece, at) => {
    if (at % 2 === 0) return piece;
    const [kind, name] = piece.split(":");
    return blanks[kind](name);
  });
  return Promise.all(pieces);
}
