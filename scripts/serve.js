// A static server on loopback, for `make run`, the browser tests and the benchmark.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { isPacked } from "../web/single-file.js";
import { ISOLATION } from "./site/hosts.js";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".bin": "application/octet-stream",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
};

/**
 * `site.folder` may be changed while it runs, as when a host takes a new release.
 * `site.intercept` sees each request first, and gives true where it has answered it.
 * @param {{
 *   folder: string, port?: number, base?: string, isolated?: boolean, compressed?: boolean,
 *   intercept?: (...exchange: Parameters<import("node:http").RequestListener>) => boolean,
 * }} site
 */
export async function serve(site) {
  const { port = 0, base = "/", isolated = true, compressed = false } = site;
  /** @type {Map<string, Buffer>} */
  const gzipped = new Map();
  let bytesSent = 0;
  const server = createServer(async (request, response) => {
    if (site.intercept?.(request, response)) return;
    try {
      const path = normalize(decodeURIComponent(new URL(request.url ?? "", "http://localhost").pathname));
      if (!path.startsWith(base)) throw new Error("outside the site");
      const file = join(site.folder, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
      const content = await readFile(file);
      const tag = `"${createHash("sha1").update(content).digest("hex")}"`;
      const isGzipped = compressed && !isPacked(file);
      if (isGzipped && !gzipped.has(tag)) gzipped.set(tag, await promisify(gzip)(content));
      const isUnchanged = request.headers["if-none-match"] === tag;
      response.writeHead(isUnchanged ? 304 : 200, {
        "Content-Type": TYPES[extname(file)] ?? "text/plain; charset=utf-8",
        "Cache-Control": "no-cache",
        ETag: tag,
        ...(isGzipped && { "Content-Encoding": "gzip" }),
        ...(isolated && ISOLATION),
      });
      if (isUnchanged) return void response.end();
      const body = (isGzipped && gzipped.get(tag)) || content;
      bytesSent += body.length;
      response.end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await new Promise((resolve, reject) =>
    server.on("error", reject).listen(port, "127.0.0.1", () => resolve(undefined)),
  );
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${base}`,
    bytesSent: () => bytesSent,
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * Serves a folder on the port that the user asks for, or says why it cannot.
 * @param {string} folder
 */
export async function serveOrExit(folder) {
  const port = Number(process.env.PORT || 8080);
  await serve({ folder, port }).then(
    ({ url }) => console.log(`Tumbuh is at ${url}`),
    (error) => {
      console.error(`Cannot serve on port ${port} (${error.code}). Try another, with PORT=${port + 1}`);
      process.exit(1);
    },
  );
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) await serveOrExit("dist");
