package sudokulab.constraint.rule;

/**
 * An entry of the catalogue.
 *
 * @param name the name in JSON, and in f-puzzles where that has the rule
 * @param title what people call it
 * @param meaning what it asks, as a sentence with no capital and no full stop
 */
public record RuleType(
    String name, Shape shape, Values values, Rule rule, String title, String meaning) {
  /** What the cells of a constraint are. */
  public enum Shape {
    /** None: the rule is about the whole grid. */
    GRID,
    /** The whole grid, but for the sides between the cells listed, two by two. */
    SIDES,
    /** One cell. */
    CELL,
    /** Two cells. */
    DOT,
    /** Any cells, each listed once. */
    GROUP,
    /** Cells, and then as many again. */
    HALVES,
    /** Cells in order, which may come back to a cell. */
    LINE,
    /** A diagonal, from the clue outside the grid. */
    DIAGONAL,
    /** A whole row or column, from the clue outside the grid. */
    ROW;

    /** Returns whether the rule is about the whole grid, and so has no place of its own. */
    public boolean isGlobal() {
      return this == GRID || this == SIDES;
    }
  }

  /** What the values of a constraint are. */
  public enum Values {
    NONE,
    OPTIONAL,
    ONE,
    MANY,
    /** An even number of them, which belong together two by two. */
    PAIRS,
    /** None, or each cell's region from 1, with 0 for none, in place of the grid's regions. */
    REGIONS;

    /** Returns whether there may be several, apart from regions. */
    public boolean isList() {
      return this == MANY || this == PAIRS;
    }
  }
}
