package sudokulab.command.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.io.Origin;
import sudokulab.io.read.Entry;
import sudokulab.solver.Verdict;

/** All that {@code check} has to say about one record. */
sealed interface CheckResult {
  Origin origin();

  /** Returns all that is amiss, on one line. */
  String message();

  /** A puzzle that could not be read. It still used up its answer. */
  record Unreadable(Origin origin, String message) implements CheckResult {}

  /**
   * A puzzle that was examined.
   *
   * @param answerOrigin where its answer stands, if it has one
   */
  record Checked(
      Entry.Good entry, @Nullable Origin answerOrigin, MarkedAnswer marked, PuzzleVerdict decision)
      implements CheckResult {
    @Override
    public Origin origin() {
      return entry.origin();
    }

    /** Returns a solution, which is the answer if that is right. */
    @Nullable Grid solution() {
      return decision.solutions().isEmpty() ? null : decision.solutions().get(0);
    }

    /** Returns a different solution, if there is one. */
    @Nullable Grid secondSolution() {
      return decision.solutions().size() < 2 ? null : decision.solutions().get(1);
    }

    @Override
    public String message() {
      List<String> problems = problems();
      if (marked.mark() == Mark.UNREADABLE) {
        problems.add(0, "unreadable answer: " + marked.reason());
      }
      return entry.noted(String.join("; ", problems));
    }

    @Nullable String text(@Nullable Grid grid) {
      return grid == null ? null : marked.symbols().line(grid);
    }

    /** Returns a sentence for each thing that is amiss. */
    List<String> problems() {
      List<String> problems = new ArrayList<>();
      if (marked.mark().isWrong()) {
        problems.add("wrong answer" + place() + ": " + marked.reason());
      } else if (marked.mark() == Mark.MISSING) {
        problems.add("no answer" + place() + ": " + marked.reason());
      }
      if (decision.verdict() == Verdict.MULTIPLE) {
        problems.add("not unique" + why());
      } else if (decision.isUnsolvable()) {
        problems.add("no solution" + why());
      }
      decision.faults().forEach(fault -> problems.add("a backend is wrong: " + fault));
      String doubt =
          decision.verdict().isDecided() ? "not confirmed" : decision.verdict().toString();
      decision.failures().forEach(failure -> problems.add(doubt + ": " + failure));
      return problems;
    }

    private String place() {
      return answerOrigin == null || answerOrigin.equals(origin()) ? "" : " at " + answerOrigin;
    }

    private String why() {
      Optional<Violation> clash = Verifier.clash(marked.puzzle());
      return clash.map(found -> ": " + found.message(marked.symbols()::symbol)).orElse("")
          + entry.hint(decision.verdict()).map(hint -> "; " + hint).orElse("");
    }
  }
}
