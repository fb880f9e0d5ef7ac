package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Launcher;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.SharedData;

/**
 * {@code compare} on the public sets, and what only real processes show: signals, pipes, memory.
 */
class CompareIT {
  @TempDir Path folder;

  private static String set(String name) {
    return SharedData.path("sets/" + name + ".txt").toString();
  }

  private static String[] counting(Object... more) {
    String options = "-b mrv,dlx --limit 60 --shuffle --warmup 0 --format csv";
    return Stream.of(
            Stream.of("compare", set("multiple")), Stream.of(options.split(" ")), Stream.of(more))
        .flatMap(words -> words.map(String::valueOf))
        .toArray(String[]::new);
  }

  /** Returns the rows without their times. */
  private static List<String> findings(Run run) {
    return run.ok().lines().stream()
        .map(row -> row.replaceFirst("^((?:[^,]*,){9}).*", "$1"))
        .toList();
  }

  private static void assertConfirmed(int puzzles, Run run) {
    JsonNode report = run.ok().json();
    assertThat(report.at("/agreement/confirmed").asInt()).isEqualTo(puzzles);
    assertThat(report.get("backends")).allMatch(each -> each.get("decided").asInt() == puzzles);
  }

  @ParameterizedTest
  @CsvSource({"top1465, 'mrv,simd,choco,cpsat', 1465", "16x16-hard, 'choco,cpsat', 44"})
  void everyBackendConfirmsAPublicSet(String name, String backends, int puzzles) {
    assertConfirmed(
        puzzles,
        Run.sudoku(
            "compare", set(name), "-b", backends, "--warmup=0", "--timeout=5m", "--format=json"));
  }

  private static long trials(Path journal) throws IOException {
    return Files.readAllLines(journal).stream().filter(line -> line.contains("\"trial\"")).count();
  }

  private static Run stopped(Path journal, int trials, String signal) {
    try (Launcher.Started run =
        Launcher.sudoku((Object[]) counting("--journal", journal)).start()) {
      return run.await(() -> trials(journal) >= trials).signal(signal);
    }
  }

  @Test
  void aRunThatIsStoppedTwiceEndsInTheFindingsOfAStraightOne() throws IOException {
    Run straight = Run.sudoku(counting());
    assertThat(straight.column("agreement")).hasSize(20_000).containsOnly("confirmed");

    Path journal = Files.createFile(folder.resolve("run.jsonl"));
    Run interrupted = stopped(journal, 300, "INT");
    assertThat(interrupted.exit()).isEqualTo(130);
    assertThat(interrupted.column("count")).hasSize(2 * (int) trials(journal));
    assertThat(stopped(journal, 3000, "KILL").exit()).isEqualTo(137);
    Run resumed = Run.sudoku(counting("--journal", journal));
    assertThat(resumed.err()).contains("resuming");
    assertThat(findings(resumed)).isEqualTo(findings(straight));
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() {
    String compare =
        "sudoku compare <(yes 1234341221434... | head -n 50000) -b mrv,dlx --warmup 0 --format csv";
    Run run = Launcher.bash("{ " + compare + " || true; } | head -n 1").run();
    assertThat(run.out()).startsWith("file,line");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void halfAMillionPuzzlesFitASmallHeap() {
    String script =
        "for _ in $(seq 10); do cat \"$SET\"; done | sudoku compare - -b mrv,simd --warmup 0 --format json";
    assertConfirmed(491_580, Launcher.bash(script).env("SET", set("17-clue")).jvm("-Xmx32m").run());
  }

  @Test
  void aPageOfAHundredThousandPuzzlesFitsASmallHeap() {
    String script =
        """
        yes "$PUZZLE" | head -n 100000 >many.txt || :
        export JAVA_OPTS=-XX:TieredStopAtLevel=1
        sudoku compare many.txt -b mrv,simd --warmup 0 --journal run.jsonl >/dev/null
        SUDOKU_JAVA_OPTS=-Xmx128m sudoku report run.jsonl --format html
        """;
    assertThat(Launcher.bash(script).env("PUZZLE", Samples.EASY).in(folder).run().ok().out())
        .contains("100,000 puzzles: all confirmed");
  }

  @Test
  void slurmTimesOnWholeCoresAndMergesOnASharedNode() throws IOException {
    Path sbatch =
        Files.writeString(
            folder.resolve("sbatch"), "#!/bin/sh\necho \"$SBATCH_EXCLUSIVE $*\" >&2\n");
    assertThat(sbatch.toFile().setExecutable(true)).isTrue();
    String script =
        "PATH=$DIR:$PATH compare/slurm.sh compare/ladder.args 2500 \"$DIR/runs\" --exclusive"
            + " -a 1-2500%2 --time=30";
    Run run =
        Launcher.bash(script)
            .env("DIR", folder)
            .env("SUDOKU", "true")
            .env("SBATCH_EXCLUSIVE", "exclusive")
            .run();
    List<String> jobs = run.ok().err().lines().filter(line -> line.contains("--job-name")).toList();
    assertThat(jobs.get(0))
        .contains("--hint=nomultithread --exclusive --time=30", "--array=1-1000%2");
    assertThat(jobs.get(1))
        .contains("--time=30", "singleton")
        .doesNotContain("exclusive", "hint", "array");
  }
}
