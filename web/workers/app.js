import start, { sketch } from "wasm:app";
import { hasGrown, serve } from "./serve.js";

/** @type {WebAssembly.Memory} */
let memory;

serve(
  async (module) => {
    ({ memory } = await start({ module_or_path: module }));
    // The page is still being built. Most first requests are for this study, and any other finds the code compiled.
    sketch(JSON.stringify({ question: "Sketch", study: {} }));
  },
  sketch,
  () => hasGrown(memory),
);
