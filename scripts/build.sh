#!/usr/bin/env bash
# Compiles the WebAssembly modules into the given folder: tuned for the visitor, or with PAGE_PROFILE=dev, tuned for
# the time that they take to build. THREADS=none leaves out the threaded worker, and the page then uses the plain one.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
modules=$1

# compile plain|threads PROFILE FEATURES BINARY OPTION...
compile() {
  wasm "$1" cargo rustc --locked --profile "$2" --no-default-features --features "$3" --bin "${@:4}"
}

# tool NAME ARGUMENT...: runs a program of scripts/bindgen.
tool() {
  "$CACHE/target/bindgen/release/$1" "${@:2}"
}

# tune NAME BUILT OUT [BASE]: splits a module, writes its glue, and packs each part. The threaded worker is not split,
# and is packed as its difference from BASE.
tune() {
  local name=$1 first=$2 out=$3 part
  # Like functions side by side compress better, and so do functions that are not merged into their callers.
  local passes=(--reorder-functions-by-name --strip-debug)
  [ "$name" != app ] || passes=(--one-caller-inline-max-function-size=40 -Oz "${passes[@]}")
  if [ "$name" != threads ]; then
    tool split "$first" "$out/parts"
    mv "$out/parts/split_later.wasm" "$out/later.wasm"
    first=$out/parts/main.wasm
  fi
  tool tumbuh-bindgen "$first" "$out" "$name" --keep-names
  rm -rf "$out/parts"
  for part in "$out"/*.wasm; do
    wasm-opt --quiet "${passes[@]}" "$part" -o "$part"
    tool pack "$part" "${@:4}"
  done
}

# bind NAME plain|threads PROFILE BINARY [BASE]
bind() {
  local name=$1 profile=$3 out="$modules/$1" built="$CACHE/target/$2/wasm32-unknown-unknown/$3/$4.wasm" stamp
  stamp=$(cat "$built" "${@:5}" scripts/build.sh scripts/bindgen/{Cargo.lock,src/main.rs,src/bin/*.rs} | cksum)
  [ "$(cat "$out/stamp" 2>/dev/null)" = "$stamp" ] && return
  rm -rf "$out"
  if [ "$profile" = preview ]; then
    tool tumbuh-bindgen "$built" "$out" "$name"
  else
    tune "$name" "$built" "$out" "${@:5}"
  fi
  echo "$stamp" >"$out/stamp"
}

if [ "${PAGE_PROFILE:-}" = dev ]; then
  workers=preview page=preview tools=--bin=tumbuh-bindgen
  # The standard library's default features bring in crates for backtraces, which wasm does not have.
  export CARGO_UNSTABLE_BUILD_STD_FEATURES=
  plain_modules() {
    # With the page's crates among the worker's, both builds use one compiled copy of every dependency.
    compile plain preview worker,page-crates worker
    compile plain preview page app \
      --config profile.preview.package.tumbuh.opt-level=0 --config profile.preview.package.tumbuh.incremental=true
  }
else
  workers=worker page=page tools=--all-features
  plain_modules() {
    # The splitter learns from the relocations what each function uses.
    compile plain worker worker,split worker -- -Clink-arg=--emit-relocs
    # Panic messages and the standard library's fast paths would add to the first chart's download.
    CARGO_UNSTABLE_PANIC_IMMEDIATE_ABORT=true CARGO_PROFILE_PAGE_PANIC=immediate-abort \
      CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size compile plain page page,split app -- -Clink-arg=--emit-relocs
  }
fi

# Each build has stretches that keep only one core busy, so two run side by side. The second speaks only if it fails.
log=$(mktemp)
trap 'rm -f "$log"' EXIT
{
  bindgen build --locked --release "$tools"
  [ "${THREADS:-}" = none ] || compile threads "$workers" threads worker
} >"$log" 2>&1 &
beside=$!
plain_modules
wait "$beside" || { cat "$log" >&2 && exit 1; }

bind plain plain "$workers" worker
bind app plain "$page" app
if [ "${THREADS:-}" = none ]; then
  rm -rf "$modules/threads"
else
  bind threads threads "$workers" worker "$modules/plain/plain_bg.wasm"
fi
