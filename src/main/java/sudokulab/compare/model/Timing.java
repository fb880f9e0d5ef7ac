package sudokulab.compare.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.jspecify.annotations.Nullable;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * The cost of one run. Journals store it as it is.
 *
 * @param timedOut whether time ran out, so that the work would have taken longer
 * @param startUpNanos the {@link Result#startUp} of a solver that reports its own times, or null
 * @param ownNanos the time in an outside program's {@link Result#ownEffort}, or null
 * @param ownNodes likewise its nodes
 */
public record Timing(
    long buildNanos,
    long searchNanos,
    long nodes,
    boolean timedOut,
    @JsonSetter(nulls = Nulls.SET) @Nullable Long startUpNanos,
    @JsonSetter(nulls = Nulls.SET) @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Long ownNanos,
    @JsonSetter(nulls = Nulls.SET) @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Long ownNodes) {
  /** Returns a result's cost. A time-out costs the whole limit, however early it gave up. */
  public static Timing of(Result result, Limits limits) {
    Effort effort = result.effort();
    boolean timedOut =
        result.ending() == Ending.OUT_OF_TIME || result.verdict() == Verdict.UNDECIDED;
    long shortfall = timedOut ? Math.max(0, limits.time().toNanos() - effort.nanos()) : 0;
    return new Timing(
        effort.buildNanos(),
        effort.searchNanos() + shortfall,
        effort.nodes(),
        timedOut,
        reported(result.startUp().toNanos()),
        reported(result.ownEffort().nanos()),
        reported(result.ownEffort().nodes()));
  }

  private static @Nullable Long reported(long figure) {
    return figure == 0 ? null : figure;
  }

  /** Returns the time for building and searching together. */
  public long nanos() {
    return buildNanos + searchNanos;
  }
}
