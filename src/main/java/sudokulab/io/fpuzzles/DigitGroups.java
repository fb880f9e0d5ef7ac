package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.constraint.line.ThreeClasses;

/** The groups of digits in an entropy rule of Sudoku Maker, which a setter may choose freely. */
record DigitGroups(List<Set<Integer>> all, int size) {
  /** Each group is a number with bit d set for digit d. */
  static DigitGroups of(JsonNode json, int size) {
    List<Set<Integer>> groups = new ArrayList<>();
    for (JsonNode bits : Nodes.list(json.path("groups"), "groups")) {
      groups.add(
          new TreeSet<>(
              IntStream.rangeClosed(1, Math.min(size, 62))
                  .filter(digit -> (bits.asLong() >> digit & 1) == 1)
                  .boxed()
                  .toList()));
    }
    if (groups.isEmpty() || groups.contains(Set.of())) {
      throw new IllegalArgumentException("groups: expected at least one digit in each group");
    }
    return new DigitGroups(groups, size);
  }

  boolean areLowMiddleAndHigh() {
    return areClasses(digit -> ThreeClasses.ENTROPIC.classOf(digit, size));
  }

  /** Returns the type of a line on which these groups take turns. */
  String lineType() {
    if (areLowMiddleAndHigh()) {
      return "entropicline";
    } else if (areClasses(digit -> digit % 3)) {
      return "modularline";
    } else if (areClasses(digit -> digit % 2)) {
      return "parityline";
    }
    throw new IllegalArgumentException(
        "a line with the groups of digits "
            + all
            + " is not supported; only entropic, modular and parity lines are");
  }

  private boolean areClasses(UnaryOperator<Integer> classOf) {
    Collection<Set<Integer>> classes =
        IntStream.rangeClosed(1, size)
            .boxed()
            .collect(Collectors.groupingBy(classOf, Collectors.toSet()))
            .values();
    return all.size() == classes.size() && all.containsAll(classes);
  }
}
