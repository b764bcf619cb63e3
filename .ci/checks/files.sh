#!/usr/bin/env bash
# The shipped programs read files as users bring them, and give results where standard error is closed or full. After ./pack.
# It builds nothing in the checkout.
# apt: python3
set -euo pipefail

picard=${PICARD_BIN:-$PWD/artifacts/linux-x64}/picard
warns=(propagate config/examples/chaser.opm --duration 60)
[ "$("$picard" "${warns[@]}" 2>&- | grep -c '^2026-')" = 2 ]
[ "$("$picard" "${warns[@]}" 2>/dev/full | grep -c '^2026-')" = 2 ]
status=0
"$picard" field absent.gfc 2>/dev/full || status=$?
[ $status = 2 ]

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
"$picard-sim" campaign ideal --runs 2 --out "$out/closed" 2>&- >/dev/null
"$picard-sim" campaign ideal --runs 2 --out "$out/full" 2>/dev/full >/dev/null
cmp "$out"/{closed,full}/runs.csv
status=0
"$picard-sim" run absent.toml --out "$out/absent" 2>/dev/full || status=$?
[ $status = 2 ]

if [ -z "${PICARD_SHARED-}" ]; then
  echo "files: the referee's cases are skipped, as PICARD_SHARED does not name the folder of reference data"
  exit 0
fi

python3 "$PICARD_SHARED/referee/commands" "$picard" "$PICARD_SHARED/cases/files.toml"
