package sudokulab.command.compare.stats;

import java.util.List;
import java.util.Map;
import sudokulab.solver.Verdict;

/**
 * The figures for one set of puzzles: a file, or all files together.
 *
 * @param independent confirmed puzzles that backends of two families decided
 * @param oneEngine confirmed puzzles whose verdict rests on one family
 * @param uniquenessUnconfirmed confirmed puzzles on which only one backend sought a second solution
 * @param countUnconfirmed puzzles whose count only one backend finished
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
    Map<Verdict, Long> verdicts,
    long solutions,
    List<BackendScore> scores) {
  /** Returns the number of puzzles. */
  public long puzzles() {
    return confirmed + unconfirmed + disagreed;
  }
}
