package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.backend.cdcl.CdclBackend;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.run.Judge;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.solver.Verdict;

/** Whichever searches {@link Fastest} picks for a large grid, its verdict is a whole one. */
class FastestTest {
  private static final Random RANDOM = new Random(1);
  private static final Grid FULL = Samples.solution(36, RANDOM);
  private static final Puzzle SPARSE = Puzzle.classic(Samples.thinned(FULL, 0.42, RANDOM));

  @Test
  void findsTwoSolutionsWhereClauseLearningAloneFindsNone() {
    assertThat(new CdclBackend(10_000).solve(SPARSE, Limits.DEFAULT).count()).isZero();
    Result result = new Fastest().solve(SPARSE, Limits.DEFAULT);
    assertThat(result.verdict()).isEqualTo(Verdict.MULTIPLE);
    assertThat(Judge.judge(SPARSE, List.of(result)).faults()).isEmpty();
    assertThat(new Fastest().solve(SPARSE, Limits.DEFAULT.withSolutions(1)).solutions())
        .containsExactly(result.solutions().get(0));
  }

  @Test
  void provesUniqueAndNoneOnAVeryLargeGrid() {
    Grid dense = Samples.thinned(FULL, 0.9, new Random(2));
    assertThat(new Fastest().solve(Puzzle.classic(dense), Limits.DEFAULT).verdict())
        .isEqualTo(Verdict.UNIQUE);
    int open = IntStream.range(0, 1296).filter(c -> dense.digit(c) == 0).findFirst().orElseThrow();
    int[] digits = dense.digits();
    digits[open] = FULL.digit(open) % 36 + 1;
    Result result =
        new Fastest().search(Puzzle.classic(Grid.of(digits)), new Tally(Limits.DEFAULT));
    assertThat(result.verdict()).isEqualTo(Verdict.NONE);
  }

  @Test
  void stopsWhenTimeIsUp() {
    Result result = new Fastest().solve(SPARSE, Limits.DEFAULT.withTime(Duration.ofNanos(1)));
    assertThat(result.ending()).isEqualTo(Ending.OUT_OF_TIME);
  }
}
