package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;

/** Finds the fields that offer an answer, and remembers which have held a grid in one input. */
final class Offers {
  private static final int MOST_NAMES = 1000;
  private static final Comparator<Offer> LIKELIEST_FIRST =
      Comparator.comparing(Offer::role).thenComparing(Offer::proven).reversed();

  private final Set<String> proven = new HashSet<>();

  boolean isProven(String path) {
    return proven.contains(path);
  }

  /** Returns the fields that hold or should hold an answer, the likeliest to be marked first. */
  List<Offer> in(
      List<Field> fields, Puzzle puzzle, Function<Field, Answer> reader, Predicate<Field> asked) {
    List<Offer> offers = new ArrayList<>(fields.size());
    for (Field field : fields) {
      boolean known = isProven(field.path());
      boolean meant = known || asked.test(field) || field.isPlaceOfAnswer();
      if (meant || field.mayHoldAnswer()) {
        Answer answer = reader.apply(field);
        boolean grid =
            answer instanceof Answer.Filled filled
                && (meant || answers(filled.grid(), field, puzzle));
        if (grid && !known && proven.size() < MOST_NAMES) {
          proven.add(field.path());
        }
        if (grid || meant) {
          offers.add(new Offer(field, answer, grid || known));
        }
      }
    }
    offers.sort(LIKELIEST_FIRST);
    return offers;
  }

  /** Under a name that says nothing, a grid may as well be a mask, a layout or the puzzle again. */
  private static boolean answers(Grid grid, Field field, Puzzle puzzle) {
    if (grid.size() != puzzle.size() || field.role() != Role.UNKNOWN) {
      return grid.size() == puzzle.size();
    }
    int kept = 0;
    Set<Integer> firstRow = new HashSet<>();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      kept += grid.digit(cell) != 0 && grid.digit(cell) == puzzle.givens().digit(cell) ? 1 : 0;
      firstRow.add(grid.digit(cell % grid.size()));
    }
    int givens = puzzle.givens().filledCount();
    boolean solutionLike =
        grid.filledCount() == grid.cellCount() && 3 * firstRow.size() > 2 * grid.size();
    return solutionLike || (grid.filledCount() > givens && 2 * kept > givens);
  }
}
