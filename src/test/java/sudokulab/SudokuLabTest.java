package sudokulab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sudokulab.compare.Fakes;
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
  void anOutcomeWritesEveryFormatOfTheCommand(@TempDir Path folder) throws Exception {
    // Their CSV is too long to be kept in memory.
    List<Puzzle> puzzles = Collections.nCopies(3000, SudokuLab.parse(Samples.EASY));
    Result result = Fakes.right(puzzles.get(0), 40);
    Backend mine = (puzzle, tally) -> result;
    Outcome outcome =
        SudokuLab.compare(puzzles, Limits.DEFAULT, List.of("mrv"), Map.of("mine", mine));
    assertThat(outcome.geometricMeanMicros("mine")).hasValueCloseTo(40.0, within(1e-6));
    assertThat(outcome.report("csv"))
        .startsWith("file,line,")
        .hasLineCount(6001)
        .isEqualTo(outcome.report("CSV"));
    assertThat(outcome.report("table")).isEqualTo(outcome.toString());
    assertThat(outcome.report("json")).contains("\"confirmed\": 3000");
    assertThat(outcome.report("markdown")).contains("| mine | 3,000/3,000 |");
    assertThat(outcome.report("html")).contains("id=\"cactus\"");
    assertThat(outcome.report("svg")).contains("mine: geomean 40.0 µs");
    assertThat(outcome.chart("scatter:mine,mrv")).contains("time of mine");
    outcome.write(folder.resolve("table.tex"));
    assertThat(folder.resolve("table.tex")).content(StandardCharsets.UTF_8).contains("\\toprule");
    assertThatThrownBy(() -> outcome.write(folder.resolve("table.pdf")))
        .hasMessageContaining("latex (.tex)");
    assertThatThrownBy(() -> outcome.report("pdf")).isInstanceOf(IllegalArgumentException.class);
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
