package sudokulab.io.read.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sudokulab.io.Characters;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.RecordReader;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.GridValues;
import sudokulab.io.read.source.LineBuffer;

/** Reads the games of an OpenSudoku file. */
public final class XmlReader implements RecordReader {
  private static final int CELLS = 81;
  private static final String OTHER_XML =
      "no puzzle found; the only XML format that can be read is OpenSudoku";

  private final RecordQueue records;
  private final XmlEvents xml;

  /** Starts at the next line. */
  public XmlReader(LineBuffer lines, RecordQueue records) throws IOException {
    this.records = records;
    this.xml = new XmlEvents(lines);
  }

  /**
   * Returns whether a text starts as XML. Any other than OpenSudoku's may still hold plain lines.
   */
  public static boolean startsAt(String text, RecordQueue records) {
    if (text.matches(
            "(?s)\\s*<(?!(html|div|table|t[rd]|p|pre|span|a|meta|link|body)\\b)[\\w:]+ [\\w:]+=.*")
        && records.count() == 0) {
      records.cause = OTHER_XML;
    }
    return text.matches("(?s)\\s*<(\\?xml|opensudoku|!DOCTYPE (?!(?i:html))).*");
  }

  @Override
  public boolean advance() throws IOException {
    boolean more = xml.next();
    records.remark(
        xml.line(), xml.text().isBlank() ? "" : "# " + xml.text().strip().replace('\n', ' '));
    if (xml.tag().equals("game")) {
      Value data = Value.scalar(xml.line(), xml.attribute("data"));
      Cells cells =
          data.text().contains("|") ? savedGame(xml.line(), data.text()) : GridValues.cells(data);
      records.add(List.of(cells), records.stated());
    } else if (!more && records.count() == 0) {
      records.cause = OTHER_XML;
    }
    return more;
  }

  /**
   * A saved game gives each cell as value|notes|editable, and only those not editable are givens.
   */
  private static Cells savedGame(long line, String data) {
    List<String> parts =
        Characters.split(data.replaceFirst("^\\s*version: *\\d+\\s*", "").strip(), c -> c == '|');
    int each = parts.size() / CELLS;
    String problem = "found %s fields in a saved game, expected 3 or 4 for each of 81 cells";
    Flaw.when(each < 3 || parts.size() % CELLS != 0, line, problem, parts.size());
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < parts.size(); i += each) {
      cells.add(parts.get(i + each - 1).equals("0") ? parts.get(i) : ".");
    }
    return Cells.on(line, cells);
  }
}
