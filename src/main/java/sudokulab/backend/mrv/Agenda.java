package sudokulab.backend.mrv;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The propagators that have a cell that changed since they last ran. The first in the list goes
 * first.
 */
final class Agenda {
  private final Model model;
  private final long[] pending;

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
    for (int word = 0; word < pending.length; word++) {
      long set = pending[word];
      if (set != 0) {
        pending[word] = set & (set - 1);
        return model.propagators[64 * word + Long.numberOfTrailingZeros(set)];
      }
    }
    return null;
  }

  void clear() {
    Arrays.fill(pending, 0);
  }
}
