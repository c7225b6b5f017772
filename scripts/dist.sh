#!/usr/bin/env bash
# Writes the site to dist/, or to the given folder. DATA, SITE and WORLD_BANK are described in docs/hosting.md.
# PAGE_PROFILE=dev builds it quickly, and RELOAD=1 makes the page reload when it has been built again.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

places= source=
if [ "${DATA:-}" = world-bank ] && [ ! -d world-bank ]; then
  source=world-bank
  if [ -n "${RELOAD:-}" ]; then
    echo "dist: make run asks no other host, so this site is without the World Bank's countries." >&2
  else
    mkdir -p target
    # It is built first, so that a fault of ours is not taken for the service's.
    cargo build --quiet --locked
    if "$CARGO_TARGET_DIR/debug/tumbuh" import --json "--world-bank${WORLD_BANK:+=$WORLD_BANK}" >target/places.json; then
      places=target/places.json
    else
      echo "dist: the World Bank's service is down, so this site is without its countries." >&2
    fi
  fi
elif [ -n "${DATA:-}" ]; then
  files=()
  while IFS= read -r file; do files+=("$file"); done < <(find "$DATA" -type f | grep -Ei '\.(csv|tsv|xlsx?|ods|zip)$' | sort)
  [ ${#files[@]} -gt 0 ] || { echo "dist: $DATA holds no CSV, TSV, xlsx, xls, ods or zip file" >&2; exit 1; }
  mkdir -p target
  places=target/places.json
  # shellcheck disable=SC2086 # IMPORT holds several options.
  cargo run --quiet --locked -- import --json ${IMPORT:-} "${files[@]}" >"$places"
fi
modules=target/wasm options=()
[ "${PAGE_PROFILE:-}" != dev ] || modules=target/wasm-preview options+=(--preview)
[ -z "${RELOAD:-}" ] || options+=(--reload)
scripts/build.sh "$modules"
node scripts/site/write.js --modules "$modules" --out "${1:-dist}" ${options[@]+"${options[@]}"} \
  --places "$places" --places-source "$source" --home "${SITE:-}" --world-bank "${WORLD_BANK:-}"
