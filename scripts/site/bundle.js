// The files of one release: the compiled modules, with their scripts and styles bundled.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { buildSync } from "esbuild";

const WORKERS = ["app", "plain", "importer"];
const PLOTLY = "node_modules/plotly.js-basic-dist-min/plotly-basic.min.js";

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 */
export function bundle(entry, options = {}) {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "iife",
    // Old enough that a browser which cannot run Tumbuh still parses the script that says so.
    target: "es2017",
    // The glue looks there for its module only when it is not handed one.
    define: { "import.meta.url": '""' },
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Every file under a folder, by its path within it.
 * @param {string} folder
 * @returns {[string, Buffer][]}
 */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return paths
    .filter((path) => statSync(`${folder}/${path}`).isFile())
    .map((path) => [path, readFileSync(`${folder}/${path}`)]);
}

/** The page fetches these with the importer, so that the first chart does not wait for them. */
const IMPORTERS_WORDS = ["import.ftl", "measure.ftl"];

/** Each language's Fluent files, joined and without comments. A host compresses a file that it knows to be text. */
function catalogues() {
  const joined = (/** @type {string} */ language, /** @type {boolean} */ isImporters) =>
    filesIn(`locales/${language}`)
      .filter(([path]) => path.endsWith(".ftl") && IMPORTERS_WORDS.includes(path) === isImporters)
      .map(([, source]) => source)
      .join("\n")
      .replace(/^(#.*)?\n/gm, "");
  const languages = readdirSync("locales").filter((name) => statSync(`locales/${name}`).isDirectory());
  return Object.fromEntries(
    languages.flatMap((language) => [
      [`${language}.ftl.txt`, joined(language, false)],
      [`${language}.importer.ftl.txt`, joined(language, true)],
    ]),
  );
}

/**
 * Each thread imports its glue by address, so that glue stays in files of its own.
 * @param {string} folder
 */
function threadFiles(folder) {
  const scripts = filesIn(folder).filter(([path]) => path.endsWith(".js"));
  const glue = scripts.map(([path, script]) => {
    if (!path.endsWith("workerHelpers.js")) return [`threads/${path}`, script];
    // wasm-bindgen-rayon imports a folder, which only a bundler can resolve.
    const resolved = String(script).replace("import('../../..')", "import('../../../threads.js')");
    return [`threads/${path}`, resolved + bundle("web/workers/thread.js")];
  });
  const worker = bundle("web/workers/threads.js", { format: "esm", external: ["wasm:threads"] });
  return {
    ...Object.fromEntries(glue),
    "threads.js": worker.replace("wasm:threads", "./threads/threads.js"),
  };
}

/**
 * The modules that were built. A quick build's are neither split nor packed.
 * @param {string} folder
 * @param {boolean} isPreview
 */
function moduleFiles(folder, isPreview) {
  const paths = {
    app: "app/app_bg.wasm",
    plain: "plain/plain_bg.wasm",
    ...(!isPreview && { later: "app/later.wasm", importer: "plain/later.wasm" }),
    ...(existsSync(`${folder}/threads`) && { threads: "threads/threads_bg.wasm" }),
  };
  const ending = isPreview ? "" : ".bin";
  return Object.fromEntries(
    Object.entries(paths).map(([name, path]) => [`${name}.wasm${ending}`, readFileSync(`${folder}/${path}${ending}`)]),
  );
}

/**
 * Whatever is listed here is served, stored for use offline, and put into the offline file. The threaded worker is
 * stored later, and is not in that file.
 * @param {string} folder Where `scripts/build.sh` has put the modules.
 * @param {boolean} isPreview
 * @returns {Record<string, string | Buffer>}
 */
export function releaseFiles(folder, isPreview) {
  const alias = {
    "wasm:app": resolve(folder, "app/app.js"),
    "wasm:plain": resolve(folder, "plain/plain.js"),
    "split-loader": resolve("web/split.js"),
  };
  return {
    ...moduleFiles(folder, isPreview),
    ...Object.fromEntries(WORKERS.map((name) => [`${name}.js`, bundle(`web/workers/${name}.js`, { alias })])),
    ...(existsSync(`${folder}/threads`) && threadFiles(`${folder}/threads`)),
    ...catalogues(),
    "page.js": bundle("web/page.js", { alias }),
    "editor.js": bundle("web/editor/main.js", { globalName: "TumbuhEditor", target: "es2020" }),
    "deck.js": bundle("web/deck/main.js", { globalName: "TumbuhDeck", target: "es2020" }),
    // Chromium then compiles it on another thread as it arrives, and not bit by bit on the page's.
    "plotly.js": `//# allFunctionsCalledOnLoad\n${readFileSync(PLOTLY, "utf8")}`,
    "style.css": bundle("style/main.css", { target: "safari16", loader: { ".woff2": "dataurl" } }),
  };
}
