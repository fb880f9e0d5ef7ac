package sudokulab.solver;

/**
 * What one solve cost.
 *
 * @param buildNanos time spent building the model
 * @param searchNanos time spent searching
 * @param nodes the size of the search, in the backend's own unit
 */
public record Effort(long buildNanos, long searchNanos, long nodes) {
  /** The effort where no search ran. */
  public static final Effort NONE = new Effort(0, 0, 0);

  /** Returns the time for building and searching together. */
  public long nanos() {
    return buildNanos + searchNanos;
  }
}
