// What `wasm-bindgen` generates from `src/bin/`. The build points these names at its output.

type StartWasm = (source: {
  module_or_path: WebAssembly.Module;
}) => Promise<WebAssembly.Exports & { memory: WebAssembly.Memory }>;

declare module "wasm:app" {
  const start: StartWasm;
  export default start;
  export function mount(): void;
  export function sketch(request: string): string;
}

declare module "wasm:plain" {
  const start: StartWasm;
  export default start;
  export function answer(request: string, progress: (done: number) => void): string;
  export function read(request: string, names: string[], contents: Uint8Array[]): string;
}

declare module "wasm:threads" {
  export { default, answer } from "wasm:plain";
  export function initThreadPool(threads: number): Promise<void>;
}
