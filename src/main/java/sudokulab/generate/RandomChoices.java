package sudokulab.generate;

import java.util.Random;

/** Random choices. All come from {@link Random}, whose numbers are the same on every JDK. */
final class RandomChoices {
  private RandomChoices() {}

  /** Returns the generator for one attempt, which owes nothing to the attempts before it. */
  static Random forAttempt(long seed, long attempt) {
    return new Random(mix(mix(seed) + attempt));
  }

  /** Returns the numbers below {@code count} in random order. */
  static int[] order(int count, Random random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  /** Scrambles bits as SplitMix64 does. Unmixed, neighbouring seeds start out alike. */
  static long mix(long value) {
    long bits = value + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
