package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SatParameters;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import sudokulab.encoding.Candidates;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Lists a puzzle's solutions, each once, in bounded memory.
 *
 * <p>The engine keeps a clause for each solution that it has listed, so a long run grows and slows
 * without end. A run is therefore stopped after {@link #PER_RUN} new solutions, and the puzzle is
 * split into parts by the digit in one cell. Puzzles with fewer solutions take a single run.
 */
final class Enumeration {
  private static final int PER_RUN = 1000;

  private final Function<Puzzle, Encoding> encoder;
  private final SatParameters parameters;
  private final Tally tally;
  private boolean wantsMore = true;
  private boolean split;
  private long branches;

  Enumeration(Function<Puzzle, Encoding> encoder, SatParameters parameters, Tally tally) {
    this.encoder = encoder;
    this.parameters = parameters;
    this.tally = tally;
  }

  Result run(Puzzle puzzle) {
    boolean exhausted = exhaust(puzzle, new HashSet<>());
    return tally.finish(exhausted, branches);
  }

  /**
   * Returns whether all of a part's solutions were found.
   *
   * @param seen the solutions of this part that are already counted. Those of an earlier run come
   *     up again, and several workers may each find the same one.
   */
  private boolean exhaust(Puzzle part, Set<Grid> seen) {
    Encoding encoding = encoder.apply(part);
    CpModelProto model = encoding.proto();
    if (!split) {
      tally.modelBuilt();
    }
    int full = seen.size() + PER_RUN;
    EngineRun.Outcome outcome =
        EngineRun.solve(
            model,
            parameters,
            tally,
            assignment -> {
              Grid solution = encoding.decode(assignment);
              if (seen.add(solution)) {
                wantsMore = tally.found(() -> solution);
              }
              return wantsMore && seen.size() < full;
            });
    branches += outcome.branches();
    return outcome.exhausted() || (wantsMore && seen.size() >= full && exhaustParts(part, seen));
  }

  private boolean exhaustParts(Puzzle puzzle, Set<Grid> seen) {
    split = true;
    int cell = mostVaried(seen, puzzle.rules());
    for (int digit : Candidates.digits(Candidates.leftByGivens(puzzle)[cell])) {
      Puzzle part = new Puzzle(puzzle.rules(), puzzle.givens().with(cell, digit));
      Set<Grid> seenInPart = new HashSet<>(seen);
      seenInPart.removeIf(solution -> solution.digit(cell) != digit);
      if (!exhaust(part, seenInPart)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cell whose commonest digit is rarest, which splits the solutions most evenly. */
  private static int mostVaried(Set<Grid> solutions, Rules rules) {
    int[][] counts = new int[rules.cellCount()][rules.size() + 1];
    int[] commonest = new int[rules.cellCount()];
    for (Grid solution : solutions) {
      for (int cell = 0; cell < counts.length; cell++) {
        commonest[cell] = Math.max(commonest[cell], ++counts[cell][solution.digit(cell)]);
      }
    }
    return IntStream.range(0, counts.length)
        .reduce(0, (best, cell) -> commonest[cell] < commonest[best] ? cell : best);
  }
}
