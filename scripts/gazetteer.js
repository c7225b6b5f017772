// Writes the names of Indonesia's districts and of the world's countries into public/data/, from their npm packages.
// The files are committed, so that cargo alone can build the command line.
import { readFileSync, writeFileSync } from "node:fs";

const read = (/** @type {string} */ path) => readFileSync(`node_modules/${path}`, "utf8");

/** @type {Record<string, string>} These mend the package's misspellings and gaps. */
const INDONESIAN = {
  AQ: "Antarktika",
  CF: "Republik Afrika Tengah",
  CN: "Tiongkok",
  FR: "Prancis",
  GT: "Guatemala",
  KG: "Kirgizstan",
  LU: "Luksemburg",
  MA: "Maroko",
  MV: "Maladewa",
  VN: "Vietnam",
};
/** @type {Record<string, string[]>} The first is the one that is shown. The rest are the World Bank's and the UN's. */
const ENGLISH = {
  BO: ["Bolivia", "Bolivia (Plurinational State of)"],
  BS: ["Bahamas", "Bahamas, The"],
  CD: ["Democratic Republic of the Congo", "Congo, Dem. Rep.", "DR Congo", "DRC", "Congo Democratic Republic"],
  CG: ["Republic of the Congo", "Congo, Rep."],
  CI: ["Côte d'Ivoire"],
  CN: ["China", "Cina"],
  CV: ["Cabo Verde"],
  CZ: ["Czechia"],
  EG: ["Egypt", "Egypt, Arab Rep."],
  FM: ["Micronesia", "Micronesia, Fed. Sts."],
  GM: ["Gambia", "Gambia, The"],
  IR: ["Iran", "Iran, Islamic Rep.", "Iran (Islamic Republic of)"],
  KG: ["Kyrgyzstan", "Kyrgyz Republic"],
  KP: ["North Korea", "Korea, Dem. People's Rep.", "Democratic People's Republic of Korea"],
  KR: ["South Korea", "Korea, Rep."],
  LA: ["Laos", "Lao PDR"],
  MD: ["Moldova", "Republic of Moldova"],
  MK: ["North Macedonia"],
  MM: ["Myanmar", "Burma"],
  PS: ["Palestine", "West Bank and Gaza"],
  RU: ["Russia"],
  SK: ["Slovakia", "Slovak Republic"],
  SO: ["Somalia", "Somalia, Fed. Rep."],
  SY: ["Syria"],
  SZ: ["Eswatini", "Swaziland"],
  TL: ["Timor-Leste", "East Timor"],
  TW: ["Taiwan"],
  TZ: ["Tanzania"],
  US: ["United States"],
  VE: ["Venezuela", "Venezuela, RB", "Venezuela (Bolivarian Republic of)"],
  YE: ["Yemen", "Yemen, Rep."],
};

function countries() {
  const [english, indonesian] = ["en", "id"].map(
    (language) => JSON.parse(read(`i18n-iso-countries/langs/${language}.json`)).countries,
  );
  const row = (/** @type {string[]} */ [short, code]) => {
    const [name, ...others] = new Set([...(ENGLISH[short] ?? []), english[short], indonesian[short]].flat());
    const local = INDONESIAN[short] ?? indonesian[short];
    // The World Bank and the map both call Kosovo XKX.
    const cells = [
      code.replace("XKK", "XKX"),
      name,
      local,
      [short, ...others.filter((other) => other !== local)].join("|"),
    ];
    return cells.map((cell) => (cell.includes(",") ? `"${cell}"` : cell)).join(",");
  };
  return ["code,name,indonesian,aliases", ...JSON.parse(read("i18n-iso-countries/codes.json")).map(row)];
}

/** @type {Record<string, string>} The Ministry of Health's tables spell these otherwise. */
const DISTRICT_ALIASES = { 12.77: "Kota Padang Sidempuan", 33.72: "Kota Solo" };

function districts() {
  const rows = read("idn-area-data/data/regencies.csv").trim().split(/\r?\n/).slice(1);
  const row = (/** @type {string[]} */ [code, , name]) => `${code},${name},${DISTRICT_ALIASES[code] ?? ""}`;
  return ["code,name,aliases", ...rows.map((line) => row(line.split(",")))];
}

for (const [name, rows] of Object.entries({ countries: countries(), districts: districts() })) {
  writeFileSync(`${process.argv[2] ?? "public/data"}/${name}.csv`, `${rows.join("\n")}\n`);
}
