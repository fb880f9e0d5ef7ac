package sudokulab.backend.mrv;

/**
 * Finds counting arguments that span the grid, which puzzles of only candidates can hinge on.
 *
 * <p>Give each choice of the {@link Board} any price, and let a candidate be worth the prices of
 * its choices. A solution meets each choice once, so it is worth exactly the sum of all prices. If
 * the best candidates of all cells together are worth less, there is no solution.
 *
 * <p>Good prices come from scaling a fraction for each candidate until each choice adds up to 1
 * (Sinkhorn's method). That is floating point, but it only proposes: the argument is in integers.
 */
final class Relaxation {
  private static final int ROUNDS = 4;
  private static final int SWEEPS = 5;

  /** Raising the prices each round drives the fractions towards 0 and 1. */
  private static final double RAISE = 1.1;

  /** Prices are whole multiples of this. Each fits an int, so no sum of them overflows a long. */
  private static final double UNIT = 1e-4;

  private static final double LARGEST_EXPONENT = 200;

  private final Board board;
  private final Geometry geometry;
  private final int[] prices;
  private final double[] fractions;

  /** Starts with no prices. */
  Relaxation(Board board, Geometry geometry) {
    this(board, geometry, new int[board.choices().length], new double[board.cellCount << 6]);
  }

  private Relaxation(Board board, Geometry geometry, int[] prices, double[] fractions) {
    this.board = board;
    this.geometry = geometry;
    this.prices = prices;
    this.fractions = fractions;
  }

  /** Returns a copy of the prices, to go on from after a backtrack. */
  Relaxation copy() {
    return new Relaxation(board, geometry, prices.clone(), fractions);
  }

  /** Improves the prices, strikes what they rule out and propagates. False at a dead end. */
  boolean narrow() {
    for (int round = 0; round < ROUNDS; round++) {
      raisePrices();
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int choice = prices.length - 1; choice >= 0; choice--) {
          scale(choice);
        }
      }
      if (!strikeTheWorthless() || !board.propagate()) {
        return false;
      }
    }
    return true;
  }

  private void raisePrices() {
    for (int choice = 0; choice < prices.length; choice++) {
      prices[choice] = (int) (prices[choice] * RAISE);
    }
    for (int cell = 0; cell < board.cellCount; cell++) {
      for (long rest = board.digits(cell); rest != 0; rest &= rest - 1) {
        double exponent = UNIT * worth(cell, rest);
        fractions[board.member(cell, rest)] =
            StrictMath.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
      }
    }
  }

  private void scale(int choice) {
    double sum = 0;
    for (long rest = board.choices()[choice]; rest != 0; rest &= rest - 1) {
      sum += fractions[board.member(choice, rest)];
    }
    double factor = 1 / sum;
    for (long rest = board.choices()[choice]; rest != 0; rest &= rest - 1) {
      fractions[board.member(choice, rest)] *= factor;
    }
    prices[choice] += (int) Math.rint(StrictMath.log(factor) / UNIT);
  }

  /** A candidate goes if it is further below its cell's best than the whole grid can afford. */
  private boolean strikeTheWorthless() {
    long[] best = new long[board.cellCount];
    long slack = 0;
    for (int cell = 0; cell < best.length; cell++) {
      best[cell] = Long.MIN_VALUE;
      for (long rest = board.digits(cell); rest != 0; rest &= rest - 1) {
        best[cell] = Math.max(best[cell], worth(cell, rest));
      }
      slack += best[cell];
    }
    for (int price : prices) {
      slack -= price;
    }
    for (int cell = 0; cell < best.length && slack >= 0; cell++) {
      for (long rest = board.digits(cell); rest != 0; rest &= rest - 1) {
        if (best[cell] - worth(cell, rest) > slack) {
          board.keepOnly(cell, ~Long.lowestOneBit(rest));
        }
      }
    }
    return slack >= 0;
  }

  /** Returns the worth of the lowest of some digits in a cell. */
  private long worth(int cell, long digits) {
    long worth = prices[cell];
    for (int house : geometry.housesOf[cell]) {
      worth += prices[board.choiceOf(house, Long.numberOfTrailingZeros(digits))];
    }
    return worth;
  }

  /**
   * Returns the candidate whose fraction is most in doubt for its choice's size, or -1 if solved.
   */
  int bestGuess() {
    int best = -1;
    double bestScore = 0;
    for (int choice = 0; choice < prices.length; choice++) {
      int count = Long.bitCount(board.choices()[choice]);
      for (long rest = board.choices()[choice]; count > 1 && rest != 0; rest &= rest - 1) {
        int candidate = board.member(choice, rest);
        double score = fractions[candidate] * (1 - fractions[candidate]) / count;
        if (best < 0 || score > bestScore) {
          best = candidate;
          bestScore = score;
        }
      }
    }
    return best;
  }
}
