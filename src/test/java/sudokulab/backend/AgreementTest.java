package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sudokulab.RandomPuzzles;
import sudokulab.Samples;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Puzzles;
import sudokulab.run.Agreement;
import sudokulab.run.Judge;
import sudokulab.run.Judgement;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** All backends on the same random puzzles: the judge must find no fault, and counts must match. */
class AgreementTest {
  private static final Limits LIMITS = new Limits(30, Duration.ofSeconds(30), 30);

  /**
   * These can take minutes on a sparse grid, and local search never ends if there is no solution.
   * So they get little time there, and what they find in it is still judged.
   */
  private static final Set<String> SLOW = Set.of("brute", "naive", "bitmask", "local");

  /** A sparse variant with no solution can also be too much for a search without hidden singles. */
  private static final Set<String> SLOW_ON_VARIANTS =
      Set.of("brute", "naive", "bitmask", "local", "mrv:textbook", "ac3");

  /** Every backend must decide the puzzle or declare that it lacks the rules, unless it is slow. */
  private static void allAgree(Puzzle puzzle, Set<String> slow) {
    List<Result> results = new ArrayList<>();
    for (String name : Backends.names()) {
      Backend backend = Backends.named(name);
      Limits limits = slow.contains(name) ? LIMITS.withTime(Duration.ofMillis(10)) : LIMITS;
      // Each further solution costs a MIP solver a whole solve.
      limits = name.equals("mip") ? limits.withSolutions(3) : limits;
      Result result = backend.solveAll(List.of(puzzle), limits).get(0);
      if (backend.supports(puzzle.rules()) || result.verdict() != Verdict.UNSUPPORTED) {
        boolean unfinished =
            result.ending() == Ending.OUT_OF_TIME || result.verdict() == Verdict.UNDECIDED;
        assertThat(unfinished ? slow.contains(name) : result.verdict().isDecided())
            .as("%s on %s: %s", name, Puzzles.toText(puzzle), result)
            .isTrue();
      }
      results.add(result);
    }
    Judgement judgement = Judge.judge(puzzle, results);
    assertThat(judgement.faults())
        .as("%s among %s", Puzzles.toText(puzzle), Backends.names())
        .isEmpty();
    assertThat(judgement.agreement()).isEqualTo(Agreement.CONFIRMED);
  }

  @Property(tries = 10, seed = "1")
  void onPuzzlesThatEvenTheSlowestMustDecide(@ForAll long seed) {
    Random random = new Random(seed);
    int[] digits = Samples.solution(4, random).digits();
    random.ints(8, 0, 16).forEach(cell -> digits[cell] = 0);
    allAgree(Puzzle.classic(Grid.of(digits)), Set.of());
  }

  @Property(tries = 90, seed = "2")
  void onClassicPuzzlesOfSizesFourSixAndNine(@ForAll long seed) {
    Random random = new Random(seed);
    int size = List.of(4, 6, 9).get(random.nextInt(3));
    allAgree(RandomPuzzles.classic(size, 0.3 + 0.3 * random.nextDouble(), random), SLOW);
  }

  @Property(tries = 60, seed = "3")
  void onVariants(@ForAll long seed) {
    Random random = new Random(seed);
    int size = List.of(4, 6, 9).get(random.nextInt(3));
    allAgree(RandomPuzzles.variant(size, 0.05 * size, random), SLOW_ON_VARIANTS);
  }
}
