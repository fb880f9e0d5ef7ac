package sudokulab.command.stress;

import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.analysis.Symmetry;
import sudokulab.backend.Backends;
import sudokulab.command.stress.GuessCounter.CellOrder;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Puzzles;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Verdict;

/**
 * Makes puzzles with one solution harder, by moving their givens. Takes the number of steps and the
 * puzzles to start from, and prints the hardest that it met.
 *
 * <p>The score is the typical cost over shuffled forms, since a solver with another order of cells
 * or digits meets, in effect, a shuffled form. Singles are the hardest to defeat, so it is theirs.
 */
final class HardPuzzleClimb {
  private record Scored(Puzzle puzzle, double score) {}

  private static final Backend SOLVER = Backends.named("mrv");
  private final Random random = new Random(0);
  private final Set<Grid> seen = new HashSet<>();
  private final PriorityQueue<Scored> open =
      new PriorityQueue<>(Comparator.comparingDouble(Scored::score).reversed());

  public static void main(String[] args) {
    HardPuzzleClimb climb = new HardPuzzleClimb();
    Stream.of(args).skip(1).map(Puzzles::parse).forEach(puzzle -> climb.offer(puzzle, 0));
    for (int step = Integer.parseInt(args[0]); step > 0; step--) {
      Scored best = climb.open.remove();
      System.out.println(best.puzzle().givens() + " " + Math.round(best.score()));
      neighbours(best.puzzle().givens())
          .forEach(next -> climb.offer(Puzzle.classic(next), best.score() / 2));
    }
  }

  /** Returns every puzzle with one solution that has a given fewer, or one moved or changed. */
  private static Stream<Grid> neighbours(Grid givens) {
    return IntStream.range(0, 81)
        .filter(cell -> givens.digit(cell) != 0)
        .mapToObj(cell -> givens.with(cell, 0))
        .flatMap(fewer -> isUnique(fewer) ? Stream.of(fewer) : withOneMore(fewer));
  }

  private static Stream<Grid> withOneMore(Grid givens) {
    return IntStream.range(0, 81 * 9)
        .filter(choice -> givens.digit(choice / 9) == 0)
        .mapToObj(choice -> givens.with(choice / 9, choice % 9 + 1))
        .filter(HardPuzzleClimb::isUnique);
  }

  private static boolean isUnique(Grid givens) {
    return SOLVER.solve(Puzzle.classic(givens), Limits.DEFAULT).verdict() == Verdict.UNIQUE;
  }

  /** Most puzzles fall far short at a first look, and are spared the second. */
  private void offer(Puzzle puzzle, double least) {
    if (seen.add(puzzle.givens())) {
      double score = typicalGuesses(puzzle, 1);
      open.add(new Scored(puzzle, score < least ? score : typicalGuesses(puzzle, 10)));
    }
  }

  private double typicalGuesses(Puzzle puzzle, int forms) {
    return Math.exp(
        Stream.generate(() -> Symmetry.random(puzzle.rules(), random).apply(puzzle))
            .limit(forms)
            .mapToDouble(
                form -> Math.log1p(GuessCounter.guesses(form, CellOrder.SINGLES, 2, 50_000)))
            .average()
            .orElseThrow());
  }
}
