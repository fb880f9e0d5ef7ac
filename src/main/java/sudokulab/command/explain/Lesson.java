package sudokulab.command.explain;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.command.explain.technique.ClassicHouses;
import sudokulab.command.explain.technique.Words;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.read.Entry;
import sudokulab.run.Runner;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** What {@code explain} has to say about one puzzle: an explanation, or why there is none. */
public final class Lesson {
  private final Entry.Good entry;
  private final Result result;
  private final @Nullable Explanation explanation;

  /** Explains a puzzle, once a search has shown that it has exactly one solution. */
  public Lesson(Entry.Good entry) {
    this.entry = entry;
    Puzzle puzzle = entry.puzzle();
    result =
        puzzle.rules().equals(ClassicHouses.RULES)
            ? Runner.solve(new MrvBackend(Long.MAX_VALUE), puzzle, Limits.DEFAULT)
            : Result.unsupported("explain takes classic 9x9 puzzles, not " + puzzle.rules());
    explanation =
        result.verdict() == Verdict.UNIQUE
            ? new Explanation(puzzle.givens(), entry.symbols())
            : null;
  }

  /** Returns why the puzzle cannot be explained, if it cannot. */
  public Optional<String> problem() {
    return Optional.ofNullable(
        switch (result.verdict()) {
          case UNIQUE -> null;
          case INVALID -> "the givens clash: " + clash();
          case NONE -> "the puzzle has no solution, though no two givens clash; check the givens";
          case MULTIPLE ->
              "the puzzle has several solutions, so logic cannot finish it: " + ambiguity();
          case UNSUPPORTED, ERROR -> result.message();
          case SOLVED, UNDECIDED -> "the puzzle could not be checked in time";
        });
  }

  Entry.Good entry() {
    return entry;
  }

  Verdict verdict() {
    return result.verdict();
  }

  Optional<Explanation> explanation() {
    return Optional.ofNullable(explanation);
  }

  private String clash() {
    return Verifier.clash(entry.puzzle()).orElseThrow().message(entry.symbols()::symbol);
  }

  private String ambiguity() {
    Grid first = result.solutions().get(0);
    Grid second = result.solutions().get(1);
    int cell = Arrays.mismatch(first.digits(), second.digits());
    Words words = new Words(entry.symbols());
    return words.cell(cell)
        + (" can be " + words.digit(Math.min(first.digit(cell), second.digit(cell))))
        + (" or " + words.digit(Math.max(first.digit(cell), second.digit(cell))));
  }
}
