package sudokulab.command.solve;

import sudokulab.io.read.Entry;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** One line per answer: the count, with a plus sign where there may be more. */
record CountLines() implements AnswerWriter {
  @Override
  public void answer(Entry.Good entry, Result result, OutputBuffer out) {
    String count = Long.toString(result.count());
    String line =
        switch (result.ending()) {
          case EXHAUSTED ->
              result.verdict() == Verdict.INVALID ? "0 " + AnswerWriter.verdict(result) : count;
          case ENOUGH -> count + "+";
          case OUT_OF_TIME -> count + "+ (time ran out)";
          case ABANDONED -> AnswerWriter.verdict(result);
        };
    out.add(line).endLine();
  }
}
