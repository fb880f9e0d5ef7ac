package sudokulab.backend.local;

import java.util.Arrays;
import sudokulab.backend.cover.Groups;

/**
 * Estimates how likely each candidate is to be in a solution. The true probabilities add up to 1 in
 * each group. So it scales the groups in turn until they all nearly do (Sinkhorn's method).
 */
final class Probabilities {
  private static final int ROUNDS = 30;

  /** Keeps a probability above 0, so that no candidate is ruled out. */
  private static final double LEAST = 1e-4;

  private Probabilities() {}

  /** Returns a probability for each candidate. */
  static double[] estimate(Groups groups) {
    double[] probabilities = new double[groups.candidateCount()];
    double[] boosts = new double[probabilities.length];
    Arrays.fill(probabilities, 1);
    Arrays.fill(boosts, 1);
    for (int round = 0; round < ROUNDS; round++) {
      if (round > 0) {
        sharpen(probabilities, boosts);
      }
      for (int group = 0; group < groups.groupCount(); group++) {
        scaleToOne(groups, group, probabilities);
      }
    }
    return probabilities;
  }

  private static void scaleToOne(Groups groups, int group, double[] probabilities) {
    double sum = 0;
    for (int place = 0; place < groups.size(group); place++) {
      sum += probabilities[groups.member(group, place)];
    }
    for (int place = 0; place < groups.size(group); place++) {
      probabilities[groups.member(group, place)] /= sum;
    }
  }

  /**
   * Scaling alone gives estimates that are too even. So a candidate with probability p is boosted
   * by about 1 / (1 - p)^2. The boost moves only half way in each round, or it would oscillate.
   */
  private static void sharpen(double[] probabilities, double[] boosts) {
    for (int candidate = 0; candidate < boosts.length; candidate++) {
      // A little over 1, so that the boost of a certain candidate stays finite.
      double doubt = 1.02 - probabilities[candidate];
      double boost = (boosts[candidate] + 1 / (doubt * doubt)) / 2;
      probabilities[candidate] =
          Math.max(LEAST, probabilities[candidate] * boost / boosts[candidate]);
      boosts[candidate] = boost;
    }
  }
}
