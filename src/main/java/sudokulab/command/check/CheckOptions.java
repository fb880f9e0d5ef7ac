package sudokulab.command.check;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.io.report.Format;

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
    @Nullable String by) {}
