#!/usr/bin/env bash
# Compiles the WebAssembly modules into target/wasm/. PAGE_PROFILE=dev rebuilds the page much faster,
# and keeps its panic messages.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

# module NAME plain|threads PROFILE FEATURE BINARY
module() {
  local name=$1 kind=$2 profile=$3 feature=$4 binary=$5 out="target/wasm/$1"
  wasm "$kind" cargo build --locked --profile "$profile" --no-default-features --features "$feature" --bin "$binary"
  local built="$CACHE/target/$kind/wasm32-unknown-unknown/${profile/dev/debug}/$binary.wasm"
  local stamp
  stamp=$(cat "$built" scripts/build.sh | cksum)
  [ "$(cat "$out/stamp" 2>/dev/null)" = "$stamp" ] && return
  rm -rf "$out"
  local bindgen=(wasm-bindgen --target web --no-typescript --out-dir "$out" --out-name "$name" "$built")
  if [ "$profile" = page ]; then
    "${bindgen[@]}"
    # Like functions side by side compress better.
    wasm-opt -Oz --reorder-functions-by-name --strip-debug "$out/${name}_bg.wasm" -o "$out/${name}_bg.wasm"
  else
    "${bindgen[@]}" --remove-name-section
  fi
  echo "$stamp" >"$out/stamp"
}

module plain plain worker worker worker
module importer plain worker worker importer
module threads threads worker threads worker
if [ "${PAGE_PROFILE:-}" = dev ]; then
  module app plain dev page app
else
  # Panic messages and the standard library's fast paths would add to the first chart's download.
  CARGO_UNSTABLE_PANIC_IMMEDIATE_ABORT=true CARGO_PROFILE_PAGE_PANIC=immediate-abort \
    CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size module app plain page page app
fi
