package sudokulab.compare.stats;

import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.BackendInfo;

/**
 * How one backend did on a set of puzzles.
 *
 * @param times null if it was timed on no puzzle
 * @param par2Nanos the mean time when each puzzle without a right answer in time costs twice the
 *     limit; null if no puzzle needed a search
 * @param ratio null if it is not ranked, because it was wrong or its times leave out a puzzle
 */
public record BackendScore(
    BackendInfo backend,
    Counts counts,
    @Nullable Times times,
    @Nullable Double par2Nanos,
    @Nullable Ratio ratio) {
  /** Returns whether it takes longer to start than to solve, so that its times say little. */
  public boolean isRough() {
    Number startUp = startUpNanos();
    return startUp != null
        && times != null
        && times.mean().value() * (double) (backend.batch() ? times.puzzles() : 1)
            < startUp.doubleValue();
  }

  /** Returns whether its times are those that it reported itself. */
  public boolean timesItself() {
    return times != null && times.startUp() != null;
  }

  /** Returns whether it is a program that claims a time or nodes of its own. */
  public boolean claimsEffort() {
    return times != null && (times.ownNanos() != null || times.ownNodes() != null);
  }

  /** Returns the time for starting that its other times leave out, if it is another program. */
  public @Nullable Number startUpNanos() {
    if (times != null && times.startUp() != null) {
      return times.startUp();
    }
    return backend.startUpNanos();
  }

  /** Returns the time of one run through all puzzles. */
  public double totalNanos() {
    return times == null ? 0 : times.mean().value() * (double) times.puzzles();
  }

  /** Returns whether its times come from a single run, and so have no interval. */
  public boolean isOneRun() {
    return times != null && times.mean().interval() == null;
  }

  /**
   * Numbers of puzzles. The first four add up to all of them. The JSON report uses these names.
   *
   * @param wrong those on which evidence shows it wrong
   * @param disputed those on which its count conflicts with another, and nothing shows which is
   *     right
   * @param timedOut the undecided ones, and those on which time ran out after two solutions
   * @param firstOnly those on which it sought one solution, although the limit asked for more
   */
  public record Counts(
      long decided,
      long undecided,
      long unsupported,
      long errors,
      long wrong,
      long disputed,
      long timedOut,
      long firstOnly) {}

  /**
   * Times per puzzle, in nanoseconds.
   *
   * @param puzzles how many puzzles they cover
   * @param median null for a backend that works in batches, as are the geometric mean and the worst
   * @param buildShare the part of the time that went into building models, from 0 to 1
   * @param nodes the mean per puzzle
   * @param startUp the mean that the other times leave out, if the backend reports those itself
   * @param ownNanos the mean time that an outside program claims, where it claims one
   * @param ownNodes likewise its nodes
   */
  public record Times(
      long puzzles,
      Estimate mean,
      @Nullable Double median,
      @Nullable Double geometricMean,
      @Nullable Double worst,
      double buildShare,
      double nodes,
      @Nullable Double startUp,
      @Nullable Double ownNanos,
      @Nullable Double ownNodes) {}

  /** A backend's mean over that of the fastest. */
  public record Ratio(Estimate estimate, Kind kind) {
    /** What the ratio allows one to say. */
    public enum Kind {
      /** This is the backend with the lowest mean. */
      FASTEST,
      /** The interval includes 1. */
      TIE,
      /** It is slower by this factor. */
      SLOWER,
      /** It ran out of time somewhere, so it is slower by this factor or more. */
      AT_LEAST,
      /** The fastest ran out of time somewhere, so the factor holds only under this limit. */
      CAPPED
    }
  }
}
