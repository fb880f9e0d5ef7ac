package sudokulab.command.solve;

import java.util.Set;
import sudokulab.io.console.Output;
import sudokulab.io.write.RowWriter;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;

/**
 * What {@code solve} or {@code count} was asked for.
 *
 * @param threads how many puzzles to work on at once
 */
public record SolveRequest(
    Task task, Format format, Backend backend, Limits limits, int threads, Set<Extra> extras) {
  /** What an answer consists of. */
  public enum Task {
    SOLVE,
    LIST,
    COUNT
  }

  /** What a setter may ask beyond the verdict. */
  public enum Extra {
    TRUE_CANDIDATES,
    WHY
  }

  /** The values of {@code --format}. */
  public enum Format {
    /** A grid for one puzzle on a terminal, and otherwise lines. */
    TEXT,
    LINE,
    GRID,
    CSV,
    JSON
  }

  AnswerWriter writer(Output out, boolean singlePuzzle) {
    boolean shown = singlePuzzle && out.isTerminal() && task != Task.LIST;
    return switch (format) {
      case TEXT -> new AnswerText(task, shown, out.colour());
      case LINE, GRID -> new AnswerText(task, format == Format.GRID, out.colour());
      case CSV -> new AnswerRows(RowWriter.csv(), extras.contains(Extra.TRUE_CANDIDATES));
      case JSON -> new AnswerRows(RowWriter.json(), extras.contains(Extra.TRUE_CANDIDATES));
    };
  }
}
