#!/usr/bin/env bash
# The shipped picard flies as STK, Artemis II and GRACE-FO did, under all forces. After ./pack.
# It builds nothing in the checkout.
# apt: python3
set -euo pipefail

if [ -z "${PICARD_SHARED-}" ]; then
    echo "sky: skipped, as PICARD_SHARED does not name the folder of reference data"
    exit 0
fi

python3 "$PICARD_SHARED/referee/commands" "$PWD/artifacts/linux-x64/picard" "$PICARD_SHARED/cases/sky.toml"
