package sudokulab.run;

import java.util.List;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * How well the verdict on a puzzle is supported. This is the one place that says "confirmed".
 *
 * @param uniquenessUnconfirmed whether it is confirmed, but only one backend sought a second
 *     solution
 */
public record Support(Agreement agreement, boolean uniquenessUnconfirmed) {
  /** The support when a backend is wrong. */
  public static final Support DISAGREED = new Support(Agreement.DISAGREED, false);

  /** The support when no backend is wrong, but nothing confirms the verdict. */
  public static final Support UNCONFIRMED = new Support(Agreement.UNCONFIRMED, false);

  /** Weighs results of which none is wrong. Givens that clash need no witness. */
  static Support of(List<Result> results, boolean clash) {
    if (results.size() < 2 && !clash) {
      return UNCONFIRMED;
    }
    long decided = results.stream().filter(result -> result.verdict().isDecided()).count();
    long firstOnly = results.stream().filter(result -> result.verdict() == Verdict.SOLVED).count();
    return clash || decided >= 2
        ? new Support(Agreement.CONFIRMED, firstOnly > 0 && decided - firstOnly == 1)
        : UNCONFIRMED;
  }

  /** Adds another run. One disagreement condemns the puzzle; else one confirmation is proof. */
  public Support and(Support other) {
    if (agreement == Agreement.DISAGREED || other.agreement == Agreement.UNCONFIRMED) {
      return this;
    }
    if (other.agreement == Agreement.DISAGREED || agreement == Agreement.UNCONFIRMED) {
      return other;
    }
    return new Support(agreement, uniquenessUnconfirmed && other.uniquenessUnconfirmed);
  }
}
