// Set-up on systems that are made of stand-in programs, so that nothing is really installed.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

const UTILITIES = ["bash", "cmp", "cp", "cut", "dirname", "env", "grep", "ln", "mkdir", "rm", "tr"];
const rustc = (version) => `[ "$1" = --version ] && echo "rustc ${version}" || echo "$HOME/sysroot"`;
const node = (version) => `[ "$1" != --version ] || echo v${version}`;
const READY = {
  uname: "echo Linux",
  id: "echo 0",
  cc: "",
  npm: "",
  cargo: "",
  rustup: "",
  trunk: "echo trunk 0.21.14",
  rustc: rustc("1.95.0"),
  node: node("20.9.0"),
};
const MACOS = { ...READY, uname: "echo Darwin" };
const WITH_APT = { ...READY, "apt-get": "" };

/** Each program is a line of shell, or null where the system lacks it. */
function system(programs, { release = "ID=debian", hasSource = true } = {}) {
  const home = test.info().outputPath("a home");
  const write = (path, text) => {
    mkdirSync(`${home}/${path}`.replace(/[^/]*$/, ""), { recursive: true });
    writeFileSync(`${home}/${path}`, text, { mode: 0o755 });
  };
  for (const [name, script] of Object.entries(programs)) {
    if (script !== null) write(`bin/${name}`, `#!/bin/sh\necho "${name} $*" >>"$HOME/calls"\n${script}\n`);
  }
  for (const name of UTILITIES) {
    symlinkSync(execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim(), `${home}/bin/${name}`);
  }
  cpSync("scripts", `${home}/project/scripts`, { recursive: true });
  for (const path of ["calls", "project/package-lock.json", "project/node_modules/.installed"]) write(path, "");
  if (hasSource) write("sysroot/lib/rustlib/src/rust/library/Cargo.lock", "");
  write("os-release", release);
  const env = { HOME: home, PATH: `${home}/bin`, OS_RELEASE: `${home}/os-release` };
  const run = (command) => {
    const { status, stdout, stderr } = spawnSync("bash", ["-c", command], {
      cwd: `${home}/project`,
      env,
      encoding: "utf8",
    });
    return { status, stdout, stderr, calls: readFileSync(`${home}/calls`, "utf8") };
  };
  return { home, write, run };
}

for (const [name, programs, options, remedy] of [
  ["an old rustup on macOS", { ...MACOS, rustc: rustc("1.80.0") }, {}, /1\.95 .* 1\.80\.0.* rustup update stable/],
  ["an old rustup on Debian", { ...WITH_APT, rustc: rustc("1.80.0") }, {}, /rustup update stable/],
  ["no Rust on Ubuntu", { ...WITH_APT, rustc: null, rustup: null }, { release: "ID=ubuntu" }, /found none.*rustup\.rs/],
  ["no compiler on macOS", { ...MACOS, cc: null }, {}, /xcode-select --install/],
  ["no Node.js on macOS", { ...MACOS, npm: null, node: null }, {}, /Node\.js 20 .*nodejs\.org/],
  [
    "a rustup that cannot download",
    { ...MACOS, rustup: "exit 1" },
    { hasSource: false },
    /rustup component add rust-src/,
  ],
]) {
  test(`${name} gets its own remedy, and nothing is installed`, () => {
    const { status, stderr, calls } = system(programs, options).run("scripts/setup.sh test");
    expect(status).toBe(1);
    expect(stderr).toMatch(remedy);
    expect(stderr).not.toMatch(/debian|rustc-web/i);
    expect(calls).not.toMatch(/^(apt-get|npm|cargo) /m);
  });
}

for (const [release, firefox] of [
  ["ID=debian", "firefox-esr"],
  ["ID=ubuntu", "firefox"],
  ['ID=linuxmint\nID_LIKE="ubuntu debian"', "firefox"],
]) {
  test(`${release.split("\n")[0]} is asked for the package ${firefox}`, () => {
    const findsOnlyChromium = `${node("20.9.0")}; [ "$2" != firefox ]`;
    const { stderr, calls } = system({ ...WITH_APT, node: findsOnlyChromium }, { release }).run(
      "scripts/setup.sh test",
    );
    expect(calls.match(/^apt-get install.*/gm)).toEqual([`apt-get install -qq -y --no-install-recommends ${firefox}`]);
    expect(stderr).toContain("set FIREFOX to its program");
  });
}

test("Node.js 18 is replaced by a newer one in the cache", () => {
  const install = `mkdir -p "$3/node_modules/.bin" && cp "$HOME/node-22" "$3/node_modules/.bin/node"`;
  const machine = system({ ...WITH_APT, node: node("18.19.0"), npm: install });
  machine.write("node-22", "#!/bin/sh\necho v22.0.0\n");
  expect(machine.run("scripts/setup.sh")).toMatchObject({ status: 0, stderr: expect.stringContaining("v18.19.0") });
  expect(machine.run("source scripts/toolchain.sh && node --version").stdout).toBe("v22.0.0\n");
});

test("a system that is ready is left alone", () => {
  expect(system(MACOS).run("scripts/setup.sh test")).toMatchObject({ status: 0, stderr: "" });
});

test("a space in the home folder stays inside its compiler flag", () => {
  const machine = system(READY);
  const { stdout } = machine.run("source scripts/toolchain.sh && wasm threads env");
  const flags = stdout.match(/^CARGO_ENCODED_RUSTFLAGS=(.*)/m)[1].split("\x1f");
  expect(flags).toContain(`--remap-path-prefix=${machine.home}/.cargo/registry/src=deps`);
});

test("a browser among the applications is found", () => {
  const machine = system(READY);
  machine.write("Applications/Firefox.app/Contents/MacOS/firefox", "#!/bin/sh\n");
  const env = { HOME: machine.home, PATH: "" };
  const found = execFileSync(process.execPath, ["scripts/browsers.js", "firefox"], { env, encoding: "utf8" }).trim();
  expect(found.startsWith(machine.home) && existsSync(found)).toBe(true);
});
