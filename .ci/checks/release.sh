#!/usr/bin/env bash
# The two promises, against the first release: its programs work with this build, and what it stored opens. After ./pack.
# Its sources come from the repository's history, and its recording and campaign from tests/Picard.Simulator.Tests/Version1.
# It builds nothing in the checkout.
# apt: python3 git unzip
set -euo pipefail

release=cf07ba9
x64=${PICARD_BIN:-$PWD/artifacts/linux-x64}
stored=$PWD/tests/Picard.Simulator.Tests/Version1
scratch=$(mktemp -d)
old=$scratch/release
flight=
trap '[ -z "$flight" ] || kill "$flight"; rm -rf "$scratch"' EXIT
fail() { echo "release: $*" >&2; exit 1; }

git cat-file -e "$release^{commit}" 2>/dev/null || git fetch --quiet --unshallow ||
  fail "the history lacks the release $release; clone the whole of it"
mkdir "$old"
git archive $release config examples src | tar -x -C "$old"

echo "Every member of its API is still there"
# The build has held these lists against the code.
for library in Picard.Onboard Picard.Ground; do
  gone=$(grep -vxFf <(cat src/$library/PublicAPI.*.txt) "$old/src/$library/PublicAPI.Shipped.txt" || true)
  gone+=$(grep -hF '*REMOVED*' src/$library/PublicAPI.*.txt || true)
  [ -z "$gone" ] || fail "$library has lost: $gone"
done

echo "Its tours, with its header, fly to rest and agree to the bit in C#, C and Python"
unzip -q -j "${PICARD_PACKAGES:-artifacts/packages}"/Picard.Onboard.[0-9]*.nupkg 'lib/*/Picard.Onboard.dll' -d "$scratch"
cat >"$old/examples/Tour/Tour.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
  </PropertyGroup>
  <ItemGroup>
    <Reference Include="$scratch/Picard.Onboard.dll" />
    $(sed -nE '/"(CommunityToolkit.HighPerformance|Microsoft.Extensions.ObjectPool)"/s/PackageVersion/PackageReference/p' \
      Directory.Packages.props)
  </ItemGroup>
</Project>
XML
dotnet build "$old/examples/Tour" -o "$scratch/cs" -v quiet --nologo >"$scratch/log" || fail "$(cat "$scratch/log")"
dotnet "$scratch/cs/Tour.dll" >"$scratch/expected"
tail -n 1 "$scratch/expected" | grep -E '^at rest (199|200)\.[0-9] m'
# C's forces are a description, which is evaluated in lanes and so rounds apart from a ForceSum. Its bits are those of that in C#.
sed -i 's/Extra = new ForceSum.*/Description = new() { BallisticM2PerKg = 0.01, Epoch = Epoch, Sun = true, Moon = true },/' \
  "$old/examples/Tour/Tour.cs"
dotnet build "$old/examples/Tour" --no-restore -o "$scratch/cs" -v quiet --nologo >"$scratch/log" || fail "$(cat "$scratch/log")"
dotnet "$scratch/cs/Tour.dll" >"$scratch/expected"
gcc -std=c11 -O2 -ffp-contract=off -I"$old/src/Picard.Onboard.Native" "$old/examples/Tour/tour.c" -o "$scratch/tour" \
  -L"$x64" -Wl,-rpath,"$x64" -lpicard -lm
"$scratch/tour" | diff "$scratch/expected" -
python3 "$old/examples/Tour/tour.py" "$x64/libpicard.so" | diff "$scratch/expected" -

echo "Its link client flies this flight computer"
"$x64/picard-flight" --link udp:127.0.0.1:0 2>"$scratch/flight.log" &
flight=$!
for _ in $(seq 200); do grep -q 'listening on' "$scratch/flight.log" || sleep 0.05; done
python3 "$old/examples/link_client.py" "$(grep -m 1 -oE 'udp:[0-9.]+:[0-9]+' "$scratch/flight.log")"

echo "Its scenarios fly"
# A fault's [expect] table describes how the release met the fault, which a later one may do better. The safety rules still hold.
for scenario in "$old"/config/scenarios/*.toml; do
  rm -rf "$scratch/run"
  if "$x64/picard-sim" run "$scenario" --out "$scratch/run" >"$scratch/log" 2>&1; then continue; fi
  [[ $(basename "$scenario") == fault-* ]] && grep -qE '^ +ok +safety rules' "$scratch/log" &&
    grep -qE '^ +ok +allocated' "$scratch/log" || fail "$(basename "$scenario"): $(cat "$scratch/log")"
  echo "  $(basename "$scenario") ends otherwise than it did:$(grep -E '^ +FAILED' "$scratch/log" | tr -s ' \n' ' ')"
done

echo "Its budgets, tables and surveys open"
for budget in "$old"/config/budgets/*.toml; do
  # A budget that is made for warm starts may leave a cold row unconverged, which is exit code 1.
  "$x64/picard" lambert "$old/config/examples/transfers.csv" --budget "$budget" --out "$scratch/rows.csv" || [ $? = 1 ] ||
    fail "$budget does not open"
  grep -q ',ok,' "$scratch/rows.csv" || fail "$budget solves nothing"
done
"$x64/picard" propagate "$old/config/examples/states.csv" >/dev/null
for survey in porkchop cloud; do
  "$x64/picard" $survey "$old/config/examples/$survey.toml" --gravity j2 --out "$scratch/$survey" >/dev/null
done

echo "Its recording is played to the end, and its campaign merges into the same table"
"$x64/picard-sim" replay "$stored/run" >"$scratch/log" || [ $? = 1 ] || fail "the recording does not open"
grep -E '^All 52 packets' "$scratch/log" || fail "$(cat "$scratch/log")"
mkdir "$scratch/campaign"
cp -r "$stored/campaign.json" "$stored/shards" "$scratch/campaign"
"$x64/picard-sim" merge "$scratch/campaign" >/dev/null
cmp "$stored/runs.csv" "$scratch/campaign/runs.csv"
