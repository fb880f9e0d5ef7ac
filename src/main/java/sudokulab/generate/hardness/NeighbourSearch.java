package sudokulab.generate.hardness;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Symmetry;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Result;

/**
 * Looks for very hard puzzles, best first, among the neighbours of the hardest so far. A neighbour
 * has one or two givens exchanged, and mostly another solution.
 *
 * <p>With a given taken out, a puzzle has several solutions. Any digit that just one of them has in
 * a cell makes it unique again, so one listing yields all those neighbours.
 *
 * <p>Rated by any one search, the winners are puzzles that merely mislead that search. So a puzzle
 * gets the lower of two ratings: the guesses of {@code mrv}, and {@link SearchDepth#effort}.
 */
public final class NeighbourSearch {
  /**
   * With no find in so many visits, the search is stuck, and a new start is likelier to succeed.
   */
  private static final int PATIENCE = 200;

  /** One search gives at most so many puzzles, and any two differ in at least so many cells. */
  private static final int MOST_FINDS = 20;

  private static final int DISTANCE = 6;

  private static final int MOST_SOLUTIONS = 1000;

  /** The effort for each guess of {@code mrv}, on the hardest puzzles that are known. */
  private static final int EFFORT_PER_GUESS = 6;

  private static final int FORMS = 16;

  private record Rated(Puzzle puzzle, Grid solution, int rating, int number) {}

  private final BiFunction<Puzzle, Integer, Result> lister;
  private final Random random;
  private final Set<Grid> seen = new HashSet<>();
  private final PriorityQueue<Rated> unvisited =
      new PriorityQueue<>(
          Comparator.comparingInt(Rated::rating).thenComparingInt(Rated::number).reversed());

  /** The rating of the puzzle that is being visited, up to the one that is wanted. */
  private int rating;

  /** Takes a search by {@code mrv} that finds and keeps up to so many solutions. */
  public NeighbourSearch(BiFunction<Puzzle, Integer, Result> lister, Random random) {
    this.lister = lister;
    this.random = random;
  }

  /** Returns unique puzzles with at least this rating, and their solutions. There may be none. */
  public Map<Puzzle, Grid> from(Puzzle start, Grid solution, int wanted) {
    Map<Puzzle, Grid> finds = new LinkedHashMap<>();
    unvisited.add(new Rated(start, solution, 0, 0));
    for (int idle = 0;
        idle < PATIENCE && finds.size() < MOST_FINDS && !unvisited.isEmpty();
        idle++) {
      Rated best = unvisited.remove();
      rating = Math.min(best.rating(), wanted);
      if (rating == wanted
          && finds.keySet().stream().allMatch(find -> apart(find, best.puzzle()))) {
        finds.put(best.puzzle(), best.solution());
        idle = 0;
      }
      visit(best.puzzle());
    }
    return finds;
  }

  private static boolean apart(Puzzle one, Puzzle other) {
    IntPredicate differs = cell -> one.givens().digit(cell) != other.givens().digit(cell);
    return IntStream.range(0, one.rules().cellCount()).filter(differs).count() >= DISTANCE;
  }

  private void visit(Puzzle puzzle) {
    for (int cell = 0; cell < puzzle.rules().cellCount(); cell++) {
      if (puzzle.givens().digit(cell) != 0) {
        Puzzle loose = with(puzzle, cell, 0);
        rateEachCompletion(loose);
        rateEachCompletion(exchangeOne(loose));
      }
    }
  }

  private Puzzle exchangeOne(Puzzle puzzle) {
    Puzzle fewer = with(puzzle, randomCell(puzzle.givens(), true), 0);
    int cell = randomCell(fewer.givens(), false);
    int[] digits = Candidates.digits(Candidates.leftByGivens(fewer)[cell]);
    return with(fewer, cell, digits[random.nextInt(digits.length)]);
  }

  private int randomCell(Grid givens, boolean filled) {
    int cell;
    do {
      cell = random.nextInt(givens.cellCount());
    } while ((givens.digit(cell) != 0) != filled);
    return cell;
  }

  private void rateEachCompletion(Puzzle loose) {
    Result all = lister.apply(loose, MOST_SOLUTIONS);
    if (all.count() == 1) {
      rate(loose, all.solutions().get(0));
    }
    for (int cell = 0;
        all.exhausted() && all.count() > 1 && cell < loose.rules().cellCount();
        cell++) {
      int[] counts = new int[loose.size() + 1];
      Grid[] holder = new Grid[counts.length];
      for (Grid solution : all.solutions()) {
        counts[solution.digit(cell)]++;
        holder[solution.digit(cell)] = solution;
      }
      for (int digit = 1; digit < counts.length; digit++) {
        if (counts[digit] == 1) {
          rate(with(loose, cell, digit), holder[digit]);
        }
      }
    }
  }

  /** Most neighbours are far easier, which a few forms suffice to show. */
  private void rate(Puzzle puzzle, Grid solution) {
    if (seen.add(puzzle.givens()) && guesses(puzzle, 2) >= rating * 2 / 3) {
      int effort = SearchDepth.effort(puzzle, solution, random) / EFFORT_PER_GUESS;
      unvisited.add(
          new Rated(puzzle, solution, Math.min(effort, guesses(puzzle, FORMS)), seen.size()));
    }
  }

  private int guesses(Puzzle puzzle, int forms) {
    long sum = 0;
    for (int i = 0; i < forms; i++) {
      sum +=
          lister.apply(Symmetry.random(puzzle.rules(), random).apply(puzzle), 2).effort().nodes();
    }
    return (int) (sum / forms);
  }

  private static Puzzle with(Puzzle puzzle, int cell, int digit) {
    return new Puzzle(puzzle.rules(), puzzle.givens().with(cell, digit));
  }
}
