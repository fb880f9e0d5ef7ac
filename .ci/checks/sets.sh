#!/bin/bash
# The right answers of the public sets, of puzzles that other programs got wrong, and of the variants.
set -euo pipefail

data=../shared/data
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "FAILED: line $LINENO" >&2' ERR

for backend in mrv simd; do
  verdicts=$(./sudoku solve $data/sets/{17-clue,hardest}.txt -b $backend --format csv | cut -d, -f2 | sort | uniq -c | xargs)
  [ "$verdicts" = "97924 unique 1 verdict" ]
  [ "$(./sudoku count $data/sets/multiple.txt -b $backend | awk '{ sum += $1 } END { print sum }')" = 1982741 ]
  echo "ok: $backend finds 17-clue and hardest unique, and counts the 1,982,741 solutions of multiple"
done

tail -n +2 $data/reported.tsv | cut -f1 >"$work/reported.txt"
tail -n +2 $data/reported.tsv | cut -f2,3 --output-delimiter=, >"$work/expected"
for backend in mrv simd choco cpsat; do
  ./sudoku count "$work/reported.txt" -b $backend --limit 1000 --timeout 5s --format csv |
    tail -n +2 | cut -d, -f2,3 | cmp - "$work/expected"
done
./sudoku compare "$work/reported.txt" -b mrv,simd --limit 1000 --timeout 1s --repeat 200 --shuffle --format csv |
  python3 -c '
import csv, sys
rows = list(csv.DictReader(sys.stdin))
expected = [line.strip() for line in open(sys.argv[1]) for _ in range(2)]
assert [row["verdict"] + "," + row["count"] for row in rows] == expected
assert all(row["agreement"] == "confirmed" and row["timedOut"] != "true" for row in rows)' "$work/expected"
echo "ok: the reported puzzles get their verdicts and counts, also in 200 shuffles each"

for file in "$data"/variants/*.json; do
  limit=10s
  [ "${file##*/}" != killer-hard.json ] || limit=60s
  ./sudoku compare "$file" --timeout $limit --warmup 0 --format csv | python3 -c '
import csv, json, sys
found = {(row["verdict"], row["agreement"], row["solution"]) for row in csv.DictReader(sys.stdin)}
assert found == {("unique", "confirmed", json.load(open(sys.argv[1]))["solution"])}, found' "$file"
  echo "ok: mrv, choco and cpsat give ${file##*/} its published solution"
done

./sudoku compare $data/sets/top95.txt --timeout 1s --format json \
  -b brute,naive,bitmask,mrv:textbook,ac3,singles,dlx,sat | jq -e '.agreement.confirmed == 95' >/dev/null
echo "ok: the ladder agrees on top95.txt"

answers() { ./sudoku solve $data/sets/{top1465,multiple,17-clue}.txt --format csv "$@" | cksum; }
usual=$(answers)
[ "$(answers --threads 1)" = "$usual" ]
[ "$(SUDOKU_JAVA_OPTS=-XX:-UseSuperWord answers)" = "$usual" ]
if [ "$(uname -m)" = x86_64 ]; then
  [ "$(SUDOKU_JAVA_OPTS=-XX:UseAVX=0 answers)" = "$usual" ]
  [ "$(SUDOKU_JAVA_OPTS=-XX:UseAVX=2 answers)" = "$usual" ]
fi
for java in /usr/lib/jvm/*/bin/java; do
  [ "$(JAVA_HOME=${java%/bin/java} answers)" = "$usual" ]
done
echo "ok: answers do not depend on threads, vector instructions or the JDK"
