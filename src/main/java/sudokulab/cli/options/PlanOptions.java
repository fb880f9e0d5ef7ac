package sudokulab.cli.options;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.model.Plan;

/** The options that say how backends are timed. */
public final class PlanOptions {
  @Mixin LimitOptions limits;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Solve each puzzle N times, and show confidence intervals.")
  int repeat = 1;

  @Option(
      names = "--shuffle",
      description =
          "Swap the rows, columns and digits of each puzzle at random before each run."
              + " The number of solutions stays the same.")
  boolean shuffle;

  @Option(
      names = "--sample",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Use N random puzzles from each file.")
  int sample;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description =
          "Number of threads (default 1). With more threads, the times are less reliable.")
  int threads = 1;

  @Option(
      names = "--warmup",
      paramLabel = "TIME",
      converter = TimeOrZero.class,
      description =
          "The longest warm-up for each backend (default 2s, or 5s with mip or a .java"
              + " model), or 0 for none.")
  @Nullable Duration warmUp;

  public Plan plan(long seed, List<NamedBackend> backends) {
    Duration longest = warmUp == null ? Plan.usualWarmUp(backends) : warmUp;
    return new Plan(limits.over(Plan.LIMITS), seed, repeat, shuffle, sample, threads, longest);
  }

  /** A time that may be zero. */
  static final class TimeOrZero implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      return text.matches("0(ms|s)?") ? Duration.ZERO : new Converters.Time().convert(text);
    }
  }
}
