package sudokulab.backend.mrv;

import java.util.Arrays;

/**
 * Remembers which choices led to dead ends, recent ones most. Plain MRV knows only how few members
 * a choice has; dividing that by its weight keeps the search on the part of a large grid that is in
 * trouble, instead of refuting that part again under every guess made elsewhere.
 */
final class ConflictWeights {
  private static final double HEAD_START = 300;
  private static final double SINGLES_SHARE = 300;
  private static final double RESCALE_AT = 1e100;

  private final double[] weights;
  private final double growth;

  /** How much more a dead end in a propagator counts than an empty choice. */
  private final double propagatorShare;

  private double step = 1;

  ConflictWeights(int choiceCount, boolean isSteered) {
    growth = isSteered ? 1.0002 : 1.001;
    propagatorShare = isSteered ? 8 : 1;
    weights = new double[choiceCount];
    Arrays.fill(weights, 1);
  }

  /** Before any dead end is known, the cells of short constraints are the best to guess in. */
  void favour(int[] cells) {
    for (int cell : cells) {
      weights[cell] += HEAD_START / (cells.length * cells.length);
    }
  }

  void add(int choice) {
    add(choice, 1);
  }

  void add(Propagator failed) {
    for (int cell : failed.cells()) {
      add(cell, propagatorShare);
    }
  }

  /**
   * Shares some weight among the choices that became singles on the way to a dead end. A propagator
   * can blame only cells. This also finds the digits that are short of places in a house.
   */
  void addSingles(int[] singles, int count) {
    for (int i = 0; i < count; i++) {
      weights[singles[i]] += SINGLES_SHARE * step / count;
    }
  }

  /** Making each new conflict heavier ages the old ones without visiting them. */
  private void add(int choice, double share) {
    weights[choice] += share * step;
    step *= growth;
    if (step > RESCALE_AT) {
      Arrays.setAll(weights, i -> Math.max(weights[i] / step, 1 / RESCALE_AT));
      step = 1;
    }
  }

  /** Returns the open choice with the fewest members for its weight, or -1 if none is open. */
  int bestChoice(long[] choices) {
    int best = -1;
    double bestWeight = 0;
    int bestCount = 1;
    for (int choice = 0; choice < choices.length; choice++) {
      int count = Long.bitCount(choices[choice]);
      if (count > 1 && weights[choice] * bestCount > bestWeight * count) {
        best = choice;
        bestWeight = weights[choice];
        bestCount = count;
      }
    }
    return best;
  }
}
