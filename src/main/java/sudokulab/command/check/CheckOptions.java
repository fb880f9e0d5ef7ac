package sudokulab.command.check;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.io.console.Output;
import sudokulab.io.write.RowWriter;

/**
 * What {@code check} was asked for.
 *
 * @param time the limit for each puzzle and backend
 * @param all whether the text lists the puzzles that pass too
 * @param by the field to group the scores by, or null for the number of givens
 */
public record CheckOptions(
    List<NamedBackend> backends,
    Duration time,
    int threads,
    Format format,
    boolean all,
    @Nullable String by) {
  /** The values of {@code --format}. */
  public enum Format {
    TEXT,
    CSV,
    JSON,
    HTML,
    MARKDOWN
  }

  CheckWriter writer(Output out, BooleanSupplier singlePuzzle) {
    return switch (format) {
      case TEXT ->
          new CheckText(all, () -> out.isTerminal() && singlePuzzle.getAsBoolean(), out.colour());
      case CSV -> new CheckRows(RowWriter.csv());
      case JSON -> new CheckRows(RowWriter.json());
      case HTML, MARKDOWN -> new CheckDocument(format == Format.HTML);
    };
  }
}
