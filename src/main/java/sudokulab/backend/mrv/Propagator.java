package sudokulab.backend.mrv;

/**
 * Enforces one constraint by striking candidates. It may miss some that cannot be, but once each of
 * its cells has one digit left, it must fail unless the constraint holds. Counts are exact by that.
 */
interface Propagator {
  /** Returns the cells whose changes make it run again. */
  int[] cells();

  /** Strikes candidates, of which each cell has at least one. Returns false at a dead end. */
  boolean narrow(Board board);
}
