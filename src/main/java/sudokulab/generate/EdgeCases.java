package sudokulab.generate;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** The 9x9 puzzles that solvers most often get wrong, each under a comment with its verdict. */
public final class EdgeCases {
  private static final int SIZE = 9;

  private final Backend backend = new MrvBackend(Long.MAX_VALUE);
  private final Generated base;
  private final Grid givens;
  private final int[] order;

  private EdgeCases(Random random) {
    base =
        Attempt.make(Recipe.classic(SIZE), random, new Deadline(Limits.DEFAULT.time()))
            .orElseThrow();
    givens = base.puzzle().givens();
    order = RandomChoices.order(givens.cellCount(), random);
  }

  /** Returns the text of the file. */
  public static String text(long seed) {
    return new EdgeCases(RandomChoices.forAttempt(seed, 0)).text();
  }

  private String text() {
    Grid full = base.solution();
    Grid clashing = mistake(Verdict.INVALID);
    Grid ambiguous =
        Arrays.stream(order)
            .filter(cell -> givens.digit(cell) != 0)
            .mapToObj(cell -> givens.with(cell, 0))
            .findFirst()
            .orElseThrow();
    Limits all = Limits.DEFAULT.withSolutions(Limits.ALL);
    long solutions = backend.solve(Puzzle.classic(ambiguous), all).count();
    return entry("multiple: empty, with too many solutions to count", Grid.empty(SIZE))
        + entry("unique: full", full)
        + entry("unique: one cell empty", full.with(order[0], 0))
        + entry("invalid: two givens clash", clashing)
        + entry("invalid: full, but one digit is wrong", full.with(0, full.digit(1)))
        + entry("none: no two givens clash, but there is no solution", mistake(Verdict.NONE))
        + entry("multiple: " + solutions + " solutions", ambiguous);
  }

  /** Returns the puzzle with one wrong given added, such that it gets this verdict. */
  private Grid mistake(Verdict verdict) {
    return Arrays.stream(order)
        .filter(cell -> givens.digit(cell) == 0)
        .boxed()
        .flatMap(cell -> IntStream.rangeClosed(1, SIZE).mapToObj(digit -> givens.with(cell, digit)))
        .filter(changed -> solve(changed).verdict() == verdict)
        .findFirst()
        .orElseThrow();
  }

  private Result solve(Grid grid) {
    return backend.solve(Puzzle.classic(grid), Limits.DEFAULT);
  }

  private static String entry(String comment, Grid grid) {
    return "# " + comment + "\n" + grid + "\n";
  }
}
