// The editor of a model's text: loading it when it is first opened.
import { loadScript } from "./assets.js";

/** @type {Promise<unknown> | undefined} */
let loading;

/**
 * @param {HTMLElement} element
 * @param {string} settings The JSON of an `EditorSettings`.
 * @param {(text: string | undefined) => void} onChange It gets no text where a change was refused as too long.
 */
export async function openEditor(element, settings, onChange) {
  await (loading ??= loadScript("editor.js")).catch((error) => {
    loading = undefined;
    throw error;
  });
  return window.TumbuhEditor.open(element, JSON.parse(settings), onChange);
}
