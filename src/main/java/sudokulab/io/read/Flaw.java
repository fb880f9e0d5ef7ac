package sudokulab.io.read;

import java.util.Locale;

/** Why one record cannot be read. It ends that record, and reading goes on. */
final class Flaw extends RuntimeException {
  private final long line;
  private final String problem;

  Flaw(long line, String problem) {
    super(problem, null, false, false);
    this.line = line;
    this.problem = problem;
  }

  /** Makes a flaw whose problem has a %s for each value. */
  Flaw(long line, String pattern, Object... values) {
    this(line, String.format(Locale.ROOT, pattern, values));
  }

  long line() {
    return line;
  }

  String problem() {
    return problem;
  }
}
