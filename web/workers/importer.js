import start, { read } from "wasm:plain";
import { link } from "../split.js";
import { hasGrown, serve } from "./serve.js";

/** @type {WebAssembly.Memory} */
let memory;

serve(
  async (module, later) => {
    const plain = await start({ module_or_path: module });
    memory = plain.memory;
    if (later) await link(later, plain);
  },
  async (request, _progress, files) => {
    const contents = await Promise.all(files.map(async (file) => new Uint8Array(await file.arrayBuffer())));
    const names = files.map((file) => file.name);
    return read(request, names, contents);
  },
  () => hasGrown(memory),
);
