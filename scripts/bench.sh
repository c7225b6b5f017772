#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
cargo build --quiet --locked
node benches/run.js "$CACHE/peers/bin/python" "$CARGO_TARGET_DIR/debug/tumbuh"
