// Keeps one whole release for use offline, and adds the headers that let a page have threads.
/* global RELEASE, FILES, HEADERS */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Several copies of Tumbuh may share a host. */
const PREFIX = `tumbuh ${scope} `;
const CACHE = PREFIX + RELEASE;

async function storeRelease() {
  // A file in the release's own folder never changes, so the browser's copy of it will do.
  const requests = FILES.map((file) => new Request(file, { cache: file.startsWith(RELEASE) ? "default" : "reload" }));
  const cache = await caches.open(CACHE);
  try {
    await cache.addAll(requests);
    const page = await (await cache.match(scope))?.text();
    if (!page?.includes(RELEASE)) throw new Error("the host is between two releases");
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
}

/** The release before this one stays, since a tab that is still open may need its workers. */
async function dropOldReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} address */
async function findStored(address) {
  return (await caches.match(address, { cacheName: CACHE })) ?? caches.match(address);
}

/** @param {Request} request */
async function respond(request) {
  const address = request.url.replace(/[?#].*/, "").replace(/index\.html$/, "");
  // Some hosts send `x.html` on to `x`, which is then the address that a visitor keeps.
  const stored = findStored(address).then((found) => found ?? findStored(`${address}.html`));
  const response = (await stored.catch(() => undefined)) ?? (await fetch(request));
  if (response.status !== 200) return response;
  // Another page under this path is not ours to isolate.
  const isOurs = request.mode !== "navigate" || address === scope;
  const headers = new Headers(response.headers);
  if (isOurs) for (const [name, value] of Object.entries(HEADERS)) headers.set(name, value);
  // A browser refuses a page that came through a redirect, and a copy does not remember that it did.
  return new Response(response.body, { headers });
}

worker.addEventListener("install", (event) => event.waitUntil(storeRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
