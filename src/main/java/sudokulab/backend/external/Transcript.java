package sudokulab.backend.external;

import java.util.List;
import sudokulab.solver.Effort;

/**
 * What happened in one run of the program.
 *
 * @param cause how it failed, as words that follow its name, or "" if it did not
 * @param out its standard output, and then any file that it wrote for the answer
 * @param err the end of its standard error
 * @param nanos its time, start-up included
 * @param cutShort whether it was stopped, so that its output may break off anywhere
 * @param ownEfforts what it reported about its own cost, in order
 */
record Transcript(
    Status status,
    String cause,
    String out,
    String err,
    long nanos,
    boolean cutShort,
    List<Effort> ownEfforts) {
  private static final int LINES_SHOWN = 6;
  private static final int CHARACTERS_SHOWN = 600;

  /** The ways for a run to end. Only the output of the first is ever read as answers. */
  enum Status {
    /** It ended well, with one line for each puzzle if it is a filter. */
    ANSWERED,
    /** It was stopped when no answer came in time. */
    STALLED,
    /** It crashed, or printed too much or too little. */
    FAILED,
    /** The shell found nothing to run. */
    NOT_STARTED
  }

  /** Returns this run as one that failed after all. */
  Transcript failed(String newCause) {
    return new Transcript(Status.FAILED, newCause, out, err, nanos, cutShort, ownEfforts);
  }

  /** Returns this run as one whose answers stand, although it did not end well. */
  Transcript excused() {
    return new Transcript(Status.ANSWERED, "", out, "", nanos, cutShort, ownEfforts);
  }

  /** Returns whether the program answered, and was stopped because it did not exit. */
  boolean lingered() {
    return cutShort && status == Status.ANSWERED;
  }

  /** Returns whether another run ended for the same cause and with the same complaint. */
  boolean endsLike(Transcript other) {
    return cause.equals(other.cause) && lastLine(err).equals(lastLine(other.err));
  }

  static String lastLine(String output) {
    return output.strip().substring(output.strip().lastIndexOf('\n') + 1).strip();
  }

  /** Returns the cause, and the end of standard error on the lines below it. */
  String message() {
    return explain(cause);
  }

  /** Returns a problem of this run and the end of standard error. */
  String explain(String problem) {
    return err.isBlank() ? problem : problem + "; its standard error ends with:\n  " + end(err);
  }

  /** Returns the last lines of some output, with all but the first indented. */
  static String end(String output) {
    List<String> lines =
        output.lines().map(String::stripTrailing).filter(line -> !line.isEmpty()).toList();
    String end =
        String.join("\n  ", lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()));
    return end.substring(Math.max(0, end.length() - CHARACTERS_SHOWN));
  }

  /** Returns the start of some output, in quotes. */
  static String quote(String output) {
    String line = output.lines().findFirst().orElse("");
    return "'" + (line.length() > 100 ? line.substring(0, 100) + "..." : line) + "'";
  }
}
