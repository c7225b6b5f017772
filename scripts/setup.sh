#!/usr/bin/env bash
# Installs what is missing, and says so. `test` adds the linters and browsers, and `bench` the peers.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

say() { echo "setup: $*" >&2; }

debian_install() {
  if ! has apt-get; then
    say "please install these, or their equivalents, and run this again: $*"
    exit 1
  fi
  say "installing Debian's $*"
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

rustup_add() {
  has rustup || return 1
  say "asking rustup for $*"
  # On a closed network rustup waits for ever. macOS has no `timeout`.
  local limit=()
  has timeout && limit=(timeout 90)
  RUSTUP_MAX_RETRIES=0 RUSTUP_DOWNLOAD_TIMEOUT=20 ${limit[@]+"${limit[@]}"} rustup component add "$@" 2>/dev/null
}

use_debian_rust() {
  builds_wasm /usr/bin/rustc && [ -x /usr/bin/cargo-clippy ] && [ -x /usr/bin/rust-lld ] ||
    debian_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm lld-22
  # Only these names go ahead of rustup's on PATH, not all of /usr/bin.
  mkdir -p "$CACHE/debian-rust/bin"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$CACHE/debian-rust/bin/"
}

# cargo_tool COMMAND VERSION CRATE [OPTION]...
cargo_tool() {
  [[ "$("$1" --version 2>/dev/null)" == *" $2"* ]] && return
  say "building $3 $2 into $CACHE/tools (a few minutes, once)"
  CARGO_TARGET_DIR="$CACHE/target/tools" CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 cargo install --quiet --force --root "$CACHE/tools" --version "$2" "${@:3}"
  rm -rf "$CACHE/target/tools"
}

has cc || debian_install build-essential ca-certificates
has npm || debian_install nodejs npm
if ! builds_wasm rustc && ! builds_wasm "$CACHE/debian-rust/bin/rustc"; then
  { rustup_add rust-src && builds_wasm rustc; } || use_debian_rust
fi
cargo_tool wasm-bindgen "$BINDGEN_VERSION" wasm-bindgen-cli --bin wasm-bindgen

if ! cmp -s package-lock.json node_modules/.installed; then
  say "installing the npm packages of package-lock.json into node_modules"
  npm ci --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed
fi

if [ "${1:-}" = test ]; then
  { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1 || rustup_add clippy rustfmt
  [ -n "${FIREFOX:-}" ] || has firefox-esr || has firefox || debian_install firefox-esr
fi
if [ -n "${1:-}" ]; then
  [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome || debian_install chromium
fi
if [ "${1:-}" = bench ] && ! cmp -s benches/requirements.txt "$CACHE/peers/installed"; then
  python3 -c 'import ensurepip' 2>/dev/null || debian_install python3-venv
  say "installing the benchmark's peers (SALib, SciPy, Numba) into $CACHE/peers"
  python3 -m venv "$CACHE/peers"
  "$CACHE/peers/bin/pip" install --quiet --requirement benches/requirements.txt
  cp benches/requirements.txt "$CACHE/peers/installed"
fi
