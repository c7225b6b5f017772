#!/usr/bin/env bash
# Writes the site to dist/. DATA, SITE and WORLD_BANK are described in docs/hosting.md.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh

places=
if [ -n "${DATA:-}" ]; then
  files=()
  while IFS= read -r file; do files+=("$file"); done < <(find "$DATA" -type f | grep -Ei '\.(csv|tsv|xlsx|zip)$' | sort)
  [ ${#files[@]} -gt 0 ] || { echo "dist: $DATA holds no CSV, TSV, xlsx or zip file" >&2; exit 1; }
  mkdir -p target
  places=target/places.json
  # shellcheck disable=SC2086 # IMPORT holds several options.
  cargo run --quiet --locked -- import --json ${IMPORT:-} "${files[@]}" >"$places"
fi
scripts/build.sh
node scripts/site/write.js --places "$places" --home "${SITE:-}" --world-bank "${WORLD_BANK:-}"
