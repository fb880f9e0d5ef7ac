package sudokulab.io.report;

/** What a command found. A {@link Renderer} writes it in any format. */
public interface Report {
  /**
   * Returns the report for people. The format decides only how much is said: a terminal has no room
   * for charts, or for the evidence against a whole class.
   */
  Document document(Format format);

  /** Returns the CSV, JSON or JUnit XML, apart from any rows that were written during the run. */
  String data(Format format);
}
