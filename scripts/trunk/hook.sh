#!/usr/bin/env bash
# Puts the site in place of Trunk's placeholder: that of `make dist` for `trunk build`, and that of `make run` for
# `trunk serve`. `trunk serve --release` serves the size-tuned page.
set -euo pipefail
cd "$(dirname "$0")/../.."

# Trunk tells a hook nothing of its command, but only `serve` adds a script to the page.
if grep -q '<script' "$TRUNK_STAGING_DIR/index.html"; then
  export RELOAD=1
  [ "$TRUNK_PROFILE" = release ] || export PAGE_PROFILE=${PAGE_PROFILE:-dev}
fi
scripts/setup.sh
scripts/dist.sh "$TRUNK_STAGING_DIR"
