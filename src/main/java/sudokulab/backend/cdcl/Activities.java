package sudokulab.backend.cdcl;

import java.util.Arrays;

/**
 * Chooses the guesses. A candidate's <em>activity</em> grows each time it takes part in a conflict,
 * and recent conflicts count most. So the search stays in the part of the grid that is hard.
 */
final class Activities {
  /** Every house affects every other, so old conflicts stay relevant: forget them slowly. */
  private static final float DECAY = 0.995f;

  /** Until a few conflicts are known, this leaves the choice to the sizes of the groups. */
  private static final float START = 10;

  private static final float RESCALE_AT = 1e20f;

  private final Trail trail;
  private final GroupPropagator groups;
  private final float[] activities;
  private float step = 1;

  Activities(int candidateCount, Trail trail, GroupPropagator groups) {
    this.trail = trail;
    this.groups = groups;
    activities = new float[candidateCount];
    Arrays.fill(activities, START);
  }

  void raise(int candidate) {
    activities[candidate] += step;
  }

  /** Makes later conflicts count more. That ages all activities, without visiting them. */
  void decay() {
    step /= DECAY;
    if (step > RESCALE_AT) {
      for (int candidate = 0; candidate < activities.length; candidate++) {
        activities[candidate] = (activities[candidate] + 1) / RESCALE_AT;
      }
      step /= RESCALE_AT;
    }
  }

  /**
   * Returns the open candidate with the most activity for the size of its smallest group, or -1 if
   * none is open. A scan is faster here than a heap, since one guess settles hundreds of
   * candidates.
   */
  int bestGuess() {
    int best = groups.inSmallestGroup();
    if (best < 0) {
      return -1;
    }
    // No candidate has a smaller divisor than this one, so most can be skipped by their activity.
    float leastDivisor = divisor(best);
    float toBeat = activities[best];
    for (int candidate = 0; candidate < activities.length; candidate++) {
      if (activities[candidate] > toBeat && trail.isOpen(Literal.placed(candidate))) {
        float score = activities[candidate] * (leastDivisor / divisor(candidate));
        if (score > toBeat) {
          best = candidate;
          toBeat = score;
        }
      }
    }
    return best;
  }

  private float divisor(int candidate) {
    int rivals = groups.fewestLeftAround(candidate) - 1;
    return (float) (rivals * rivals);
  }
}
