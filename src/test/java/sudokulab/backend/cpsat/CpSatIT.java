package sudokulab.backend.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Launcher;
import sudokulab.Run;
import sudokulab.SharedData;
import sudokulab.SudokuLab;
import sudokulab.backend.Backends;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** CP-SAT on the public files, and its native library's cache in real processes. */
class CpSatIT {
  @TempDir Path scratch;

  private static List<Puzzle> read(String file) throws IOException {
    return SudokuLab.read(SharedData.path(file));
  }

  private static Result solve(Puzzle puzzle) {
    return Backends.named("cpsat").solve(puzzle, Limits.DEFAULT);
  }

  @Test
  void decidesLargeGrids() throws IOException {
    assertThat(read("sets/16x16-hard.txt").stream().map(puzzle -> solve(puzzle).verdict()))
        .hasSize(44)
        .isSubsetOf(Verdict.UNIQUE, Verdict.MULTIPLE, Verdict.NONE);
    for (String file : List.of("formats/25x25_numbers.txt", "formats/49x49_numbers.txt")) {
      assertThat(solve(read(file).get(0)).verdict()).as(file).isEqualTo(Verdict.UNIQUE);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "diagonal",
        "diagonal-16x16",
        "jigsaw",
        "windoku",
        "killer",
        "killer-gaps",
        "killer-hard"
      })
  void findsThePublishedSolutionAndNoOther(String name) throws IOException {
    Path file = SharedData.path("variants/" + name + ".json");
    Run run = Run.sudoku("solve", file.toString(), "-b", "cpsat", "--format", "csv").ok();
    assertThat(run.column("verdict")).containsExactly("unique");
    assertThat(run.column("solution"))
        .containsExactly(new ObjectMapper().readTree(file.toFile()).get("solution").asText());
  }

  @Test
  void twoWorkersFinishASearchThatOutlastsTheFirstAttempt() throws IOException {
    Puzzle killer = read("variants/killer-hard.json").get(0);
    assertThat(Backends.named("cpsat:workers=2").solve(killer, Limits.DEFAULT).verdict())
        .isEqualTo(Verdict.UNIQUE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "cpsat:workers=2:presolve=true", "sat"})
  void countsAsMrvDoes(String name) throws IOException {
    Limits all = Limits.DEFAULT.withSolutions(Limits.ALL);
    for (Puzzle puzzle : read("sets/multiple.txt").subList(0, 20)) {
      assertThat(Backends.named(name).solve(puzzle, all).count())
          .isEqualTo(Backends.named("mrv").solve(puzzle, all).count());
    }
  }

  private static Launcher solveWith(Path cache, Path temporary) {
    return Launcher.sudoku("solve", "12.43412.1434.21", "-b", "cpsat", "--format", "csv")
        .env("XDG_CACHE_HOME", cache)
        .jvm("-Djava.io.tmpdir=" + temporary);
  }

  private static void answersQuietly(Run run) {
    assertThat(run.ok().column("verdict")).containsExactly("unique");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void firstRunsShareOneCacheAndALaterOneRepairsIt() throws IOException {
    Launcher solve = solveWith(scratch.resolve("cache"), scratch);
    for (Launcher.Started started : Stream.generate(solve::start).limit(2).toList()) {
      try (started) {
        answersQuietly(started.finish());
      }
    }
    Path library;
    try (Stream<Path> files = Files.walk(scratch)) {
      library =
          files.filter(file -> file.toString().contains("jniortools")).findAny().orElseThrow();
    }
    Path sound = Files.copy(library, scratch.resolve("sound"));
    try (RandomAccessFile file = new RandomAccessFile(library.toFile(), "rw")) {
      file.seek(40_000);
      file.write(new byte[400_000]);
    }
    answersQuietly(solve.run());
    assertThat(Files.mismatch(library, sound)).isEqualTo(-1);
  }

  @Test
  void withNoCacheATemporaryFolderServesAndIsRemoved() throws IOException {
    Path file = Files.createFile(scratch.resolve("file"));
    Path temporary = Files.createDirectory(scratch.resolve("tmp"));
    answersQuietly(solveWith(file, temporary).run());
    assertThat(temporary).isEmptyDirectory();

    Run nowhere = solveWith(file, file).run();
    assertThat(nowhere.err()).containsOnlyOnce("set XDG_CACHE_HOME");
  }
}
