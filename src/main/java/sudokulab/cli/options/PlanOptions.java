package sudokulab.cli.options;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.command.compare.model.Plan;

/** The options that say how backends are timed. */
public final class PlanOptions {
  @Mixin LimitOptions limits;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Solve each puzzle N times, for confidence intervals and ties.")
  int repeat = 1;

  @Option(
      names = "--shuffle",
      description = "Solve a seeded symmetric form of each puzzle, a new one in each repeat.")
  boolean shuffle;

  @Option(
      names = "--sample",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Take a seeded sample of N puzzles from each file.")
  int sample;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Solves to run at once (default 1). More finish sooner, but disturb the times.")
  int threads = 1;

  @Option(
      names = "--warmup",
      paramLabel = "TIME",
      converter = TimeOrZero.class,
      description = "The longest warm-up of one backend (default 2s), or 0 for none.")
  Duration warmUp = Plan.WARM_UP;

  public Plan plan(long seed) {

    return new Plan(limits.over(Plan.LIMITS), seed, repeat, shuffle, sample, threads, warmUp);
  }

  /** A time that may be zero. */
  static final class TimeOrZero implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      return text.matches("0(ms|s)?") ? Duration.ZERO : new Converters.Time().convert(text);
    }
  }
}
