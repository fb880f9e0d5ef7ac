package sudokulab.bands;

/**
 * {@link Deductions#lockTriads} worked out in advance for all 512 sets of triads. One puzzle at a
 * time, a look-up is the faster way; across vector lanes it is not possible.
 */
final class TriadTable {
  /** Multiplying by this lays the three rows' triads side by side, in bits 18 to 26. */
  private static final int INTERLEAVE = 1 | 1 << 9 | 1 << 18;

  private static final int[] KEPT = new int[512];

  static {
    for (int set = 0; set < KEPT.length; set++) {
      int cells = 0;
      for (int triad = 0; triad < 9; triad++) {
        cells |= ((set >>> triad & 1) * 0b111) << Bands.bitOf(3 * triad);
      }
      KEPT[index(cells)] = Deductions.lockTriads(cells);
    }
  }

  private TriadTable() {}

  static int lockTriads(int cells) {
    return cells & KEPT[index(cells)];
  }

  private static int index(int cells) {
    return (Deductions.triadsOf(cells) * INTERLEAVE) >>> 18 & 511;
  }
}
