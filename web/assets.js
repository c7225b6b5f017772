// A release's files: fetched from its own folder, or unpacked from the single offline file.
import { XzReadableStream } from "xz-decompress";

/**
 * What the build wrote into the page.
 * @param {string} name
 */
export function setting(name) {
  return document.querySelector(`meta[name="tumbuh-${name}"]`)?.getAttribute("content") ?? "";
}

export const isSingleFile = document.getElementById("packed-app.wasm") !== null;

/** @param {string} name */
export async function fetchAsset(name) {
  const packed = document.getElementById(`packed-${name}`)?.textContent;
  if (!packed) return fetchOrFail(`${setting("release")}/${name}`);
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const type = name.endsWith(".wasm") ? "application/wasm" : "text/javascript";
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked, { headers: { "Content-Type": type } });
}

/** The page's module. The first chart waits for it, so a site holds it packed tighter than any host would. */
export async function fetchApp() {
  if (isSingleFile || setting("preview")) return fetchAsset("app.wasm");
  const { body } = await fetchAsset("app.wasm.xz");
  if (!body) throw new Error("app.wasm.xz is empty");
  return new Response(new XzReadableStream(body), { headers: { "Content-Type": "application/wasm" } });
}

/** @param {string} name */
export async function fetchText(name) {
  return (await fetchAsset(name)).text();
}

/** @param {string} address */
export async function fetchOrFail(address) {
  // The same kind of request as the page's preload, so that one download serves both.
  const response = await fetch(address, { mode: "no-cors", credentials: "include" });
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response;
}

/** @param {string} name */
export async function scriptAddress(name) {
  return isSingleFile ? URL.createObjectURL(await (await fetchAsset(name)).blob()) : `${setting("release")}/${name}`;
}

/** @param {string} name */
export async function loadScript(name) {
  const script = Object.assign(document.createElement("script"), { src: await scriptAddress(name) });
  await new Promise((onload, reject) => {
    document.head.append(Object.assign(script, { onload, onerror: () => reject(new Error(`${name} did not load`)) }));
  });
}
