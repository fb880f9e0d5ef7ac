package sudokulab.backend.spi;

import java.util.List;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** A backend that can be handed many puzzles exactly as they are, clashing givens included. */
public interface BatchSearch {
  /** Part of the message of a time-out in which the program had stopped working. */
  String ASLEEP = "; it was not computing, but asleep or waiting";

  /** Returns the message for a count that comes with no grid, which a result cannot hold. */
  static String countOnly(long count) {
    return "gave a count of " + count + " but showed no solution";
  }

  /** Returns the count in such a message, or 0 for any other. */
  static long countIn(String message) {
    String start = message.split(";", 2)[0];
    String digits = start.replaceAll("\\D", "");
    return digits.matches("\\d{1,18}") && start.equals(countOnly(Long.parseLong(digits)))
        ? Long.parseLong(digits)
        : 0;
  }

  /**
   * Returns the results of the first puzzles, in order: at least one, unless interrupted. It stops
   * soon after a result that is not decided, so that one failure does not wait for the others.
   */
  List<Result> searchUntilFailure(List<Puzzle> puzzles, Limits limits);
}
