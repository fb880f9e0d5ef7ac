#!/bin/sh
# Runs an experiment on a Slurm cluster: a job array with one task for each shard, and then a job
# that merges their journals. Submit it again to finish shards that were cut short.
#
#   compare/slurm.sh EXPERIMENT.args SHARDS FOLDER [SBATCH_OPTION...]
#   compare/slurm.sh compare/ladder.args 8 runs/ladder --time=30 --exclusive
#
# The nodes must see the current folder, FOLDER and the launcher, which SUDOKU may name.
# sbatch runs a copy of this script as each job, with --shard or --merge as its first argument.
set -eu

fail() {
  echo "slurm.sh: $1" >&2
  exit 2
}

case ${1-} in
  --shard)
    sudoku=$2 folder=$3 experiment=$4 shards=$5 part=$SLURM_ARRAY_TASK_ID
    # The last --format and -o win, so that shards never share an experiment's output file.
    exec "$sudoku" "@$experiment" --shard "$part/$shards" --journal "$folder/shard-$part.jsonl" \
      --format table -o -
    ;;
  --merge)
    sudoku=$2 folder=$3
    # Every format ends in the same exit code, and the last one becomes the job's.
    for format in html json csv; do
      "$sudoku" report "$folder"/shard-*.jsonl --format $format -o "$folder/report.$format" || true
    done
    exec "$sudoku" report "$folder"/shard-*.jsonl -o "$folder/report.txt"
    ;;
esac

[ $# -ge 3 ] || fail "usage: $0 EXPERIMENT.args SHARDS FOLDER [SBATCH_OPTION...]"
experiment=$1 shards=$2 folder=$3
shift 3
[ -f "$experiment" ] || fail "there is no experiment $experiment"
case $shards in
  '' | 0* | *[!0-9]*) fail "'$shards' is not a number of shards from 1 up" ;;
esac
command -v sbatch >/dev/null || fail "sbatch is not on the PATH; run this on a cluster's login node"

root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
sudoku=$root/sudoku
[ -f "$sudoku" ] || sudoku=$root/bin/sudoku
sudoku=${SUDOKU:-$sudoku}
# This builds the launcher's jars, which the nodes would otherwise all do at once.
"$sudoku" --version >/dev/null

mkdir -p -- "$folder"
folder=$(CDPATH='' cd -- "$folder" && pwd)
logs=$(printf '%s' "$folder" | sed 's/%/%%/g')

# One core solves, and the second keeps the JIT compiler out of the times. Without the hint, Slurm
# may count the two threads of one core as two CPUs.
array=$(sbatch --parsable --job-name=sudoku-shard --cpus-per-task=2 --hint=nomultithread "$@" \
  --array="1-$shards" --output="$logs/shard-%a.log" \
  "$0" --shard "$sudoku" "$folder" "$experiment" "$shards")

# Merging times nothing, so it need not wait for a whole node.
unset SBATCH_EXCLUSIVE
for option; do
  shift
  case $option in
    --exclusive | --exclusive=*) ;;
    *) set -- "$@" "$option" ;;
  esac
done
# A disagreement or a time limit fails a shard, and the report is then needed all the more.
merge=$(sbatch --parsable --job-name=sudoku-merge "$@" --dependency="afterany:${array%%;*}" \
  --output="$logs/merge.log" "$0" --merge "$sudoku" "$folder")

echo "Job ${array%%;*} runs $shards shards, and job ${merge%%;*} then writes $folder/report.txt"
