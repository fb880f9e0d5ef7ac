package sudokulab.command.stress;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import sudokulab.analysis.Symmetry;
import sudokulab.command.stress.CappedSolver.Pick;
import sudokulab.command.stress.CappedSolver.Singles;
import sudokulab.command.stress.GuessCounter.CellOrder;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Puzzles;
import sudokulab.solver.Limits;

/** Picks the rungs of hard.txt among the shuffled forms of what {@link HardPuzzleClimb} printed. */
final class HardPuzzleLadder {
  /** The least guesses of each rung: row by row, fewest candidates, and singles. */
  private static final int[][] RUNGS = {
    {15_000, 350, 90},
    {30_000, 600, 150},
    {70_000, 950, 300},
    {150_000, 1_500, 550},
    {300_000, 3_000, 900},
    {600_000, 5_000, 1_400},
    {1_200_000, 8_000, 2_200},
    {2_400_000, 13_000, 3_400},
    {3_700_000, 20_000, 5_200}
  };

  /** A solver that the higher rungs miss, and that the first must defeat as well. */
  private static final CappedSolver MISSED =
      new CappedSolver(Pick.BACKWARDS, Singles.NAKED, false, 300_000);

  private HardPuzzleLadder() {}

  public static void main(String[] args) {
    List<Puzzle> pool = Stream.of(args).map(Puzzles::parse).toList();
    Random random = new Random(0);
    for (int[] least : RUNGS) {
      boolean first = least[0] == RUNGS[0][0];
      Stream.generate(() -> pool.get(random.nextInt(pool.size())))
          .map(puzzle -> Symmetry.random(puzzle.rules(), random).apply(puzzle))
          .filter(form -> costsAbout(form, CellOrder.SINGLES, least[2]))
          .filter(form -> costsAbout(form, CellOrder.FEWEST_CANDIDATES, least[1]))
          .filter(form -> costsAbout(form, CellOrder.ROW_BY_ROW, least[0]))
          .filter(form -> !first || MISSED.solve(form, Limits.DEFAULT).count() == 0)
          .findFirst()
          .ifPresent(form -> System.out.println(form.givens()));
    }
  }

  private static boolean costsAbout(Puzzle puzzle, CellOrder order, int least) {
    long guesses = GuessCounter.guesses(puzzle, order, 1, least * 3L / 2);
    return guesses >= least && guesses <= least * 3L / 2;
  }
}
