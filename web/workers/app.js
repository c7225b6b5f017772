import start, { sketch } from "wasm:app";
import { serve } from "./serve.js";

serve(async (module) => {
  await start({ module_or_path: module });
  // The page is still being built. Most first requests are for this study, and any other finds the code compiled.
  sketch(JSON.stringify({ question: "Sketch", study: {} }));
}, sketch);
