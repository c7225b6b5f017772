// What a host should send, and the files that tell common hosts so.

/** With these a page may share memory between threads, and other sites may still embed it. */
export const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Resource-Policy": "cross-origin",
};

/** @param {string} release The folder whose files never change. */
export function hostFiles(release) {
  const headers = Object.entries(ISOLATION);
  const lines = (/** @type {(name: string, value: string) => string} */ line) =>
    headers.map(([name, value]) => `  ${line(name, value)}\n`).join("");
  const forEver = "public, max-age=31536000, immutable";
  const vercel = [
    { source: "/(.*)", headers: headers.map(([key, value]) => ({ key, value })) },
    { source: `/${release}/(.*)`, headers: [{ key: "Cache-Control", value: forEver }] },
  ];
  return {
    _headers: `/*\n${lines((name, value) => `${name}: ${value}`)}/${release}/*\n  Cache-Control: ${forEver}\n`,
    "vercel.json": `${JSON.stringify({ headers: vercel }, null, 2)}\n`,
    ".htaccess": `<IfModule mod_headers.c>\n${lines((name, value) => `Header set ${name} "${value}"`)}</IfModule>\n`,
    ".nojekyll": "",
  };
}
