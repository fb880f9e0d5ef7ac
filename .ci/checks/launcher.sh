#!/bin/bash
# The launcher as a process: links, other JDKs, signals and pipes.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "FAILED: line $LINENO" >&2' ERR
puzzle=$(tail -n 1 puzzles/hard.txt)

ln -s "$PWD/sudoku" "$work/link"
[ "$(cd "$work" && ./link solve 1..4.4....4.43.1)" = 1234341221434321 ]
echo "ok: it runs from another folder, through a link"

for java in /usr/lib/jvm/*/bin/java; do
  JAVA_HOME=${java%/bin/java} ./sudoku compare "$puzzle" -b mrv,simd,choco,cpsat,sat --warmup 0 >"$work/out" 2>"$work/err"
  grep -q 'all 5 backends agree' "$work/out"
  [ ! -s "$work/err" ]
  echo "ok: nothing on standard error with $java"
done

SUDOKU_JAVA_OPTS="-Xlog:class+load:file=$work/classes" ./sudoku solve "$puzzle" >/dev/null
grep -q sudokulab.bands.BandSearch "$work/classes"
[ "$(grep -cE 'org\.chocosolver|com\.google|org\.sat4j' "$work/classes")" = 0 ]
echo "ok: solving one 9x9 loads no engine"

printf '%s\n%081d\n' "$puzzle" 0 >"$work/endless.txt"
for backend in mrv simd choco cpsat sat; do
  # A background job ignores SIGINT unless env restores it.
  env --default-signal=INT ./sudoku count "$work/endless.txt" -b $backend --timeout 10m >"$work/$backend" &
  timeout 60 bash -c "until [ -s '$work/$backend' ]; do sleep 0.1; done"
  kill -INT $!
  status=0
  wait $! || status=$?
  [ "$status $(cat "$work/$backend")" = "130 1" ]
done
echo "ok: Ctrl-C stops each backend with 130, after the results so far"

status=0
./sudoku solve --all "$work/endless.txt" 2>"$work/err" | head -n 5 >/dev/null || status=$?
[ "$status" = 141 ]
[ ! -s "$work/err" ]
echo "ok: a closed pipe ends an endless listing quietly"
