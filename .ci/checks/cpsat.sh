#!/bin/bash
# CP-SAT and the exports on real files, and the native library's cache in real processes.
set -euo pipefail

data=../shared/data
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
tiny=12.43412.1434.21

# expect WHAT EXPECTED ACTUAL
expect() {
  if [ "$2" != "$3" ]; then
    printf 'FAILED: %s\n  expected: %s\n  found:    %s\n' "$1" "$2" "$3" >&2
    exit 1
  fi
  echo "ok: $1"
}

# column NAME SOLVE-ARGUMENTS...: one column of the CSV, a line per puzzle
column() {
  local name=$1
  shift
  ./sudoku "$@" --format csv |
    python3 -c 'import csv, sys; [print(row[sys.argv[1]]) for row in csv.DictReader(sys.stdin)]' "$name"
}

tally() { sort | uniq -c | awk '{ print $1, $2 }'; }

expect "16x16-hard is decided within 10 s each" 44 \
  "$(column verdict solve $data/sets/16x16-hard.txt -b cpsat --timeout 10s | grep -cE 'unique|multiple|none')"
expect "the 25x25 and the 49x49 are unique" "2 unique" \
  "$(column verdict solve $data/formats/{25x25,49x49}_numbers.txt -b cpsat | tally)"

for file in "$data"/variants/*.json; do
  name=$(basename "$file")
  solution=$(jq -r .solution "$file")
  expect "$name is unique within 10 s" unique "$(column verdict solve "$file" -b cpsat --timeout 10s)"
  expect "$name has its published solution" "$solution" "$(column solution solve "$file" -b cpsat --limit 1)"
  if [ "$name" != killer-hard.json ] && [ ${#solution} = 81 ]; then
    ./sudoku export "$file" --to minizinc -o "$scratch/model.mzn"
    expect "minizinc solves $name" "$solution" "$(minizinc "$scratch/model.mzn" 2>/dev/null | tr -cd 1-9)"
    expect "cadical solves $name" "$solution" "$(./sudoku export "$file" --to dimacs | cadical -q |
      awk '/^v/ { for (i = 2; i <= NF; i++) if ($i > 0 && $i <= 729) printf "%d", ($i - 1) % 9 + 1 }')"
  fi
done

awk '!/^#/ && ++n <= 100' $data/sets/multiple.txt >"$scratch/multiple.txt"
counts=$(column count count "$scratch/multiple.txt" -b mrv | cksum)
for backend in cpsat cpsat:workers=2 sat; do
  expect "$backend counts as mrv does" "$counts" "$(column count count "$scratch/multiple.txt" -b $backend | cksum)"
done

# solve_with CACHE TEMPORARY-FOLDER: the verdict, with anything on standard error
solve_with() {
  XDG_CACHE_HOME=$1 SUDOKU_JAVA_OPTS=-Djava.io.tmpdir=$2 column verdict solve $tiny -b cpsat 2>&1
}

mkdir "$scratch/tmp"
expect "four first runs at once share one cache" "4 unique" \
  "$({ for _ in 1 2 3 4; do solve_with "$scratch/cache" "$scratch/tmp" & done; wait; } | tally)"
library=$(echo "$scratch"/cache/sudoku-lab/*/*jniortools*)
sound=$(cksum <"$library")
dd if=/dev/zero of="$library" bs=4096 seek=10 count=100 conv=notrunc 2>/dev/null
expect "a damaged cache still gives an answer" unique "$(solve_with "$scratch/cache" "$scratch/tmp")"
expect "and is repaired" "$sound" "$(cksum <"$library")"

touch "$scratch/file"
expect "an unwritable cache still gives an answer" unique "$(solve_with "$scratch/file" "$scratch/tmp")"
expect "no temporary folder is left" "" "$(ls -A "$scratch/tmp")"
expect "with nowhere to unpack, the remedy is named" 1 \
  "$(solve_with "$scratch/file" "$scratch/file" | grep -c 'set XDG_CACHE_HOME')"
