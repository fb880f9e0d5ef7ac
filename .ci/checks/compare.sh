#!/bin/bash
# compare on the public sets, and what only real processes can show: signals, pipes and memory.
set -euo pipefail

sets=../shared/data/sets
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "FAILED: line $LINENO" >&2' ERR

confirms() {
  local count=$1
  shift
  ./sudoku compare "$@" --format json |
    jq -e ".agreement.confirmed == $count and all(.backends[]; .decided == $count)" >/dev/null
  echo "ok: compare $* confirms $count"
}
confirms 1465 $sets/top1465.txt -b mrv,simd,choco,cpsat
confirms 44 $sets/16x16-hard.txt -b choco,cpsat

run=(./sudoku compare "$sets/multiple.txt" -b "mrv,dlx" --limit 1000000 --shuffle --warmup 0 --format csv)
findings() { cut -d, -f1-9 "$1"; }
"${run[@]}" >"$work/straight.csv"
[ "$(awk -F, '$4 == "dlx" { sum += $6 } END { print sum }' "$work/straight.csv")" = 1982741 ]

# Signals a journaled run once its journal has so many lines, and sets its exit code in $status.
stop_at() {
  # A background job ignores SIGINT unless env restores it.
  env --default-signal=INT "${run[@]}" --journal "$work/run.jsonl" >"$work/stopped.csv" 2>/dev/null &
  until [ "$(wc -l <"$work/run.jsonl")" -ge "$2" ]; do
    kill -0 $!
    sleep 0.02
  done
  kill "-$1" $!
  status=0
  wait $! 2>/dev/null || status=$?
}
touch "$work/run.jsonl"
stop_at INT 1000
[ $status = 130 ]
[ "$(wc -l <"$work/stopped.csv")" = $((1 + 2 * $(grep -c '"type":"trial"' "$work/run.jsonl"))) ]
echo "ok: Ctrl-C exits with 130, having printed and journaled the same puzzles"

stop_at KILL 5000
[ $status = 137 ]
"${run[@]}" --journal "$work/run.jsonl" >"$work/resumed.csv" 2>"$work/notes"
grep -q resuming "$work/notes"
cmp <(findings "$work/straight.csv") <(findings "$work/resumed.csv")
echo "ok: a run killed halfway resumes to the findings of a straight run"

for part in 1 2 3; do
  "${run[@]}" --shard $part/3 --journal "$work/shard-$part.jsonl" >/dev/null
done
./sudoku report "$work"/shard-*.jsonl --format csv >"$work/merged.csv"
cmp <(findings "$work/straight.csv") <(findings "$work/merged.csv")
echo "ok: three shards merge to the findings of a straight run"

{ "${run[@]}" 2>"$work/notes" || true; } | head -n 1 >/dev/null
[ ! -s "$work/notes" ]
echo "ok: a closed pipe ends the run quietly"

for _ in $(seq 10); do cat $sets/17-clue.txt; done |
  SUDOKU_JAVA_OPTS=-Xmx32m confirms 491580 - -b mrv,simd
