#!/usr/bin/env bash
# Outside programs through the launcher: qqwing, the documented example, hangs and signals.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
top95=../shared/data/sets/top95.txt

fail() {
  echo "external: FAILED: $1" >&2
  exit 1
}

confirms() {
  ./sudoku compare "$top95" -b mrv --warmup 100ms --format json --external "$1" |
    jq -e '.agreement.confirmed == 95 and .backends[1].decided == 95' >/dev/null || fail "$1"
}
confirms 'filter=qqwing --solve --one-line'
confirms 'file=qqwing --solve <{}'
echo "external: qqwing is confirmed on top95.txt, as a filter and on files"

block() {
  awk -v fence="\`\`\`$1" '$0 == "```" { inside = 0 } inside; $0 == fence { inside = 1 }' docs/own-solver.md
}
block python | diff - docs/solver.py || fail "docs/own-solver.md does not show docs/solver.py"
block sh | bash -e >"$scratch/example"
grep -q '^mine passed 40 puzzles' "$scratch/example" || fail "the example did not pass stress"
grep -q 'all confirmed' "$scratch/example" || fail "the example was not confirmed"
echo "external: the ten-line example passes stress and compare"

# Runs a command that must find a fault, and then the command that it prints.
reproduces() {
  local code=0
  bash -c "$1" >"$scratch/fault" || code=$?
  [ "$code" = 1 ] || fail "exit code $code from $1"
  grep -q "$2" "$scratch/fault" || fail "no '$2' from $1"
  grep -q 'and shrunk from' "$scratch/fault" || fail "nothing was shrunk by $1"
  code=0
  tail -n 1 "$scratch/fault" | PATH=$PWD:$PATH bash >"$scratch/again" || code=$?
  if [ "$code" != 1 ] || ! grep -q "$2" "$scratch/again"; then fail "not reproduced: $1"; fi
}
reproduces "$(block console | sed -n '1s/^\$ //p')" 'was changed'
sed 's/or "no solution"/or __import__("time").sleep(600)/' docs/solver.py >"$scratch/hang.py"
reproduces "./sudoku stress --timeout 2s --external 'hang=python3 $scratch/hang.py'" 'gave no answer'
echo "external: stress shrinks a wrong answer and a hang, and its commands reproduce them"

for signal in INT KILL; do
  rm -f "$scratch/child"
  hang="read -r p || exit 0; (sleep 600 & echo \$! \$SUDOKU_FILE >$scratch/new); mv $scratch/new $scratch/child; sleep 600"
  # A background job ignores SIGINT unless env restores it.
  env --default-signal=INT ./sudoku stress --timeout 10m --external "hang=$hang" >/dev/null &
  lab=$!
  timeout 60 bash -c "until [ -e $scratch/child ]; do sleep 0.1; done"
  read -r child file <"$scratch/child"
  kill -s "$signal" "$lab"
  code=0
  wait "$lab" 2>/dev/null || code=$?
  [ "$signal" = KILL ] || [ "$code" = 130 ] || fail "exit code $code after Ctrl-C"
  timeout 10 bash -c "while [ -e /proc/$child/exe ] || [ -e $file ]; do sleep 0.1; done" ||
    fail "a child or a temporary file outlived SIG$signal"
done
echo "external: no child or temporary file outlives Ctrl-C or kill -9"
