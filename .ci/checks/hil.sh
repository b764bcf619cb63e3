#!/usr/bin/env bash
# The flight software says the same, bit for bit, however it is compiled and whatever carries its packets, and allocates nothing.
# After ./pack.
# apt: python3 socat qemu-user libc6-dev-arm64-cross
set -euo pipefail

scenarios=(leo-rendezvous fault-damaged-packets fault-restart fault-bit-flip leo-to-geo)
x64=artifacts/linux-x64
arm64=artifacts/linux-arm64
scratch=$(mktemp -d)
started=()

stop() {
    for process in "${started[@]}"; do
        kill "$process" 2>/dev/null || true
        wait "$process" 2>/dev/null || true
    done
    started=()
}
trap 'stop; rm -rf "$scratch"' EXIT

fail() {
    echo "hil: $*" >&2
    exit 1
}

await() {
    for _ in $(seq 600); do
        "$@" && return
        sleep 0.05
    done
    fail "gave up waiting for: $*"
}

# start LINK FLIGHT...: sets `link` to the simulator's end.
start() {
    local listen=udp:127.0.0.1:0
    if [[ $1 == serial ]]; then
        socat "pty,rawer,link=$scratch/flight" "pty,rawer,link=$scratch/ground" &
        started+=($!)
        await test -e "$scratch/flight" -a -e "$scratch/ground"
        listen=serial:$scratch/flight
    fi
    : >"$scratch/log"
    "${@:2}" --link "$listen" 2>>"$scratch/log" &
    started=($! "${started[@]}")
    await grep -q 'listening on' "$scratch/log"
    link=$(grep -oE 'udp:[0-9.]+:[0-9]+' "$scratch/log" || echo "serial:$scratch/ground")
}

# fly NAME SIMULATOR...: the first flight of a scenario sets the hash that the others must give.
fly() {
    rm -rf "$scratch/run"
    "${@:2}" run "config/scenarios/$scenario.toml" --out "$scratch/run" ${link:+--link "$link"} >"$scratch/account" 2>&1 ||
        fail "$scenario, $1: $(cat "$scratch/account")"
    grep -qE '"allocated_bytes": *0\b' "$scratch/run/summary.json" || fail "$scenario, $1: the flight software allocated"

    local hash
    hash=$(grep -oE '"telemetry_sha256": *"[0-9a-f]{64}"' "$scratch/run/summary.json" | grep -oE '[0-9a-f]{64}')
    printf '%-22s %-28s %s\n' "$scenario" "$1" "$hash"
    [[ $hash == "${expected:=$hash}" ]] || fail "$scenario, $1: the telemetry differs"
}

# over LINK NAME FLIGHT...
over() {
    start "$1" "${@:3}"
    fly "$2, $1" $x64/picard-sim
    stop
    link=
}

for project in Simulator FlightComputer; do
    dotnet build hil-sim/Picard.$project -v quiet --nologo >"$scratch/log" || fail "$(cat "$scratch/log")"
done
jit_sim=(dotnet hil-sim/Picard.Simulator/bin/Debug/net10.0/picard-sim.dll)
jit_flight=(dotnet hil-sim/Picard.FlightComputer/bin/Debug/net10.0/picard-flight.dll)
emulated=(qemu-aarch64 -L /usr/aarch64-linux-gnu "$arm64/picard-flight")

link=
for scenario in "${scenarios[@]}"; do
    expected=
    fly "x64, in process" $x64/picard-sim
    over udp x64 $x64/picard-flight
    over serial x64 $x64/picard-flight
    over udp arm64 "${emulated[@]}"
    [[ $scenario == "${scenarios[0]}" ]] || continue

    over serial arm64 "${emulated[@]}"
    fly "JIT, in process" "${jit_sim[@]}"
    fly "JIT without AVX2, in process" env DOTNET_EnableAVX2=0 "${jit_sim[@]}"
    over serial JIT "${jit_flight[@]}"
    over udp "JIT without AVX2" env DOTNET_EnableAVX2=0 "${jit_flight[@]}"
done

echo "A client that shares no code with the library flies by the manual"
for transport in udp serial; do
    start $transport $x64/picard-flight
    python3 examples/link_client.py "$link"
    stop
done

# Nehalem has no AVX.
ulimit -c 0
if refusal=$(qemu-x86_64 -cpu Nehalem $x64/picard-flight --version 2>&1); then fail "picard-flight ran on a processor that is too old"; fi
grep -i 'instruction set' <<<"$refusal" || fail "an old processor got no explanation: $refusal"
