# Sourced by the other scripts: where the tools live, and how to call the compiler for wasm.

BINDGEN_VERSION=0.2.130

# Outside the checkout, so that a fresh clone reuses the tools and the compiled dependencies.
CACHE="${TUMBUH_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/tumbuh}"
export PATH="$CACHE/tools/bin:$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin"
export CARGO_TARGET_DIR="$CACHE/target/native"

has() { command -v "$1" >/dev/null 2>&1; }

# Whether the given rustc is new enough and has the source that `build-std` needs.
builds_wasm() {
  local minor
  minor=$("$1" --version 2>/dev/null | cut -d. -f2) || return 1
  [ "${minor:-0}" -ge 95 ] && [ -f "$("$1" --print sysroot)/lib/rustlib/src/rust/library/Cargo.lock" ]
}

# wasm plain|threads COMMAND...: runs a cargo command for the browser.
# A subshell, because these settings would leak into native builds.
wasm() (
  local kind=$1
  shift
  builds_wasm rustc || export PATH="$CACHE/debian-rust/bin:$PATH" CARGO_HOME="${CARGO_HOME:-$HOME/.cargo}"
  export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
  export CARGO_BUILD_TARGET=wasm32-unknown-unknown CARGO_TARGET_DIR="$CACHE/target/$kind"
  local flags="-Ctarget-feature=+simd128 --cfg erase_components"
  if [ "$kind" = threads ]; then
    flags="-Ctarget-feature=+simd128,+atomics,+bulk-memory"
    for argument in --shared-memory --import-memory --max-memory=1073741824 \
      --export=__wasm_init_tls --export=__tls_size --export=__tls_align --export=__tls_base; do
      flags+=" -Clink-arg=$argument"
    done
  fi
  # Keeps the builder's home folder out of the published files.
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="$flags --remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=deps"
  "$@"
)
