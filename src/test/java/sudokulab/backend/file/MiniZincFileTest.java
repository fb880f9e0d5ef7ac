package sudokulab.backend.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Programs;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.SudokuLab;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** A user's MiniZinc file, run by the real {@code minizinc}. */
class MiniZincFileTest {
  /** Declares no boxes, extra houses or cages, has a free helper, and prints in its own way. */
  private static final String SHORT =
      """
      include "alldifferent.mzn";
      int: n;
      int: s = ceil(sqrt(n));
      array[1..n, 1..n] of int: given;
      array[1..n, 1..n] of var 1..n: grid;
      var 1..3: helper;
      constraint forall(r, c in 1..n where given[r, c] > 0)(grid[r, c] = given[r, c]);
      constraint forall(i in 1..n)(alldifferent(grid[i, ..]) /\\ alldifferent(grid[.., i]));
      constraint forall(a, b in 0..s - 1)(alldifferent(r, c in 1..s)(grid[a * s + r, b * s + c]));
      output ["Found \\(helper)"];
      """;

  @TempDir Path folder;

  @BeforeEach
  void needMiniZinc() {
    Programs.need("minizinc");
  }

  private String write(String text) throws IOException {
    return Files.writeString(folder.resolve("my model.mzn"), text).toString();
  }

  @Test
  void aCopyTakesVariantsAndNamesItsSolver() throws IOException {
    String mine = write(Files.readString(Path.of("models/sudoku.mzn"))) + ":solver=gecode";
    JsonNode report =
        Run.sudoku(
                "compare",
                "puzzles/killer.json",
                "puzzles/variants/thermometer.json",
                "--sample=1",
                "--warmup=0",
                "-b",
                "mrv," + mine,
                "--format=json")
            .ok()
            .json();
    assertThat(report.at("/agreement/independent").asInt()).isEqualTo(2);
    assertThat(report.at("/backends/1/name").asText()).isEqualTo("my model:solver=gecode");
    assertThat(report.at("/backends/1/engine").asText()).startsWith("Gecode");
  }

  @Test
  void aModelTakesTheRulesWhoseDataItDeclares() throws IOException {
    Backend mine = SudokuLab.backend(write(SHORT));
    Result result =
        mine.solve(Samples.puzzle("1234............"), Limits.DEFAULT.withSolutions(Limits.ALL));
    assertThat(result.count()).isEqualTo(12);
    assertThat(result.exhausted()).isTrue();
    assertThat(mine.solve(Samples.puzzle(Samples.EASY), Limits.DEFAULT).verdict())
        .isEqualTo(Verdict.UNIQUE);
    for (String kind : List.of("jigsaw", "diagonal", "killer", "variants/arrow")) {
      Puzzle puzzle = SudokuLab.read(Path.of("puzzles", kind + ".json")).get(0);
      assertThat(mine.solve(puzzle, Limits.DEFAULT).verdict())
          .as(kind)
          .isEqualTo(Verdict.UNSUPPORTED);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "constraint gird[1, 1] > 0;|my model.mzn:11",
        "solve minimize helper;|objective",
        "int: m;|declares [given, m, n]"
      })
  void aModelThatCannotRunIsRefusedWithTheCause(String line, String cause) throws IOException {
    Run run = Run.sudoku("solve", Samples.EASY, "-b", write(SHORT + line));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
