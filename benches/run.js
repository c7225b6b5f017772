// The speed table: the built site beside its peers, on the same work, in one run.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browsers.js";
import { serve } from "../scripts/serve.js";
import {
  cancelTime,
  districts,
  districtsTime,
  firstChart,
  firstVisit,
  inTurn,
  keyTimes,
  longestTask,
  median,
  megabytesInUse,
  open,
  sliderTimes,
  storeDistricts,
  timeRequest,
} from "./browser.js";
import { childrenCsv } from "./children.js";

const ANALYSES = [
  "fit",
  "bootstrap",
  "profile",
  "backtest",
  "sobol?samples=131072",
  "local",
  "prcc",
  "threshold",
  "equilibrium",
  "trajectories",
  "sweep",
  "mathematics",
  "seek",
  "scenarios",
  "plan",
  "budget",
  "allocate?edition=2&budget=5e7",
  "allocate?among=districts&budget=1e8",
  "control",
  "compare",
  "compare?among=districts",
  "model",
  "edit",
  "check",
  "project?model=child-cohort",
  "project",
  "project?trend=1",
];
const PLAN = ["lns_poor", "lns_rest", "counselling", "iron", "mms", "energy_protein", "treat_moderate", "treat_severe"];
/** @type {{ work: string, link: string, selector: string, moves: [number, number], target: number }[]} */
const SLIDERS = [
  {
    work: "Slider move to redrawn chart",
    link: "project?trend=1",
    selector: "[data-parameter=lambda_0] [type=range]",
    moves: [-75, 2],
    target: 30,
  },
  {
    work: "Coverage slider to redrawn chart, in a plan of eight programmes",
    link: `plan?trend=1&${PLAN.map((id) => `cover.${id}=90`).join("&")}`,
    selector: "[data-programme=lns_poor] [type=range]",
    moves: [20, 1],
    target: 30,
  },
  {
    work: "A new budget to its best mix and redrawn chart",
    link: "budget?trend=1",
    selector: ".budgeting [type=range]",
    moves: [15, 1],
    target: 100,
  },
];
const SWEPT_MODELS = ["wasting-stunting", "mother-toddler", "bsir", "tb-stunting"];
const REFITTED = { place: "Indonesia (JME)", from: 2018, held: { q_w: 0.037, gamma_no: 0.05, lbw_share: 1 } };

/** Made-up surveys, as many as the world's longest series has. */
const LONG_SERIES = Array.from({ length: 27 }, (_, at) => ({
  year: 1986 + Math.round(1.38 * at),
  stunting: 71 - 1.8 * at + 2 * Math.sin(at),
  wasting: 17 - 0.25 * at + 2 * Math.cos(2 * at),
  severe_wasting: 3.5 - 0.06 * at + Math.sin(3 * at),
}));

const bands = (/** @type {string} */ method) => ({
  question: "Projection",
  study: { place: "Made-up", surveys: LONG_SERIES, method },
});
const sobol = (/** @type {number} */ samples) => ({ question: "Sobol", study: { preset: "published", samples } });
const cohort = (/** @type {number} */ children) => ({ question: "Cohort", study: { model: "child-cohort", children } });
const time = (/** @type {number} */ seconds) =>
  seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toFixed(2)} s`;

/**
 * @param {string} work
 * @param {number} value
 * @param {string} unit
 * @param {["≥" | "≤", number]} target
 */
function report(work, value, unit, [sense, target], detail = "") {
  const isMet = sense === "≥" ? value >= target : value <= target;
  console.log(
    `| ${work} | ${Number(value.toPrecision(3))}${unit} | ${sense} ${target}${unit} | ${isMet ? "met" : "MISSED"} | ${detail} |`,
  );
}

/**
 * @param {string} work
 * @param {{ seconds: number }} ours
 * @param {{ seconds: number }} peer
 * @param {number} target
 * @param {[number, number]} disagreement The largest difference between the answers, and what sampling error allows.
 */
function race(work, ours, peer, target, [difference, allowed]) {
  if (!(difference <= allowed)) throw new Error(`${work}: the answers differ by ${difference}, over ${allowed}`);
  report(
    work,
    peer.seconds / ours.seconds,
    " ×",
    ["≥", target],
    `${time(ours.seconds)} against ${time(peer.seconds)}; answers within ${difference.toPrecision(2)}`,
  );
}

/**
 * @param {{ design: { responses: string[] }, indices: { total: { value: number } }[][] }} ours
 * @param {Record<string, number[]>} totals
 */
function indicesApart(ours, totals) {
  const differences = Object.entries(totals).flatMap(([name, values]) =>
    values.map((value, input) => value - ours.indices[ours.design.responses.indexOf(name)][input].total.value),
  );
  return Math.max(...differences.map(Math.abs));
}

/**
 * As a part of each interval's width.
 * @param {{ spreads: { interval: { low: number, high: number } }[] }} ours
 * @param {[number, number][]} intervals
 */
function intervalsApart({ spreads }, intervals) {
  return Math.max(
    ...intervals.map(
      ([low, high], at) =>
        Math.max(Math.abs(spreads[at].interval.low - low), Math.abs(spreads[at].interval.high - high)) / (high - low),
    ),
  );
}

/**
 * In percentage points, over each estimate and both ends of its interval.
 * @param {[unknown, { Rate: { percent: number, interval: { low: number, high: number } } }][]} rows
 * @param {number[][]} theirs
 */
function ratesApart(rows, theirs) {
  const differences = theirs.flatMap((values, at) => {
    const { percent, interval } = rows[at][1].Rate;
    return [percent, interval.low, interval.high].map((own, part) => Math.abs(own - values[part]));
  });
  return Math.max(...differences);
}

console.error("running the peers (about two minutes)");
const peers = JSON.parse(execFileSync(process.argv[2], ["benches/peers.py"], { encoding: "utf8" }));
const [isolated, plain] = await Promise.all(
  [true, false].map((isolated) => serve({ folder: "dist", isolated, compressed: true })),
);
const browser = await chromium.launch({
  ...launchOptions,
  args: [...launchOptions.args, "--enable-blink-features=ForceEagerMeasureMemory"],
});
const newPage = (viewport = { width: 1280, height: 800 }) =>
  browser.newPage({ serviceWorkers: "block", locale: "en-GB", viewport });
console.log(`${cpus().length} cores of ${cpus()[0].model}; Chromium ${browser.version()}\n`);
console.log("| Work | Result | Target | | Detail |\n|---|---|---|---|---|");

const [page, single] = [await newPage(), await newPage()];
await open(page, isolated.url);
await open(single, `${plain.url}#/sobol`);
const large = await timeRequest(page, "heavy", sobol(131_072), { repeats: 9 });
const paper = await timeRequest(page, "heavy", sobol(512), { repeats: 21 });
race("Sobol, 5,120 runs, against SALib and `solve_ivp`", paper, peers.paper, 200, [
  indicesApart(paper.answer, peers.paper.answer),
  0.05,
]);
race("Sobol, 1,310,720 runs, against SALib and Numba", large, peers.large, 8, [
  indicesApart(large.answer, peers.large.answer),
  0.002,
]);
const text = execFileSync(process.argv[3], ["model", "--model", "wasting-stunting"], { encoding: "utf8" });
const typedSobol = { question: "Sobol", study: { model: "typed", text, samples: 131_072 } };
const [compiled, typed] = await inTurn(
  [sobol(131_072), typedSobol].map((request) => (options) => timeRequest(page, "heavy", request, options)),
  9,
);
report(
  "The same study of the model's text, as a multiple of the compiled time",
  typed.seconds / compiled.seconds,
  " ×",
  ["≤", 1.6],
  `${time(typed.seconds)} against ${time(compiled.seconds)}`,
);
race("The typed study, against SALib and Numba", typed, peers.large, 4, [
  indicesApart(typed.answer, peers.large.answer),
  0.002,
]);
const [shared, alone] = await inTurn(
  [page, single].map((tab) => (options) => timeRequest(tab, "heavy", sobol(131_072), options)),
  9,
);
race(`${shared.threads} threads against one`, shared, alone, 1.7, [
  Number(JSON.stringify(shared.answer) !== JSON.stringify(alone.answer)),
  0,
]);
const twin = await newPage();
await open(twin, `${plain.url}#/sobol`);
const [sideBySide, byItself] = await inTurn(
  [
    async (options) => {
      const both = await Promise.all([single, twin].map((tab) => timeRequest(tab, "heavy", sobol(131_072), options)));
      return { seconds: (both[0].seconds + both[1].seconds) / 4 };
    },
    (options) => timeRequest(single, "heavy", sobol(131_072), options),
  ],
  9,
);
// Two cores that share one processor's arithmetic cannot double anything, however the work is divided.
const ceiling = (byItself.seconds / sideBySide.seconds).toFixed(2);
console.log(`| Two separate tabs against one | ${ceiling} × | | | |`);
await Promise.all([single.close(), twin.close()]);
const refits = await timeRequest(page, "heavy", { question: "Bootstrap", study: REFITTED });
race("1,000 refits, against `least_squares`", refits, peers.refits, 100, [
  intervalsApart(refits.answer, peers.refits.answer),
  0.2,
]);

const { stiff, oscillating } = JSON.parse(readFileSync("benches/typed.json", "utf8"));
const ofText = (/** @type {string} */ file) => ({ model: "typed", text: readFileSync(file, "utf8") });
const series = stiff.times.map((/** @type {number} */ time, /** @type {number} */ at) => ({
  time,
  output: "a",
  value: stiff.values[at],
}));
const stiffRefits = await timeRequest(page, "heavy", {
  question: "Bootstrap",
  study: { ...ofText(stiff.file), series, fit: ["k1"] },
});
race("1,000 refits of a stiff typed model, against `least_squares` and LSODA", stiffRefits, peers.stiff, 50, [
  intervalsApart(stiffRefits.answer, peers.stiff.answer),
  0.2,
]);
const sought = await timeRequest(page, "heavy", {
  question: "Seek",
  study: { ...ofText(oscillating.file), target: ["x", oscillating.target] },
});
const changesApart = peers.oscillating.answer.map((/** @type {number} */ change, /** @type {number} */ at) =>
  Math.abs(change - sought.answer.needs[at].change),
);
race("Goal seeking on an oscillating typed model, against `bisect` and DOP853", sought, peers.oscillating, 10, [
  Math.max(...changesApart),
  1e-5,
]);

const [forecast, refitted] = await inTurn(
  ["trend", "constant"].map((method) => (options) => timeRequest(page, "heavy", bands(method), options)),
);
report(
  "The forecast and its bands for 27 surveys, against bands from 1,000 refits",
  refitted.seconds / forecast.seconds,
  " ×",
  ["≥", 5],
  `${time(forecast.seconds)} against ${time(refitted.seconds)}`,
);

const sweeps = [];
for (const model of SWEPT_MODELS) {
  const study = { model, planning: { options: { points: 200 } } };
  sweeps.push(await timeRequest(page, "heavy", { question: "Sweep", study }, { repeats: 9 }));
}
if (sweeps.some(({ answer }) => answer.values.length !== 200)) throw new Error("A sweep does not have 200 points");
report(
  "A sweep of 200 points, for the slowest built-in model",
  1000 * Math.max(...sweeps.map((sweep) => sweep.seconds)),
  " ms",
  ["≤", 100],
  sweeps.map((sweep, at) => `${SWEPT_MODELS[at]} ${time(sweep.seconds)}`).join(", "),
);

for (const [name, set, count, target] of /** @type {const} */ ([
  ["provinces", { among: "provinces" }, 38, 0.5],
  ["districts", { places: districts() }, 514, 5],
])) {
  const study = { ...set, planning: { budget: 1e8, options: { aim: "lives" } } };
  const { seconds, answer } = await timeRequest(page, "heavy", { question: "Allocation", study }, { repeats: 3 });
  if (answer.shares.length !== count) throw new Error(`The budget was not divided among ${count} ${name}`);
  report(`A budget divided among ${count} ${name}`, seconds, " s", ["≤", target], "aimed at lives, the slowest aim");
}

const before = await megabytesInUse(page);
const samples = await inTurn(
  [131_072, 1_310_720].map((size) => (options) => timeRequest(page, "heavy", sobol(size), options)),
);
report(
  "Memory after 13 million runs",
  await megabytesInUse(page),
  " MB",
  ["≤", 256],
  `the whole tab; ${before.toFixed(0)} MB before`,
);
const children = await inTurn(
  [100_000, 1_000_000].map((size) => (options) => timeRequest(page, "heavy", cohort(size), options)),
);
report("100,000 children for ten years", children[0].seconds, " s", ["≤", 2], "four scenarios");
const reading = { Surveys: { columns: {}, skip_invalid: false } };
const rows = await inTurn(
  [50_000, 500_000].map((rows) => (options) => timeRequest(page, "importer", reading, { ...options, rows })),
);
const measured = await inTurn(
  [100_000, 1_000_000].map(
    (children) => (options) => timeRequest(page, "importer", { answers: {}, window: {} }, { ...options, children }),
  ),
);
report("100,000 measured children with weights and clusters, to their report", measured[0].seconds, " s", ["≤", 1]);
const measuring = JSON.parse(
  execFileSync(process.argv[2], ["benches/measuring.py"], { input: childrenCsv(100_000), encoding: "utf8" }),
);
race("The same, against `anthro` and `samplics`", measured[0], measuring, 2, [
  ratesApart(measured[0].answer.report.rates.rows, [measuring.answer.stunting, measuring.answer.wasting]),
  0.05,
]);
for (const [name, [small, big]] of Object.entries({ samples, rows, children, "measured children": measured })) {
  report(
    `Ten times the ${name}`,
    big.seconds / small.seconds,
    " ×",
    ["≤", 12],
    `${time(small.seconds)}, then ${time(big.seconds)}`,
  );
}
await page.close();

const fresh = await newPage();
await storeDistricts(fresh);
for (const { work, link, selector, moves, target } of SLIDERS) {
  await open(fresh, `${isolated.url}#/${link}`);
  // A chart that is off screen is not drawn.
  await fresh.locator(".plot").first().scrollIntoViewIfNeeded();
  const times = await sliderTimes(fresh, selector, moves);
  const slowest = `median of ${times.length}; the slowest took ${time(Math.max(...times) / 1000)}`;
  report(work, median(times), " ms", ["≤", target], slowest);
}
await open(fresh, `${isolated.url}#/edit?text=${encodeURIComponent(text)}`);
const keys = await keyTimes(fresh);
report("A key in the editor to redrawn chart", median(keys), " ms", ["≤", 100], `median of ${keys.length}`);
const [longest, where] = await longestTask(fresh, isolated.url, ANALYSES);
report("Longest task on the page's thread", longest, " ms", ["≤", 100], where || "none over 50 ms");
report("Cancel", await cancelTime(fresh, isolated.url), " ms", ["≤", 200]);
await fresh.close();

const mapped = [];
for (let visit = 0; visit < 3; visit++) {
  const tab = await newPage();
  await storeDistricts(tab);
  mapped.push(await districtsTime(tab, isolated.url));
  await tab.close();
}
report("514 districts compared, with their chances, on a map", median(mapped), " s", ["≤", 5], "from the link");

const visits = [];
for (let visit = 0; visit < 5; visit++) {
  const phone = await newPage({ width: 390, height: 844 });
  visits.push(await firstChart(phone, isolated.url));
  await phone.close();
}
const [first, complete] = [visits.map((visit) => visit.first), visits.map((visit) => visit.complete)].map((all) => ({
  seconds: median(all.map((visit) => visit.seconds)),
  megabytes: median(all.map((visit) => visit.megabytes)),
}));
report("First chart: download", first.megabytes, " MB", ["≤", 1], `${complete.megabytes.toFixed(2)} MB with plotly.js`);
report(
  "First chart: time",
  first.seconds,
  " s",
  ["≤", 3],
  `${time(complete.seconds)} until plotly.js adds hover labels`,
);

const host = await serve({ folder: "dist", compressed: true });
const { downloaded, stored } = await firstVisit(await browser.newPage(), host);
report("First visit: download", downloaded / 1e6, " MB", ["≤", 4], "until it is ready for use offline");
report("First visit: stored", stored / 1e6, " MB", ["≤", 4], "all but the threaded worker");

await browser.close();
[isolated, plain, host].forEach((server) => server.close());
