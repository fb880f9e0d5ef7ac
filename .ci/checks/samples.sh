#!/bin/bash
# Each file in puzzles/ is what the command recorded in it makes.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

puzzles/regenerate.sh "$scratch" >/dev/null
for file in puzzles/*.txt puzzles/*.json; do
  cmp "$file" "$scratch/${file##*/}" || {
    echo "samples: $file differs from what its command makes; run puzzles/regenerate.sh" >&2
    exit 1
  }
  echo "samples: $file is reproduced by its command"
done
