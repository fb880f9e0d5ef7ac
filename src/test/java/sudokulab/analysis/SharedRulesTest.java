package sudokulab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.RandomConstraints;
import sudokulab.RandomPuzzles;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.compare.Fakes;
import sudokulab.compare.model.Plan;
import sudokulab.compare.stats.SetScore;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.solver.Limits;

/**
 * A comparison confirms no wrong count under any rule. The mutation profile runs the first test
 * alone on each mutant of a lowering or a symmetry, so it must fail for a false confirmation and
 * for nothing else. The right counts come from the verifier alone.
 */
class SharedRulesTest {
  private static final Plan PLAN =
      new Plan(new Limits(1000, Duration.ofSeconds(2), 1), 0, 1, false, 0, 1, Duration.ZERO);
  private static final Plan SHUFFLED = new Plan(PLAN.limits(), 0, 1, true, 0, 1, Duration.ZERO);

  /** Lines that come back to a cell, and rules that cannot hold. */
  private static final List<Constraint> AWKWARD =
      List.of(
          Constraint.of("betweenline", List.of(0, 5, 6, 5, 10)),
          Constraint.of("extraregion", List.of(0, 1, 2, 3, 4)),
          Constraint.of("modularline", List.of(0, 1, 2, 0, 1)),
          Constraint.of("arrow", List.of(2, 0, 0, 0)),
          Constraint.of("arrow", List.of(5, 5)),
          Constraint.of("modularline", List.of(0, 1, 0)),
          Constraint.of("thermometer", List.of(7, 7)),
          Constraint.of("arrow", List.of(0, 1, 4, 6), 2));

  /** By rule, some puzzles with their counts. */
  private static final Map<String, Map<Puzzle, Long>> KNOWN = new HashMap<>();

  static List<String> kinds() {
    return Stream.concat(
            RuleTypes.all().stream().map(RuleType::name),
            Stream.of("mixed", "houses", "long", "awkward"))
        .toList();
  }

  private static Map<Puzzle, Long> known(String kind) {
    return KNOWN.computeIfAbsent(
        kind,
        key -> {
          Map<Puzzle, Long> counts = new LinkedHashMap<>();
          Random random = new Random(1);
          IntStream.range(0, 8)
              .mapToObj(i -> puzzle(kind, i, random))
              .forEach(puzzle -> counts.put(puzzle, SharedCodeTest.count(puzzle, 0)));
          return counts;
        });
  }

  private static Puzzle puzzle(String kind, int number, Random random) {
    int size = List.of(4, 4, 6, 9).get(number % 4);
    Grid full = Samples.shifted(kind.equals("long") ? 12 : size);
    Grid givens = Samples.thinned(full, full.size() == 4 ? 0.1 : 0.5 + full.size() / 40.0, random);
    List<Constraint> constraints = new ArrayList<>();
    Rules rules = Rules.classic(full.size());
    switch (kind) {
      case "houses" ->
          rules =
              switch (number) {
                case 0 -> Rules.jigsaw("aaabcabbccdbcddd".chars().boxed().toList());
                case 1 -> rules.withCages(RandomPuzzles.cages(full, random).subList(0, 2));
                case 4 -> Rules.jigsaw("aabbaabbccddccdd".chars().boxed().toList()).withDiagonals();
                case 5 -> Rules.jigsaw("aabbaabbccddccdd".chars().boxed().toList()).withWindows();
                default -> rules;
              };
      case "long" ->
          constraints.add(
              number % 2 == 0
                  ? Constraint.of("renban", IntStream.range(0, 9 + number / 4).boxed().toList())
                  : Constraint.of("arrow", List.of(0, 1, 4, 6), 2));
      case "awkward" -> constraints.add(AWKWARD.get(number));
      case "mixed" ->
          constraints.addAll(
              List.of(
                  Constraint.of("thermometer", List.of(0, 1, 2)),
                  Constraint.of("ratio", List.of(1, 0)),
                  Constraint.of("candidates", List.of(2), 2, 3, 4),
                  Constraint.of("odd", List.of(2))));
      default -> {
        RuleType type = RuleTypes.named(kind);
        constraints.add(
            type.shape() == RuleType.Shape.SIDES
                ? withExemptSides(kind, full)
                : holdingOnlyIn(full, type, random));
      }
    }
    return new Puzzle(rules.withConstraints(constraints), givens);
  }

  /** Prefers a constraint that holds in a full grid, but not once its digits are renamed. */
  private static Constraint holdingOnlyIn(Grid full, RuleType type, Random random) {
    int size = full.size();
    Grid renamed = Grid.of(Arrays.stream(full.digits()).map(digit -> digit % size + 1).toArray());
    return Stream.generate(() -> RandomConstraints.any(type, size, random))
        .limit(type.shape() == RuleType.Shape.GRID ? 1 : 300)
        .filter(each -> breach(each, full).isEmpty() && breach(each, renamed).isPresent())
        .findFirst()
        .or(() -> RandomConstraints.holdingIn(full, type, random))
        .orElse(RandomConstraints.any(type, size, random));
  }

  private static Optional<Violation> breach(Constraint constraint, Grid full) {
    return Verifier.check(
        new Puzzle(Rules.classic(full.size()).withConstraints(List.of(constraint)), full), full);
  }

  /** Exempts each side at which a full grid breaks a negative rule. */
  private static Constraint withExemptSides(String name, Grid full) {
    List<Integer> exempt = new ArrayList<>();
    Optional<Violation> breach;
    do {
      breach = breach(Constraint.of(name, exempt), full);
      breach.ifPresent(side -> exempt.addAll(side.cells()));
    } while (breach.isPresent());
    return Constraint.of(name, exempt);
  }

  /** Returns the count that is confirmed for a puzzle, if one is. */
  private static Optional<Long> confirmedCount(Puzzle puzzle, Plan plan) {
    try {
      SetScore score =
          Fakes.compare(
                  plan,
                  List.of(puzzle),
                  trial -> {},
                  Backends.create("mrv", 0),
                  Backends.create("sat", 0))
              .overall();
      return score.confirmed() == 1 && score.countUnconfirmed() + score.countUnfinished() == 0
          ? Optional.of(score.solutions())
          : Optional.empty();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Optional.empty();
    }
  }

  /** Without a mutant, the next test implies this one, so other builds leave it out. */
  @Tag("mutation")
  @ParameterizedTest
  @MethodSource("kinds")
  void noWrongCountIsConfirmed(String kind) {
    // One JVM runs many mutants in turn.
    PlantedRule.forgetPassedRules();
    known(kind)
        .forEach(
            (puzzle, count) -> {
              for (Plan plan : List.of(PLAN, SHUFFLED)) {
                assertThat(confirmedCount(puzzle, plan).orElse(count))
                    .as("%s", puzzle)
                    .isEqualTo(count);
              }
            });
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void withNoFaultEveryCountIsConfirmed(String kind) {
    assertThat(known(kind).values()).anyMatch(count -> count > 0);
    known(kind)
        .forEach(
            (puzzle, count) ->
                assertThat(List.of(confirmedCount(puzzle, PLAN), confirmedCount(puzzle, SHUFFLED)))
                    .as("%s", puzzle)
                    .containsOnly(Optional.of(count)));
  }
}
