package sudokulab.backend.mrv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sudokulab.constraint.primitive.Sum;

/**
 * Derives long sums by adding others. Two diagonals side by side may each reach a high total with
 * ease, but not both, since they share the high digits of the same boxes. Only their sum shows
 * that.
 *
 * <p>A sum is <em>tight</em> if its total is far from that of a random grid, for its variance. Two
 * sums are added if the result is tighter than both together. That happens only where their cells
 * make larger {@link SplitSum parts}.
 */
final class AddedSums {
  private static final int FEWEST_CELLS = 5;

  /** Every pair is tried, so only this many of the tightest sums take part. */
  private static final int MOST_SUMS = 16;

  /** Far below the range of an int, so that no addition overflows. */
  private static final int LARGEST_TOTAL = 1 << 20;

  private static final double LEAST_GAIN = 0.04;

  /** A sum, and the two that it was added from, if any. */
  private record Term(Sum sum, double tightness, List<Term> sources) {
    double gain() {
      return tightness - sources.get(0).tightness - sources.get(1).tightness;
    }
  }

  private final Geometry geometry;
  private final Runnable timeCheck;

  /** The sums that are not yet part of another. */
  private final List<Term> free = new ArrayList<>();

  /** The additions of two free sums that would gain something. */
  private final List<Term> offers = new ArrayList<>();

  private AddedSums(Geometry geometry, Runnable timeCheck) {
    this.geometry = geometry;
    this.timeCheck = timeCheck;
  }

  /** Makes the best addition again and again, and returns the results that are left at the end. */
  static List<Sum> derive(List<Sum> sums, Geometry geometry, Runnable timeCheck) {
    AddedSums added = new AddedSums(geometry, timeCheck);
    sums.stream()
        .filter(sum -> sum.cells().length >= FEWEST_CELLS)
        .filter(sum -> Math.abs((long) sum.total()) < LARGEST_TOTAL)
        .map(sum -> added.term(sum, List.of()))
        .sorted(Comparator.comparingDouble(term -> -term.tightness))
        .limit(MOST_SUMS)
        .forEachOrdered(added::offer);
    while (!added.offers.isEmpty()) {
      Term best = Collections.max(added.offers, Comparator.comparingDouble(Term::gain));
      added.free.removeAll(best.sources);
      added.offers.removeIf(other -> !Collections.disjoint(other.sources, best.sources));
      added.offer(best);
    }
    return added.free.stream().filter(term -> !term.sources.isEmpty()).map(Term::sum).toList();
  }

  private void offer(Term term) {
    for (Term other : free) {
      Term both = term(add(other.sum, term.sum), List.of(other, term));
      if (both.gain() > LEAST_GAIN) {
        offers.add(both);
      }
    }
    free.add(term);
  }

  /** The tightness is the square of what statistics calls the z-score. */
  private Term term(Sum sum, List<Term> sources) {
    timeCheck.run();
    double meanDigit = (geometry.size + 1) / 2.0;
    double offset = sum.total() - meanDigit * Arrays.stream(sum.weights()).sum();
    double variance = meanDigit / 6 * Math.max(1, (double) SplitSum.of(sum, geometry).variance());
    return new Term(sum, offset * offset / variance, sources);
  }

  private Sum add(Sum first, Sum second) {
    int[] weightOf = new int[geometry.size * geometry.size];
    for (Sum sum : List.of(first, second)) {
      for (int i = 0; i < sum.cells().length; i++) {
        weightOf[sum.cells()[i]] += sum.weights()[i];
      }
    }
    int[] cells = IntStream.range(0, weightOf.length).filter(cell -> weightOf[cell] != 0).toArray();
    int[] weights = Arrays.stream(cells).map(cell -> weightOf[cell]).toArray();
    return new Sum(cells, weights, first.total() + second.total());
  }
}
