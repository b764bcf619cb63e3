#!/usr/bin/env bash
# Runs every sh and csharp block of the manual from the repository root. The blocks of one page run in order, in one shell.
# A c block is saved as $scratch/example.c, for an sh block after it to compile.
#   .ci/checks/docs.sh [PAGE.md ...]
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export PATH=$PWD/artifacts/linux-x64:$PATH scratch
[ $# -gt 0 ] || set -- README.md docs/*.md

# One project serves every C# block in turn, as the libraries then build only once.
mkdir "$scratch/example"
cat >"$scratch/example/example.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <ConcurrentGarbageCollection>false</ConcurrentGarbageCollection>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
  </PropertyGroup>
  <ItemGroup>
    <ProjectReference Include="$PWD/hil-sim/Picard.Simulation/Picard.Simulation.csproj" />
    <ProjectReference Include="$PWD/hil-sim/Picard.Transport/Picard.Transport.csproj" />
  </ItemGroup>
</Project>
XML
echo 'return 0;' >"$scratch/example/Program.cs"
dotnet build "$scratch/example" -v quiet --nologo >"$scratch/log" || { cat "$scratch/log"; exit 1; }

run_csharp() {
  cat >"$scratch/example/Program.cs"
  command dotnet build "$scratch/example" --no-restore --no-dependencies -v quiet --nologo
  command dotnet "$scratch/example/bin/Debug/net10.0/example.dll" </dev/null
}

# The tests have a step of their own in .ci/run.
dotnet() { [ "${1-}" = test ] || command dotnet "$@"; }
export -f run_csharp dotnet

# Turns a page into a script that keeps its line numbers, so that a failure names the line of the page.
script_of() {
  awk '
    BEGIN             { taker["csharp"] = "run_csharp"; taker["c"] = "cat >\"$scratch/example.c\"" }
    /^ *```/ && !open { open = 1; kind = $0; gsub(/[ `]/, "", kind)
                        print (kind in taker ? taker[kind] " <<\047END_OF_BLOCK\047" : ""); next }
    /^ *```/          { open = 0; print (kind in taker ? "END_OF_BLOCK" : ""); next }
                      { print (open && (kind == "sh" || kind in taker) ? $0 : "") }
    END               { if (open) print "echo a block is never closed; false" }
  ' "$1"
}

failed=0
for page; do
  # A block that looks runnable under another name would go unchecked.
  if grep -nHiE '^ *``` *(bash|shell|console|cs|c#) *$' "$page"; then
    echo "$page: mark these blocks sh, csharp or text" >&2
    failed=1
  fi
  printf '%s' "set -Eeuo pipefail; trap 'echo \"failed at line \$LINENO of the page\"' ERR; " >"$scratch/page.sh"
  script_of "$page" >>"$scratch/page.sh"
  if timeout 300 bash "$scratch/page.sh" </dev/null >"$scratch/log" 2>&1; then
    echo "ok      $page: $(grep -cE '^ *```(sh|c|csharp) *$' "$page" || true) blocks"
  else
    echo "FAILED  $page"
    tail -n 30 "$scratch/log"
    failed=1
  fi
done
exit $failed
