package sudokulab.backend.external;

import java.util.List;

/**
 * What happened in one run of the program.
 *
 * @param cause how it failed, as words that follow its name, or "" if it did not
 * @param out its standard output, and then any file that it wrote for the answer
 * @param err the end of its standard error
 * @param nanos its time, start-up included
 */
record Transcript(Status status, String cause, String out, String err, long nanos) {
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
    return new Transcript(Status.FAILED, newCause, out, err, nanos);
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
