// index.html, filled in twice: for the site, and as the single offline file.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { assemble, escape, isPacked, TEMPLATE } from "../../web/single-file.js";

/** @typedef {{ release: string, worldBank: string, places: string, placesSource: string, home: string, preview: string }} Settings */

export const PREVIEW_PICTURE = "preview.png";

const LOADING = 'Loading… <span lang="id">Memuat…</span>';
const SITE_BOOT = `<p id="boot-loading">${LOADING}</p>
      <noscript>
        <p>Tumbuh needs JavaScript.</p>
        <p lang="id">Tumbuh memerlukan JavaScript.</p>
      </noscript>`;

/** Some previewers neither run scripts nor show `<noscript>`. So the advice is plain text, which this removes. */
const SCRIPTS_RUN =
  'document.getElementById("boot-no-scripts").remove();document.getElementById("boot-loading").hidden=false';
const FILE_BOOT = `<p id="boot-loading" hidden>${LOADING}</p>
      <div id="boot-no-scripts" class="stack">
        <p>Tumbuh cannot run here, because this viewer does not run JavaScript. Save the file, and open it in a browser such as Chrome or Firefox, on a computer or an Android phone. On an iPhone or iPad, open Tumbuh’s website in Safari, and choose Share, then “Add to Home Screen”.</p>
        <p lang="id">Tumbuh tidak dapat berjalan di sini karena penampil ini tidak menjalankan JavaScript. Simpan file ini, lalu buka dengan browser seperti Chrome atau Firefox, di komputer atau ponsel Android. Di iPhone atau iPad, buka situs Tumbuh di Safari, lalu pilih Bagikan dan “Tambah ke Layar Utama”.</p>
        {{invitation}}
      </div>
      <script>${SCRIPTS_RUN}</script>`;

const hash = (/** @type {string} */ text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/**
 * @param {Settings} settings
 * @param {{ own: string, scripts: string, styles: string }} sources
 */
function policy({ worldBank }, { own, scripts, styles }) {
  return [
    "default-src 'none'",
    `script-src ${scripts} 'wasm-unsafe-eval'`,
    // plotly.js adds an empty style element, and fills it by script.
    `style-src ${styles} ${hash("")}`,
    `worker-src ${own || "blob:"}`,
    `connect-src ${own} ${new URL(worldBank).origin}`,
    `img-src ${own} data: blob:`,
    "font-src data:",
    `manifest-src ${own || "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/**
 * @param {Settings} settings
 * @param {{ policy: string, head: string, boot: string, body: string, start: string }} markup
 */
function fill(settings, markup) {
  const escaped = Object.entries(settings).map(([name, value]) => [name, escape(value)]);
  const values = { ...Object.fromEntries(escaped), ...markup };
  return readFileSync("index.html", "utf8").replace(/{{(\w+)}}/g, (_, name) => values[name]);
}

/**
 * What a chat app shows of a link. It never sees the study, which is after the `#`, so this is the same for all.
 * @param {string} home Most apps need the picture's whole address, which only this can give.
 */
function previewTags(home) {
  const properties = {
    type: "website",
    site_name: "Tumbuh",
    title: "Tumbuh: akankah target stunting tercapai? Will the stunting target be met?",
    description: "Proyeksi, intervensi, dan biayanya untuk wilayah Anda. A forecast and a costed plan for your place.",
    image: URL.canParse(home) ? new URL(PREVIEW_PICTURE, home.replace(/(?<!\/|\.html)$/, "/")).href : PREVIEW_PICTURE,
    "image:width": "1200",
    "image:height": "630",
    "image:alt": "Indonesia’s stunting surveys, and their forecast to 2045",
  };
  return [
    ...Object.entries(properties).map(([name, value]) => `<meta property="og:${name}" content="${escape(value)}" />`),
    '<meta name="twitter:card" content="summary_large_image" />',
  ];
}

/** @param {Settings} settings */
export function sitePage(settings, reloads = false) {
  const head = [
    ...previewTags(settings.home),
    '<link rel="icon" href="icon.svg" />',
    '<link rel="apple-touch-icon" href="icon-192.png" />',
    '<link rel="manifest" href="manifest.webmanifest" />',
    `<link rel="stylesheet" href="${settings.release}/style.css" />`,
    `<link rel="preload" as="fetch" href="${settings.release}/app.wasm${settings.preview ? "" : ".bin"}" />`,
    `<script defer src="${settings.release}/page.js"></script>`,
    ...(reloads ? ['<script defer src="reload.js"></script>'] : []),
  ].join("\n    ");
  return fill(settings, {
    policy: policy(settings, { own: "'self'", scripts: "'self'", styles: "'self'" }),
    head,
    boot: SITE_BOOT,
    body: "",
    start: "",
  });
}

/**
 * @param {Settings} settings
 * @param {Record<string, string | Buffer>} files
 */
export function offlineTemplate(settings, { "page.js": page, "style.css": style, ...files }) {
  // A page opened from a file cannot be isolated, so it has no use for the threaded worker.
  const packed = Object.keys(files)
    .filter((name) => !name.startsWith("threads"))
    .map((name) => `<script type="text/plain" id="packed-${name}">{{base64:${name}}}</script>`);
  const icon = `data:image/svg+xml;base64,${readFileSync("public/icon.svg", "base64")}`;
  const scripts = `${hash(SCRIPTS_RUN)} ${hash(String(page))} blob:`;
  return fill(
    { ...settings, home: "{{home}}" },
    {
      policy: policy(settings, { own: "", scripts, styles: hash(String(style)) }),
      head: `<link rel="icon" href="${icon}" />\n    <style>{{text:style.css}}</style>`,
      boot: FILE_BOOT,
      body: [...packed, "<script>{{text:page.js}}</script>"].join("\n"),
      start: "{{start}}",
    },
  );
}

/**
 * @param {string} home
 * @param {Record<string, string | Buffer>} files A release's, with its template.
 */
export async function singleFile(home, files) {
  const text = (/** @type {string} */ name) => String(files[name]);
  const base64 = (/** @type {string} */ name) =>
    (isPacked(name) ? files[name] : gzipSync(files[name])).toString("base64");
  return (await assemble(text(TEMPLATE), { home, start: "" }, { text, base64 })).join("");
}
