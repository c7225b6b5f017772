// Keeps one whole release for use offline, and adds the headers that let a page have threads.
/* global RELEASE, FILES, LATER_FILES, HEADERS */
import { fetchWhole } from "../fetching.js";
import { isPacked, OFFLINE_FILE } from "../single-file.js";
import { STORE_THE_REST } from "./channels.js";
import { hold, isHeld, lacksRoom, lift, NO_ROOM, SAVING_DATA } from "./holds.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Several copies of Tumbuh may share a host. */
const PREFIX = `tumbuh ${scope} `;
const CACHE = PREFIX + RELEASE;
/** This header marks a file that is stored under gzip. A browser would store it unpacked, at three times the size. */
const GZIPPED = "Tumbuh-Gzipped";

/**
 * @param {Cache} cache
 * @param {string} file
 * @param {AbortSignal} [signal]
 */
async function storeFile(cache, file, signal) {
  // A file in the release's own folder never changes, so the browser's copy of it will do.
  const response = await fetchWhole(file, { cache: file.startsWith(RELEASE) ? "default" : "reload", signal });
  const headers = new Headers(response.headers);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  if (!isPacked(file)) headers.set(GZIPPED, "yes");
  const body = isPacked(file) ? response.body : response.body?.pipeThrough(new CompressionStream("gzip"));
  await cache.put(file, new Response(await new Response(body).arrayBuffer(), { headers }));
}

async function storeFiles() {
  const [cache, downloads] = [await caches.open(CACHE), new AbortController()];
  const storing = FILES.map((file) => storeFile(cache, file, downloads.signal));
  await Promise.all(storing).catch(async (error) => {
    downloads.abort();
    await Promise.allSettled(storing);
    throw error;
  });
  const page = await (await findStored(scope))?.text();
  if (!page?.includes(RELEASE)) throw new Error("the host is between two releases");
}

/** A browser tries a failed install again on every visit, so one that cannot succeed must fail before it downloads. */
async function storeRelease() {
  const noRoom = `${NO_ROOM} ${RELEASE}`;
  if ((await isHeld(SAVING_DATA)) || (await isHeld(noRoom)) || (await lacksRoom())) throw new Error("held back");
  await lift(NO_ROOM);
  try {
    await storeFiles();
  } catch (error) {
    await caches.delete(CACHE);
    if (error instanceof DOMException && error.name === "QuotaExceededError") await hold(noRoom);
    throw error;
  }
}

/** Adds what a first visit does without. */
async function storeTheRest() {
  if (await lacksRoom()) return;
  const cache = await caches.open(CACHE);
  for (const file of LATER_FILES) if (!(await cache.match(file))) await storeFile(cache, file);
}

/** The release before this one stays, since a tab that is still open may need its workers. */
async function dropOldReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} address */
async function findStored(address) {
  // A tab of the release before asks for files in that release's folder.
  const stored = await caches.match(address, address.startsWith(`${scope}release-`) ? {} : { cacheName: CACHE });
  if (!stored?.headers.has(GZIPPED)) return stored;
  return new Response(stored.body?.pipeThrough(new DecompressionStream("gzip")), { headers: stored.headers });
}

/**
 * @param {Request} request
 * @param {string} address
 */
function fetchUnstored(request, address) {
  // Some hosts send `x.html` on to `x`, which is then the address that a visitor keeps.
  const opensOfflineFile = request.mode === "navigate" && [address, `${address}.html`].includes(scope + OFFLINE_FILE);
  // That file is not stored, but the site that is stored does all that it does.
  return opensOfflineFile ? fetch(request).catch(() => Response.redirect(scope)) : fetch(request);
}

/** @param {Request} request */
async function respond(request) {
  const address = request.url.replace(/[?#].*/, "").replace(/index\.html$/, "");
  const response = (await findStored(address).catch(() => undefined)) ?? (await fetchUnstored(request, address));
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
worker.addEventListener("message", (event) =>
  event.waitUntil(event.data === STORE_THE_REST ? storeTheRest().catch(() => {}) : worker.skipWaiting()),
);
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});
