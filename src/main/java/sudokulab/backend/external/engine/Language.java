package sudokulab.backend.external.engine;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.SingleRun;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Effort;
import sudokulab.solver.Tally;

/** How a kind of engine is given a puzzle, and how it answers. */
interface Language {
  /** Returns the word for it after {@code --protocol}. */
  String protocol();

  /** Returns whether a puzzle with these rules can be stated. */
  boolean supports(Rules rules);

  /** States a puzzle. It may throw {@link CancellationException} once the tally is out of time. */
  Problem encode(Puzzle puzzle, Tally tally);

  /** Returns the language with a model that is known to be right, to try the engine with. */
  default Language standard() {
    return this;
  }

  /** One puzzle, as a file for the engine. */
  interface Problem {
    /** Returns the file as it stands. */
    SingleRun.Input file();

    /** Adds to the file that this grid is no solution. */
    void exclude(Grid grid);

    /** Returns the options that ask for so many solutions, if the language has any. */
    List<String> options(long solutions);

    /** Reads a run, or throws {@link IOException} with words that follow the program's name. */
    Answer read(SingleRun run) throws IOException;
  }

  /**
   * What one run said. With no solution and not exhausted, it was stopped or gave up.
   *
   * @param exhausted whether it says that there is no further solution
   * @param ownTime its times as it measured them itself, or null if it does not report them
   */
  record Answer(List<Grid> solutions, boolean exhausted, long nodes, @Nullable Effort ownTime) {}
}
