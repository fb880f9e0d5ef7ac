package sudokulab.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.Placement;

/**
 * What a solution must obey: a list of houses, and any killer cages and further constraints.
 * Immutable.
 *
 * <p>A method that is asked for impossible rules throws {@link IllegalArgumentException}, with a
 * message fit to show to a user.
 */
public final class Rules {
  /** The smallest grid. */
  public static final int MIN_SIZE = 4;

  /** The largest grid: a cell's candidates fit one {@code long}. */
  public static final int MAX_SIZE = 64;

  private static final Map<Integer, Rules> CLASSIC = new ConcurrentHashMap<>();

  private final Layout layout;
  private final List<Cage> cages;
  private final List<Constraint> constraints;
  private final List<Placement> placements = new ArrayList<>();
  private final List<House> houses;
  private final long[][] housesOfCells;

  private Rules(Layout layout, List<Cage> cages, List<Constraint> constraints) {
    this.layout = layout;
    this.cages = List.copyOf(cages);
    this.houses = layout.houses();
    this.housesOfCells = new long[(houses.size() + Long.SIZE - 1) / Long.SIZE][cellCount()];
    for (int house = 0; house < houses.size(); house++) {
      for (int cell : houses.get(house).cells()) {
        housesOfCells[house / Long.SIZE][cell] |= 1L << (house % Long.SIZE);
      }
    }
    this.constraints = List.copyOf(constraints);
    for (Constraint each : constraints) {
      placements.add(
          new Placement(
              RuleTypes.named(each.type()), size(), this::region, each.cells(), each.values()));
    }
  }

  /** Returns the classic rules with the squarest boxes, lying flat: size 6 has 2 rows by 3. */
  public static Rules classic(int size) {
    int height = (int) Math.sqrt(checkSize(size));
    while (size % height != 0) {
      height--;
    }
    if (height == 1) {
      throw new IllegalArgumentException(
          "size " + size + " cannot be divided into boxes; it needs jigsaw regions");
    }
    return boxes(height, size / height);
  }

  /** Returns the classic rules with boxes of {@code height} rows and {@code width} columns. */
  public static Rules boxes(int height, int width) {
    if (Math.min(height, width) < 2 || (long) height * width > MAX_SIZE) {
      throw new IllegalArgumentException(
          "a box needs at least 2 rows and 2 columns and at most 64 cells, not "
              + (height + "x" + width));
    }
    return CLASSIC.computeIfAbsent(
        height * MAX_SIZE + width,
        key -> new Rules(Layout.boxes(height, width), List.of(), List.of()));
  }

  /** Returns rules with jigsaw regions in place of boxes, from one label per cell. */
  public static Rules jigsaw(List<?> labels) {
    int size = sideOf(labels.size());
    List<?> distinct = labels.stream().distinct().toList();
    for (Object label : distinct) {
      int cells = Collections.frequency(labels, label);
      if (cells != size) {
        throw new IllegalArgumentException(
            "region " + label + " has " + cells + " cells, expected " + size);
      }
    }
    List<Integer> regions = labels.stream().map(distinct::indexOf).toList();
    return new Rules(new Layout(size, 0, regions, false, false), List.of(), List.of());
  }

  /** Returns these rules with both long diagonals as houses. */
  public Rules withDiagonals() {
    return new Rules(
        new Layout(size(), boxHeight(), layout.regions(), true, hasWindows()), cages, constraints);
  }

  /** Returns these rules with the windows of windoku as houses. The size must be a square. */
  public Rules withWindows() {
    int side = (int) Math.sqrt(size());
    if (side * side != size()) {
      throw new IllegalArgumentException(
          "windoku needs a square size (4, 9, 16, ...), not " + size());
    }
    return new Rules(
        new Layout(size(), boxHeight(), layout.regions(), hasDiagonals(), true),
        cages,
        constraints);
  }

  /** Returns these rules with their cages replaced. Cages may leave gaps, but not overlap. */
  public Rules withCages(List<Cage> newCages) {
    int[] owners = new int[cellCount()];
    for (int number = 1; number <= newCages.size(); number++) {
      for (int cell : newCages.get(number - 1).cells()) {
        if (cell < 0 || cell >= owners.length) {
          throw new IllegalArgumentException(
              "cage " + number + " has a cell off the grid: " + cell);
        }
        if (owners[cell] != 0) {
          String where =
              owners[cell] == number
                  ? " is twice in cage " + number
                  : " is in two cages: " + owners[cell] + " and " + number;
          throw new IllegalArgumentException(Grid.cellName(size(), cell) + where);
        }
        owners[cell] = number;
      }
    }
    return new Rules(layout, newCages, constraints);
  }

  /** Returns these rules with their constraints replaced. Constraints may share cells. */
  public Rules withConstraints(List<Constraint> newConstraints) {
    return new Rules(layout, cages, newConstraints);
  }

  /** Returns the number of rows, which is also the largest digit. */
  public int size() {
    return layout.size();
  }

  /** Returns the number of cells. */
  public int cellCount() {
    return size() * size();
  }

  /** Returns the rows, then the columns, the boxes or regions, any diagonals and any windows. */
  public List<House> houses() {
    return houses;
  }

  /** Returns the houses that are windows of windoku, if any. */
  public List<House> windows() {
    return houses.subList(3 * size() + (hasDiagonals() ? 2 : 0), houses.size());
  }

  /** Returns the killer cages, if any. */
  public List<Cage> cages() {
    return cages;
  }

  /** Returns the rules beyond houses and cages, if any. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the number of rows in a box, or 0 in a jigsaw. */
  public int boxHeight() {
    return layout.boxHeight();
  }

  /** Returns the number of columns in a box, or 0 in a jigsaw. */
  public int boxWidth() {
    return isJigsaw() ? 0 : size() / boxHeight();
  }

  /** Returns a cell's box or jigsaw region, numbered from 0 in reading order. */
  public int region(int cell) {
    return layout.regions().get(cell);
  }

  /** Returns whether jigsaw regions replace the boxes. */
  public boolean isJigsaw() {
    return boxHeight() == 0;
  }

  /** Returns whether the long diagonals are houses. */
  public boolean hasDiagonals() {
    return layout.diagonals();
  }

  /** Returns whether the windows of windoku are houses. */
  public boolean hasWindows() {
    return layout.windows();
  }

  /** Returns whether rows, columns and rectangular boxes are the only rules. */
  public boolean isClassic() {
    return !isJigsaw()
        && !hasDiagonals()
        && !hasWindows()
        && cages.isEmpty()
        && constraints.isEmpty();
  }

  /** Returns for each 64 houses in turn, and for each cell, a bit for each house that has it. */
  long[][] housesOfCells() {
    return housesOfCells;
  }

  List<Placement> placements() {
    return placements;
  }

  static int sideOf(int cellCount) {
    int size = (int) Math.sqrt(cellCount);
    if (size * size != cellCount) {
      throw new IllegalArgumentException(cellCount + " cells do not make a square grid");
    }
    return checkSize(size);
  }

  static int checkSize(int size) {
    if (size < MIN_SIZE || size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "size " + size + " is outside " + MIN_SIZE + " to " + MAX_SIZE);
    }
    return size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Rules rules
            && layout.equals(rules.layout)
            && cages.equals(rules.cages)
            && constraints.equals(rules.constraints));
  }

  @Override
  public int hashCode() {
    return Objects.hash(size(), boxHeight(), houses.size(), cages, constraints);
  }

  /** Returns a description for people, such as {@code 9x9 diagonal killer}. */
  @Override
  public String toString() {
    Set<String> types = new LinkedHashSet<>();
    for (Constraint each : constraints) {
      types.add(" " + each.type());
    }
    return (size() + "x" + size())
        + (isJigsaw() ? " jigsaw" : "")
        + (hasDiagonals() ? " diagonal" : "")
        + (hasWindows() ? " windoku" : "")
        + (cages.isEmpty() ? "" : " killer")
        + String.join("", types);
  }
}
