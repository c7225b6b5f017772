// Finds the machine's own browsers for the tests and the benchmark: node scripts/browsers.js chromium|firefox
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";

const BROWSERS = {
  chromium: {
    variable: "CHROMIUM",
    programs: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "org.chromium.Chromium"],
    applications: ["Chromium.app/Contents/MacOS/Chromium", "Google Chrome.app/Contents/MacOS/Google Chrome"],
  },
  firefox: {
    variable: "FIREFOX",
    programs: ["firefox-esr", "firefox", "org.mozilla.firefox"],
    applications: ["Firefox.app/Contents/MacOS/firefox"],
  },
};
const OTHER_FOLDERS = ["/usr/bin", "/snap/bin", "/opt/google/chrome", "/opt/firefox", "/var/lib/flatpak/exports/bin"];
const APPLICATION_FOLDERS = [join(homedir(), "Applications"), "/Applications"];

/** @param {keyof BROWSERS} name */
export function findBrowser(name) {
  const { variable, programs, applications } = BROWSERS[name];
  const folders = [...(process.env.PATH ?? "").split(delimiter), ...OTHER_FOLDERS];
  const chosen = process.env[variable];
  const candidates = [
    ...APPLICATION_FOLDERS.flatMap((folder) => applications.map((application) => join(folder, application))),
    ...folders.flatMap((folder) => programs.map((program) => join(folder, program))),
  ];
  // Ubuntu's packages can leave a stand-in that only says to install a snap.
  const runs = (/** @type {string} */ path) => spawnSync(path, ["--version"]).status === 0;
  return (chosen ? [chosen] : candidates.filter(existsSync)).find(runs);
}

export const launchOptions = {
  executablePath: findBrowser("chromium"),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
};

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const found = findBrowser(process.argv[2] === "firefox" ? "firefox" : "chromium");
  if (found) console.log(found);
  else process.exitCode = 1;
}
