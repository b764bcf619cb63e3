#!/usr/bin/env bash
# The shipped picard solves seeded transfers about six bodies, and no ok is false. After ./pack.
# It builds nothing in the checkout.
# apt: python3 python3-numpy gcc
set -euo pipefail

if [ -z "${PICARD_SHARED-}" ]; then
    echo "stress: skipped, as PICARD_SHARED does not name the folder of reference data"
    exit 0
fi

picard=$PWD/artifacts/linux-x64/picard
"$PICARD_SHARED/referee/stress" "$picard" known "$PICARD_SHARED/cases/false-ok"
"$PICARD_SHARED/referee/stress" "$picard" check --scale 0.04 --seed 5
