package sudokulab.backend.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class SatRunTest {
  /** Only a few of these limits run out just before a conflict, so it takes many. */
  @Test
  void runningOutOfTimeAtAnyStepIsNoError() {
    for (int i = 0; i < 300; i++) {
      Limits limits = new Limits(Limits.ALL, Duration.ofNanos(1_000_000 + 10_000 * i), 1);
      Result result = Backends.named("sat").solve(Puzzle.classic(Grid.empty(6)), limits);
      assertThat(result.ending()).as(result::message).isEqualTo(Ending.OUT_OF_TIME);
    }
  }
}
