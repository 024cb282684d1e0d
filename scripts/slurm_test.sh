#!/usr/bin/env bash
# Tests `verimat run --slurm` against a real Slurm: Debian's slurm-wlm as one node on loopback.
# Needs root. Everything lives in a temporary folder, and the daemons end with the script.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
for program in munged mungekey slurmctld slurmd sbatch; do
  command -v "$program" >/dev/null || { echo "$program is missing: install slurm-wlm" >&2; exit 2; }
done
[ "$(id -u)" = 0 ] || { echo "slurmd must run as root" >&2; exit 2; }

work=$(mktemp -d)
chmod 755 "$work"
export SLURM_CONF=$work/slurm.conf
daemons=()

clean_up() {
  local status=$?
  if [ "$status" != 0 ]; then
    tail -n 15 "$work"/*.log "$work"/cluster/shards/*.log >&2 || true
    timeout 5 scancel --user=root || true
  fi
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$work"
  exit "$status"
}
trap clean_up EXIT

verimat() { deno run -A "$root/cli/main.ts" "$@"; }

wait_for() {
  for _ in $(seq 300); do
    if eval "$1"; then return; fi
    sleep 1
  done
  echo "Gave up waiting for: $1" >&2
  exit 1
}

# With NoInAddrAny and NoCtldInAddrAny, the daemons listen on the address of the host's name alone.
host=$(hostname -s)
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
[[ $address == 127.* ]] || { echo "$host is not a loopback name: see /etc/hosts" >&2; exit 2; }
cat >"$SLURM_CONF" <<CONF
ClusterName=verimat
SlurmctldHost=$host($address)
SlurmctldPort=${SLURM_TEST_PORT:-16817}
SlurmdPort=$((${SLURM_TEST_PORT:-16817} + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=root
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=node NodeAddr=$address NodeHostname=$host CPUs=2
PartitionName=test Nodes=node Default=YES State=UP
CONF

cd "$work"
mungekey --create --keyfile=munge.key
munged --foreground --force --key-file="$work/munge.key" --socket="$work/munge.socket" \
  --pid-file="$work/munged.pid" --seed-file="$work/munge.seed" >munged.log 2>&1 &
daemons+=($!)
wait_for "[ -S munge.socket ]"
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D -N node >slurmd.log 2>&1 &
daemons+=($!)
wait_for 'kill -0 "${daemons[2]}" || exit 1; [ "$(sinfo -h -o %t 2>/dev/null)" = idle ]'

spec=$root/experiments/demo.yaml
verimat run "$spec" --slurm 3 --sbatch time=10 --out cluster
wait_for '[ -z "$(squeue -h)" ]'
verimat run "$spec" --out single
verimat compare single cluster --ignore-time --tolerance 0
verimat compare cluster single --ignore-time --tolerance 0
echo "The merged shards have the rows of a single run."
