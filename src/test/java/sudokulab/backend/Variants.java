package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import sudokulab.RandomConstraints;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** Variant puzzles whose solutions are known without any encoding of their rules. */
public final class Variants {
  private Variants() {}

  /** Returns a mix of rules, with givens enough that the houses alone leave few solutions. */
  public static Puzzle small(Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> RandomConstraints.puzzle(4, 0.1, random);
      case 1 -> RandomConstraints.puzzle(6, 0.35, random);
      default -> RandomConstraints.puzzle(9, 0.5, random);
    };
  }

  /** Returns the solutions of the houses alone, from dlx, that the verifier accepts. */
  public static List<Grid> solutions(Puzzle puzzle) {
    Rules houses = puzzle.rules().withCages(List.of()).withConstraints(List.of());
    Limits limits = Limits.DEFAULT.withSolutions(Limits.ALL).withKept(Integer.MAX_VALUE);
    Result all = Backends.named("dlx").solve(new Puzzle(houses, puzzle.givens()), limits);
    assertThat(all.exhausted()).isTrue();
    return all.solutions().stream().filter(grid -> Verifier.check(puzzle, grid).isEmpty()).toList();
  }
}
