package sudokulab.constraint.rule;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A rule at its place on a grid, with the cells and values that its type asks for. */
public final class Placement {
  /** The region of a cell that lies in none. */
  public static final int NO_REGION = -1;

  /** Far above any sum, and far below an overflow. */
  public static final int LARGEST_VALUE = 1_000_000;

  /** A condition on two cells. */
  public interface CellPair {
    /** Returns whether it holds for these cells. */
    boolean test(int first, int second);
  }

  private final RuleType type;
  private final int size;
  private final IntUnaryOperator regions;
  private final List<Integer> cells;
  private final List<Integer> values;

  /** Throws {@link IllegalArgumentException} if the cells or values do not suit the type. */
  public Placement(
      RuleType type,
      int size,
      IntUnaryOperator regions,
      List<Integer> cells,
      List<Integer> values) {
    this.type = type;
    this.size = size;
    this.regions = regions;
    this.cells = cells;
    this.values = values;
    require(cells.stream().allMatch(cell -> cell >= 0 && cell < cellCount()), "cells on the grid");
    require(
        values.stream().allMatch(value -> value >= 0 && value <= LARGEST_VALUE),
        "values from 0 to " + LARGEST_VALUE);
    requireCells();
    requireValues();
  }

  /** Returns the entry of the catalogue. */
  public RuleType type() {
    return type;
  }

  /** Returns the number of rows, which is also the largest digit. */
  public int size() {
    return size;
  }

  /** Returns the number of cells in the grid. */
  public int cellCount() {
    return size * size;
  }

  /** Returns the cells of the rule. */
  public List<Integer> cells() {
    return cells;
  }

  /** Returns one of the cells. */
  public int cell(int index) {
    return cells.get(index);
  }

  /** Returns the number of cells of the rule. */
  public int length() {
    return cells.size();
  }

  /** Returns the values of the rule. */
  public List<Integer> values() {
    return values;
  }

  /** Returns the one value. */
  public int value() {
    return values.get(0);
  }

  /** Returns the one value, or the usual one if none is given. */
  public int valueOr(int usual) {
    return values.isEmpty() ? usual : value();
  }

  /** Returns a cell's region, or {@link #NO_REGION}. Only for a type whose values are regions. */
  public int region(int cell) {
    return values.isEmpty() ? regions.applyAsInt(cell) : values.get(cell) - 1;
  }

  /** Returns the cells that share a cell's region, in reading order, or none if it has none. */
  public List<Integer> regionOf(int cell) {
    return IntStream.range(0, cellCount())
        .filter(other -> region(other) == region(cell) && region(cell) != NO_REGION)
        .boxed()
        .toList();
  }

  /** Returns how many rows apart two cells are. */
  public int rowsApart(int first, int second) {
    return Math.abs(first / size - second / size);
  }

  /** Returns how many columns apart two cells are. */
  public int columnsApart(int first, int second) {
    return Math.abs(first % size - second % size);
  }

  /** Returns the cell that lies some rows down and columns to the right, if it is on the grid. */
  public OptionalInt step(int cell, int down, int right) {
    int row = cell / size + down;
    int column = cell % size + right;
    return Math.min(row, column) >= 0 && Math.max(row, column) < size
        ? OptionalInt.of(row * size + column)
        : OptionalInt.empty();
  }

  /** For a check: returns the digits of the rule's cells, in order. */
  public int[] read(int[] digits) {
    return cells.stream().mapToInt(cell -> digits[cell]).toArray();
  }

  /** For a check: returns no cells if the rule holds, and else all of its cells. */
  public List<Integer> unless(boolean holds) {
    return holds ? List.of() : cells;
  }

  /**
   * For a check: returns the first two cells of the grid that break the rule, or none. It asks only
   * about cells that are at most {@code reach} rows and columns apart.
   */
  public List<Integer> twoNearby(int reach, CellPair breach) {
    for (int first = 0; first < cellCount(); first++) {
      int lastRow = Math.min(size - 1, first / size + reach);
      int lastColumn = Math.min(size - 1, first % size + reach);
      for (int row = first / size; row <= lastRow; row++) {
        for (int column = Math.max(0, first % size - reach); column <= lastColumn; column++) {
          int second = row * size + column;
          if (first < second && breach.test(first, second)) {
            return List.of(first, second);
          }
        }
      }
    }
    return List.of();
  }

  /**
   * For a check: returns two cells of one group that hold the same digit, or none.
   *
   * @param groups by cell, a number below the size, or {@link #NO_REGION} for a cell in no group
   */
  public List<Integer> repeatIn(int[] groups, int[] digits) {
    Integer[][] firstWith = new Integer[size][size + 1];
    for (int cell = 0; cell < cellCount(); cell++) {
      if (groups[cell] != NO_REGION) {
        Integer first = firstWith[groups[cell]][digits[cell]];
        if (first != null) {
          return List.of(first, cell);
        }
        firstWith[groups[cell]][digits[cell]] = cell;
      }
    }
    return List.of();
  }

  /** For a check: returns the first two cells that break the rule, by their indices, or none. */
  public List<Integer> twoOfOwn(CellPair breach) {
    for (int i = 0; i < length(); i++) {
      for (int j = i + 1; j < length(); j++) {
        if (breach.test(i, j)) {
          return List.of(cell(i), cell(j));
        }
      }
    }
    return List.of();
  }

  private void requireCells() {
    boolean distinct = Set.copyOf(cells).size() == length();
    switch (type.shape()) {
      case GRID -> require(cells.isEmpty(), "no cells");
      case SIDES -> require(length() % 2 == 0, "its exempt cells in pairs");
      case CELL -> require(length() == 1, "one cell");
      case DOT -> require(length() == 2 && distinct, "two different cells");
      case GROUP -> require(length() > 0 && distinct, "cells, each listed once");
      case HALVES -> require(length() > 0 && length() % 2 == 0, "cells, and then as many again");
      case LINE, DIAGONAL -> require(length() > 0, "cells");
      case ROW -> require(length() == size && isStraight(), "a whole row or column, in order");
    }
  }

  private boolean isStraight() {
    int rows = rowsApart(cell(0), cell(1));
    int columns = columnsApart(cell(0), cell(1));
    return rows + columns == 1
        && IntStream.range(0, size)
            .allMatch(
                i ->
                    rowsApart(cell(0), cell(i)) == i * rows
                        && columnsApart(cell(0), cell(i)) == i * columns);
  }

  private void requireValues() {
    switch (type.values()) {
      case NONE -> require(values.isEmpty(), "no value");
      case OPTIONAL -> require(values.size() <= 1, "at most one value");
      case ONE -> require(values.size() == 1, "one value");
      case MANY -> {}
      case PAIRS -> require(values.size() % 2 == 0, "its values in pairs");
      case REGIONS ->
          require(
              values.isEmpty() || (values.size() == cellCount() && hasWholeRegions()),
              "no values, or one for each cell that make regions of " + size + " cells");
    }
  }

  private boolean hasWholeRegions() {
    return values.stream()
        .distinct()
        .allMatch(v -> v == 0 || Collections.frequency(values, v) == size);
  }

  private void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalArgumentException(type.name() + " takes " + what);
    }
  }
}
