package sudokulab.io.read.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sudokulab.io.Characters;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RecordReader;
import sudokulab.io.read.source.LineBuffer;

/** Reads the games of an OpenSudoku file. */
public final class XmlReader implements RecordReader {
  private static final int CELLS = 81;

  private final RecordQueue records;
  private final XmlEvents xml;

  /** Starts at the next line. */
  public XmlReader(LineBuffer lines, RecordQueue records) throws IOException {
    this.records = records;
    this.xml = new XmlEvents(lines);
  }

  @Override
  public boolean advance() throws IOException {
    boolean more = xml.next();
    if (xml.tag().equals("game")) {
      readGame(xml.attribute("data"));
    }
    return more;
  }

  private void readGame(String data) {
    long line = xml.line();
    records.add(data.contains("|") ? savedGame(line, data) : Cells.ofField(line, data));
  }

  /**
   * A saved game gives each cell as value|notes|editable, and only those not editable are givens.
   */
  private static Cells savedGame(long line, String data) {
    List<String> parts =
        Characters.split(data.replaceFirst("^\\s*version: *\\d+\\s*", "").strip(), c -> c == '|');
    int each = parts.size() / CELLS;
    if (each < 3 || parts.size() % CELLS != 0) {
      String problem = "found %s fields in a saved game, expected 3 or 4 for each of 81 cells";
      throw new Flaw(line, problem, parts.size());
    }
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < parts.size(); i += each) {
      cells.add(parts.get(i + each - 1).equals("0") ? parts.get(i) : ".");
    }
    return Cells.on(line, cells);
  }
}
