package sudokulab.compare.stats;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import sudokulab.solver.Verdict;

/**
 * The figures for one set of puzzles: a file, or all files together.
 *
 * @param independent confirmed puzzles that two independent backends decided
 * @param oneEngine confirmed puzzles whose verdict rests on one engine or encoding
 * @param uniquenessUnconfirmed confirmed puzzles on which only one backend sought a second solution
 * @param countUnconfirmed puzzles whose count only one backend finished
 * @param countUnfinished puzzles with several solutions, whose count no backend finished in time
 * @param verdicts how many puzzles ended in each verdict, disagreements apart
 * @param solutions the sum of the counts of those puzzles
 */
public record SetScore(
    long confirmed,
    long unconfirmed,
    long disagreed,
    long independent,
    long oneEngine,
    long uniquenessUnconfirmed,
    long countUnconfirmed,
    long countUnfinished,
    Map<Verdict, Long> verdicts,
    long solutions,
    List<BackendScore> scores) {
  /** Under this much time in all, one stall of the machine can skew a mean. */
  public static final double STALL_NANOS = 10e6;

  /** Over fewer puzzles, a quick backend's one run shows mostly how cold its caches were. */
  private static final int FEW = 10;

  /** Returns the number of puzzles. */
  public long puzzles() {
    return confirmed + unconfirmed + disagreed;
  }

  /** Returns the backends that have a ratio, from the fastest on. */
  public List<BackendScore> ranking() {
    return scores.stream()
        .filter(each -> each.ratio() != null)
        .sorted(Comparator.comparingDouble(BackendScore::totalNanos))
        .toList();
  }

  /** Returns whether the fastest time is too uncertain for any ratio to it to be shown. */
  public boolean ratiosAreNoise() {
    return ranking().stream()
        .limit(1)
        .anyMatch(
            fastest ->
                fastest.isRough()
                    || (puzzles() < FEW
                        && fastest.isOneRun()
                        && fastest.totalNanos() < STALL_NANOS));
  }
}
