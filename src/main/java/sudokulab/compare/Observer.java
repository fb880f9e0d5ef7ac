package sudokulab.compare;

import sudokulab.compare.model.Trial;
import sudokulab.solver.Result;

/** Follows a comparison as it goes. Its methods may be called from any thread. */
public interface Observer {
  /** Takes what the backend at a position found, as soon as it has, and before it is judged. */
  default void result(int backend, Result result) {}

  /** Takes each trial, one at a time and in input order. */
  default void trial(Trial trial) {}

  /** Learns how many puzzles are done, out of an estimate that is negative if unknown. */
  default void progress(long done, long expected) {}

  /** Takes one line for the user, such as what is wrong with a record of the input. */
  default void note(String message) {}
}
