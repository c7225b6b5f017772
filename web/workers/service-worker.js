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

/** @param {Request} request */
async function respond(request) {
  const address = request.url.replace(/[?#].*/, "").replace(/index\.html$/, "");
  const stored = caches.match(address, { cacheName: CACHE }).then((own) => own ?? caches.match(address));
  const response = (await stored.catch(() => undefined)) ?? (await fetch(request));
  // Another page under this path is not ours to isolate.
  const isOurs = request.mode !== "navigate" || address === scope;
  if (!isOurs || response.status !== 200) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(HEADERS)) headers.set(name, value);
  return new Response(response.body, { headers });
}

worker.addEventListener("install", (event) => event.waitUntil(storeRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
