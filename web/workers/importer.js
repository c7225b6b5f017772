import start, { read } from "wasm:importer";
import { serve } from "./serve.js";

serve(
  (module) => start({ module_or_path: module }),
  async (request, _progress, files) => {
    const contents = await Promise.all(files.map(async (file) => new Uint8Array(await file.arrayBuffer())));
    const names = files.map((file) => file.name);
    return read(request, names, contents);
  },
);
