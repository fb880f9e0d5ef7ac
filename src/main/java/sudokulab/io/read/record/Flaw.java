package sudokulab.io.read.record;

import java.util.function.Supplier;

/** Why one record cannot be read. It ends that record, and reading goes on. */
public final class Flaw extends RuntimeException {
  public final long line;

  /** Makes a flaw whose problem has a %s for each value, if there are any. */
  @SuppressWarnings("AnnotateFormatMethod")
  public Flaw(long line, String problem, Object... values) {
    super(values.length == 0 ? problem : problem.formatted(values), null, false, false);
    this.line = line;
  }

  public static void when(boolean found, long line, String problem, Object... values) {
    if (found) {
      throw new Flaw(line, problem, values);
    }
  }

  /** Makes something that checks its own arguments, and gives its complaint a line and a prefix. */
  public static <T> T at(long line, String prefix, Supplier<T> making) {
    try {
      return making.get();
    } catch (IllegalArgumentException e) {
      throw new Flaw(line, prefix + e.getMessage());
    }
  }

  public String problem() {
    return String.valueOf(getMessage());
  }
}
