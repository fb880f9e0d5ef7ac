package sudokulab.compare.model;

import org.jspecify.annotations.Nullable;

/** The puzzles of a comparison, in order. */
@FunctionalInterface
public interface Tasks {
  /** Returns the next task, or null at the end and from then on. */
  @Nullable Task next();

  /** Returns roughly how many tasks there are in all, or -1 if that is unknown. */
  default long expected() {
    return -1;
  }
}
