// Joins the two parts of a split module. It stands in for the loader that `wasm_split_cli_support` writes.

/** @type {WebAssembly.Table} */
let functions;

/**
 * @param {WebAssembly.Module} later As it starts, it adds its functions to the table and its data to the memory.
 * @param {WebAssembly.Exports} first What the first part exports: its memory, its table and its stack.
 */
export async function link(later, first) {
  await WebAssembly.instantiate(later, { __wasm_split: first });
  functions = /** @type {WebAssembly.Table} */ (first.__indirect_function_table);
}

/**
 * The module calls this before it first enters its later part, which is linked by then.
 * @param {number} callback
 * @param {number} data
 */
export function __wasm_split_load_later(callback, data) {
  functions.get(callback)(data, true);
}
