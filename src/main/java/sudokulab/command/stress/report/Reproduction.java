package sudokulab.command.stress.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.command.stress.Counterexample;
import sudokulab.command.stress.Counterexample.Shrinking;
import sudokulab.command.stress.StressResult;
import sudokulab.io.Shell;
import sudokulab.io.read.Puzzles;

/**
 * Writes the command that shows a fault again.
 *
 * @param solver gives the words up to and including those that name a solver and its limits
 * @param puzzles the words that chose the whole run's puzzles
 */
public record Reproduction(Function<NamedBackend, List<String>> solver, List<String> puzzles) {
  /** A fault that needs the puzzles before it is reproduced by the whole run. */
  String of(StressResult result, Counterexample example) {
    List<String> which =
        example.shrinking() == Shrinking.NOT_REPEATED
            ? puzzles
            : List.of(Puzzles.toText(example.failure().puzzle()));
    return Stream.concat(solver.apply(result.solver()).stream(), which.stream())
        .map(Shell::quote)
        .collect(Collectors.joining(" "));
  }
}
