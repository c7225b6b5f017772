// The editor of a model's text: loading it when it is first opened.
import { loadScriptOnce } from "./assets.js";

/**
 * @param {HTMLElement} element
 * @param {string} settings The JSON of an `EditorSettings`.
 * @param {(text: string | undefined) => void} onChange It gets no text where a change was refused as too long.
 */
export async function openEditor(element, settings, onChange) {
  await loadScriptOnce("editor.js");
  return window.TumbuhEditor.open(element, JSON.parse(settings), onChange);
}
