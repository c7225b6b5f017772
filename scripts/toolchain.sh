# Sourced by the other scripts: where the tools live, and how to call the compiler for wasm.

RUST_MINOR=95
NODE_MAJOR=20
TRUNK_VERSION=0.21.14

# It is outside the checkout, so that a fresh clone reuses the tools and the compiled dependencies.
CACHE="${TUMBUH_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/tumbuh}"
export PATH="$CACHE/tools/bin:$CACHE/node/node_modules/.bin:$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin"
export CARGO_TARGET_DIR="$CACHE/target/native"

has() { command -v "$1" >/dev/null 2>&1; }

is_new_rust() {
  local minor
  minor=$("$1" --version 2>/dev/null | cut -d. -f2) || return 1
  [ "${minor:-0}" -ge "$RUST_MINOR" ]
}

# Tells whether the given rustc is new enough and has the source that `build-std` needs.
builds_wasm() {
  is_new_rust "$1" && [ -f "$("$1" --print sysroot)/lib/rustlib/src/rust/library/Cargo.lock" ]
}

# bindgen COMMAND...: runs a cargo command on the tool that writes the modules' JavaScript glue.
bindgen() {
  CARGO_TARGET_DIR="$CACHE/target/bindgen" cargo "$1" --manifest-path scripts/bindgen/Cargo.toml "${@:2}"
}

# wasm plain|threads COMMAND...: runs a cargo command for the browser.
# It is a subshell, because these settings would leak into native builds.
wasm() (
  local kind=$1
  shift
  export CARGO_HOME="${CARGO_HOME:-$HOME/.cargo}"
  builds_wasm rustc || export PATH="$CACHE/debian-rust/bin:$PATH"
  export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
  export CARGO_BUILD_TARGET=wasm32-unknown-unknown CARGO_TARGET_DIR="$CACHE/target/$kind"
  local flags=(-Ctarget-feature=+simd128 --cfg erase_components)
  if [ "$kind" = threads ]; then
    flags=("-Ctarget-feature=+simd128,+atomics,+bulk-memory")
    # A browser reserves all of a shared memory at once. Work that needs more goes to the plain worker.
    for argument in --shared-memory --import-memory --max-memory=$((256 << 20)) \
      --export=__wasm_init_tls --export=__tls_size --export=__tls_align --export=__tls_base; do
      flags+=("-Clink-arg=$argument")
    done
  fi
  # This keeps the builder's home folder out of the published files.
  flags+=("--remap-path-prefix=$CARGO_HOME/registry/src=deps")
  # Cargo splits RUSTFLAGS at spaces, which a path may hold, and this form at the unit separator.
  CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f' && echo "${flags[*]}") "$@"
)
