#!/usr/bin/env bash
# The C interface keeps its header's promises, and gives C and Python the same bits as C#, on x64 and on arm64. After ./pack.
# apt: python3 g++ binutils gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
x64=$PWD/artifacts/linux-x64
strict=(-Wall -Wextra -Wpedantic -Wconversion -Werror)

echo "The header is clean C99 and C++11 with no padding, and declares just what the library exports"
gcc -std=c99 "${strict[@]}" -Wpadded -fsyntax-only -x c "$x64/picard.h"
g++ -std=c++11 "${strict[@]}" -Wpadded -fsyntax-only -x c++ "$x64/picard.h"
diff <(grep -oE 'picard_[a-z0-9_]+\(' "$x64/picard.h" | tr -d '(' | sort) \
  <(nm -D --defined-only "$x64/libpicard.so" | grep -oE 'picard_[a-z0-9_]+' | sort)
readelf -d "$x64/libpicard.so" | grep 'SONAME.*libpicard.so'

dotnet build examples/Tour -v quiet --nologo >"$scratch/log" || { cat "$scratch/log"; exit 1; }
dotnet examples/Tour/bin/Debug/net10.0/Tour.dll >"$scratch/expected"
tail -n 1 "$scratch/expected" | grep -E '^at rest (199|200)\.[0-9] m'

# from_c RID COMPILER [EMULATOR ...]
from_c() {
  local folder=$PWD/artifacts/$1 source
  for source in examples/Tour/tour.c tests/Native/contract.c tests/Native/rendezvous.c; do
    "$2" -std=c11 "${strict[@]}" -O2 -ffp-contract=off -pthread -I"$folder" "$source" -o "$scratch/$(basename "$source" .c)" \
      -L"$folder" -Wl,-rpath,"$folder" -lpicard -lm
  done
  "${@:3}" "$scratch/contract"
  "$2" -std=c11 "${strict[@]}" -O2 -pthread -I"$folder" tests/Native/host.c -o "$scratch/host" -ldl -lm
  "${@:3}" "$scratch/host" "$folder/libpicard.so"
  "${@:3}" "$scratch/tour" | diff "$scratch/expected" -
  echo "C on $1 gives the same $(wc -l <"$scratch/expected") lines of bits as C#"
}
from_c linux-x64 gcc
"$scratch/rendezvous"
(ulimit -c 0 && ! qemu-x86_64 -cpu Nehalem "$scratch/tour") >"$scratch/log" 2>&1 || { echo "it ran without AVX2"; exit 1; }
grep 'instruction sets are not supported' "$scratch/log"
from_c linux-arm64 aarch64-linux-gnu-gcc qemu-aarch64 -L /usr/aarch64-linux-gnu

python3 examples/Tour/tour.py "$x64/libpicard.so" | diff "$scratch/expected" -
echo "Python gives them too"
