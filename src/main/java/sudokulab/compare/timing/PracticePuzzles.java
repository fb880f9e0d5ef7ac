package sudokulab.compare.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import sudokulab.analysis.Symmetry;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * Makes puzzles for the warm-up that are like those to be timed, but never the same. On those very
 * puzzles the processor would learn each search's branches by heart, and a backend that remembers
 * its models would build them off the clock.
 */
final class PracticePuzzles {
  /** The cells of 2,048 forms of 9x9: enough that a batch refills its lanes, as it will later. */
  private static final int CELLS = 2048 * 81;

  private PracticePuzzles() {}

  /** Returns puzzles like the examples, with none of the timed ones among them. */
  static List<Puzzle> like(List<Puzzle> examples, Set<Puzzle> timed, Random random) {
    List<Puzzle> puzzles = new ArrayList<>();
    for (int i = 0; i < CELLS / examples.get(0).rules().cellCount(); i++) {
      Puzzle example = examples.get(random.nextInt(examples.size()));
      Puzzle form = Symmetry.random(example.rules(), random).apply(example);
      // A variant has at most eight arrangements, so it takes a change of clues to make a new one.
      Puzzle puzzle =
          example.rules().isClassic() && !timed.contains(form) ? form : changed(form, random);
      if (!timed.contains(puzzle)) {
        puzzles.add(puzzle);
      }
    }
    return puzzles;
  }

  /** Taking clues away keeps the solution, so the code that finds one is warmed too. */
  private static Puzzle changed(Puzzle puzzle, Random random) {
    Rules rules = puzzle.rules();
    List<Cage> cages = withoutOne(withoutOne(rules.cages(), random), random);
    Rules fewer = rules.withCages(cages).withConstraints(withoutOne(rules.constraints(), random));
    Grid givens = puzzle.givens();
    int cell = random.nextInt(givens.cellCount());
    if (givens.filledCount() == 0) {
      int digit = fewer.equals(rules) ? 1 + random.nextInt(givens.size()) : 0;
      return new Puzzle(fewer, givens.with(cell, digit));
    }
    while (givens.digit(cell) == 0) {
      cell = random.nextInt(givens.cellCount());
    }
    return new Puzzle(fewer, givens.with(cell, 0));
  }

  /** The last one stays, or the code for its kind would stay cold. */
  private static <T> List<T> withoutOne(List<T> clues, Random random) {
    List<T> rest = new ArrayList<>(clues);
    if (rest.size() > 1) {
      rest.remove(random.nextInt(rest.size()));
    }
    return rest;
  }
}
