package sudokulab.command.check;

import java.time.Duration;
import java.util.List;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.io.console.Output;
import sudokulab.io.write.RowWriter;

/**
 * What {@code check} was asked for.
 *
 * @param time the limit for each puzzle and backend
 * @param all whether the text lists the puzzles that pass too
 */
public record CheckOptions(
    List<NamedBackend> backends, Duration time, int threads, Format format, boolean all) {
  /** The values of {@code --format}. */
  public enum Format {
    TEXT,
    CSV,
    JSON
  }

  CheckWriter writer(Output out, boolean singlePuzzle) {
    return switch (format) {
      case TEXT -> new CheckText(all, singlePuzzle && out.isTerminal(), out.colour());
      case CSV -> new CheckRows(RowWriter.csv());
      case JSON -> new CheckRows(RowWriter.json());
    };
  }
}
