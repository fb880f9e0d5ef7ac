package sudokulab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Pair;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.primitive.TooLargeException;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Rules;

/**
 * Tests the lowering of a puzzle's rules against their checks. All backends share the lowering, so
 * their agreement says nothing about it. The verifier does not help either: it never sees a
 * solution that a strict lowering has lost.
 */
public final class LoweringCheck {
  private static final int MOST_REMEMBERED = 5000;

  /** A rule at its place. Some rules depend on the regions of the grid. */
  private record Tested(RuleType type, Constraint constraint, int size, List<Integer> regions) {}

  private static final Set<Tested> PASSED = ConcurrentHashMap.newKeySet();

  private LoweringCheck() {}

  /**
   * Returns a message that names a rule whose lowering is wrong, or nothing if none is found.
   *
   * @param timeCheck is run often, and may throw to stop the work
   */
  public static Optional<String> fault(Rules rules, Runnable timeCheck) {
    List<Constraint> all = new ArrayList<>(rules.constraints());
    rules.cages().forEach(cage -> all.add(anywhere(cage)));
    List<Constraint> lowered = new ArrayList<>();
    for (Constraint each : all) {
      try {
        Optional<String> fault = fault(each, rules, timeCheck);
        if (fault.isPresent()) {
          return fault;
        }
        lowered.add(each);
      } catch (TooLargeException e) {
        // No backend has used this lowering. One that decided the puzzle states the rule itself.
      }
    }
    return rules.constraints().size() < 2 || combinesRightly(lowered, rules, timeCheck)
        ? Optional.empty()
        : Optional.of(Checker.FAULT + "the lowerings of the rules were combined wrongly");
  }

  /**
   * A cage is lowered only for a user's model. Its place does not matter, so one test serves many.
   */
  private static Constraint anywhere(Cage cage) {
    return Constraint.of(
        "killercage",
        IntStream.range(0, cage.cells().size()).boxed().toList(),
        Math.max(0, Math.min(cage.sum(), Placement.LARGEST_VALUE)));
  }

  private static Optional<String> fault(Constraint constraint, Rules rules, Runnable timeCheck) {
    Placement at = Constraints.place(constraint, rules);
    int cellsWithRegion = at.type().values() == RuleType.Values.REGIONS ? at.cellCount() : 0;
    List<Integer> regions = IntStream.range(0, cellsWithRegion).mapToObj(at::region).toList();
    Tested tested = new Tested(at.type(), constraint, at.size(), regions);
    if (PASSED.contains(tested)) {
      return Optional.empty();
    }
    Primitives lowered = Constraints.lower(List.of(constraint), rules, timeCheck);
    Optional<String> fault = new Counterexamples(at, lowered, timeCheck).find();
    if (fault.isEmpty()) {
      if (PASSED.size() >= MOST_REMEMBERED) {
        PASSED.clear();
      }
      PASSED.add(tested);
    }
    return fault.map(how -> Checker.FAULT + "the lowering of " + constraint.type() + " " + how);
  }

  /** Rules that share a cell, or a pair of cells, share one set of digits or one table. */
  private static boolean combinesRightly(
      List<Constraint> constraints, Rules rules, Runnable timeCheck) {
    Primitives whole = Constraints.lower(constraints, rules, timeCheck);
    long[] allowed = Constraints.lower(List.of(), rules, timeCheck).allowed();
    Map<List<Integer>, long[]> tables = new HashMap<>();
    int others = 0;
    for (Constraint each : constraints) {
      Primitives part = Constraints.lower(List.of(each), rules, timeCheck);
      allowed = both(allowed, part.allowed());
      part.pairs().forEach(pair -> tables.merge(cells(pair), pair.partners(), LoweringCheck::both));
      others += others(part);
    }
    return Arrays.equals(whole.allowed(), allowed)
        && whole.pairs().size() == tables.size()
        && whole.pairs().stream()
            .allMatch(pair -> Arrays.equals(pair.partners(), tables.get(cells(pair))))
        && others(whole) == others;
  }

  private static long[] both(long[] first, long[] second) {
    return IntStream.range(0, first.length).mapToLong(i -> first[i] & second[i]).toArray();
  }

  private static List<Integer> cells(Pair pair) {
    return List.of(pair.first(), pair.second());
  }

  private static int others(Primitives primitives) {
    return primitives.different().size() + primitives.sums().size() + primitives.automata().size();
  }
}
