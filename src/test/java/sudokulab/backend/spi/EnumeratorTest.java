package sudokulab.backend.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Two families count through this class, so it is tested apart from both, on a made-up engine. */
class EnumeratorTest {
  private static final Puzzle EMPTY = Puzzle.classic(Grid.empty(6));
  private static final List<Grid> GRIDS =
      Backends.named("mrv")
          .solve(EMPTY, Limits.DEFAULT.withSolutions(2500).withKept(2500))
          .solutions();

  private final List<Puzzle> parts = new ArrayList<>();

  /** Offers each solution twice, as several workers may, and runs out of time in a later run. */
  private Enumerator.Model engine(Puzzle part, int solutions, int runsInTime) {
    parts.add(part);
    return onSolution -> {
      boolean exhausted =
          parts.size() <= runsInTime
              && GRIDS.stream()
                  .limit(solutions)
                  .filter(grid -> keeps(part.givens(), grid))
                  .allMatch(grid -> onSolution.test(grid) && onSolution.test(grid));
      return new Enumerator.Outcome(exhausted, 1);
    };
  }

  private static boolean keeps(Grid givens, Grid grid) {
    int cell = 0;
    while (cell < 36 && (givens.digit(cell) == 0 || givens.digit(cell) == grid.digit(cell))) {
      cell++;
    }
    return cell == 36;
  }

  @ParameterizedTest
  @CsvSource({
    "0, 9999, 99, 0, EXHAUSTED, 1",
    "999, 9999, 99, 999, EXHAUSTED, 1",
    "1000, 9999, 99, 1000, EXHAUSTED, 7",
    "2500, 9999, 99, 2500, EXHAUSTED, 7",
    "2500, 2, 99, 2, ENOUGH, 1",
    "2500, 1000, 99, 1000, ENOUGH, 1",
    "2500, 9999, 0, 0, OUT_OF_TIME, 1",
    "2500, 9999, 1, 1000, OUT_OF_TIME, 2"
  })
  void countsEachSolutionOnceAcrossRuns(
      int solutions, int limit, int runsInTime, int count, Ending ending, int runs) {
    Tally tally = new Tally(Limits.DEFAULT.withSolutions(limit));
    Result result = Enumerator.search(EMPTY, tally, part -> engine(part, solutions, runsInTime));
    assertThat(result.count()).isEqualTo(count);
    assertThat(result.effort().buildNanos()).isPositive();
    assertThat(result.ending()).isEqualTo(ending);
    assertThat(result.effort().nodes()).isEqualTo(parts.size()).isEqualTo(runs);
  }
}
