import start, { read } from "wasm:importer";
import { hasGrown, serve } from "./serve.js";

/** @type {WebAssembly.Memory} */
let memory;

serve(
  async (module) => ({ memory } = await start({ module_or_path: module })),
  async (request, _progress, files) => {
    const contents = await Promise.all(files.map(async (file) => new Uint8Array(await file.arrayBuffer())));
    const names = files.map((file) => file.name);
    return read(request, names, contents);
  },
  () => hasGrown(memory),
);
