package sudokulab.io.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import sudokulab.io.Printable;

/** Writes CSV with LF line ends. Pass users' text through {@link #text} first. */
public final class CsvOutput {
  private final StringWriter rows = new StringWriter();
  private final CsvWriter writer =
      CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(rows);

  /** Returns one row, with its line end. For many rows, {@link #add} is faster. */
  public static String row(String... cells) {
    return new CsvOutput().add(cells).take();
  }

  /** Returns text as a cell that no spreadsheet runs as a formula and no terminal obeys. */
  public static String text(String text) {
    String safe = Printable.of(text);
    String start = safe.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + safe : safe;
  }

  /** Adds a row, quoting the cells that need it. */
  public CsvOutput add(String... cells) {
    writer.writeRecord(cells);
    return this;
  }

  /** Returns the rows added since the last call. */
  public String take() {
    String text = rows.toString();
    rows.getBuffer().setLength(0);
    return text;
  }
}
