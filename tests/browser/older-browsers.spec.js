// The page is for Chrome 109, Firefox 114 and Safari 16.4, and the tests run in newer ones. So these read its sources.
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, open, test } from "./support.js";

/** What one of the three lacks, where the page would break and not only look plainer. */
const NEWER_CSS = [
  /:has\(|:nth-[a-z-]+\([^)]* of |:user-(in)?valid|:popover-open|::details-content|:dir\(/,
  /&|@scope|@starting-style|@property|@container [^{]*style\(/,
  /subgrid|light-dark\(|color-mix\(|\(from |\b(round|mod|anchor|calc-size)\(|\dr?lh\b/,
  /^\s*(zoom|field-sizing|content-visibility|position-anchor|text-wrap-mode|white-space-collapse):/,
];
/** A line that is safe only after another, which the older browsers read in its place. */
const FALLBACKS = [
  [/^\s*content: ".*" \/ /, /^\s*content: "[^"]*";/],
  [/^\s*mask-image:/, /-webkit-mask-image:/],
  [/^\s*print-color-adjust:/, /-webkit-print-color-adjust:/],
];
const NEWER_JAVASCRIPT = [
  /\.(toSorted|toReversed|toSpliced|isWellFormed|toWellFormed|checkVisibility|showPopover|toBase64|fromBase64)\(/,
  /\.(union|intersection|difference|isSubsetOf|bytes|startViewTransition)\(|\bpopover\b|:has\(/,
  /\.(keys|values|entries)\(\)\.(map|filter|find|some|every|forEach|reduce|toArray)\(/,
  /(Object|Map)\.groupBy|Promise\.(withResolvers|try)|Array\.fromAsync|URL\.(canParse|parse)|AbortSignal\.any/,
  /\b(requestIdleCallback|scheduler\.yield)\(/,
];

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]);

function newerCss(text) {
  const lines = text
    .replace(/\/\*[^]*?\*\//g, "")
    .replace(/^@supports [^]*?^}/gm, "")
    .split("\n");
  const lacksItsFallback = (line, at) => FALLBACKS.some(([own, older]) => own.test(line) && !older.test(lines[at - 1]));
  return lines.filter((line, at) => NEWER_CSS.some((newer) => newer.test(line)) || lacksItsFallback(line, at));
}

test("the styles use what an older browser lacks only under @supports, and never for printing", () => {
  expect(newerCss('a:has(b) {\n  content: "%" / "";\n}\n@supports (zoom: 1) {\n  zoom: 1;\n}')).toHaveLength(2);
  for (const [name, text] of filesIn("style", ".css")) expect(newerCss(text), name).toEqual([]);
  expect(readFileSync("style/print.css", "utf8")).not.toContain("@supports");
});

test("the scripts call nothing that an older browser lacks", () => {
  for (const [name, text] of filesIn("web", ".js")) {
    const { code } = transformSync(text, { minifyWhitespace: true });
    for (const newer of NEWER_JAVASCRIPT) expect(code.match(newer)?.[0], name).toBeUndefined();
  }
});

test("the notes are unfolded for printing, and are then as the reader left them", async ({ page, site }) => {
  await open(page, site);
  await page.getByText("Good to know").click();
  const openAfter = (event) =>
    page.evaluate((event) => {
      dispatchEvent(new Event(event));
      return [...document.querySelectorAll(".notes details")].map((note) => note.open);
    }, event);
  expect(await openAfter("beforeprint")).toEqual([true, true]);
  expect(await openAfter("afterprint")).toEqual([false, true]);
});
