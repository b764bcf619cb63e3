#!/usr/bin/env bash
# A campaign gives the same runs.csv on one thread, on two, in shards, and through a real one-node Slurm on loopback with one
# task killed and the command repeated. Its runs are timelines of random faults, and each must keep the safety rules.
# After ./pack. RUNS=1000 is the full check.
# It builds nothing in the checkout.
# apt: python3 slurmctld slurmd slurm-client munge
set -euo pipefail

runs=${RUNS:-160}
sim=${PICARD_SIM:-$PWD/artifacts/linux-x64/picard-sim}
scratch=$(mktemp -d)
daemons=()

finish() {
    local status=$?
    if [ "$status" -ne 0 ]; then tail -n 20 "$scratch"/*.log >&2 || true; fi
    if [ "${#daemons[@]}" -eq 3 ]; then timeout 10 scancel --me || true; fi
    for pid in "${daemons[@]}"; do kill "$pid" 2>/dev/null || true; done
    wait
    rm -rf "$scratch"
}
trap finish EXIT

fail() { echo "slurm.sh: $*" >&2; exit 1; }

# Waits until a command succeeds.
await() {
    local deadline=$((SECONDS + 120 + runs))
    until "$@"; do
        [ "$SECONDS" -lt "$deadline" ] || fail "gave up waiting for: $*"
        sleep 0.05
    done
}

node_is_idle() { [ "$(sinfo -h -o %t 2>/dev/null)" = idle ]; }
queue_is_empty() { [ -z "$(squeue -h)" ]; }
free_port() { python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'; }

start_slurm() {
    local host user
    host=$(hostname -s)
    user=$(id -un)
    chmod 755 "$scratch"
    mkdir "$scratch/state" "$scratch/spool"
    (umask 077 && head -c 128 /dev/urandom > "$scratch/munge.key")
    export SLURM_CONF=$scratch/slurm.conf
    cat > "$SLURM_CONF" <<EOF
ClusterName=picard
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$user
SlurmdUser=$user
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=$host NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=$host Default=YES State=UP
EOF
    PATH=$PATH:/usr/sbin
    munged --foreground --force --socket "$scratch/munge.socket" --key-file "$scratch/munge.key" \
        --pid-file "$scratch/munged.pid" --seed-file "$scratch/munged.seed" > "$scratch/munged.log" 2>&1 &
    daemons+=($!)
    await test -S "$scratch/munge.socket"
    slurmctld -D > "$scratch/slurmctld.log" 2>&1 &
    daemons+=($!)
    slurmd -D -N "$host" > "$scratch/slurmd.log" 2>&1 &
    daemons+=($!)
    await node_is_idle
}

# Spaces, quotes and what a shell or Slurm would expand must all stay text.
work="$scratch/it's a \"campaign\" \$(false) %j"
mkdir "$work"
cp config/scenarios/random-faults.toml "$work/"
campaign() { "$sim" campaign "$work/random-faults.toml" --runs "$runs" --out "$work/$1" "${@:2}"; }

campaign one --threads 1
campaign two --threads 2 > /dev/null
for shard in 2 0 1; do campaign shards --shard "$shard/3" > /dev/null; done
"$sim" merge "$work/shards" > /dev/null

start_slurm
campaign slurm --slurm --shards 4
array=$(squeue -h -o '%F %K' | awk '$2 != "N/A" { print $1; exit }')
last_task_started() { [ "$(squeue -h -j "${array}_3" -o %t)" = R ]; }
await last_task_started
scancel --batch --signal=KILL "${array}_3"
await queue_is_empty

[ ! -e "$work/slurm/runs.csv" ] || fail "runs.csv was written without the killed shard"
grep -q 'missing.* 3' "$work"/slurm/logs/merge-*.log || fail "merge did not name the missing shard"
kept=$(stat -c '%i %y' "$work"/slurm/shards/[012]-of-4.*)

campaign slurm --slurm --shards 4
await queue_is_empty
[ "$kept" = "$(stat -c '%i %y' "$work"/slurm/shards/[012]-of-4.*)" ] || fail "a finished shard was flown again"

[ "$(wc -l < "$work/one/runs.csv")" -eq $((runs + 1)) ] || fail "runs.csv does not have a row for each run"
for way in two shards slurm; do cmp "$work/one/runs.csv" "$work/$way/runs.csv"; done
echo "$runs runs: the same runs.csv on one thread, on two, in shards and through Slurm"
