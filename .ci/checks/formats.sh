#!/bin/bash
# The readers and check on real files, and what only a real process shows: memory and class loading.
set -euo pipefail

data=../shared/data
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "FAILED: line $LINENO" >&2' ERR

# Runs sudoku under a small heap, and checks its exit code.
exits() {
  local wanted=$1 status=0
  shift
  SUDOKU_JAVA_OPTS=-Xmx128m ./sudoku "$@" >"$work/out" 2>"$work/err" || status=$?
  [ "$status" = "$wanted" ]
}

mapfile -t files < <(awk -v folder="$data/formats/" 'NR > 1 { print folder $1 }' $data/formats/expected.tsv)
./sudoku solve "${files[@]}" --format csv >"$work/all.csv" 2>"$work/err"
python3 - $data/formats/expected.tsv "$work/all.csv" <<'PYTHON'
import collections, csv, sys
rows = list(csv.DictReader(open(sys.argv[2])))
for want in csv.DictReader(open(sys.argv[1]), delimiter="\t"):
    own = [row for row in rows if row["file"].endswith("/" + want["file"])]
    cells = [cell for row in own for cell in (row["puzzle"].split() if " " in row["puzzle"] else row["puzzle"])]
    verdicts = collections.Counter(row["verdict"] for row in own)
    assert len(own) == int(want["puzzles"]), want
    assert sum(cell != "." for cell in cells) == int(want["givens_in_all"]), want
    assert ",".join(f"{word}={count}" for word, count in verdicts.items()) == want["verdicts"], want
    assert want["first_puzzle_if_9x9"] in ("", None, own[0]["puzzle"]), want
PYTHON
grep -q 'pencil marks were ignored' "$work/err"
echo "ok: ${#files[@]} files give their expected puzzles and verdicts"

exits 2 solve $data/formats/ragged_rows.csv
grep -q 'ragged_rows.csv:2: ' "$work/err"
exits 0 solve $data/formats/6x6_tall_boxes.txt
grep -q '^none' "$work/out"
grep -q -- '--box 3x2' "$work/err"
exits 0 check $data/formats/6x6_tall_boxes.txt --box 3x2
echo "ok: ragged rows and upright boxes get their messages"

exits 0 check $data/sets/kaggle.csv
grep -q '10000 right' "$work/out"
awk 'NR == 4321 { $0 = substr($0, 1, 162) (substr($0, 163, 1) % 9 + 1) } 1' $data/sets/kaggle.csv >"$work/changed.csv"
exits 1 check "$work/changed.csv"
[ "$(grep -o 'changed.csv:[0-9]*' "$work/out")" = changed.csv:4321 ]
echo "ok: check passes kaggle.csv, and names the one row that was changed"

for variant in diagonal windoku jigsaw killer killer-gaps diagonal-16x16; do
  exits 0 check "$data/variants/$variant.json"
  grep -q '1 right' "$work/out"
done
echo "ok: check passes the variants' published solutions"

for _ in $(seq 100); do cat $data/sets/kaggle.csv; done >"$work/million.csv"
exits 0 solve "$work/million.csv" -o "$work/answers.txt"
exits 0 check "$work/million.csv" "$work/answers.txt"
grep -q '1000000 right' "$work/out"
echo "ok: a million lines go through solve and check in 128 MB"

head -c 100000000 /dev/zero | tr '\0' 1 >"$work/long.txt"
{ printf '{"puzzle": "'; cat "$work/long.txt"; } >"$work/long.json"
{ printf '<opensudoku><game data="'; cat "$work/long.txt"; } >"$work/long.xml"
for file in "$work"/long.*; do
  exits 2 solve "$file"
  grep -q 'the limit of' "$work/err"
done
exits 2 solve /dev/zero
grep -q 'binary file' "$work/err"
echo "ok: input past the limits is refused in 128 MB"

SUDOKU_JAVA_OPTS="-Xlog:class+load:file=$work/classes" ./sudoku solve $data/formats/kaggle_quizzes_solutions.csv \
  $data/formats/forum_post.txt >/dev/null
grep -q sudokulab.formats.Table "$work/classes"
[ "$(grep -cE 'com\.fasterxml|de\.siegmar|javax\.xml' "$work/classes")" = 0 ]
echo "ok: plain files load no parser library"
