package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Launcher;
import sudokulab.Run;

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
    Run run = Launcher.bash("timeout --preserve-status -s INT 5 sudoku count " + EMPTY).run();
    assertThat(run.exit()).isEqualTo(130);
    assertThat(run.out()).matches("[1-9]\\d*\\+ \\(interrupted\\)\n");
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
