package sudokulab.backend.mrv;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.RandomConstraints;
import sudokulab.RandomPuzzles;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.constraint.RuleTypes;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

class MrvTest {
  private static final Backend MRV = Backends.named("mrv");
  private static final Limits ALL = Limits.DEFAULT.withSolutions(Limits.ALL).withKept(100_000);

  /** The expected solutions owe nothing to propagators or lowerings: they are listed and sifted. */
  private static void findsWhatTheVerifierAccepts(Puzzle puzzle) {
    List<Grid> expected =
        Backends.named("dlx").solve(Puzzle.classic(puzzle.givens()), ALL).solutions().stream()
            .filter(grid -> Verifier.check(puzzle, grid).isEmpty())
            .toList();
    Backend generating = MrvBackend.forGenerating(puzzle.rules(), Long.MAX_VALUE);
    for (Backend backend : List.of(MRV, Backends.named("mrv:implied=false"), generating)) {
      assertThat(backend.solve(puzzle, ALL).solutions())
          .as("%s", puzzle.rules().constraints())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  /** Returns a grid with only a few digits missing, each from all its cells. */
  private static Grid without(int digitCount, Grid full, Random random) {
    List<Integer> gone =
        random.ints(1, full.size() + 1).distinct().limit(digitCount).boxed().toList();
    return Grid.of(IntStream.of(full.digits()).map(d -> gone.contains(d) ? 0 : d).toArray());
  }

  @Property(seed = "5", tries = 100)
  void findsExactlyTheSolutionsOfAnyMixOfRules(@ForAll long seed) {
    Random random = new Random(seed);
    int size = List.of(4, 6, 6, 8, 9).get(random.nextInt(5));
    Grid full = Samples.solution(size, random);
    List<Constraint> constraints = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      RandomConstraints.holdingIn(
              full, RuleTypes.all().get(random.nextInt(RuleTypes.all().size())), random)
          .ifPresent(constraints::add);
    }
    double share = random.nextDouble() * random.nextInt(2);
    List<Cage> cages =
        RandomPuzzles.cages(full, random).stream()
            .filter(c -> random.nextDouble() < share)
            .toList();
    Rules rules = Rules.classic(size).withCages(cages).withConstraints(constraints);
    findsWhatTheVerifierAccepts(new Puzzle(rules, without(size < 6 ? 4 : 3, full, random)));
  }

  /** Sums of the highest digits come closest to the ends of a word. */
  @ParameterizedTest
  @ValueSource(ints = {16, 32, 36})
  void keepsSumsOfTheHighestDigitsOfLargeGrids(int size) {
    Grid full = Samples.solution(size, new Random(size));
    List<Integer> open =
        IntStream.range(0, size * size).filter(c -> full.digit(c) >= size - 1).boxed().toList();
    Grid givens = Grid.of(IntStream.of(full.digits()).map(d -> d >= size - 1 ? 0 : d).toArray());
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 2; i < open.size(); i += 2) {
      List<Integer> cells = open.subList(i - 2, i + 2);
      constraints.add(
          new Constraint(
              "zipperline",
              List.of(cells.get(0), cells.get(2), cells.get(3), cells.get(1)),
              List.of()));
    }
    List<Integer> pair = open.subList(0, 2);
    Rules rules = Rules.classic(size).withCages(List.of(new Cage(2 * size - 1, pair)));
    findsWhatTheVerifierAccepts(new Puzzle(rules.withConstraints(constraints), givens));
  }

  /** Long sums are split into parts, and added to each other. Neither may lose a solution. */
  @Property(seed = "6", tries = 60)
  void findsExactlyTheSolutionsOfLongSums(@ForAll long seed) {
    Random random = new Random(seed);
    Grid full = Samples.solution(9, random);
    List<Constraint> arrows = new ArrayList<>();
    while (arrows.size() < 4) {
      // Only high digits or only low ones, so that the sum is near one of its bounds.
      int least = random.nextBoolean() ? 1 : 6;
      List<Integer> line =
          random
              .ints(0, 81)
              .filter(cell -> full.digit(cell) >= least && full.digit(cell) < least + 4)
              .limit(7 + random.nextInt(6))
              .boxed()
              .toList();
      int sum = line.stream().mapToInt(full::digit).sum();
      if (sum > 10 && sum < 100 && sum % 10 != 0) {
        List<Integer> cells = new ArrayList<>();
        for (int digit : new int[] {sum / 10, sum % 10}) {
          cells.add(
              random.ints(0, 81).filter(c -> full.digit(c) == digit).findFirst().orElseThrow());
        }
        cells.addAll(line);
        arrows.add(Constraint.of("arrow", cells, 2));
      }
    }
    findsWhatTheVerifierAccepts(
        new Puzzle(Rules.classic(9).withConstraints(arrows), without(3, full, random)));
  }

  /** Three whole rows add up to 135, which no pill of two digits can show. */
  @Test
  void aSumThatItsHousesRuleOutNeedsNoGuess() {
    Constraint arrow = Constraint.of("arrow", IntStream.range(7, 36).boxed().toList(), 2);
    assertNoneWithNoGuess(List.of(arrow));
  }

  /** Together they have three cells in each of five boxes, so they can reach only 5 times 24. */
  @Test
  void twoDiagonalsThatCompeteForHighDigitsNeedNoGuess() {
    assertNoneWithNoGuess(
        List.of(
            Constraint.of("littlekillersum", List.of(9, 19, 29, 39, 49, 59, 69, 79), 65),
            Constraint.of("littlekillersum", List.of(18, 28, 38, 48, 58, 68, 78), 58)));
  }

  private static void assertNoneWithNoGuess(List<Constraint> constraints) {
    Puzzle puzzle = new Puzzle(Rules.classic(9).withConstraints(constraints), Grid.empty(9));
    assertThat(new MrvBackend(0).solve(puzzle, ALL).verdict()).isEqualTo(Verdict.NONE);
  }

  @Test
  void cagesThatMissTheGridsTotalNeedNoGuess() {
    Random random = new Random(1);
    List<Cage> cages = new ArrayList<>(coveringCages(Samples.solution(9, random)));
    cages.set(0, new Cage(cages.get(0).sum() + 1, cages.get(0).cells()));
    Result result = MRV.solve(new Puzzle(Rules.classic(9).withCages(cages), Grid.empty(9)), ALL);
    assertThat(result.verdict()).isEqualTo(Verdict.NONE);
    assertThat(result.effort().nodes()).isZero();
  }

  private static List<Cage> coveringCages(Grid full) {
    return IntStream.range(0, 27)
        .mapToObj(i -> List.of(3 * i, 3 * i + 1, 3 * i + 2))
        .map(cells -> new Cage(cells.stream().mapToInt(full::digit).sum(), cells))
        .toList();
  }

  /** The grids are full, so nearly all that a search allocates is its model. */
  @Test
  void aRepeatedKillerBuildsItsModelAgain() {
    Puzzle first = fullKiller(1);
    Puzzle second = fullKiller(2);
    bytesToSolve(first);
    bytesToSolve(second);
    long afterAnother = bytesToSolve(first);
    assertThat(bytesToSolve(first)).isGreaterThan(afterAnother / 2);
  }

  private static Puzzle fullKiller(long seed) {
    Grid full = Samples.solution(9, new Random(seed));
    return new Puzzle(Rules.classic(9).withCages(coveringCages(full)), full);
  }

  private static long bytesToSolve(Puzzle puzzle) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(MRV.solve(puzzle, ALL).count()).isOne();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
