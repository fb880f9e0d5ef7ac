package sudokulab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Which digits can make a killer cage's sum. */
public final class CageSums {
  private CageSums() {}

  /**
   * Returns every set of {@code count} digits from {@code allowed} that adds up to {@code sum}, or
   * nothing if there are more than {@code most}: on a large grid there can be billions.
   */
  public static Optional<long[]> sets(long allowed, int count, int sum, int most) {
    List<Long> sets = new ArrayList<>();
    if (!collect(0, allowed, count, sum, most, sets)) {
      return Optional.empty();
    }
    long[] all = sets.stream().mapToLong(Long::longValue).toArray();
    Checker.digitSets(allowed, count, sum, all);
    return Optional.of(all);
  }

  /**
   * Returns whether the sum lies between the least and the most that {@code count} digits make.
   * Nothing checks this, so only backends that share their encoding may rely on it.
   */
  public static boolean withinReach(long allowed, int count, long sum) {
    if (Long.bitCount(allowed) < count) {
      return false;
    }
    long low = allowed;
    long high = allowed;
    int least = 0;
    int greatest = 0;
    for (int i = 0; i < count; i++) {
      least += Candidates.lowest(low);
      low &= low - 1;
      greatest += Long.SIZE - Long.numberOfLeadingZeros(high);
      high ^= Long.highestOneBit(high);
    }
    return least <= sum && sum <= greatest;
  }

  private static boolean collect(
      long chosen, long allowed, int count, int sum, int most, List<Long> sets) {
    if (!withinReach(allowed, count, sum)) {
      return true;
    }
    if (count == 0) {
      sets.add(chosen);
      return sets.size() <= most;
    }
    long digit = Long.lowestOneBit(allowed);
    long rest = allowed ^ digit;
    return collect(chosen | digit, rest, count - 1, sum - Candidates.lowest(digit), most, sets)
        && collect(chosen, rest, count, sum, most, sets);
  }
}
