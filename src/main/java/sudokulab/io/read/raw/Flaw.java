package sudokulab.io.read.raw;

import java.util.Locale;

/** Why one record cannot be read. It ends that record, and reading goes on. */
public final class Flaw extends RuntimeException {
  private final long line;

  public Flaw(long line, String problem) {
    super(problem, null, false, false);
    this.line = line;
  }

  /** Makes a flaw whose problem has a %s for each value. */
  public Flaw(long line, String pattern, Object... values) {
    this(line, String.format(Locale.ROOT, pattern, values));
  }

  public long line() {
    return line;
  }

  public String problem() {
    return String.valueOf(getMessage());
  }
}
