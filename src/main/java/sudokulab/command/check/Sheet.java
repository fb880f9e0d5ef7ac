package sudokulab.command.check;

import java.util.List;

/** A way of writing findings. It is used from several threads at once. */
sealed interface Sheet permits TextSheet, RowSheet {
  /** Returns what comes before the first finding. */
  String header();

  /** Returns the text of some findings; {@code first} tells whether they open the run. */
  String rows(List<Finding> findings, boolean first);

  /** Returns what ends the output, or "" if the summary must go elsewhere. */
  String footer(Summary summary, String sentence, boolean complete);
}
