package sudokulab.backend.bitboard;

/** Two of the {@link Deductions}, worked out in advance. A look-up is the faster way. */
final class Tables {
  /** Multiplying by this lays the three rows' triads side by side, in bits 18 to 26. */
  private static final int INTERLEAVE = 1 | 1 << 9 | 1 << 18;

  private static final int[] KEPT = new int[512];
  private static final int[] POINTED = new int[512];

  static {
    for (int set = 0; set < 512; set++) {
      int cells = 0;
      for (int triad = 0; triad < 9; triad++) {
        cells |= ((set >>> triad & 1) * 0b111) << Bands.bitOf(3 * triad);
      }
      KEPT[index(cells)] = Deductions.lockTriads(cells);
      int left = Deductions.lockColumns(Deductions.columns(set, Bands.ALL, Bands.ALL));
      POINTED[set] = Bands.ALL ^ Deductions.inColumns(Bands.ALL, left, 1);
    }
  }

  private Tables() {}

  /** See {@link Deductions#lockTriads}. */
  static int lockTriads(int cells) {
    return cells & KEPT[index(cells)];
  }

  /** Returns the cells that the digit loses in other bands, because a box has it in one column. */
  static int pointedAt(int cells) {
    return POINTED[Deductions.columnsOf(cells)];
  }

  private static int index(int cells) {
    return (Deductions.triadsOf(cells) * INTERLEAVE) >>> 18 & 511;
  }
}
