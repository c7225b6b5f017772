#!/usr/bin/env bash
# Compiles the WebAssembly modules into the given folder: tuned for the visitor, or with PAGE_PROFILE=dev, tuned for
# the time that they take to build. THREADS=none leaves out the threaded worker, and the page then uses the plain one.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
modules=$1

# compile plain|threads PROFILE FEATURES OPTION...
compile() {
  wasm "$1" cargo build --locked --profile "$2" --no-default-features --features "$3" "${@:4}"
}

# bind NAME plain|threads PROFILE BINARY
bind() {
  local name=$1 profile=$3 out="$modules/$1" built="$CACHE/target/$2/wasm32-unknown-unknown/$3/$4.wasm" stamp
  stamp=$(cat "$built" scripts/build.sh scripts/bindgen/src/{main,bin/xz}.rs | cksum)
  [ "$(cat "$out/stamp" 2>/dev/null)" = "$stamp" ] && return
  rm -rf "$out"
  if [ "$profile" = page ]; then
    bindgen run --quiet --locked --release -- "$built" "$out" "$name" --keep-names
    # Like functions side by side compress better, and so do functions that are not merged into their callers.
    wasm-opt --one-caller-inline-max-function-size=40 -Oz --reorder-functions-by-name --strip-debug \
      "$out/${name}_bg.wasm" -o "$out/${name}_bg.wasm"
    # This is a quarter smaller than a host's gzip would make it.
    bindgen run --quiet --locked --release --all-features --bin xz -- "$out/${name}_bg.wasm"
  else
    bindgen run --quiet --locked --release -- "$built" "$out" "$name"
  fi
  echo "$stamp" >"$out/stamp"
}

if [ "${PAGE_PROFILE:-}" = dev ]; then
  workers=preview page=preview
  # The standard library's default features bring in crates for backtraces, which wasm does not have.
  export CARGO_UNSTABLE_BUILD_STD_FEATURES=
  plain_modules() {
    # With the page's crates among the workers', both builds use one compiled copy of every dependency.
    compile plain preview worker,page-crates --bin worker --bin importer
    compile plain preview page --bin app \
      --config profile.preview.package.tumbuh.opt-level=0 --config profile.preview.package.tumbuh.incremental=true
  }
else
  workers=worker page=page
  plain_modules() {
    compile plain worker worker --bin worker --bin importer
    # Panic messages and the standard library's fast paths would add to the first chart's download.
    CARGO_UNSTABLE_PANIC_IMMEDIATE_ABORT=true CARGO_PROFILE_PAGE_PANIC=immediate-abort \
      CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size compile plain page page --bin app
  }
fi

# Each build has stretches that keep only one core busy, so two run side by side. The second speaks only if it fails.
log=$(mktemp)
trap 'rm -f "$log"' EXIT
{
  bindgen build --locked --release
  [ "${THREADS:-}" = none ] || compile threads "$workers" threads --bin worker
} >"$log" 2>&1 &
beside=$!
plain_modules
wait "$beside" || { cat "$log" >&2 && exit 1; }

bind plain plain "$workers" worker
bind importer plain "$workers" importer
bind app plain "$page" app
if [ "${THREADS:-}" = none ]; then
  rm -rf "$modules/threads"
else
  bind threads threads "$workers" worker
fi
