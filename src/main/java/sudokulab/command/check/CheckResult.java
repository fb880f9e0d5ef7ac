package sudokulab.command.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.io.Origin;
import sudokulab.io.answers.Submission;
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
   * @param submission its answer and reference as they were read
   * @param marked its answer
   */
  record Checked(
      Entry.Good entry,
      Submission submission,
      MarkedAnswer marked,
      MarkedAnswer reference,
      PuzzleVerdict decision)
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

    Origin answerOrigin() {
      return submission.answer() == null ? origin() : submission.answer().origin();
    }

    boolean hasWrongReference() {
      return reference.mark().isWrong() || reference.mark() == Mark.UNREADABLE;
    }

    /** Returns whether the answer is valid, though scoring by exact match would call it wrong. */
    boolean isUnlikeReference() {
      return marked.mark() == Mark.RIGHT
          && (hasWrongReference()
              || (reference.mark() == Mark.RIGHT
                  && !Objects.equals(marked.grid(), reference.grid())));
    }

    /**
     * Returns how many empty cells the answer fills as the solution does: of several, the
     * reference.
     */
    int rightCells() {
      Grid answer = marked.grid();
      Grid solution = reference.solution() == null ? solution() : reference.solution();
      if (answer == null || solution == null || answer.size() != solution.size()) {
        return 0;
      }
      int right = 0;
      for (int cell = 0; cell < answer.cellCount(); cell++) {
        right +=
            marked.puzzle().givens().digit(cell) == 0 && answer.digit(cell) == solution.digit(cell)
                ? 1
                : 0;
      }
      return right;
    }

    /**
     * Returns the offending cells of a wrong grid, and those that differ from the only solution.
     */
    List<Integer> wrongCells() {
      Grid answer = Objects.requireNonNull(marked.grid());
      Grid solution = decision.verdict() == Verdict.UNIQUE ? solution() : null;
      return IntStream.range(0, answer.cellCount())
          .filter(
              cell ->
                  marked.cells().contains(cell)
                      || (solution != null && solution.digit(cell) != answer.digit(cell)))
          .boxed()
          .toList();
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
      if (hasWrongReference()) {
        problems.add("wrong reference: " + reference.reason());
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
      return answerOrigin().equals(origin()) ? "" : " at " + answerOrigin();
    }

    private String why() {
      Optional<Violation> clash = Verifier.clash(marked.puzzle());
      return clash.map(found -> ": " + found.message(marked.symbols()::symbol)).orElse("")
          + entry.hint(decision.verdict()).map(hint -> "; " + hint).orElse("");
    }
  }
}
