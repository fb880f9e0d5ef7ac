package sudokulab.backend.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.RandomConstraints;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** The other two solvers. {@code ContractTest} holds SCIP to the whole contract. */
class MipTest {
  @ParameterizedTest
  @ValueSource(strings = {"mip:solver=highs", "mip:solver=cbc"})
  void decidesCountsAndKeepsACountThatRunsOutOfTime(String name) {
    Backend mip = Backends.named(name);
    Limits all = Limits.DEFAULT.withSolutions(Limits.ALL);
    assertThat(mip.solve(Samples.puzzle(Samples.HARD), all).solutions())
        .containsExactly(Samples.grid(Samples.HARD_SOLUTION));
    assertThat(mip.solve(Samples.puzzle(Samples.UNSOLVABLE), all).verdict())
        .isEqualTo(Verdict.NONE);
    assertThat(mip.solve(Samples.puzzle(Samples.EASY_SOLUTION), all).verdict())
        .isEqualTo(Verdict.UNIQUE);
    Random random = new Random(1);
    for (int i = 0; i < 10; i++) {
      Puzzle puzzle = RandomConstraints.puzzle(4, 0.1, random);
      assertThat(mip.solve(puzzle, all).count())
          .isEqualTo(Backends.named("mrv").solve(puzzle, all).count());
    }
    List<Grid> listed = new ArrayList<>();
    Result cut =
        mip.list(Puzzle.classic(Grid.empty(6)), all.withTime(Duration.ofMillis(500)), listed::add);
    assertThat(cut.ending()).isEqualTo(Ending.OUT_OF_TIME);
    assertThat(listed).hasSize((int) cut.count()).doesNotHaveDuplicates();
  }
}
