import start, { answer } from "wasm:plain";
import { hasGrown, serve } from "./serve.js";

/** @type {WebAssembly.Memory} */
let memory;

serve(
  async (module) => ({ memory } = await start({ module_or_path: module })),
  answer,
  () => hasGrown(memory),
);
