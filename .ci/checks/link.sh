#!/usr/bin/env bash
# The shipped picard-flight obeys only what its key signed, and outlives its standard error. After ./pack.
# It builds nothing in the checkout.
# apt: python3 python3-pytest
set -euo pipefail

PICARD_FLIGHT=$PWD/artifacts/linux-x64/picard-flight /usr/bin/python3 -B -m pytest -q -p no:cacheprovider tests/Link
