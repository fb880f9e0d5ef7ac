package sudokulab.command.solve;

import sudokulab.io.console.Output;
import sudokulab.io.write.RowWriter;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;

/**
 * What {@code solve} or {@code count} was asked for.
 *
 * @param threads how many puzzles to work on at once
 */
public record Request(Task task, Format format, Backend backend, Limits limits, int threads) {
  /** What an answer consists of. */
  public enum Task {
    SOLVE,
    LIST,
    COUNT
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

  Style style(Output out, boolean singlePuzzle) {
    Style lines = task == Task.COUNT ? new CountLines() : new SolutionLines(task == Task.LIST);
    return switch (format) {
      case TEXT ->
          singlePuzzle && out.isTerminal() && task != Task.LIST ? new Drawn(out.colour()) : lines;
      case LINE -> lines;
      case GRID -> new Drawn(out.colour());
      case CSV -> new AnswerRows(RowWriter.csv());
      case JSON -> new AnswerRows(RowWriter.json());
    };
  }
}
