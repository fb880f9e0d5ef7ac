package sudokulab.explain;

import java.util.Arrays;
import java.util.Optional;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.explain.technique.ClassicHouses;
import sudokulab.explain.technique.Words;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.read.Entry;
import sudokulab.run.Runner;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** What {@code explain} has to say about one puzzle: an explanation, or why there is none. */
public record Lesson(Entry.Good entry, Result result, Optional<Explanation> explanation) {
  /** Explains a puzzle, once a search has shown that it has exactly one solution. */
  public static Lesson of(Entry.Good entry) {
    Puzzle puzzle = entry.puzzle();
    Result result =
        puzzle.rules().equals(ClassicHouses.RULES)
            ? Runner.solve(new MrvBackend(Long.MAX_VALUE), puzzle, Limits.DEFAULT)
            : Result.unsupported("explain takes classic 9x9 puzzles, not " + puzzle.rules());
    return result.verdict() == Verdict.UNIQUE
        ? new Lesson(entry, result, Optional.of(new Explanation(puzzle.givens(), entry.symbols())))
        : new Lesson(entry, result, Optional.empty());
  }

  /** Returns why the puzzle cannot be explained, if it cannot. */
  public Optional<String> problem() {
    return Optional.ofNullable(
        switch (result.verdict()) {
          case UNIQUE -> null;
          case INVALID -> "the givens clash: " + clash();
          case NONE -> "the puzzle has no solution, though no two givens clash; check the givens";
          case MULTIPLE ->
              "the puzzle has several solutions, so logic alone cannot solve it: " + ambiguity();
          case UNSUPPORTED, ERROR -> result.message();
          case SOLVED, UNDECIDED -> "the puzzle could not be checked in time";
        });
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
