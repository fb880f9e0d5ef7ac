package sudokulab.command.check;

import java.util.List;

/** A way of writing results. */
sealed interface CheckWriter permits CheckText, CheckRows, CheckDocument {
  /** Returns what comes before the first result. */
  default String header() {
    return "";
  }

  /**
   * Returns the text of some results, on any thread; {@code first} tells whether they open the run.
   */
  default String rows(List<CheckResult> results, boolean first) {
    return "";
  }

  /** Takes each result in the order of the input. */
  default void see(CheckResult result) {}

  /** Returns what ends the output, or "" if the summary must go elsewhere. */
  String footer(CheckTotals totals, String sentence, boolean complete);
}
