package sudokulab.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.RandomConstraints;
import sudokulab.Samples;
import sudokulab.analysis.Constraints;
import sudokulab.backend.Backends;
import sudokulab.constraint.primitive.Automaton;
import sudokulab.constraint.primitive.Distance;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.RuleType;
import sudokulab.constraint.rule.RuleType.Shape;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Limits;

/**
 * Holds each rule's lowering to its direct check. All backends share the lowering, so their
 * agreement could not expose a mistake in it.
 */
class LoweringTest {
  private static final List<Grid> FOURS =
      Backends.named("dlx")
          .solve(Puzzle.classic(Grid.empty(4)), Limits.DEFAULT.withSolutions(300).withKept(300))
          .solutions();

  static List<String> types() {
    return RuleTypes.all().stream().map(RuleType::name).toList();
  }

  /** A constraint, stated both ways. */
  private record Both(Constraint constraint, Placement at, Distance distance) {
    static Both of(Constraint constraint, Rules base) {
      Primitives primitives = Constraints.lower(base.withConstraints(List.of(constraint)));
      assertWellFormed(primitives, base.size());
      return new Both(
          constraint, Constraints.place(constraint, base), new Distance(primitives, base.size()));
    }

    /** Returns the cells of a breach, having made sure that the primitives agree. */
    List<Integer> breach(int[] digits) {
      List<Integer> breach = at.type().rule().check(at, digits);
      if (breach.isEmpty() != (distance.of(digits) == 0)) {
        throw new AssertionError(constraint + " in " + Grid.of(digits) + ": check says " + breach);
      }
      return breach;
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void acceptsTheSameOfAllGridsOfSizeFour(String name) {
    assertThat(FOURS).hasSize(288);
    Random random = new Random(1);
    for (int i = 0; i < 16; i++) {
      Both both =
          Both.of(RandomConstraints.any(RuleTypes.named(name), 4, random), Rules.classic(4));
      FOURS.forEach(grid -> both.breach(grid.digits()));
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void acceptsTheSameOnBothSidesOfTheBorderInLargerGrids(String name) {
    RuleType type = RuleTypes.named(name);
    boolean global = type.shape() == Shape.GRID || type.shape() == Shape.SIDES;
    Random random = new Random(2);
    Set<Boolean> seen = new HashSet<>();
    for (int size : global ? List.of(6, 9) : List.of(6, 9, 10, 12)) {
      Grid full = Samples.solution(size, random);
      for (int i = 0; i < (global ? 2 : 10); i++) {
        Constraint any = RandomConstraints.any(type, size, random);
        Constraint constraint =
            i % 2 == 0 ? any : RandomConstraints.holdingIn(full, type, random).orElse(any);
        walk(
            Both.of(constraint, Rules.classic(size)),
            full.digits(),
            global ? 250 : 80,
            random,
            seen);
      }
    }
    assertThat(seen).as("grids that pass and grids that fail").hasSize(2);
  }

  /** Mends breaches at random until the rule holds, and then tries the grids next door. */
  private static void walk(Both both, int[] start, int steps, Random random, Set<Boolean> seen) {
    Placement at = both.at();
    boolean needsHouses = at.type().rule().needsHouse(at);
    int[] here = start;
    List<Integer> breach = both.breach(here);
    for (int step = 0; step < steps; step++) {
      List<Integer> cells = breach.isEmpty() && random.nextInt(4) > 0 ? at.cells() : breach;
      int cell =
          cells.isEmpty() ? random.nextInt(here.length) : cells.get(random.nextInt(cells.size()));
      int old = here[cell];
      int digit = 1 + random.nextInt(at.size());
      int[] next = here.clone();
      for (int i = 0; needsHouses && i < next.length; i++) {
        next[i] = here[i] == old ? digit : here[i] == digit ? old : here[i];
      }
      next[cell] = digit;
      List<Integer> nextBreach = both.breach(next);
      seen.add(nextBreach.isEmpty());
      if (nextBreach.isEmpty() || !breach.isEmpty()) {
        here = next;
        breach = nextBreach;
      }
    }
  }

  /** Chance seldom satisfies a long renban or a pill, so these start from digits that do. */
  @ParameterizedTest
  @CsvSource({
    "renban, 12, , 3 5 4 7 6 9 8 10",
    "renban, 12, , 3 5 4 7 6 9 8 11 10",
    "renban, 16, , 13 12 3 5 4 7 6 9 8 11 10",
    "arrow, 9, 2, 1 7 9 8",
    "arrow, 9, 3, 1 1 1 9 9 9 9 9 9 9 9 9 9 9 9 3",
    "arrow, 10, 2, 2 9 10 10 9",
    "arrow, 10, 2, 2 1 10 10 1",
    "arrow, 10, 2, 1 10 10 10 10 10 10 10 10 10 10 10 10",
    "arrow, 12, 2, 1 11 12 12 12 12 12 12 12 12 12 3",
    "arrow, 12, 2, 10 1 12 12 12 12 12 12 12 12 5",
    "zipperline, 9, , 1 2 3 7 4 5 6",
    "thermometer, 64, , 1 33 63 64",
    "renban, 64, , 64 62 63"
  })
  void acceptsTheSameAroundAKnownFilling(
      String name, int size, @Nullable Integer value, String line) {
    int[] filling = Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray();
    int[] digits = new int[size * size];
    Arrays.setAll(digits, cell -> cell < filling.length ? filling[cell] : 1);
    List<Integer> cells = IntStream.range(0, filling.length).boxed().toList();
    Both both =
        Both.of(
            new Constraint(name, cells, value == null ? List.of() : List.of(value)),
            Rules.classic(size));
    assertThat(both.breach(digits)).isEmpty();
    walk(both, digits, 600, new Random(3), new HashSet<>());
  }

  @ParameterizedTest
  @ValueSource(strings = {"entropicline", "modularline", "lockout", "whispers", "betweenline"})
  void acceptsTheSameOfAllShortLinesAtOddSizesToo(String name) {
    for (int size : List.of(5, 7, 11)) {
      Rules rows = Rules.jigsaw(IntStream.range(0, size * size).mapToObj(c -> c / size).toList());
      Both both = Both.of(Constraint.of(name, List.of(0, 1, 2)), rows);
      int[] digits = new int[size * size];
      Arrays.fill(digits, 1);
      for (int code = 0; code < size * size * size; code++) {
        digits[0] = 1 + code % size;
        digits[1] = 1 + code / size % size;
        digits[2] = 1 + code / size / size;
        both.breach(digits);
      }
    }
  }

  @Test
  void aLineMayComeBackToACell() {
    List<Integer> twice = List.of(5, 5);
    Stream.of(
            Constraint.of("thermometer", twice),
            Constraint.of("palindrome", twice),
            Constraint.of("littlekillersum", twice, 4),
            Constraint.of("arrow", twice),
            Constraint.of("modularline", List.of(0, 1, 6, 0)),
            Constraint.of("betweenline", List.of(0, 5, 6, 5, 10)),
            Constraint.of("arrow", List.of(5, 5, 5)))
        .forEach(each -> assertSameGrids(Rules.classic(4).withConstraints(List.of(each))));
  }

  @Test
  void aSumWhoseCellsCancelHoldsOnlyIfItIsZero() {
    for (int total : List.of(0, 1)) {
      Lowering out = new Lowering(4, () -> {});
      out.sum(List.of(5), List.of(5), total);
      assertThat(out.primitives().isImpossible()).isEqualTo(total != 0);
    }
  }

  @Test
  void aMixAcceptsWhatAllItsRulesAccept() {
    Random random = new Random(4);
    for (int i = 0; i < 40; i++) {
      Rules mix =
          Rules.classic(4)
              .withConstraints(RandomConstraints.puzzle(4, 0, random).rules().constraints());
      assertSameGrids(mix);
    }
    List<Integer> side = List.of(1, 0);
    assertSameGrids(
        Rules.classic(4)
            .withConstraints(
                List.of(Constraint.of("ratio", side), Constraint.of("thermometer", side))));
  }

  private static void assertSameGrids(Rules rules) {
    Distance distance = new Distance(Constraints.lower(rules), 4);
    Puzzle puzzle = new Puzzle(rules, Grid.empty(4));
    assertThat(FOURS.stream().filter(grid -> distance.of(grid.digits()) == 0).toList())
        .as("%s", rules.constraints())
        .isEqualTo(FOURS.stream().filter(grid -> Verifier.check(puzzle, grid).isEmpty()).toList());
  }

  /** Checks what the primitives promise to the backends. */
  private static void assertWellFormed(Primitives primitives, int size) {
    assertThat(primitives.isImpossible())
        .isEqualTo(Arrays.stream(primitives.allowed()).boxed().toList().contains(0L));
    assertThat(Arrays.stream(primitives.allowed())).allMatch(digits -> digits >>> (size - 1) <= 1);
    assertThat(primitives.different())
        .allMatch(cells -> areDistinct(cells, 2) && cells.length <= size);
    assertThat(primitives.pairs()).allMatch(pair -> pair.first() < pair.second());
    assertThat(primitives.sums())
        .allMatch(
            sum ->
                areDistinct(sum.cells(), 2) && Arrays.stream(sum.weights()).allMatch(w -> w != 0));
    assertThat(primitives.automata())
        .allMatch(each -> areDistinct(each.cells(), 1) && isLayered(each));
  }

  private static boolean areDistinct(int[] cells, int fewest) {
    return cells.length >= fewest && Arrays.stream(cells).distinct().count() == cells.length;
  }

  /** Each layer's states lead on, differ from each other, and reach all of the next layer. */
  private static boolean isLayered(Automaton automaton) {
    int[] first = Arrays.copyOf(automaton.firstState(), automaton.cells().length + 2);
    first[first.length - 1] = automaton.accepting() + 1;
    for (int i = 0; i < automaton.cells().length; i++) {
      List<int[]> rows = Arrays.asList(automaton.next()).subList(first[i], first[i + 1]);
      int[] reached =
          rows.stream()
              .flatMapToInt(Arrays::stream)
              .filter(s -> s >= 0)
              .distinct()
              .sorted()
              .toArray();
      if (!Arrays.equals(reached, IntStream.range(first[i + 1], first[i + 2]).toArray())
          || rows.stream().map(Arrays::toString).distinct().count() < rows.size()
          || rows.stream().anyMatch(row -> Arrays.stream(row).allMatch(s -> s < 0))) {
        return false;
      }
    }
    return true;
  }
}
