package sudokulab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sudokulab.RandomPuzzles;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.run.Agreement;
import sudokulab.run.Judge;
import sudokulab.run.Runner;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/**
 * No two independent backends confirm a wrong count. The mutation profile runs the first test alone
 * on each mutant of this package, so it must fail for a false confirmation and for nothing else.
 */
class SharedCodeTest {
  private static final List<NamedBackend> BACKENDS =
      Stream.of("mrv", "choco", "cpsat", "sat", "dlx", "singles", "mrv:textbook")
          .map(name -> Backends.create(name, 0))
          .toList();

  /** With one solution kept, the verifier cannot expose a count that is too high. */
  private static final Limits LIMITS = new Limits(100, Duration.ofSeconds(30), 1);

  private record Known(Puzzle puzzle, long solutions) {}

  private record Confirmation(String backends, Known known, long count) {}

  private static final List<Known> KNOWN =
      puzzles().map(puzzle -> new Known(puzzle, count(puzzle, 0))).toList();

  private static Stream<Puzzle> puzzles() {
    Grid four = Samples.grid("1234341221434321");
    Grid six = Samples.grid("123456456123231564564231312645645312");
    Rules caged =
        Rules.classic(4)
            .withCages(
                List.of(
                    new Cage(7, List.of(0, 1, 5)),
                    new Cage(7, List.of(2, 3)),
                    new Cage(8, List.of(4, 8, 9, 13))));
    return Stream.of(
        new Puzzle(caged.withCages(caged.cages().subList(0, 2)), Grid.empty(4).with(15, 1)),
        new Puzzle(caged, Grid.empty(4)),
        new Puzzle(
            Rules.classic(4).withCages(RandomPuzzles.cages(four, new Random(2))), Grid.empty(4)),
        new Puzzle(
            Rules.classic(6).withCages(RandomPuzzles.cages(six, new Random(1))),
            Samples.thinned(six, 0.3, new Random(1))),
        new Puzzle(Rules.classic(4).withDiagonals(), Samples.grid("1....4..........")),
        new Puzzle(
            Rules.jigsaw("aaabcabbccdbcddd".chars().boxed().toList()),
            Samples.grid("12..............")),
        Samples.puzzle("1.3....2........"));
  }

  /** Counts with nothing but the verifier. */
  static long count(Puzzle puzzle, int cell) {
    Grid givens = puzzle.givens();
    if (cell == givens.cellCount()) {
      return Verifier.check(puzzle, givens).isEmpty() ? 1 : 0;
    }
    long count = 0;
    for (int digit = 1; digit <= puzzle.size(); digit++) {
      if (givens.digit(cell) == 0 || givens.digit(cell) == digit) {
        Puzzle next = new Puzzle(puzzle.rules(), givens.with(cell, digit));
        count += Verifier.clash(next).isEmpty() ? count(next, cell + 1) : 0;
      }
    }
    return count;
  }

  private static List<Confirmation> confirmations(Known known) {
    List<Result> results = new ArrayList<>();
    List<Confirmation> confirmations = new ArrayList<>();
    for (NamedBackend backend : BACKENDS) {
      Result result = Runner.solve(backend.backend(), known.puzzle(), LIMITS);
      for (int i = 0; i < results.size(); i++) {
        NamedBackend other = BACKENDS.get(i);
        Agreement agreement =
            Judge.judge(known.puzzle(), List.of(results.get(i), result)).agreement();
        if (agreement == Agreement.CONFIRMED
            && Collections.disjoint(other.shares(), backend.shares())) {
          long count = Math.max(result.count(), results.get(i).count());
          confirmations.add(new Confirmation(other.name() + "," + backend.name(), known, count));
        }
      }
      results.add(result);
    }
    return confirmations;
  }

  @Test
  void noPairConfirmsAWrongCount() {
    assertThat(KNOWN.stream().flatMap(known -> confirmations(known).stream()))
        .allMatch(each -> each.count() == each.known().solutions());
  }

  @Test
  void thePuzzlesAreOfEveryKindAndAreConfirmed() {
    assertThat(KNOWN).map(known -> Math.min(2, known.solutions())).contains(0L, 1L, 2L);
    assertThat(KNOWN)
        .allSatisfy(known -> assertThat(confirmations(known)).hasSizeGreaterThanOrEqualTo(5));
  }
}
