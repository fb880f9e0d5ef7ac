package sudokulab.backend.ladder;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import sudokulab.analysis.Candidates;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/**
 * Maintains arc consistency with AC-3. Each cell keeps a domain, and a digit stays in it only while
 * every peer can still take some other digit. When a domain shrinks, the arcs into it are revised.
 *
 * <p>For not-equals, a digit loses its support only when the peer is down to that very digit. So
 * this finds exactly the naked singles, and makes the same guesses as {@code mrv:textbook}.
 */
final class Ac3 extends FewestCandidates {
  private record Change(int cell, long oldDomain) {}

  private final long[] domains;
  private final Deque<Change> changes = new ArrayDeque<>();

  /** For each filled cell, the number of changes made before it was filled. */
  private final int[] changesBefore;

  /** The cells whose incoming arcs wait to be revised. */
  private final Deque<Integer> queue = new ArrayDeque<>();

  private final BitSet queued = new BitSet();

  Ac3(Puzzle puzzle, Tracer tracer) {
    super(puzzle, tracer);
    domains = new long[digits.length];
    Arrays.fill(domains, Candidates.all(size));
    changesBefore = new int[digits.length];
  }

  @Override
  long candidates(int cell) {
    return domains[cell];
  }

  @Override
  boolean deduce() {
    while (!queue.isEmpty()) {
      int cell = queue.remove();
      queued.clear(cell);
      for (int peer : links.peers(cell)) {
        if (!revise(peer, cell)) {
          tracer.contradiction(peer);
          queue.clear();
          queued.clear();
          return false;
        }
      }
    }
    return true;
  }

  /** Removes the digits of a cell that have no support in another. Returns whether any is left. */
  private boolean revise(int cell, int other) {
    long unsupported = Long.bitCount(domains[other]) == 1 ? domains[other] : 0;
    if ((domains[cell] & unsupported) != 0) {
      narrow(cell, domains[cell] ^ unsupported);
      if (Long.bitCount(domains[cell]) == 1) {
        placeNakedSingle(cell, domains[cell]);
      }
    }
    return domains[cell] != 0;
  }

  private void narrow(int cell, long domain) {
    changes.push(new Change(cell, domains[cell]));
    domains[cell] = domain;
    if (!queued.get(cell)) {
      queued.set(cell);
      queue.add(cell);
    }
  }

  @Override
  void place(int cell, int digit) {
    super.place(cell, digit);
    changesBefore[cell] = changes.size();
    narrow(cell, Candidates.only(digit));
  }

  @Override
  void erase(int cell) {
    while (changes.size() > changesBefore[cell]) {
      Change change = changes.pop();
      domains[change.cell()] = change.oldDomain();
    }
    super.erase(cell);
  }
}
