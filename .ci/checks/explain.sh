#!/bin/bash
# Every step of explain agrees with the solution that a search finds, and every technique is used.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
puzzles=../shared/data/sets/top1465.txt

./sudoku explain "$puzzles" --format json -o "$scratch/steps.json"
./sudoku solve "$puzzles" -b dlx --format csv -o "$scratch/solutions.csv"

python3 - "$scratch" <<'PYTHON'
import collections, csv, json, sys

lessons = [json.loads(line) for line in open(sys.argv[1] + "/steps.json")]
rows = list(csv.DictReader(open(sys.argv[1] + "/solutions.csv")))
assert len(lessons) == len(rows) == 1465, (len(lessons), len(rows))
used = collections.Counter()
for lesson, row in zip(lessons, rows):
    assert lesson["puzzle"] == row["puzzle"], lesson["line"]

    def right(candidate):
        _, down, _, across = candidate["cell"]
        return int(row["solution"][int(down) * 9 + int(across) - 10]) == candidate["digit"]

    for step in lesson["steps"]:
        used[step["technique"]] += 1
        where = (lesson["line"], step["text"])
        assert step["placed"] or step["removed"], where
        assert all(map(right, step["placed"])) and not any(map(right, step["removed"])), where
    assert (lesson["position"] == row["solution"]) == (lesson["grade"] != "extreme"), lesson["line"]
assert len(used) == 12, used
print(f"explain: all {sum(used.values())} steps on top1465.txt are sound, and use all 12 techniques")
PYTHON
