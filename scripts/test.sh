#!/usr/bin/env bash
# Lints, and the tests of the engine, the page and the build. Name some of these stages to run only those.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
unset DATA SITE WORLD_BANK PAGE_PROFILE RELOAD THREADS

lint() {
  cargo fmt --check
  cargo clippy --locked --all-targets -- -D warnings
  wasm plain cargo clippy --locked --no-default-features --features page,split -- -D warnings
  wasm plain cargo clippy --locked --no-default-features --features worker,split -- -D warnings
  wasm threads cargo clippy --locked --no-default-features --features threads -- -D warnings
  bindgen fmt --check
  bindgen clippy --locked --all-features --release -- -D warnings
  RUSTDOCFLAGS=-Dwarnings cargo doc --locked --no-deps --lib
  prettier --check --log-level warn "**/*.{js,ts,css}"
  eslint --max-warnings 0 .
  tsc -p .
  tsc -p web/workers
}

engine() {
  cargo test --locked
  if [ -d "${TUMBUH_OUTSIDE:=../shared/outside}" ]; then
    TUMBUH_OUTSIDE=$TUMBUH_OUTSIDE cargo test --locked --test engine -- --ignored
  else
    echo "skipped: the tests on other people's files, since $TUMBUH_OUTSIDE is not there"
  fi
}

on_the_site() {
  cargo build --locked
  scripts/dist.sh
  TUMBUH_CLI="$CARGO_TARGET_DIR/debug/tumbuh" playwright test "$1"
}

browser() {
  on_the_site tests/browser
}

build() {
  on_the_site tests/build
}

# For daily work: the engine's tests, and the page's main ones on the quick build.
quick() {
  cargo test --locked
  PAGE_PROFILE=dev THREADS=none scripts/dist.sh target/quick-site
  TUMBUH_SITE=target/quick-site TUMBUH_CLI="$CARGO_TARGET_DIR/debug/tumbuh" \
    playwright test tests/browser/{keeping,places,plans,projection,settings,walk,what-if}.spec.js
}

[ $# -gt 0 ] || set -- lint engine browser build
for stage in "$@"; do
  echo "== $stage"
  "$stage"
done
