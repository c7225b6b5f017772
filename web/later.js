// The later part of the page's module: every view but the first, and the dialogs. See src/ui/shell/later.rs.
import { fetchModule, setting } from "./assets.js";
import { link } from "./split.js";
import { afterFirstChart, savesData } from "./visitor.js";

/** @param {WebAssembly.Exports} app */
export async function loadLater(app) {
  // A quick build is not split.
  if (!setting("preview")) await link(await WebAssembly.compileStreaming(fetchModule("later.wasm")), app);
}

/** @param {() => void} load */
export function loadAhead(load) {
  if (setting("preview")) load();
  else if (!savesData()) afterFirstChart().then(load);
}
