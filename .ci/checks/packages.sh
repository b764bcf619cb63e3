#!/usr/bin/env bash
# Uses what ./pack built as an outside team would.
# It builds nothing in the checkout.
# apt: gcc-aarch64-linux-gnu binutils-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user unzip
set -euo pipefail

root=$PWD
packages=$root/artifacts/packages
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
fail() { echo "packages: $*" >&2; exit 1; }

version=$(dotnet msbuild src/Picard.Onboard -getProperty:Version)

for library in Picard.{Onboard,Ground,Transport,Simulation,Testing}; do
  listing=$(unzip -Z1 "$packages/$library.$version.nupkg"; unzip -Z1 "$packages/$library.$version.snupkg")
  for file in README.md lib/net10.0/"$library".{dll,xml,pdb}; do
    grep -qxF "$file" <<<"$listing" || fail "$library lacks $file"
  done
done

source .ci/outside.sh

echo "A new console project runs the README's example as NativeAOT"
user_dotnet new console --aot --no-restore -o flight >/dev/null
user_dotnet add flight package Picard.Onboard --version "$version" --no-restore >/dev/null
awk '/^```csharp/ { inside = 1; next } inside && /^```/ { exit } inside' "$root/README.md" >flight/Program.cs
cat >flight/Probe.cs <<'CS'
static class Probe
{
    [System.Runtime.CompilerServices.ModuleInitializer]
    internal static void Report() => Console.WriteLine($"fused multiply-add: {System.Runtime.Intrinsics.X86.Fma.IsSupported}");
}
CS
publish() { user_dotnet publish flight -o "$@" -v quiet --nologo 2>&1 | tee publish.log; }
publish fast
if grep -qi warning publish.log; then fail "the publish gave a warning"; fi
fast/flight | tee fast.txt
grep -qE '(^|[^0-9.,])0 bytes' fast.txt || fail "the example does not report 0 bytes allocated"
grep -qx 'fused multiply-add: True' fast.txt || fail "the package did not set the instruction set"

echo "On an older processor it stops and says why; a build for that processor gets a warning, and the same answer"
on_older_processor() { (ulimit -c 0 && qemu-x86_64 -cpu Nehalem "$@") 2>&1; }
if on_older_processor fast/flight >older.txt; then fail "it ran without its instruction set"; fi
grep 'instruction sets are not supported' older.txt || fail "no clear message: $(cat older.txt)"
publish slow -r linux-x64 -p:IlcInstructionSet=x86-64-v2 >/dev/null
[ "$(grep -oE 'warning [A-Z0-9]+' publish.log)" = 'warning PICARD001' ] || fail "not the one warning: $(cat publish.log)"
diff <(grep -v fused fast.txt) <(on_older_processor slow/flight | grep -v fused)

echo "Picard.Ground brings the flight library and its instruction set with it"
user_dotnet new console --aot --no-restore -o ground >/dev/null
user_dotnet add ground package Picard.Ground --version "$version" --no-restore >/dev/null
echo 'Picard.Ground.Ccsds.OrbitMessage.Read(args[0]).Write(Console.Out);' >ground/Program.cs
user_dotnet publish ground -r linux-x64 -o ground/out -v quiet --nologo -warnaserror
ground/out/ground "$root/config/examples/target.xml" | grep 'OBJECT_NAME *= STATION'

echo "The installed tools and the arm64 programs run the main job, with the same results"
for tool in Picard.Cli Picard.Simulator; do
  user_dotnet tool install "$tool" --version "$version" --tool-path tools --configfile nuget.config >/dev/null
done
DOTNET_ROOT=${DOTNET_ROOT:-$(dirname "$(readlink -f "$(command -v dotnet)")")}
export DOTNET_ROOT
printf 'r1x,r1y,r1z,r2x,r2y,r2z,tof\n7000,0,0,0,6000,4000,1500\n' >case.csv
main_job() {
  local name=$1 folder=$2
  shift 2
  "$@" "$folder/picard" lambert case.csv --out "$name/answer.csv"
  "$@" "$folder/picard" propagate "$root/config/examples/chaser.opm" --duration 6000 --ut1-utc 0.05 | grep '^2' >"$name/orbit.txt"
  "$@" "$folder/picard-sim" run leo-rendezvous --out "$name" >/dev/null
  grep -qE '"passed": *true' "$name/summary.json" || fail "$name: the rendezvous did not pass"
  for file in answer.csv orbit.txt summary.json; do cmp "tool/$file" "$name/$file"; done
}
main_job tool tools
main_job x64 "$root/artifacts/linux-x64"
main_job arm64 "$root/artifacts/linux-arm64" qemu-aarch64 -L /usr/aarch64-linux-gnu

echo "The installed tool passes two runs that differ only by their budget, and fails two whose aim points are 10 m apart"
tools/picard-sim examples --out examples >/dev/null
printf '\n[budget]\nfull_field_steps = 3\n' | cat examples/leo-rendezvous.toml - >longer.toml
sed 's/offset_m = \[0, -100, 0\]/offset_m = [0, -110, 0]/' examples/leo-rendezvous.toml >moved.toml
for name in longer moved; do "$root/artifacts/linux-x64/picard-sim" run $name.toml --out $name >/dev/null; done
tools/picard-sim compare tool longer | grep 'agree within'
status=0
tools/picard-sim compare tool moved --out moved.html || status=$?
[ $status = 1 ] && [ -s moved.html ] || fail "compare gave $status for aim points 10 m apart"

echo "A fresh clone runs the README's command"
git clone --quiet "file://$root" clone
cd clone
command=$(grep -m1 '^dotnet run' README.md) || fail "the README has no dotnet run line"
bash -c "$command"

echo "A program that references the project, not the package, is told to set the instruction set"
cd ..
dotnet remove flight package Picard.Onboard >/dev/null
dotnet add flight reference clone/src/Picard.Onboard/Picard.Onboard.csproj >/dev/null
publish referenced >/dev/null
grep -q 'warning IL3050.*IlcInstructionSet' publish.log || fail "no warning: $(cat publish.log)"
