package sudokulab.io.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.json.JsonReader;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RecordReader;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.table.CellColumns;
import sudokulab.io.read.table.TableReader;
import sudokulab.io.read.text.PlainLines;
import sudokulab.io.read.text.TextReader;
import sudokulab.io.read.xml.XmlReader;

/** Sends each line of a text to the reader that it belongs to. */
final class LineRouter implements RecordReader {
  private static final int SNIFFED = 600;

  private final LineBuffer lines;
  private final RecordQueue records;
  private final TextReader text;
  private final StrayLines strays;
  private @Nullable PlainLines plain;
  private @Nullable TableReader table;
  private @Nullable CellColumns cellColumns;
  private @Nullable RecordReader document;
  private boolean titled;
  private boolean jsonLines;

  LineRouter(LineBuffer lines, RecordQueue records, ReadOptions options) {
    this.lines = lines;
    this.records = records;
    this.text = new TextReader(records);
    this.strays = new StrayLines(records);
    boolean nine = options.box() == null && (options.size() == 0 || options.size() == 9);
    this.plain =
        nine && options.symbols() == null && !options.fields().namesAny()
            ? new PlainLines(lines, records)
            : null;
  }

  @Override
  public boolean advance() throws IOException {
    try {
      if (document != null) {
        document = document.advance() ? document : null;
        return true;
      }
      if (!lines.hasMore()) {
        endRows(true);
        text.end();
        return false;
      }
      // The quick reader takes only lines that are in the buffer.
      lines.measure(SNIFFED);
      if (plain == null || !isIdle() || !plain.read()) {
        readOn();
      }
      return true;
    } catch (Flaw | IOException e) {
      text.flush();
      throw e;
    }
  }

  /** Returns whether the next line needs nothing that the quick reader lacks. */
  private boolean isIdle() {
    return text.isIdle() && strays.isEmpty() && (table == null || !records.needsFields());
  }

  private void readOn() throws IOException {
    boolean object = lines.firstByte() == '{';
    document = openDocument();
    if (document == null) {
      read(lines.number(), lines.next());
    } else {
      // Objects with a title each are no JSON Lines.
      jsonLines |= object && !titled;
      endRows(!object);
    }
  }

  /** Finishes what came before a row, or before the end of the rows. */
  private void endRows(boolean last) {
    long before = records.count();
    text.flush();
    if (records.count() > before) {
      strays.clear();
    }
    strays.report(last);
  }

  /** Returns the reader of a document that starts here. Each such format takes one line below. */
  private @Nullable RecordReader openDocument() throws IOException {
    int first = lines.firstByte();
    if (first == '<' && FormatSniffer.isXml(lines.ahead(SNIFFED))) {
      return new XmlReader(lines, records);
    }
    boolean json = (first == '{' || first == '[') && table == null;
    return json && FormatSniffer.isJson(lines.ahead(SNIFFED), text.hasRows())
        ? new JsonReader(lines, records)
        : null;
  }

  private void read(long number, String line) throws IOException {
    if (line.indexOf('\0') >= 0) {
      throw new Flaw(number, "found binary data, expected text");
    }
    if (table != null && table.read(number, line, lines, () -> endRows(false))) {
      return;
    }
    String cells = cellColumns == null ? null : cellColumns.cellsOf(line);
    if (cells != null) {
      endRows(false);
    }
    long before = records.count();
    if (!text.read(number, cells == null ? line : cells)) {
      titled = true;
      if (readHeader(line)) {
        endRows(true);
        return;
      }
      text.readTitle(number, line);
    }
    if (records.count() > before) {
      strays.clear();
    } else if (cellColumns != null || jsonLines || table != null) {
      strays.add(number, line);
    }
  }

  private boolean readHeader(String line) throws IOException {
    CellColumns numbered = CellColumns.under(line);
    TableReader header = numbered == null ? TableReader.under(line, lines, records) : null;
    cellColumns = numbered == null && header == null ? cellColumns : numbered;
    if (header != null) {
      table = header;
      if (plain != null && header.startsWithPuzzle()) {
        plain.within(header.delimiter());
      } else {
        plain = null;
      }
    }
    return numbered != null || header != null;
  }
}
