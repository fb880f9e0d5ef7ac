package sudokulab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import sudokulab.constraint.rule.Placement;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * A rearrangement of cells and digits that maps the solutions of a puzzle one to one onto those of
 * its image.
 *
 * <p>Classic rules survive any order of bands, of stacks and of the lines within them. Other rules
 * are only turned and mirrored, which keeps diagonals and windows in place and regions and cages in
 * one piece. Digits keep their names when there are cages, whose sums depend on them. Each
 * constraint says whether it survives turning, and whether it survives new names for the digits.
 */
public final class Symmetry {
  private final int[] newCell;
  private final int[] newDigit;

  private Symmetry(int[] newCell, int[] newDigit) {
    this.newCell = newCell;
    this.newDigit = newDigit;
  }

  /** Picks one of the symmetries that these rules allow. */
  public static Symmetry random(Rules rules, Random random) {
    int size = rules.size();
    boolean turns = true;
    boolean relabels = rules.cages().isEmpty();
    for (Constraint each : rules.constraints()) {
      Placement at = Constraints.place(each, rules);
      turns &= at.type().rule().survivesTurning(at);
      relabels &= at.type().rule().survivesRelabelling(at);
    }
    int[] rows = rules.isClassic() ? lines(size, rules.boxHeight(), random) : mirror(size, random);
    int[] columns =
        rules.isClassic() ? lines(size, rules.boxWidth(), random) : mirror(size, random);
    boolean transpose = rules.boxHeight() == rules.boxWidth() && random.nextBoolean();
    int[] newCell = new int[rules.cellCount()];
    for (int cell = 0; cell < newCell.length; cell++) {
      int row = rows[cell / size];
      int column = columns[cell % size];
      int turned = transpose ? column * size + row : row * size + column;
      newCell[cell] = turns ? turned : cell;
    }
    List<Integer> order = shuffled(size, random);
    int[] newDigit = new int[size + 1];
    for (int digit = 1; digit <= size; digit++) {
      newDigit[digit] = relabels ? order.get(digit - 1) + 1 : digit;
    }
    return new Symmetry(newCell, newDigit);
  }

  /** Returns the symmetry that undoes this one. */
  public Symmetry inverse() {
    return new Symmetry(invert(newCell), invert(newDigit));
  }

  /** Returns the image of a puzzle, with its regions, cages and constraints moved along. */
  public Puzzle apply(Puzzle puzzle) {
    return new Puzzle(apply(puzzle.rules()), apply(puzzle.givens()));
  }

  /** Returns the image of a grid. */
  public Grid apply(Grid grid) {
    int[] digits = new int[newCell.length];
    for (int cell = 0; cell < digits.length; cell++) {
      digits[newCell[cell]] = newDigit[grid.digit(cell)];
    }
    return Grid.of(digits);
  }

  private Rules apply(Rules rules) {
    Rules image = rules;
    if (rules.isJigsaw()) {
      image = Rules.jigsaw(Arrays.stream(invert(newCell)).mapToObj(rules::region).toList());
      image = rules.hasDiagonals() ? image.withDiagonals() : image;
      image = rules.hasWindows() ? image.withWindows() : image;
    }
    if (!rules.constraints().isEmpty()) {
      image = image.withConstraints(rules.constraints().stream().map(this::apply).toList());
    }
    return rules.cages().isEmpty()
        ? image
        : image.withCages(rules.cages().stream().map(this::apply).toList());
  }

  private Constraint apply(Constraint constraint) {
    List<Integer> cells = constraint.cells().stream().map(cell -> newCell[cell]).toList();
    return new Constraint(constraint.type(), cells, constraint.values());
  }

  private Cage apply(Cage cage) {
    return new Cage(cage.sum(), cage.cells().stream().map(cell -> newCell[cell]).sorted().toList());
  }

  private static int[] lines(int size, int perGroup, Random random) {
    int[] lines = new int[size];
    int next = 0;
    for (int group : shuffled(size / perGroup, random)) {
      for (int line : shuffled(perGroup, random)) {
        lines[next++] = group * perGroup + line;
      }
    }
    return lines;
  }

  private static int[] mirror(int size, Random random) {
    boolean mirrored = random.nextBoolean();
    return IntStream.range(0, size).map(line -> mirrored ? size - 1 - line : line).toArray();
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private static int[] invert(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }
}
