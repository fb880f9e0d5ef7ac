package sudokulab.command.stress;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.io.Shell;
import sudokulab.io.read.Puzzles;

/**
 * Writes the command that shows a fault again.
 *
 * @param solver the words up to and including those that name the solver and its limits
 * @param puzzles the words that chose the whole run's puzzles
 */
public record Reproduction(List<String> solver, List<String> puzzles) {

  /** A fault that needs the puzzles before it is reproduced by the whole run. */
  String of(StressResult.Failed failed) {
    List<String> which =
        failed.shrinking() == StressResult.Shrinking.NOT_REPEATED
            ? puzzles
            : List.of(Puzzles.toText(failed.failure().puzzle()));
    return Stream.concat(solver.stream(), which.stream())
        .map(Shell::quote)
        .collect(Collectors.joining(" "));
  }
}
