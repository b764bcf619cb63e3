#!/usr/bin/env bash
# The Python code is clean and typed, and the installed wheel passes its tests and gives the same bits as C#. After ./pack.
# apt: python3 python3-numpy python3-pytest python3-pip python3-venv python3-build python3-setuptools python3-wheel mypy
set -euo pipefail

root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export PYTHONDONTWRITEBYTECODE=1

# Debian has no ruff.
if ! command -v ruff >/dev/null; then
  command -v micromamba >/dev/null || { echo "this check needs ruff, or micromamba to install it from conda-forge"; exit 1; }
  micromamba create --quiet --yes --prefix "$scratch/ruff" --override-channels --channel conda-forge 'ruff=0.16'
  PATH=$PATH:$scratch/ruff/bin
fi
ruff check --no-cache .
ruff format --no-cache --check .

dotnet build examples/Tour -v quiet --nologo >"$scratch/log" || { cat "$scratch/log"; exit 1; }
dotnet examples/Tour/bin/Debug/net10.0/Tour.dll >"$scratch/expected"

# From here on only the installed wheel is in reach. NumPy and pytest are the system's.
cd "$scratch"
/usr/bin/python3 -m venv --system-site-packages --without-pip venv
python=$scratch/venv/bin/python
$python -m pip install --quiet --no-index "$root"/artifacts/packages/picard_onboard-*-linux_x86_64.whl
$python -m mypy --strict --package picard_onboard
$python -m mypy --strict "$root/examples/Tour/numpy_tour.py"
$python -c 'import picard_onboard as picard; print("picard_onboard", picard.version())'
$python -m pytest -q -p no:cacheprovider "$root/tests/Python"

$python "$root/examples/Tour/numpy_tour.py" | diff expected -
echo "The wheel gives the same $(wc -l <expected) lines of bits as C#"
sed -n '/^```python$/,/^```$/{/^```/!p}' "$root/docs/python.md" | $python -
