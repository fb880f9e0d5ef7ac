package sudokulab.io.read;

/** Why one record cannot be read. It ends that record, and reading goes on. */
final class Flaw extends RuntimeException {
  private final long line;
  private final String problem;

  Flaw(long line, String problem) {
    super(problem, null, false, false);
    this.line = line;
    this.problem = problem;
  }

  long line() {
    return line;
  }

  String problem() {
    return problem;
  }
}
