package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Launcher;
import sudokulab.Run;
import sudokulab.SudokuLab;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** The launcher as a process: links, other JDKs, signals and pipes. */
class LauncherIT {
  private static final String EMPTY = "0".repeat(81);

  @TempDir Path folder;

  /** Returns this JDK, and any others that are installed where Debian puts them. */
  static List<Path> jdks() throws IOException {
    Path installed = Path.of("/usr/lib/jvm");
    try (Stream<Path> others = Files.exists(installed) ? Files.list(installed) : Stream.empty()) {
      return Stream.concat(
              Stream.of(Path.of(System.getProperty("java.home"))),
              others.filter(home -> !Files.isSymbolicLink(home)))
          .filter(home -> Files.isExecutable(home.resolve("bin/java")))
          .distinct()
          .toList();
    }
  }

  private static String puzzle() throws IOException {
    return Files.readAllLines(Path.of("puzzles/hard.txt")).get(1);
  }

  @Test
  void runsFromAnotherFolderThroughALink() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Launcher.SUDOKU);
    Run run = Launcher.bash("./link solve 1..4.4....4.43.1").in(folder).run();
    assertThat(run.ok().lines()).containsExactly("1234341221434321");
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void noBackendWritesOnStandardError(Path jdk) throws IOException {
    Run run =
        Launcher.sudoku("compare", puzzle(), "-b", "mrv,simd,choco,cpsat,sat", "--warmup", 0)
            .env("JAVA_HOME", jdk)
            .run();
    assertThat(run.ok().out()).contains("all 5 backends agree");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void solvingOneClassicPuzzleLoadsNoLibraryThatItDoesNotUse() throws IOException {
    Path classes = folder.resolve("classes");
    Launcher.sudoku("solve", puzzle()).jvm("-Xlog:class+load:file=" + classes).run().ok();
    assertThat(Files.readAllLines(classes))
        .anyMatch(line -> line.contains(" sudokulab.backend.bitboard."))
        .allMatch(line -> line.matches("\\S+ (java|jdk|sun|sudokulab|picocli|me.tongfei)\\..*"))
        .noneMatch(line -> line.contains(" java.awt."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mrv", "simd", "choco", "cpsat", "sat"})
  void ctrlCStopsABackendAfterTheResultsSoFar(String backend) throws IOException {
    Path endless = Files.write(folder.resolve("endless.txt"), List.of(puzzle(), EMPTY));
    try (Launcher.Started count =
        Launcher.sudoku("count", endless, "-b", backend, "--timeout", "10m").start()) {
      Run run = count.await(() -> !count.out().isEmpty()).signal("INT");
      assertThat(run.exit()).isEqualTo(130);
      assertThat(run.out()).matches("1\n(\\d+\\+ \\(interrupted\\)\n)?");
    }
  }

  @Test
  void ctrlCPrintsTheCountSoFar() {
    Run run =
        Launcher.bash("timeout --preserve-status -s INT 5 sudoku count --threads 1 " + EMPTY).run();
    assertThat(run.exit()).isEqualTo(130);
    assertThat(run.out()).matches("[1-9]\\d*\\+ \\(interrupted\\)\n");
  }

  /** Its report takes longer than the time in which a command must notice Ctrl-C. */
  @Test
  void ctrlCWaitsForTheReportOfASlowMachine() throws IOException {
    Path endless = Files.write(folder.resolve("endless.txt"), List.of(puzzle(), ".".repeat(256)));
    Path journal = folder.resolve("run.jsonl");
    try (Launcher.Started compare =
        Launcher.sudoku(
                "compare",
                endless,
                "-b",
                "mrv",
                "--limit",
                Long.MAX_VALUE,
                "--timeout=10m",
                "--warmup=0",
                "--format=html",
                "--journal",
                journal)
            .jvm("-Xint -Xshare:off")
            .start()) {
      Run run =
          compare
              .await(() -> Files.exists(journal) && Files.readString(journal).contains("unique"))
              .signal("INT");
      assertThat(run.exit()).isEqualTo(130);
      assertThat(run.out()).contains("Interrupted after 1 puzzle").endsWith("</html>\n");
    }
  }

  @Test
  void aFileNameNeedsNoUnicodeLocale() {
    String script =
        """
        name=$(printf 'r\\303\\244ts el.txt')
        echo 1..4.4....4.43.1 >"$name"
        LC_ALL=C sudoku solve "$name"
        LC_ALL= LC_CTYPE= LANG=xx_XX.UTF-8 sudoku solve "$name"
        rm "$name"
        """;
    assertThat(Launcher.bash(script).in(folder).run().ok().lines())
        .containsExactly("1234341221434321", "1234341221434321");
  }

  @Test
  void runningOutOfMemorySaysHowToGetMore() {
    Rules rules =
        Rules.classic(25)
            .withConstraints(
                List.of(
                    Constraint.of("sandwichsum", IntStream.range(0, 25).boxed().toList(), 150)));
    Run run =
        Launcher.sudoku("solve", SudokuLab.format(new Puzzle(rules, Grid.empty(25))), "-b", "sat")
            .jvm("-Xmx16m")
            .run();
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out() + run.err())
        .contains("SUDOKU_JAVA_OPTS=-Xmx1g")
        .doesNotContain("OutOfMemoryError");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx1k", "-XX:+NoSuchOption"})
  void aJvmThatCannotStartIsNoDisagreement(String option) {
    Run run = Launcher.sudoku("--version").jvm(option).run();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Java could not start");
  }

  @Test
  void aJvmWithoutTheOptimisingCompilerStarts() throws IOException {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(
        java,
        "#!/bin/sh\ncase $* in *LoopUnrollLimit* | *CICompilerCount*) exit 1 ;; esac\nexec '%s/bin/java' \"$@\"\n"
            .formatted(System.getProperty("java.home")));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(Launcher.sudoku("count", puzzle()).env("JAVA_HOME", folder).run().ok().lines())
        .containsExactly("1");
  }

  @Test
  void aDamagedArchiveIsReplacedAndARelativeCacheIsIgnored() {
    String script =
        """
        "$ZIP/bin/sudoku" --version
        archive=$(echo home/.cache/sudoku-lab/classes/*.jsa)
        chmod u+w "$archive"
        truncate -s 2000000 "$archive"
        "$ZIP/bin/sudoku" solve 1..4.4....4.43.1
        test -n "$(find home/.cache -name '*.jsa' -size +3M)"
        """;
    Run run =
        Launcher.bash(script)
            .env("ZIP", Zip.unpack(folder))
            .env("HOME", folder.resolve("home"))
            .env("XDG_CACHE_HOME", "relative")
            .in(folder)
            .run();
    assertThat(run.ok().lines()).endsWith("1234341221434321");
    assertThat(folder.resolve("relative")).doesNotExist();
  }

  @Test
  void anErrorIsPrintedOnceWhereBothStreamsMeet() {
    Run run = Launcher.bash("sudoku solve 1234123412341235 2>&1").run();
    assertThat(run.out()).containsOnlyOnce("found '5'");
  }

  @Test
  void aClosedPipeEndsAnEndlessListingQuietly() {
    Run run = Launcher.bash("sudoku solve --all " + EMPTY + " | head -n 5").run();
    assertThat(run.exit()).isEqualTo(141);
    assertThat(run.err()).isEmpty();
  }
}
