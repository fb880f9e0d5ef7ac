package sudokulab.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Printable;
import sudokulab.io.read.json.JsonReader;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.RecordReader;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.BareGrids;
import sudokulab.io.read.scan.GridScanner;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.table.Header;
import sudokulab.io.read.table.TableReader;
import sudokulab.io.read.text.PlainLines;
import sudokulab.io.read.text.TextReader;
import sudokulab.io.read.words.Words;
import sudokulab.io.read.xml.XmlReader;

/** Sends each line of a text to the reader that it belongs to. */
final class LineRouter implements RecordReader {
  private static final int SNIFFED = 600;
  private static final int MOST_STRAYS = 1000;

  private final LineBuffer lines;
  private final RecordQueue records;
  private final BareGrids grids;
  private final TextReader text;

  /** The lines since the last row of a table, or of JSON Lines, that were no row. */
  private final List<Value> strays = new ArrayList<>();

  private @Nullable PlainLines plain;
  private @Nullable TableReader table;
  private @Nullable RecordReader document;
  private boolean titled;
  private boolean inRows;

  /** The quick reader knows no names, so it leaves a table's first row to tell them. */
  private boolean atFirstRow;

  LineRouter(LineBuffer lines, RecordQueue records) {
    this.lines = lines;
    this.records = records;
    this.grids = new BareGrids(records);
    this.text = new TextReader(records, grids);
    this.plain = PlainLines.suits(records.options) ? new PlainLines(lines, records) : null;
  }

  @Override
  public boolean advance() throws IOException {
    try {
      if (document != null) {
        document = document.advance() ? document : null;
      } else if (!lines.hasMore()) {
        endRows(true);
        return false;
      } else if (plain == null
          || !text.isIdle()
          || !strays.isEmpty()
          || atFirstRow
          || !plain.read()) {
        readOn();
      }
      return true;
    } catch (Flaw | IOException e) {
      text.scanner.flush();
      throw e;
    }
  }

  /** Each format of whole documents takes one branch here. */
  private void readOn() throws IOException {
    int first = lines.firstByte();
    boolean json = (first == '{' || first == '[') && table == null;
    if (first == '<' && XmlReader.startsAt(lines.ahead(SNIFFED), records)) {
      endRows(true);
      document = new XmlReader(lines, records);
    } else if (json && JsonReader.startsAt(lines.ahead(SNIFFED), text.scanner.hasRows())) {
      endRows(first != '{');
      // Objects with a title each are no JSON Lines.
      inRows |= first == '{' && !titled;
      document = new JsonReader(lines, records, grids);
    } else {
      read(lines.number(), lines.next());
    }
  }

  /** Finishes what came before a row, where stray lines may have been rows, or before a footer. */
  private void endRows(boolean footer) {
    long before = records.count();
    text.scanner.flush();
    for (Value stray : records.count() > before ? List.<Value>of() : strays) {
      String quoted = Printable.quoted(stray.text());
      if (footer) {
        records.note(stray.line(), "skipped " + quoted + " after the last row");
      } else {
        records.reject(
            new Flaw(stray.line(), "found " + quoted + " between two rows, expected a row"));
      }
    }
    strays.clear();
  }

  private void read(long number, String line) throws IOException {
    Flaw.when(line.indexOf('\0') >= 0, number, "found binary data, expected text");
    Value row = table == null ? null : table.read(number, line);
    if (row == null) {
      readText(number, line);
    } else if (row.scalars().anyMatch(field -> !field.replace(",", "").isEmpty())) {
      endRows(false);
      records.add(row);
      atFirstRow = false;
    }
  }

  private void readText(long number, String line) throws IOException {
    long before = records.count();
    if (!text.read(number, line)) {
      titled = true;
      Header header = Header.of(line, lines, records);
      if (header != null) {
        endRows(true);
        table = new TableReader(header, lines, records.answersOnly);
        inRows = true;
        atFirstRow = true;
        plain =
            plain != null && header.isPlain(records.options.answers())
                ? plain.within(header)
                : null;
        return;
      }
      text.readTitle();
    }
    String bare = line.strip();
    boolean worded = inRows && (bare.equals("...") || !Words.of(bare).isEmpty());
    if (records.count() > before) {
      strays.clear();
    } else if (worded && !GridScanner.isComment(bare) && strays.size() < MOST_STRAYS) {
      strays.add(Value.scalar(number, bare));
    }
  }
}
