import start, { sketch } from "wasm:app";
import { serve } from "./serve.js";

/** A worker keeps every typed model that it has run, and the editor sends one at each key. */
const MOST_BYTES = 64 * 2 ** 20;

/** @type {WebAssembly.Memory} */
let memory;

serve(
  async (module) => {
    ({ memory } = await start({ module_or_path: module }));
    // The page is still being built. Most first requests are for this study, and any other finds the code compiled.
    sketch(JSON.stringify({ question: "Sketch", study: {} }));
  },
  sketch,
  () => memory.buffer.byteLength > MOST_BYTES,
);
