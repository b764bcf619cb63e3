#!/usr/bin/env bash
# No timeline of up to 14 random faults ends in an impact, an untrue completion or a pulse beyond a cap; and, with ../shared, the
# outside judge accepts the flights of its own cases. After ./pack. RUNS=10000 is the full check.
# It builds nothing in the checkout.
# apt: python3
set -euo pipefail

sim=${PICARD_SIM:-$PWD/artifacts/linux-x64/picard-sim}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The seed gives other runs than those of slurm.sh and of the tests.
"$sim" campaign random-faults --runs "${RUNS:-300}" --seed 2 --out "$scratch/faults"

if [ -z "${PICARD_SHARED-}" ]; then
  echo "There is no ../shared, so its cases are left out."
  exit
fi
for cases in faults rendezvous; do python3 "$PICARD_SHARED/referee/flights" "$sim" "$PICARD_SHARED/cases/$cases"; done
