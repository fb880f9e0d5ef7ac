package sudokulab.command.stress;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.Samples;
import sudokulab.analysis.Symmetry;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.command.stress.GuessCounter.CellOrder;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.solver.Limits;

/** Makes the resource hard.txt by hill climbing. That file's header has the command. */
final class HardPuzzleClimb {
  private static final int PUZZLES = 16;
  private static final int STEPS = 15_000;
  private static final int FEWEST_GIVENS = 20;

  private HardPuzzleClimb() {}

  public static void main(String[] args) {
    System.out.println("# Hill-climbed against plain searches. After mvn test-compile, made by:");
    System.out.println(
        "# java -cp target/classes:target/test-classes " + HardPuzzleClimb.class.getName());
    IntStream.iterate(0, seed -> seed + 1)
        .mapToObj(seed -> climb(new Random(seed)))
        .filter(HardPuzzleClimb::isHardForAll)
        .filter(HardPuzzleClimb::isNeverHopeless)
        .limit(PUZZLES)
        .forEach(puzzle -> System.out.println(puzzle.givens()));
  }

  /** Singles are the hardest to defeat, so the climb is against them. It may step down a little. */
  private static Puzzle climb(Random random) {
    Puzzle current = Puzzle.classic(Samples.thinned(Samples.solution(9, random), 0.32, random));
    long score = 0;
    for (int step = 0; step < STEPS && score < Hardness.HARD; step++) {
      Puzzle next = Puzzle.classic(neighbour(current.givens(), random));
      if (next.givens().filledCount() < FEWEST_GIVENS || Verifier.clash(next).isPresent()) {
        continue;
      }
      long nextScore = Hardness.of(next, CellOrder.SINGLES);
      if (nextScore >= score * (1 + 0.03 * Math.log(random.nextDouble()))
          && isSolvable(next)
          && Hardness.isFair(next)) {
        current = next;
        score = nextScore;
      }
    }
    return current;
  }

  /** Removes, changes, moves or adds a given, once or twice. */
  private static Grid neighbour(Grid grid, Random random) {
    int[] givens = IntStream.range(0, 81).filter(cell -> grid.digit(cell) != 0).toArray();
    Grid next = grid;
    for (int moves = 1 + random.nextInt(2); moves > 0; moves--) {
      int given = givens[random.nextInt(givens.length)];
      int digit = 1 + random.nextInt(9);
      next =
          switch (random.nextInt(4)) {
            case 0 -> next.with(given, 0);
            case 1 -> next.with(given, digit);
            case 2 -> next.with(given, 0).with(random.nextInt(81), digit);
            default -> next.with(random.nextInt(81), digit);
          };
    }
    return next;
  }

  private static boolean isSolvable(Puzzle puzzle) {
    return new MrvBackend(20_000).solve(puzzle, Limits.DEFAULT.withSolutions(1)).count() > 0;
  }

  private static boolean isHardForAll(Puzzle puzzle) {
    return Arrays.stream(CellOrder.values())
        .allMatch(order -> Hardness.of(puzzle, order) >= Hardness.HARD);
  }

  /** A good solver that breaks ties in its own way meets, in effect, a shuffled form. */
  private static boolean isNeverHopeless(Puzzle puzzle) {
    Random random = new Random(0);
    return Stream.generate(() -> Symmetry.random(puzzle.rules(), random).apply(puzzle))
        .limit(100)
        .allMatch(
            shuffled -> GuessCounter.guesses(shuffled, CellOrder.SINGLES, 2, 30_000) <= 30_000);
  }
}
