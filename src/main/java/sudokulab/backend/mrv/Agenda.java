package sudokulab.backend.mrv;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The propagators that have a cell that changed since they last ran. The tuned search goes round
 * them, so that each meets its share of the dead ends; the others always take the first.
 */
final class Agenda {
  private final Model model;
  private final long[] pending;

  /** Where to look for the next one. */
  private int from;

  Agenda(Model model) {
    this.model = model;
    pending = new long[(model.propagators.length + 63) / 64];
    for (int i = 0; i < model.propagators.length; i++) {
      pending[i >> 6] |= 1L << i;
    }
  }

  void touch(int cell) {
    for (int word = 0; word < pending.length; word++) {
      pending[word] |= model.watchers[cell * pending.length + word];
    }
  }

  /** Takes the next propagator off the agenda, or returns null if there is none. */
  @Nullable Propagator next() {
    int next = firstFrom(from);
    next = next < 0 ? firstFrom(0) : next;
    if (next < 0) {
      return null;
    }
    pending[next >> 6] ^= 1L << next;
    from = model.isSteered ? next + 1 : 0;
    return model.propagators[next];
  }

  private int firstFrom(int start) {
    for (int word = start >> 6; word < pending.length; word++) {
      long set = pending[word] & (word == start >> 6 ? -1L << start : -1);
      if (set != 0) {
        return 64 * word + Long.numberOfTrailingZeros(set);
      }
    }
    return -1;
  }

  void clear() {
    Arrays.fill(pending, 0);
    from = 0;
  }
}
