package sudokulab.compare.model;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.worker.Jvm;
import sudokulab.io.Figures;
import sudokulab.solver.Limits;

/**
 * How the backends are compared.
 *
 * @param repeat how many runs each backend gets on each puzzle
 * @param shuffle whether each run is on a seeded symmetric form of the puzzle
 * @param sample how many puzzles are drawn from each file, or 0 for all of them
 * @param threads how many solves run at once
 * @param warmUp the most time spent on warming up one backend
 */
public record Plan(
    Limits limits,
    long seed,
    int repeat,
    boolean shuffle,
    int sample,
    int threads,
    Duration warmUp) {
  /** The most runs of one puzzle, all of which are held in memory until it is judged. */
  public static final int MOST_REPEATS = 1000;

  /** Enough for the JIT compiler to do most of its work on the largest engine. */
  private static final Duration WARM_UP = Duration.ofSeconds(2);

  /** Two JVMs share no compiled code, so both must be nearly finished to be on equal terms. */
  private static final Duration WARM_UP_WITH_WORKERS = Duration.ofSeconds(5);

  /** The judge can prove a count wrong only from the solutions that are kept. */
  public static final Limits LIMITS = new Limits(2, Duration.ofSeconds(10), 16);

  /** Checks the number of repeats. */
  public Plan {
    if (repeat < 1 || repeat > MOST_REPEATS) {
      throw new IllegalArgumentException(
          "--repeat must be from 1 to " + MOST_REPEATS + ", not " + repeat);
    }
  }

  /** Returns the plan of one run on every puzzle, on one thread. */
  public static Plan of(Limits limits, List<NamedBackend> backends) {
    return new Plan(limits, 0, 1, false, 0, 1, usualWarmUp(backends));
  }

  /** Returns the plan as the options of a command. */
  public List<String> options() {
    return Stream.of(
            "--limit " + limits.solutions(),
            "--timeout " + Figures.typed(limits.time()),
            "--seed " + seed,
            repeat > 1 ? "--repeat " + repeat : "",
            shuffle ? "--shuffle" : "",
            sample > 0 ? "--sample " + sample : "",
            "--threads " + threads,
            "--warmup " + Figures.typed(warmUp))
        .filter(option -> !option.isEmpty())
        .toList();
  }

  /** Returns the longest warm-up of one backend, unless the user chooses another. */
  public static Duration usualWarmUp(List<NamedBackend> backends) {
    return backends.stream().anyMatch(each -> each.backend() instanceof Jvm)
        ? WARM_UP_WITH_WORKERS
        : WARM_UP;
  }
}
