package sudokulab.command.compare.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.command.compare.model.Plan;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class WarmUpTest {
  private final AtomicInteger calls = new AtomicInteger();

  /** A backend that declines is asked once in each warm-up. */
  private final Backend declining =
      (puzzle, tally) -> Result.unsupported("call " + calls.incrementAndGet());

  private final WarmUp warmUp =
      new WarmUp(
          List.of(declining), new Plan(Limits.DEFAULT, 0, 1, false, 0, 1, Duration.ofSeconds(1)));

  private int warmUpsAfter(String file, int puzzles) {
    warmUp.before(file, Collections.nCopies(puzzles, Samples.puzzle(Samples.EASY)));
    return calls.get();
  }

  @Test
  void comesAgainForEachSetButNotForEachChunkOrSinglePuzzle() {
    assertThat(warmUpsAfter("easy", 50)).isEqualTo(1);
    assertThat(warmUpsAfter("easy", 50)).isEqualTo(1);
    assertThat(warmUpsAfter("hard", 50)).isEqualTo(2);
    assertThat(warmUpsAfter("single", 1)).isEqualTo(2);
  }
}
