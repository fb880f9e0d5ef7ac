package sudokulab.command.solve;

import java.util.List;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.io.Paragraph;
import sudokulab.io.read.Entry;
import sudokulab.io.write.CandidateText;
import sudokulab.io.write.Drawing;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** An answer as one line, or drawn as a grid with its verdict in a sentence. */
record AnswerText(SolveRequest.Task task, boolean drawn, boolean colour) implements AnswerWriter {
  @Override
  public String separator() {
    return drawn ? "\n" : "";
  }

  @Override
  public void answer(Entry.Good entry, Result result, OutputBuffer out) {
    // In a listing every solution gets a line, which makes it plain that there are several.
    boolean listing = task == SolveRequest.Task.LIST;
    if (drawn) {
      Puzzle puzzle = entry.puzzle();
      Grid grid = result.count() == 0 ? puzzle.givens() : result.solutions().get(0);
      List<Integer> marked = Verifier.clash(puzzle).map(Violation::cells).orElse(List.of());
      out.add(Drawing.draw(puzzle, grid, entry.symbols(), marked, colour)).add(sentence(result));
    } else if (task == SolveRequest.Task.COUNT) {
      out.add(count(result));
    } else if (result.count() == 0 || (!listing && !result.verdict().isDecided())) {
      out.add(AnswerWriter.verdict(result));
    } else {
      out.add(result.solutions().get(0), entry.symbols());
      if (!listing && result.verdict() == Verdict.MULTIPLE) {
        out.add(" multiple");
      }
    }
    out.endLine();
  }

  @Override
  public void answer(Entry.Good entry, Result result, long[] candidates, OutputBuffer out) {
    if (result.verdict() == Verdict.UNIQUE) {
      answer(entry, result, out);
    } else if (drawn) {
      out.add(CandidateText.grid(entry.puzzle().rules(), candidates, entry.symbols()));
      out.add(result.verdict() + ": each digit shown is in at least one solution").endLine();
    } else {
      out.add(CandidateText.line(candidates, entry.symbols())).endLine();
    }
  }

  /** A plus sign says that there may be more. */
  private static String count(Result result) {
    String count = Long.toString(result.count());
    return switch (result.ending()) {
      case EXHAUSTED ->
          result.verdict() == Verdict.INVALID ? "0 " + AnswerWriter.verdict(result) : count;
      case ENOUGH -> count + "+";
      case OUT_OF_TIME ->
          count + "+ (" + (result.message().isEmpty() ? "time ran out" : result.message()) + ")";
      case ABANDONED -> AnswerWriter.verdict(result);
    };
  }

  /** Gives each part of a conflict a line of its own. */
  private static String listed(String sentence) {
    int colon = sentence.lastIndexOf(": ");
    StringBuilder text = new StringBuilder(sentence.substring(0, colon + 1)).append('\n');
    for (String part : sentence.substring(colon + 2).split("; ", -1)) {
      text.append(Paragraph.wrap("  ", part, 4));
    }
    return text.toString().stripTrailing();
  }

  private static String sentence(Result result) {
    return switch (result.verdict()) {
      case UNIQUE -> "unique: this is the only solution";
      case SOLVED -> "solved: the search did not look for a second solution";
      case NONE ->
          result.message().isEmpty()
              ? "none: no two givens clash, but there is no solution"
              : listed(AnswerWriter.verdict(result));
      case MULTIPLE ->
          "multiple: this is one of "
              + (result.exhausted() ? "" : "at least ")
              + (result.count() + " solutions");
      case UNDECIDED ->
          result.message().isEmpty()
              ? "undecided: time ran out"
                  + (result.count() == 0 ? "" : " in the search for a second solution")
              : AnswerWriter.verdict(result);
      case INVALID, UNSUPPORTED, ERROR -> AnswerWriter.verdict(result);
    };
  }
}
