package sudokulab.backend.mrv;

import sudokulab.analysis.Candidates;

/** Keeps a {@link SplitSum} by the least and the most that each of its parts can add up to. */
final class SplitSumBounds implements Propagator {
  private final int[] cells;
  private final int size;
  private final long total;
  private final SplitSum.Part[] parts;

  // By part, the set of digits with the least sum, and the set with the most.
  private final long[] lowSets;
  private final long[] highSets;

  SplitSumBounds(SplitSum split, int size) {
    this.size = size;
    cells = split.sum().cells();
    total = split.sum().total();
    parts = split.parts().toArray(new SplitSum.Part[0]);
    lowSets = new long[parts.length];
    highSets = new long[parts.length];
  }

  @Override
  public int[] cells() {
    return cells;
  }

  @Override
  public boolean narrow(Board board) {
    long roomUp = total;
    long roomDown = -total;
    for (int i = 0; i < parts.length; i++) {
      if (!findSets(i, board)) {
        return false;
      }
      long low = parts[i].weight() * sumOf(lowSets[i]);
      long high = parts[i].weight() * sumOf(highSets[i]);
      roomUp -= Math.min(low, high);
      roomDown += Math.max(low, high);
    }
    if (roomUp < 0 || roomDown < 0) {
      return false;
    }
    for (int i = 0; i < parts.length; i++) {
      boolean adds = parts[i].weight() > 0;
      narrowPart(board, i, adds ? roomUp : roomDown, adds ? roomDown : roomUp);
    }
    return true;
  }

  /**
   * A digit outside the low set must replace a smaller one, which uses up at least the gap between
   * the two. The same holds for the high set, with the order of the digits reversed.
   */
  private void narrowPart(Board board, int part, long roomUp, long roomDown) {
    int weight = Math.abs(parts[part].weight());
    long kept =
        raised(lowSets[part], roomUp, weight)
            & Long.reverse(raised(Long.reverse(highSets[part]), roomDown, weight));
    for (int cell : parts[part].cells()) {
      board.keepOnly(cell, kept);
    }
  }

  /** Gives each cell in turn the first free digit from its lowest up, and from its highest down. */
  private boolean findSets(int part, Board board) {
    long offered = 0;
    for (int cell : parts[part].cells()) {
      offered |= board.digits(cell);
    }
    long low = 0;
    long high = 0;
    for (int cell : parts[part].cells()) {
      long digits = board.digits(cell);
      low |= Long.lowestOneBit(offered & ~low & -Long.lowestOneBit(digits));
      high |= Long.highestOneBit(offered & ~high & (2 * Long.highestOneBit(digits) - 1));
    }
    lowSets[part] = low;
    highSets[part] = high;
    return Long.bitCount(low) + Long.bitCount(high) == 2 * parts[part].cells().length;
  }

  private static long sumOf(long digits) {
    long sum = 0;
    for (long rest = digits; rest != 0; rest &= rest - 1) {
      sum += Candidates.lowest(rest);
    }
    return sum;
  }

  /** Returns the digits to which those of a set can rise, if each step takes a weight of room. */
  private long raised(long digits, long room, int weight) {
    if (room >= (long) size * weight) {
      return -1;
    }
    long reached = digits;
    for (long used = weight; used <= room; used += weight) {
      reached |= reached << 1;
    }
    return reached;
  }
}
