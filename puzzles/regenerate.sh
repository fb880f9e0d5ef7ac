#!/bin/sh
# Makes each sample file again with the command that it records, here or in the folder given.
set -eu
here=$(dirname "$0")
target=${1:-$here}

mkdir -p "$target/givens"
for file in "$here"/*.txt "$here"/*.json "$here"/givens/*.txt; do
  name=${file#"$here"/}
  options=$(sed -n '1s/.*sudoku generate \([^"]*\).*/\1/p' "$file")
  echo "$name: ${options:?$file records no command}"
  # shellcheck disable=SC2086 # The options are separate words.
  "$here/../sudoku" generate $options --timeout 10m -o "$target/$name"
done
