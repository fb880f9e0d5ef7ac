package sudokulab.backend.simd;

import static sudokulab.bands.Bands.ALL;
import static sudokulab.bands.Bands.NAKED;
import static sudokulab.bands.Bands.WORDS;
import static sudokulab.bands.Deductions.aloneInRow;
import static sudokulab.bands.Deductions.inColumns;
import static sudokulab.bands.Deductions.stackColumns;
import static sudokulab.bands.Deductions.withinBand;

import java.util.Arrays;
import sudokulab.bands.Guesses;

/**
 * Many positions side by side: {@code words[w][lane]} is word w of one puzzle. A sweep is that of
 * {@link sudokulab.bands.BandSearch}, cut into loops over the lanes that HotSpot vectorises.
 */
final class Lanes {
  private final int[][] words;
  private final int[][] taken;
  private final int[][] crowded;
  private final int[] status;

  Lanes(int capacity) {
    // With its header, each array then fills whole cache lines, so that all are aligned alike.
    int length = (capacity + 15) / 16 * 16 + 12;
    words = new int[WORDS][length];
    taken = new int[3][length];
    crowded = new int[3][length];
    status = new int[length];
  }

  /** Sweeps the first {@code count} lanes once. */
  void sweep(int count) {
    Arrays.fill(status, 0, count, 0);
    for (int word = 0; word < NAKED; word += 3) {
      narrowBands(word, count);
      narrowStacks(word, count);
    }
    for (int band = 0; band < 3; band++) {
      countCandidates(band, count);
    }
  }

  private void narrowBands(int word, int count) {
    int[] top = words[word];
    int[] middle = words[word + 1];
    int[] bottom = words[word + 2];
    int[] taken0 = taken[0];
    int[] taken1 = taken[1];
    int[] taken2 = taken[2];
    int[] naked0 = words[NAKED];
    int[] naked1 = words[NAKED + 1];
    int[] naked2 = words[NAKED + 2];
    for (int lane = 0; lane < count; lane++) {
      top[lane] = withinBand(top[lane], taken0[lane], naked0[lane]);
      middle[lane] = withinBand(middle[lane], taken1[lane], naked1[lane]);
      bottom[lane] = withinBand(bottom[lane], taken2[lane], naked2[lane]);
    }
  }

  private void narrowStacks(int word, int count) {
    int[] top = words[word];
    int[] middle = words[word + 1];
    int[] bottom = words[word + 2];
    int[] taken0 = taken[0];
    int[] taken1 = taken[1];
    int[] taken2 = taken[2];
    int[] outcome = status;
    for (int lane = 0; lane < count; lane++) {
      int a = top[lane];
      int b = middle[lane];
      int c = bottom[lane];
      int columns = stackColumns(a, b, c);
      a = inColumns(a, columns, 0);
      b = inColumns(b, columns, 1);
      c = inColumns(c, columns, 2);
      top[lane] = a;
      middle[lane] = b;
      bottom[lane] = c;
      taken0[lane] |= aloneInRow(a);
      taken1[lane] |= aloneInRow(b);
      taken2[lane] |= aloneInRow(c);
      outcome[lane] |= ~-columns & Integer.MIN_VALUE;
    }
  }

  private void countCandidates(int band, int count) {
    int[] w0 = words[band],
        w1 = words[3 + band],
        w2 = words[6 + band],
        w3 = words[9 + band],
        w4 = words[12 + band],
        w5 = words[15 + band],
        w6 = words[18 + band],
        w7 = words[21 + band],
        w8 = words[24 + band];
    int[] naked = words[NAKED + band], tk = taken[band], cr = crowded[band], outcome = status;
    for (int lane = 0; lane < count; lane++) {
      int t = tk[lane], once = w8[lane], twice = 0, thrice = 0, x;
      x = w7[lane] & ~(t & once);
      w7[lane] = x;
      thrice |= twice & x;
      twice |= once & x;
      once |= x;
      x = w6[lane] & ~(t & once);
      w6[lane] = x;
      thrice |= twice & x;
      twice |= once & x;
      once |= x;
      x = w5[lane] & ~(t & once);
      w5[lane] = x;
      thrice |= twice & x;
      twice |= once & x;
      once |= x;
      x = w4[lane] & ~(t & once);
      w4[lane] = x;
      thrice |= twice & x;
      twice |= once & x;
      once |= x;
      x = w3[lane] & ~(t & once);
      w3[lane] = x;
      thrice |= twice & x;
      twice |= once & x;
      once |= x;
      x = w2[lane] & ~(t & once);
      w2[lane] = x;
      thrice |= twice & x;
      twice |= once & x;
      once |= x;
      x = w1[lane] & ~(t & once);
      w1[lane] = x;
      thrice |= twice & x;
      twice |= once & x;
      once |= x;
      x = w0[lane] & ~(t & once);
      w0[lane] = x;
      thrice |= twice & x;
      twice |= once & x;
      once |= x;
      outcome[lane] |= (ALL ^ twice ^ naked[lane]) | (once - ALL);
      naked[lane] = ALL ^ twice;
      cr[lane] = thrice;
      tk[lane] = 0;
    }
  }

  /** Returns how the last sweep left a lane: negative if dead, 0 if stalled, else progressing. */
  int status(int lane) {
    return status[lane];
  }

  boolean isSolved(int lane) {
    return (words[NAKED][lane] & words[NAKED + 1][lane] & words[NAKED + 2][lane]) == ALL;
  }

  void save(int lane, int[] positions, int at) {
    for (int word = 0; word < WORDS; word++) {
      positions[at + word] = words[word][lane];
    }
  }

  void restore(int lane, int[] positions, int at) {
    for (int word = 0; word < WORDS; word++) {
      words[word][lane] = positions[at + word];
    }
  }

  /** Makes a guess in a lane, and saves the position to come back to. */
  void guess(int lane, int[] stack, int at) {
    save(lane, stack, at);
    int guess = Guesses.split(stack, at, crowded[0][lane], crowded[1][lane], crowded[2][lane]);
    words[Guesses.word(guess)][lane] &= Guesses.mask(guess);
  }
}
