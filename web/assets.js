// A release's files: fetched from its own folder, or unpacked from the single offline file.
import { fetchOrFail, fetchWhole } from "./fetching.js";
import { isPacked } from "./single-file.js";
import { applyPatch, unpack } from "./unpacking.js";

/**
 * What the build wrote into the page.
 * @param {string} name
 */
export function setting(name) {
  return document.querySelector(`meta[name="tumbuh-${name}"]`)?.getAttribute("content") ?? "";
}

export const isSingleFile = document.getElementById("packed-app.js") !== null;

const addressOf = (/** @type {string} */ name) => `${setting("release")}/${name}`;

/** @param {string} name */
export async function fetchAsset(name) {
  const packed = document.getElementById(`packed-${name}`)?.textContent;
  if (!packed) return fetchWhole(addressOf(name));
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  if (isPacked(name)) return new Response(bytes);
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked, { headers: { "Content-Type": "text/javascript" } });
}

/**
 * A WebAssembly module. A site holds these packed tighter than any host would pack them, unless it is a quick build.
 * @param {string} name
 */
export async function fetchModule(name) {
  const bytes = setting("preview") ? (await fetchAsset(name)).body : await unpackModule(name);
  return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
}

/** @param {string} name */
async function unpackModule(name) {
  if (name !== "threads.wasm") return fetchUnpacked(name);
  // The threaded worker is mostly the plain one, so the site holds only the difference.
  const whole = async (/** @type {string} */ part) =>
    new Uint8Array(await new Response(await fetchUnpacked(part)).arrayBuffer());
  return applyPatch(...(await Promise.all([whole("plain.wasm"), whole(name)])));
}

/** @param {string} name */
async function fetchUnpacked(name) {
  // The first module is unpacked as it arrives. Any other arrives whole first, so that it holds no other up.
  const isStreamed = name === "app.wasm" && !isSingleFile;
  const { body } = await (isStreamed ? fetchOrFail(addressOf(`${name}.bin`)) : fetchAsset(`${name}.bin`));
  if (!body) throw new Error(`${name}.bin is empty`);
  return unpack(body);
}

/** @param {string} name */
export async function fetchText(name) {
  return (await fetchAsset(name)).text();
}

/** @param {string} name */
export async function scriptAddress(name) {
  return isSingleFile ? URL.createObjectURL(await (await fetchAsset(name)).blob()) : addressOf(name);
}

/** @param {string} name */
export async function loadScript(name) {
  const script = Object.assign(document.createElement("script"), { src: await scriptAddress(name) });
  await new Promise((onload, reject) => {
    document.head.append(Object.assign(script, { onload, onerror: () => reject(new Error(`${name} did not load`)) }));
  });
}

/** @type {Map<string, Promise<void>>} */
const scripts = new Map();

/**
 * Loads a script when it is first needed. After a failure, the next call tries again.
 * @param {string} name
 */
export function loadScriptOnce(name) {
  const loading = scripts.get(name) ?? loadScript(name);
  scripts.set(name, loading);
  loading.catch(() => scripts.delete(name));
  return loading;
}
