#!/bin/bash
# Runs compare/slurm.sh on a private one-node Slurm, which listens on 127.0.0.1 only.
# Debian's packages are slurmctld, slurmd, slurm-client and munge.
set -euo pipefail

skip() {
  echo "skipped: slurm ($1)"
  exit 0
}
for program in slurmctld slurmd sbatch munged; do
  command -v $program >/dev/null || skip "$program is absent"
done
[ "$(id -u)" = 0 ] || skip "slurmd needs root"
node=$(hostname -s)
# Slurm binds to the address of the host's name.
getent ahostsv4 "$(hostname)" | awk '$1 != "127.0.0.1" { exit 1 }' || skip "$node is not 127.0.0.1"

work=$(mktemp -d)
daemons=()
stop() {
  [ ${#daemons[@]} -lt 3 ] || scancel --user=root || true
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$work"
}
trap stop EXIT
chmod 755 "$work"
mkdir "$work/state" "$work/spool"

read -r controller_port node_port < <(
  comm -23 <(seq 20000 20999) <(ss -Hltn | sed -E 's/.*:([0-9]+) .*/\1/' | sort -u) | shuf -n 2 | xargs
)
export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=check
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$work/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MaxArraySize=3
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
NodeName=$node NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=$node Default=YES State=UP
CONF

# Polls a command for up to a number of seconds.
await() {
  local end=$((SECONDS + $1))
  shift
  until "$@"; do
    if [ $SECONDS -ge $end ]; then
      echo "FAILED: gave up waiting for $*" >&2
      tail -n 20 "$work"/*.log >&2
      exit 1
    fi
    sleep 0.5
  done
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }
queue_is_empty() { [ -z "$(squeue --noheader)" ]; }

mungekey --create --keyfile="$work/munge.key"
munged --foreground --key-file="$work/munge.key" --socket="$work/munge.socket" \
  --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" >"$work/munged.log" 2>&1 &
daemons+=($!)
await 20 test -S "$work/munge.socket"
slurmctld -D >"$work/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D >"$work/slurmd.log" 2>&1 &
daemons+=($!)
await 60 node_is_idle

listening=$(ss -Hltn "sport = $controller_port or sport = $node_port" | awk '{ print $4 }' | sort)
[ "$listening" = "$(printf '127.0.0.1:%s\n' "$controller_port" "$node_port" | sort)" ]
echo "ok: Slurm listens on 127.0.0.1 only"

echo "compare puzzles/hard.txt puzzles/edge-cases.txt -b mrv,dlx --warmup 0" >"$work/small.args"
findings() { jq -c '[.agreement, .verdicts, .solutions, .missing, [.backends[].meanNodes]]'; }
straight=$(./sudoku "@$work/small.args" --format json | findings)
runs="$work/runs 100%"

# An array may have only two tasks here. The jobs are held, so that they can be inspected first.
compare/slurm.sh "$work/small.args" 3 "$runs" --time=5 --quiet --array=1-3%1 --hold >/dev/null
[ "$(squeue --noheader --format='%K %E' | sort | xargs)" = "1-2%1 (null) N/A singleton(unfulfilled)" ]
scontrol release "$(squeue --noheader --format=%F | paste -sd,)"
await 120 queue_is_empty
[ "$(findings <"$runs/report.json")" = "$straight" ]
echo "ok: three shards in a limited array of two tasks merge to the findings of a straight run"

truncate --size=-2000 "$runs/shard-2.jsonl"
rm "$runs"/report.*
compare/slurm.sh "$work/small.args" 3 "$runs" --time=5 >/dev/null
await 120 queue_is_empty
grep -q resuming "$runs/shard-2.log"
[ "$(findings <"$runs/report.json")" = "$straight" ]
echo "ok: submitting again finishes a shard that was cut short"
