package sudokulab.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Violation.Kind;

/** Checks grids against the rules. It shares no code with any backend, so it can judge them all. */
public final class Verifier {
  private static final int CELLS_NAMED = 8;

  private Verifier() {}

  /** Returns the first two givens that repeat a digit in a house or cage, if there are any. */
  public static Optional<Violation> clash(Puzzle puzzle) {
    return repeatedDigit(puzzle.rules(), puzzle.givens());
  }

  /** Returns why a grid does not solve the puzzle, or nothing if it does. */
  public static Optional<Violation> check(Puzzle puzzle, Grid solution) {
    if (solution.size() != puzzle.size()) {
      String message = "the grid has size " + solution.size() + ", expected " + puzzle.size();
      return Optional.of(new Violation(Kind.WRONG_SIZE, List.of(), message));
    }
    Rules rules = puzzle.rules();
    if (!keepsGivens(puzzle.givens(), solution) || !everyDigitIsInEveryHouse(rules, solution)) {
      return changedGiven(puzzle.givens(), solution)
          .or(() -> repeatedDigit(rules, solution))
          .or(() -> Optional.of(incomplete(solution)));
    }
    Optional<Violation> cage =
        rules.cages().isEmpty() ? Optional.empty() : badCage(rules, solution);
    return cage.isPresent() || rules.constraints().isEmpty()
        ? cage
        : brokenConstraint(rules, solution);
  }

  /** The product is 0 only if the cell has no given, or if the given is kept. */
  private static boolean keepsGivens(Grid givens, Grid solution) {
    int changes = 0;
    for (int cell = 0; cell < givens.cellCount(); cell++) {
      changes |= givens.digit(cell) * (givens.digit(cell) - solution.digit(cell));
    }
    return changes == 0;
  }

  /** A house has as many cells as there are digits, so it then has no repeat and no gap. */
  private static boolean everyDigitIsInEveryHouse(Rules rules, Grid grid) {
    for (long[] housesOfCell : rules.housesOfCells()) {
      long[] housesOfDigit = new long[grid.size() + 1];
      long allHouses = 0;
      for (int cell = 0; cell < housesOfCell.length; cell++) {
        housesOfDigit[grid.digit(cell)] |= housesOfCell[cell];
        allHouses |= housesOfCell[cell];
      }
      for (int digit = 1; digit <= grid.size(); digit++) {
        if (housesOfDigit[digit] != allHouses) {
          return false;
        }
      }
    }
    return true;
  }

  private static Optional<Violation> changedGiven(Grid givens, Grid solution) {
    for (int cell = 0; cell < givens.cellCount(); cell++) {
      int given = givens.digit(cell);
      int digit = solution.digit(cell);
      if (given != 0 && digit != 0 && digit != given) {
        String template = "the given %s at " + givens.cellName(cell) + " was changed to %s";
        return Optional.of(
            new Violation(Kind.CHANGED_GIVEN, List.of(cell), template, given, digit));
      }
    }
    return Optional.empty();
  }

  private static Optional<Violation> repeatedDigit(Rules rules, Grid grid) {
    for (House house : rules.houses()) {
      Optional<Violation> repeat = repeatIn(house.name(), house.cells(), grid);
      if (repeat.isPresent()) {
        return repeat;
      }
    }
    for (int i = 0; i < rules.cages().size(); i++) {
      int[] cells = rules.cages().get(i).cells().stream().mapToInt(Integer::intValue).toArray();
      Optional<Violation> repeat = repeatIn("cage " + (i + 1), cells, grid);
      if (repeat.isPresent()) {
        return repeat;
      }
    }
    return Optional.empty();
  }

  private static Optional<Violation> repeatIn(String place, int[] cells, Grid grid) {
    long seen = 0;
    for (int cell : cells) {
      int digit = grid.digit(cell);
      long bit = digit == 0 ? 0 : 1L << (digit - 1);
      if ((seen & bit) != 0) {
        List<Integer> pair =
            Arrays.stream(cells).filter(at -> grid.digit(at) == digit).limit(2).boxed().toList();
        String template = "%s twice in " + place + ": " + names(grid, pair);
        return Optional.of(new Violation(Kind.REPEATED_DIGIT, pair, template, digit));
      }
      seen |= bit;
    }
    return Optional.empty();
  }

  private static Optional<Violation> badCage(Rules rules, Grid solution) {
    for (int i = 0; i < rules.cages().size(); i++) {
      Cage cage = rules.cages().get(i);
      int sum = cage.cells().stream().mapToInt(solution::digit).sum();
      if (sum != cage.sum()) {
        String message = "cage " + (i + 1) + " adds up to " + sum + ", not " + cage.sum() + ": ";
        return Optional.of(
            new Violation(Kind.WRONG_SUM, cage.cells(), message + names(solution, cage.cells())));
      }
    }
    return repeatedDigit(rules, solution);
  }

  private static Optional<Violation> brokenConstraint(Rules rules, Grid solution) {
    int[] digits = solution.digits();
    for (Placement at : rules.placements()) {
      RuleType type = at.type();
      List<Integer> cells = type.rule().check(at, digits);
      if (!cells.isEmpty()) {
        String value = at.values().size() == 1 ? " " + at.value() : "";
        String message =
            type.name()
                + value
                + " is broken at "
                + names(solution, cells)
                + " ("
                + type.meaning()
                + ")";
        return Optional.of(new Violation(Kind.BROKEN_CONSTRAINT, cells, message));
      }
    }
    return Optional.empty();
  }

  private static Violation incomplete(Grid grid) {
    List<Integer> empty =
        IntStream.range(0, grid.cellCount()).filter(cell -> grid.digit(cell) == 0).boxed().toList();
    String count = empty.size() == 1 ? "1 cell is" : empty.size() + " cells are";
    return new Violation(Kind.INCOMPLETE, empty, count + " empty: " + names(grid, empty));
  }

  private static String names(Grid grid, List<Integer> cells) {
    return cells.stream()
        .limit(CELLS_NAMED)
        .map(grid::cellName)
        .collect(Collectors.joining(", ", "", cells.size() > CELLS_NAMED ? ", ..." : ""));
  }
}
