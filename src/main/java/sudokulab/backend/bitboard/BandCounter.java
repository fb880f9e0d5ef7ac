package sudokulab.backend.bitboard;

import static sudokulab.backend.bitboard.Bands.ALL;
import static sudokulab.backend.bitboard.Bands.NAKED;
import static sudokulab.backend.bitboard.Bands.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import sudokulab.grid.Grid;

/**
 * Counts the solutions of a classic 9x9 without visiting each. It fills one band after another. The
 * later bands see only which digits an earlier one has in each column, and not their order, so many
 * branches leave the same problem, and a {@link CountCache} answers all but the first.
 *
 * <p>It serves one thread, and any number of puzzles in turn.
 */
public final class BandCounter {
  private static final int GUESSES_PER_REPORT = 1024;

  /** A count is shared out no higher in the tree than this, so that there are many pieces. */
  private static final int SHARED_DEPTH = 6;

  private final int[][] positions = new int[82][WORDS];
  private final TwoBandCounter rest;
  private final int part;
  private final int parts;

  private List<Grid> solutions = List.of();
  private LongPredicate goesOn = count -> true;
  private BandOrder order = new BandOrder(0, 1, 2, false);
  private int kept;
  private long guesses;

  /** Makes a counter of one part of the solutions. */
  public BandCounter(CountCache cache, int part, int parts) {
    this.rest = new TwoBandCounter(cache, this::mayGuess);
    this.part = part;
    this.parts = parts;
  }

  /**
   * Counts, and returns whether it got to the end.
   *
   * @param kept how many of the solutions to write out
   * @param goesOn is told the count now and then, and may stop it
   */
  public boolean run(Grid givens, int kept, LongPredicate goesOn) {
    this.kept = kept;
    this.goesOn = goesOn;
    solutions = new ArrayList<>(2);
    rest.count = 0;
    guesses = 0;
    order = BandOrder.of(givens);
    Bands.load(order.turn(givens), positions[0]);
    Propagation.placeNakedCells(positions[0]);
    return !Propagation.settle(positions[0], Propagation.EVERY_WORD) || visit(0);
  }

  /** Returns the solutions counted by the last run. */
  public long count() {
    return rest.count;
  }

  /** Returns the guesses of the last run. */
  public long guesses() {
    return guesses;
  }

  /** Returns the first solutions of the last run. */
  public List<Grid> solutions() {
    return solutions;
  }

  private boolean mayGuess() {
    return ++guesses % GUESSES_PER_REPORT != 0 || goesOn.test(rest.count);
  }

  private boolean visit(int depth) {
    int[] position = positions[depth];
    if (position[NAKED + order.first()] != ALL) {
      return branch(depth, order.first());
    }
    if (solutions.size() < kept || (parts > 1 && depth < SHARED_DEPTH)) {
      int band = position[NAKED + order.second()] != ALL ? order.second() : order.third();
      if (position[NAKED + band] != ALL) {
        return branch(depth, band);
      }
      if (solutions.size() < kept) {
        solutions.add(order.turn(Bands.solution(position)));
      }
    }
    // Equal problems go to the same part, so two threads never work on the same one.
    int hash = rest.load(position, order.second(), order.third());
    return (hash & 0xfff) % parts != part || rest.countLoaded();
  }

  /** Tries each candidate of one cell of a band. */
  private boolean branch(int depth, int band) {
    if (!mayGuess()) {
      return false;
    }
    int[] position = positions[depth];
    int[] next = positions[depth + 1];
    int bit = Guesses.cellIn(position, band);
    for (int words = Band.digitsIn(position, band, 1 << bit) << band;
        words != 0;
        words &= words - 1) {
      int word = Integer.numberOfTrailingZeros(words);
      System.arraycopy(position, 0, next, 0, WORDS);
      next[word] &= Guesses.mask(bit);
      if (Propagation.settle(next, 1 << word) && !visit(depth + 1)) {
        return false;
      }
    }
    return true;
  }
}
