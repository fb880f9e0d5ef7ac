package sudokulab.backend.sat;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.encoding.Cnf;
import sudokulab.backend.spi.Enumerator;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Runs Sat4j on a puzzle's clauses.
 *
 * @param proof takes the lines of a proof
 */
record SatBackend(BiFunction<Puzzle, Runnable, Cnf> encoder, @Nullable Consumer<String> proof)
    implements Backend {
  @Override
  public boolean supports(Rules rules) {
    return true;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return Enumerator.search(
        puzzle, tally, part -> new SatRun(encoder.apply(part, new TimeCheck(tally)), tally, proof));
  }
}
