package sudokulab.analysis;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Distance;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.RuleType.Shape;

/**
 * Looks for a grid on which a rule's check and its lowering disagree.
 *
 * <p>For a rule on a few cells, it tries every way to fill them. For a larger rule, random digits
 * would almost never obey it, and so would test very little. Instead it fixes one digit in one cell
 * after another, and changes the other cells towards a filling that obeys the rule. Every grid on
 * the way is tested, so most of them just obey the rule or just break it.
 */
final class Counterexamples {
  /** Four cells of a 9x9 grid. */
  private static final int MOST_FILLINGS = 6561;

  private static final int MOST_FIXED_DIGITS = 400;
  private static final int CHANGES_PER_FIXED_DIGIT = 60;

  /** A check may look at every two cells of its rule, so a very long line gets a shorter walk. */
  private static final long MOST_PAIRS_CHECKED = 500_000_000;

  /** The chance to keep a change that adds 1 to the distance. It lets the walk leave a dead end. */
  private static final double UPHILL = 0.03;

  private final Placement at;
  private final Distance distance;
  private final Runnable timeCheck;
  private final int size;
  private final int[] cells;
  private final boolean isHouse;
  private final SplittableRandom random = new SplittableRandom(0);

  // The grid that was tested last, and what the two statements said about it.
  private final int[] digits;
  private List<Integer> breach = List.of();
  private long gap;

  private boolean wasObeyed;

  Counterexamples(Placement at, Primitives lowered, Runnable timeCheck) {
    this.at = at;
    this.timeCheck = timeCheck;
    size = at.size();
    distance = new Distance(lowered, size);
    Shape shape = at.type().shape();
    IntStream own =
        shape.isGlobal()
            ? IntStream.range(0, at.cellCount())
            : at.cells().stream().mapToInt(cell -> cell);
    cells = IntStream.concat(own, distance.cells()).distinct().toArray();
    isHouse = at.type().rule().needsHouse(at);
    digits = random.ints(at.cellCount(), 1, size + 1).toArray();
  }

  /** Returns how the lowering is wrong, in words, or nothing if no grid shows a fault. */
  Optional<String> find() {
    boolean few = !isHouse && Math.pow(size, cells.length) <= MOST_FILLINGS;
    boolean agree = few ? tryAll(0) : walk(true);
    // A lowering that is far wrong leads away from every grid that obeys the rule. Then ignore it.
    if (agree && !wasObeyed) {
      agree = walk(false) && (wasObeyed || isHouse || tryRanges());
    }
    if (agree) {
      return Optional.empty();
    }
    return Optional.of(
        breach.isEmpty()
            ? "forbids digits that obey the rule"
            : "allows digits that break the rule");
  }

  private boolean statementsAgree() {
    timeCheck.run();
    breach = at.type().rule().check(at, digits);
    gap = distance.of(digits);
    wasObeyed |= breach.isEmpty();
    return breach.isEmpty() == (gap == 0);
  }

  private boolean tryAll(int filled) {
    if (filled == cells.length) {
      return statementsAgree();
    }
    boolean agree = true;
    for (int digit = 1; digit <= size && agree; digit++) {
      digits[cells[filled]] = digit;
      agree = tryAll(filled + 1);
    }
    return agree;
  }

  private boolean walk(boolean guided) {
    for (int i = 0; i < cells.length; i++) {
      digits[cells[i]] = 1 + i % size;
    }
    boolean agree = statementsAgree();
    int[] choices =
        random
            .ints(0, cells.length * size)
            .distinct()
            .limit(Math.min((long) cells.length * size, rounds()))
            .toArray();
    for (int i = 0; i < choices.length && agree; i++) {
      int fixed = cells[choices[i] / size];
      put(fixed, 1 + choices[i] % size);
      agree = statementsAgree();
      for (int change = 0; change < CHANGES_PER_FIXED_DIGIT && agree; change++) {
        agree = tryChange(fixed, guided);
      }
    }
    return agree;
  }

  /**
   * A long arrow holds only for small digits, and a long sum may need large ones. So this fills the
   * cells from the few lowest or highest digits, and then gives one cell any digit.
   */
  private boolean tryRanges() {
    boolean agree = true;
    for (long left = rounds() * CHANGES_PER_FIXED_DIGIT; left > 0 && agree; left--) {
      int from = 1 + random.nextInt(size);
      int to = random.nextBoolean() ? 1 : size;
      for (int cell : cells) {
        digits[cell] = random.nextInt(Math.min(from, to), Math.max(from, to) + 1);
      }
      digits[anyCell()] = 1 + random.nextInt(size);
      agree = statementsAgree();
    }
    return agree;
  }

  private long rounds() {
    long pairs = Math.max(1, (long) at.length() * at.length());
    return Math.min(MOST_FIXED_DIGITS, 1 + MOST_PAIRS_CHECKED / (pairs * CHANGES_PER_FIXED_DIGIT));
  }

  /** Changes a cell, or swaps two, and if guided takes that back when the distance grows. */
  private boolean tryChange(int fixed, boolean guided) {
    int cell = cellToChange(guided);
    int other = isHouse || (guided && random.nextInt(4) == 0) ? anyCell() : cell;
    if (cell == fixed || other == fixed) {
      return true;
    }
    List<Integer> breachBefore = breach;
    long gapBefore = gap;
    int digitBefore = digits[cell];
    int otherBefore = digits[other];
    digits[other] = digitBefore;
    digits[cell] = other != cell || isHouse ? otherBefore : 1 + random.nextInt(size);
    if (!statementsAgree()) {
      return false;
    }
    if (guided
        && gap > gapBefore
        && random.nextDouble() > Math.pow(UPHILL, (double) (gap - gapBefore))) {
      digits[cell] = digitBefore;
      digits[other] = otherBefore;
      breach = breachBefore;
      gap = gapBefore;
    }
    return true;
  }

  /**
   * A check reports the first two cells that break its rule. With no other guide, changing the
   * second one keeps the cells before it as they are, and so makes progress along a line.
   */
  private int cellToChange(boolean guided) {
    if (breach.isEmpty()) {
      return anyCell();
    }
    boolean second = !guided && breach.size() == 2 && random.nextInt(8) > 0;
    return breach.get(second ? 1 : random.nextInt(breach.size()));
  }

  /** In a house, the cell that had the digit takes the old digit of this cell. */
  private void put(int cell, int digit) {
    for (int other : cells) {
      if (isHouse && digits[other] == digit) {
        digits[other] = digits[cell];
      }
    }
    digits[cell] = digit;
  }

  private int anyCell() {
    return cells[random.nextInt(cells.length)];
  }
}
