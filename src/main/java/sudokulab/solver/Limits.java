package sudokulab.solver;

import java.time.Duration;

/**
 * How far a search may go.
 *
 * @param solutions how many solutions to look for; 2 proves uniqueness, {@link #ALL} counts them
 * @param time the time for one puzzle, building the model included
 * @param kept how many of the first solutions the result holds; the rest are only counted
 */
public record Limits(long solutions, Duration time, int kept) {
  /** No limit on the number of solutions. */
  public static final long ALL = Long.MAX_VALUE;

  /** Longer times would overflow a clock that counts nanoseconds, in an engine or here. */
  private static final Duration LONGEST = Duration.ofDays(10_000);

  /** Looks for two solutions for up to a minute, and keeps both. */
  public static final Limits DEFAULT = new Limits(2, Duration.ofMinutes(1), 2);

  /** Checks that each limit is positive, and cuts the time down to 10,000 days. */
  public Limits {
    if (solutions < 1 || kept < 1 || time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("limits must be positive");
    }
    time = time.compareTo(LONGEST) > 0 ? LONGEST : time;
  }

  /** Returns these limits with another number of solutions to look for. */
  public Limits withSolutions(long newSolutions) {
    return new Limits(newSolutions, time, kept);
  }

  /** Returns these limits with another time. */
  public Limits withTime(Duration newTime) {
    return new Limits(solutions, newTime, kept);
  }

  /** Returns these limits with another number of solutions to keep. */
  public Limits withKept(int newKept) {
    return new Limits(solutions, time, newKept);
  }
}
