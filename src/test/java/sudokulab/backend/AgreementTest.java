package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sudokulab.RandomPuzzles;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Puzzles;
import sudokulab.run.Agreement;
import sudokulab.run.Judge;
import sudokulab.run.Judgement;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** All backends on the same random puzzles: the judge must find no fault, and counts must match. */
class AgreementTest {
  private static final Limits LIMITS = new Limits(30, Duration.ofSeconds(30), 30);

  /**
   * These can take minutes on a sparse grid, and local search never ends if there is no solution.
   * What they find in less is still judged.
   */
  private static final List<String> BLIND = List.of("brute", "naive", "bitmask", "local");

  private static void allAgree(Puzzle puzzle) {
    List<Result> results = new ArrayList<>();
    for (String name : Backends.names()) {
      Limits limits = BLIND.contains(name) ? LIMITS.withTime(Duration.ofMillis(50)) : LIMITS;
      // Each further solution costs a MIP solver a whole solve.
      limits = name.equals("mip") ? limits.withSolutions(3) : limits;
      Result result = Backends.named(name).solveAll(List.of(puzzle), limits).get(0);
      assertThat(result.verdict()).as("%s: %s", name, result).isNotEqualTo(Verdict.ERROR);
      results.add(result);
    }
    Judgement judgement = Judge.judge(puzzle, results);
    assertThat(judgement.faults())
        .as("%s among %s", Puzzles.toText(puzzle), Backends.names())
        .isEmpty();
    assertThat(judgement.agreement()).isEqualTo(Agreement.CONFIRMED);
  }

  @Property(tries = 90, seed = "2")
  void onClassicPuzzlesOfSizesFourSixAndNine(@ForAll long seed) {
    Random random = new Random(seed);
    int size = List.of(4, 6, 9).get(random.nextInt(3));
    allAgree(RandomPuzzles.classic(size, 0.3 + 0.3 * random.nextDouble(), random));
  }

  @Property(tries = 60, seed = "3")
  void onVariants(@ForAll long seed) {
    Random random = new Random(seed);
    int size = List.of(4, 6, 9).get(random.nextInt(3));
    allAgree(RandomPuzzles.variant(size, 0.05 * size, random));
  }
}
