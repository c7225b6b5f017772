// Puts the site together from the compiled modules: node scripts/site/write.js [--modules FOLDER] [--out FOLDER]
// [--places JSON] [--places-source NAME] [--home URL] [--world-bank URL] [--preview] [--reload]
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { OFFLINE_FILE, TEMPLATE } from "../../web/single-file.js";
import { bundle, filesIn, releaseFiles } from "./bundle.js";
import { hostFiles, ISOLATION } from "./hosts.js";
import { mapFiles } from "./maps.js";
import { offlineTemplate, PREVIEW_PICTURE, singleFile, sitePage } from "./pages.js";

const text = /** @type {const} */ ({ type: "string" });
const flag = /** @type {const} */ ({ type: "boolean" });
const { values: options } = parseArgs({
  options: {
    modules: text,
    out: text,
    places: text,
    "places-source": text,
    home: text,
    "world-bank": text,
    preview: flag,
    reload: flag,
  },
});
const [modules, out] = [options.modules || "target/wasm", options.out || "dist"];

/** @type {Record<string, string | Buffer>} */
const files = { ...releaseFiles(modules, Boolean(options.preview)), ...mapFiles() };
if (options.places) files["places.json"] = readFileSync(options.places);
const shared = filesIn("public");
const licences = [
  "LICENSE",
  "node_modules/plotly.js-basic-dist-min/LICENSE",
  "node_modules/@codemirror/view/LICENSE",
  "node_modules/@lezer/highlight/LICENSE",
  "node_modules/@fontsource-variable/plus-jakarta-sans/LICENSE",
  "node_modules/i18n-iso-countries/LICENSE",
  "node_modules/pptxgenjs/LICENSE",
  "node_modules/jszip/LICENSE.markdown",
  "node_modules/pako/LICENSE",
  "web/xz-licence.txt",
  "public/data/README.md",
];
const settings = {
  release: "",
  worldBank: (options["world-bank"] || "https://api.worldbank.org/v2").replace(/\/$/, ""),
  places: options.places ? "places.json" : "",
  placesSource: options["places-source"] ?? "",
  home: options.home ?? "",
  preview: options.preview ? "yes" : "",
};

// The folder is named after all that the release holds, so a new page never meets an old worker.
const digest = createHash("sha256").update(sitePage(settings, options.reload) + offlineTemplate(settings, files));
for (const [, content] of [...Object.entries(files), ...shared, ...filesIn("web")]) digest.update(content);
settings.release = `release-${digest.digest("hex").slice(0, 12)}`;

files[TEMPLATE] = offlineTemplate(settings, files);

/** @type {Record<string, string | Buffer>} */
const site = {
  ...Object.fromEntries(shared),
  ...Object.fromEntries(Object.entries(files).map(([name, content]) => [`${settings.release}/${name}`, content])),
  "licences.txt": licences.map((path) => readFileSync(path, "utf8")).join("\n\n"),
};
// The page never asks for the picture, and has the data compiled in.
const used = Object.keys(site).filter((path) => path !== PREVIEW_PICTURE && !path.startsWith("data/"));
// The plain worker gives the same results, so a first visit can do without this module.
const threads = used.filter((path) => path.includes("/threads.wasm"));
const constants = {
  RELEASE: settings.release,
  FILES: ["./", ...used.filter((path) => !threads.includes(path))],
  LATER_FILES: threads,
  HEADERS: ISOLATION,
};
const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
site["service-worker.js"] = bundle("web/workers/service-worker.js", { define });
// The service worker does not store this file, since the page can put it together from the parts above.
site[OFFLINE_FILE] = await singleFile(settings.home, files);
site["index.html"] = sitePage(settings, options.reload);
// The service worker does not keep these two, and the page reloads once the second names another release.
const reloading = options.reload ? { "reload.js": bundle("web/reload.js"), "release.txt": settings.release } : {};

rmSync(out, { recursive: true, force: true });
for (const [path, content] of Object.entries({ ...site, ...hostFiles(settings.release), ...reloading })) {
  mkdirSync(dirname(`${out}/${path}`), { recursive: true });
  writeFileSync(`${out}/${path}`, content);
}
console.error(`wrote ${out}/ (${settings.release})`);
