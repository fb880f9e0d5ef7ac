#!/bin/sh
# Runs an experiment on a Slurm cluster: a job array with one task for each shard, and then a job
# that merges their journals. Submit it again to finish shards that were cut short.
#
#   compare/slurm.sh EXPERIMENT.args SHARDS FOLDER [SBATCH_OPTION...]
#   compare/slurm.sh compare/ladder.args 8 runs/ladder --time=30 --exclusive
#
# Add --array=1-8%2 to run at most two of the 8 shards at once.
# The nodes must see the current folder, FOLDER and the launcher, which SUDOKU may name.
# sbatch runs a copy of this script as each job, with --shard or --merge as its first argument.
set -eu

fail() {
  echo "slurm.sh: $1" >&2
  exit 2
}

case ${1-} in
  --shard)
    sudoku=$2 folder=$3 experiment=$4 shards=$5 tasks=$6 part=$SLURM_ARRAY_TASK_ID code=0
    while [ "$part" -le "$shards" ]; do
      # The last --format and -o win, so that shards never share an experiment's output file.
      "$sudoku" "@$experiment" --shard "$part/$shards" --journal "$folder/shard-$part.jsonl" \
        --format table -o - || code=$?
      part=$((part + tasks))
    done
    exit "$code"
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

# This script makes the array itself, so it takes only the limit from the user's --array.
limit='' previous=''
for option; do
  shift
  case $previous$option in
    -a | --array) previous=--array= && continue ;;
    -a* | --array=*)
      range=${option#--array=} && range=${range#-a}
      case $range in
        "1-$shards") ;;
        "1-$shards%"* | %*) limit=%${range#*%} ;;
        *) fail "--array must be 1-$shards, with a limit such as 1-$shards%2 if you wish" ;;
      esac
      ;;
    *) set -- "$@" "$option" ;;
  esac
  previous=''
done
unset SBATCH_ARRAY_INX

# An array's indices must be below MaxArraySize. With more shards, each task runs several.
size=$(scontrol show config 2>/dev/null | sed -n 's/^MaxArraySize *= *//p')
tasks=$((shards < ${size:=1001} ? shards : size - 1))
[ "$tasks" = "$shards" ] ||
  echo "slurm.sh: an array may have only $tasks tasks here, so --time must cover several shards" >&2

root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
sudoku=$root/sudoku
[ -f "$sudoku" ] || sudoku=$root/bin/sudoku
sudoku=${SUDOKU:-$sudoku}
# This builds the launcher's jars, which the nodes would otherwise all do at once.
"$sudoku" --version >/dev/null

mkdir -p -- "$folder"
folder=$(CDPATH='' cd -- "$folder" && pwd)
logs=$(printf '%s' "$folder" | sed 's/%/%%/g')

# All jobs of a folder have one name, so the merge can wait for the shards without their job's
# number, which --quiet hides.
name=sudoku-$(printf '%s' "$folder" | cksum | cut -d ' ' -f 1)

# One core solves, and the second keeps the JIT compiler out of the times. Without the hint, Slurm
# may count the two threads of one core as two CPUs.
sbatch --cpus-per-task=2 --hint=nomultithread "$@" --job-name="$name" --array="1-$tasks$limit" \
  --output="$logs/shard-%a.log" "$0" --shard "$sudoku" "$folder" "$experiment" "$shards" "$tasks"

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
sbatch "$@" --job-name="$name" --dependency=singleton --output="$logs/merge.log" \
  "$0" --merge "$sudoku" "$folder"

echo "The jobs named $name run $shards shards, and then write $folder/report.txt"
