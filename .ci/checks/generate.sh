#!/bin/bash
# CP-SAT confirms generated puzzles as unique, and explain gives them the grade asked for.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
all=$scratch/all.json

for grade in easy medium hard expert extreme; do
  ./sudoku generate --count 16 --seed 11 --difficulty $grade --format json | tee -a "$all" |
    ./sudoku explain - --format json |
    jq -es --arg grade $grade 'length == 16 and all(.grade == $grade)' >/dev/null
  echo "generate: explain grades 16 of 16 as $grade"
done

while read -ra options; do
  ./sudoku generate --seed 11 --format json "${options[@]}" >>"$all"
done <<'REQUESTS'
--count 10 --size 4
--count 10 --box 3x2 --symmetry mirror
--count 10 --symmetry rotational --minimal
--count 10 --size 12 --minimal
--count 8 --size 16 --symmetry rotational
--count 2 --size 25
--count 10 --rules diagonal
--count 10 --rules windoku
--count 10 --rules jigsaw
--count 10 --rules killer
--count 10 --size 7 --rules jigsaw,diagonal
--count 10 --size 6 --rules jigsaw,killer
--count 3 --rules diagonal,windoku,killer
--count 2 --size 16 --rules diagonal,windoku
--count 2 --size 16 --rules jigsaw
--count 2 --size 12 --rules killer
--count 1 --size 25 --rules diagonal
REQUESTS

./sudoku solve "$all" -b cpsat --format csv | python3 -c '
import collections, csv, sys
verdicts = collections.Counter(row["verdict"] for row in csv.DictReader(sys.stdin))
assert verdicts == {"unique": 200}, verdicts'
echo "generate: CP-SAT confirms 200 puzzles as unique, across sizes, rules and grades"
