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
  private @Nullable PlainLines plain;
  private @Nullable TableReader table;
  private @Nullable CellColumns cellColumns;
  private @Nullable RecordReader document;

  LineRouter(LineBuffer lines, RecordQueue records, ReadOptions options) {
    this.lines = lines;
    this.records = records;
    this.text = new TextReader(records);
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
        text.flush();
        return false;
      }
      // The quick reader takes only lines that are in the buffer.
      lines.measure(SNIFFED);
      if (plain == null
          || (table != null && records.needsFields())
          || !text.isIdle()
          || !plain.read()) {
        document = openDocument();
        if (document == null) {
          read(lines.number(), lines.next());
        } else {
          text.flush();
        }
      }
      return true;
    } catch (Flaw | IOException e) {
      text.flush();
      throw e;
    }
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
    if (table != null && table.read(number, line, lines)) {
      text.flush();
    } else if (!text.read(number, cellColumns == null ? line : cellColumns.cellsOf(line))) {
      readHeader(line);
    }
  }

  private void readHeader(String line) throws IOException {
    cellColumns = CellColumns.under(line);
    TableReader header = cellColumns == null ? TableReader.under(line, lines, records) : null;
    if (header != null) {
      table = header;
      if (plain != null && header.startsWithPuzzle()) {
        plain.within(header.delimiter());
      } else {
        plain = null;
      }
    }
  }
}
