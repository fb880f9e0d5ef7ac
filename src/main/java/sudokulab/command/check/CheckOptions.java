package sudokulab.command.check;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.io.report.Format;

/**
 * What {@code check} was asked for.
 *
 * @param alwaysAsked how many of the backends get every puzzle. Each further one gets only the
 *     puzzles that are not yet confirmed.
 * @param confirm whether each verdict needs two independent backends
 * @param time the limit for each puzzle and backend
 * @param all whether the text lists the puzzles that pass too
 * @param by the field to group the scores by, or null for the number of givens
 */
public record CheckOptions(
    List<NamedBackend> backends,
    int alwaysAsked,
    boolean confirm,
    Duration time,
    int threads,
    Format format,
    boolean all,
    @Nullable String by) {}
