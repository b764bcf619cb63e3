#!/usr/bin/env bash
# A user's project, made by `dotnet new picard` from the packages alone, works as it comes. After ./pack.
# It builds nothing in the checkout.
set -euo pipefail

sim=${PICARD_SIM:-$PWD/artifacts/linux-x64/picard-sim}
packages=${PICARD_PACKAGES:-$PWD/artifacts/packages}
scratch=$(mktemp -d)
flight=
trap '[ -z "$flight" ] || kill "$flight"; rm -rf "$scratch"' EXIT
fail() { echo "template: $*" >&2; exit 1; }
export DiffEngine_Disabled=true

source .ci/outside.sh
# The template is installed in the scratch folder, and not for the user.
user_dotnet new install "$packages"/Picard.Templates.*.nupkg --debug:custom-hive "$scratch/hive" >/dev/null
user_dotnet new picard -n Lunar-Tug --debug:custom-hive "$scratch/hive" >/dev/null
cd Lunar-Tug

echo "Its program is published as NativeAOT, with no warning"
user_dotnet publish Flight -o out -v quiet --nologo -warnaserror

echo "Its tests pass: a snapshot, campaigns of its own class, and one hash with 0 bytes in process and over UDP"
FLIGHT_PROGRAM=$PWD/out/flight user_dotnet test --nologo >log 2>&1 || fail "$(cat log)"
grep -E 'Passed: +4,' log
grep -q '"System.GC.Concurrent": false' Tests/bin/Debug/net10.0/Tests.runtimeconfig.json || fail "the collector was not set"

echo "With a key and another APID, a run completes with 1% of all packets lost, and its recording replays"
od -An -N32 -tx1 /dev/urandom | tr -d ' \n' >link.key
out/flight --link udp:127.0.0.1:0 --key link.key --apid 42 2>flight.log &
flight=$!
for _ in $(seq 200); do grep -q 'listening on' flight.log || sleep 0.05; done
link=(--link "$(grep -m 1 -oE 'udp:[0-9.]+:[0-9]+' flight.log)" --key link.key --apid 42)
printf '\n[link]\nloss_share = 0.01\n' | cat rendezvous.toml - >lossy.toml
"$sim" run lossy.toml --out out/lossy "${link[@]}" >log || fail "$(cat log)"
grep 'the link: lost' log
"$sim" replay out/lossy "${link[@]}"

echo "Its snapshot test fails, and says why, when the aim point moves 10 m"
sed -i 's/\[0, -100, 0\]/[0, -110, 0]/' rendezvous.toml Tests/bin/Debug/net10.0/rendezvous.toml
if user_dotnet test --no-build --nologo --filter snapshot >log 2>&1; then fail "the snapshot test passed"; fi
grep -m 1 -E 'The flights differ, first at [0-9.]+ s' log || fail "$(cat log)"
