package sudokulab.io.read.role;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.raw.FieldNames;
import sudokulab.io.read.raw.GridFields;
import sudokulab.io.read.raw.ReadHints;

/** Tells a table's header from a title with commas in it. */
public final class ColumnRoles {
  private ColumnRoles() {}

  /**
   * Returns the column that likely holds the puzzles, or -1 if these names are no header. Where
   * answers are wanted, any names will do that stand above a row with a grid and as many fields, or
   * with quoted ones, which may hold delimiters.
   */
  public static int puzzleColumn(
      List<String> names, List<String> below, boolean quoted, ReadHints hints) {
    int column = named(names, hints.fields().puzzle());
    column = column < 0 ? FieldNames.puzzleColumn(names) : column;
    if (column < 0 && answerColumn(names) >= 0) {
      column = first(names, i -> Role.of(names.get(i)) == Role.PUZZLE && isName(names.get(i)));
    }
    if (column < 0 && (below.size() == names.size() || quoted)) {
      column = first(below, i -> i < names.size() && GridFields.isGridLike(below.get(i)));
    }
    return column;
  }

  /** Returns a column that is named as an answer or a reference, or -1. */
  public static int answerColumn(List<String> names) {
    int solution = FieldNames.findColumn(names, FieldNames.SOLUTION);
    return solution >= 0
        ? solution
        : first(names, i -> Role.meaning(names.get(i)).isPlace() && isName(names.get(i)));
  }

  /** Returns the column with the name that the user gave, or -1. */
  public static int named(List<String> names, @Nullable String name) {
    return first(names, i -> names.get(i).equalsIgnoreCase(name));
  }

  /** Half a sentence may end in "solution" too. */
  private static boolean isName(String text) {
    return text.length() <= 40 && text.split(" ", -1).length <= 3 && !text.matches(".*[.:!?]");
  }

  private static int first(List<String> names, IntPredicate test) {
    return IntStream.range(0, names.size()).filter(test).findFirst().orElse(-1);
  }
}
