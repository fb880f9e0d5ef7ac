package sudokulab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class SudokuLabTest {
  @Test
  void solvesWithANamedBackend() {
    Result result =
        SudokuLab.backend("choco:textbook").solve(SudokuLab.parse(Samples.HARD), Limits.DEFAULT);
    assertThat(result.solutions()).map(Grid::toString).containsExactly(Samples.HARD_SOLUTION);
  }

  @Test
  void comparesABackendOfOnesOwn() throws InterruptedException {
    Backend pessimist = (puzzle, tally) -> tally.finish(true, 0);
    List<Puzzle> puzzles =
        List.of(SudokuLab.parse(Samples.EASY), SudokuLab.parse(Samples.UNSOLVABLE));
    Outcome outcome =
        SudokuLab.compare(puzzles, Limits.DEFAULT, List.of("mrv"), Map.of("mine", pessimist));
    assertThat(List.of(outcome.confirmed(), outcome.unconfirmed(), outcome.disagreed()))
        .containsExactly(1L, 0L, 1L);
    assertThat(List.of(outcome.wrong("mine"), outcome.wrong("mrv"), outcome.decided("mrv")))
        .containsExactly(1L, 0L, 2L);
    assertThat(outcome.meanMicros("mrv")).isPresent();
    assertThat(outcome.toString()).contains("says there is no solution");
  }

  @Test
  void badInputThrowsOnlyStandardExceptions(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> SudokuLab.parse(Samples.EASY.substring(1)))
        .isInstanceOf(IllegalArgumentException.class);
    Path file =
        Files.write(folder.resolve("p.txt"), List.of(Samples.EASY, Samples.HARD.substring(1)));
    assertThatThrownBy(() -> SudokuLab.read(file))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("p.txt:2");
  }

  @Test
  void whatItFormatsItParses() {
    Puzzle puzzle = RandomPuzzles.variant(9, 0.3, new Random(9));
    assertThat(SudokuLab.parse(SudokuLab.format(puzzle))).isEqualTo(puzzle);
  }
}
