#!/bin/bash
# The zip outside the checkout, and the example of docs/library.md as a project of its own.
set -euo pipefail

work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
trap 'echo "FAILED: line $LINENO" >&2' ERR

mvn -B -q install -DskipTests
mkdir "$work/with spaces"
unzip -q target/sudoku-lab-*.zip -d "$work/with spaces"
chmod 755 "$work"
chmod -R a-w "$work/with spaces"
home=$(echo "$work/with spaces"/sudoku-lab-*)
# Root may write anywhere, so the zip is run by a user who has no home either.
user=(env HOME=/nonexistent)
[ "$(id -u)" != 0 ] || user=(setpriv --reuid=65534 --regid=65534 --clear-groups "${user[@]}")
(
  cd /
  "${user[@]}" "$home/bin/sudoku" compare "$home/puzzles/hard.txt" --warmup 0 >"$work/out"
  grep -q 'all 3 backends agree' "$work/out"
  java -jar "$home/lib/sudoku-lab.jar" compare "$home/puzzles/killer.json" --warmup 0 >"$work/out"
  grep -q 'all 3 backends agree' "$work/out"
)
grep -q 'trove4j' "$home/THIRD-PARTY.txt"
bash -c 'source "$1" && complete -p sudoku' - "$home/completion/sudoku.bash" >/dev/null
echo "ok: the zip runs compare from a read-only folder with spaces in its name"

block() { awk -v fence="\`\`\`$1" '$0 == "```" { inside = 0 } inside; $0 == fence { inside = 1 }' docs/library.md; }
mkdir -p "$work/example/src/main/java"
block java >"$work/example/src/main/java/Example.java"
cat >"$work/example/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>example</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>
  <dependencies>$(block xml)</dependencies>
</project>
POM
(cd "$work/example" && mvn -B -q compile org.codehaus.mojo:exec-maven-plugin:3.5.1:java -Dexec.mainClass=Example) >"$work/out"
grep -q 'unique 1234341221434321' "$work/out"
grep -q 'all 3 backends agree' "$work/out"
echo "ok: the library's example builds and runs as a separate project"

mvn -B -q -Dquick -Pjmh test-compile exec:exec -Djmh.args='-wi 0 -i 1 -r 10ms' >"$work/out"
grep -q '^Benchmark' "$work/out"
echo "ok: the JMH benchmarks run"
