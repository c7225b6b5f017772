#!/usr/bin/env bash
# Builds the site quickly, serves it, and builds it again whenever its source is saved.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
RELOAD=1 PAGE_PROFILE=${PAGE_PROFILE:-dev} exec node scripts/watch.js
