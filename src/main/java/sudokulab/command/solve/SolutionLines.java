package sudokulab.command.solve;

import sudokulab.io.read.Entry;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * One line per answer: the solution, or else the verdict.
 *
 * @param listing whether every solution gets a line, which makes it plain that there are several
 */
record SolutionLines(boolean listing) implements AnswerWriter {
  @Override
  public void answer(Entry.Good entry, Result result, OutputBuffer out) {
    if (result.count() == 0 || (!listing && !result.verdict().isDecided())) {
      out.add(AnswerWriter.verdict(result));
    } else {
      out.add(result.solutions().get(0), entry.symbols());
      if (!listing && result.verdict() == Verdict.MULTIPLE) {
        out.add(" multiple");
      }
    }
    out.endLine();
  }
}
