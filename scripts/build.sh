#!/usr/bin/env bash
# Compiles the WebAssembly modules into target/wasm/. PAGE_PROFILE=dev rebuilds the page much faster.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

# module NAME plain|threads PROFILE FEATURE BINARY [WASM-OPT LEVEL]
module() {
  local name=$1 kind=$2 profile=$3 feature=$4 binary=$5 level=${6:-} out="target/wasm/$1"
  wasm "$kind" cargo build --locked --profile "$profile" --no-default-features --features "$feature" --bin "$binary"
  local built="$CACHE/target/$kind/wasm32-unknown-unknown/${profile/dev/debug}/$binary.wasm"
  [ "$out/done" -nt "$built" ] && [ "$(cat "$out/done")" = "$profile" ] && return
  rm -rf "$out"
  wasm-bindgen --target web --no-typescript --remove-name-section --out-dir "$out" --out-name "$name" "$built"
  if [ -n "$level" ] && [ "$profile" != dev ]; then
    wasm-opt "$level" "$out/${name}_bg.wasm" -o "$out/${name}_bg.wasm"
  fi
  echo "$profile" >"$out/done"
}

module plain plain worker worker worker
module importer plain worker worker importer
module threads threads worker threads worker
module sketcher plain page worker sketcher -Oz
module app plain "${PAGE_PROFILE:-page}" page app -Oz
