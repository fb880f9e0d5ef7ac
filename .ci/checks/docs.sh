#!/bin/bash
# Every experiment and every sh block of the manual runs as written, and every link leads somewhere.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "FAILED: line $LINENO" >&2' ERR
root=$PWD
ln -s "$root"/{sudoku,compare,docs,models,puzzles} "$work"

# A SAT solver says "satisfiable" with exit code 10.
cadical() { command cadical "$@" || [ $? = 10 ]; }
export -f cadical

for experiment in compare/*.args; do
  grep -qF "./sudoku @$experiment" docs/course.md
done

for page in README.md {compare,docs,models}/*.md; do
  awk '$0 == "```" { inside = 0 } inside && !/^mvn /; $0 == "```sh" { inside = 1 }' "$page" >"$work/commands"
  (cd "$work" && bash -e -o pipefail commands >/dev/null 2>err) || {
    cat "$work/err" >&2
    echo "FAILED: a command in $page" >&2
    exit 1
  }
  echo "ok: $(wc -l <"$work/commands") lines of commands in $page"
done

python3 - README.md {compare,docs,models}/*.md <<'PYTHON'
import pathlib, re, sys
for page in map(pathlib.Path, sys.argv[1:]):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), (page, path)
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings], (page, anchor)
print("ok: every link leads somewhere")
PYTHON
