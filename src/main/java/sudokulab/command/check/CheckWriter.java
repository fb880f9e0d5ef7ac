package sudokulab.command.check;

import java.util.List;

/** A way of writing results. It is used from several threads at once. */
sealed interface CheckWriter permits CheckText, CheckRows {
  /** Returns what comes before the first result. */
  String header();

  /** Returns the text of some results; {@code first} tells whether they open the run. */
  String rows(List<CheckResult> results, boolean first);

  /** Returns what ends the output, or "" if the summary must go elsewhere. */
  String footer(CheckTotals totals, String sentence, boolean complete);
}
