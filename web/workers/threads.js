import start, { answer, initThreadPool } from "wasm:threads";
import { serve } from "./serve.js";

/** More threads take longer to start than most analyses take to run. */
const MOST_THREADS = 8;

serve(async (module) => {
  await start({ module_or_path: module });
  await initThreadPool(Math.min(navigator.hardwareConcurrency, MOST_THREADS));
}, answer);
