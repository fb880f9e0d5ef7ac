package sudokulab.io.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Sends each line of an input to the reader that it belongs to. */
final class TextReader {
  private static final int SNIFFED = 600;

  private final LineBuffer lines;
  private final RecordQueue<?> records;
  private final PendingRows section;
  private final Headings headings;
  private @Nullable PlainLines plain;
  private @Nullable TableReader table;
  private @Nullable CellColumns cellColumns;
  private @Nullable RecordReader embedded;

  TextReader(LineBuffer lines, RecordQueue<?> records) {
    this.lines = lines;
    this.records = records;
    this.section = new PendingRows(records);
    this.headings = new Headings(section, records);
    ReadOptions options = records.options();
    if (options.symbols() == null
        && options.box() == null
        && (options.size() == 0 || options.size() == 9)) {
      plain = new PlainLines(lines, records);
    }
  }

  /** Reads at least one more line, and returns false at the end of the input. */
  boolean advance() throws IOException {
    if (embedded != null) {
      embedded = embedded.advance() ? embedded : null;
      return true;
    }
    if (!lines.hasMore()) {
      section.end();
      return false;
    }
    // The quick reader takes only lines that are in the buffer.
    lines.measure(SNIFFED);
    if (plain != null
        && section.isEmpty()
        && !headings.skipping()
        && !records.hasStatedBox()
        && plain.read()) {
      return true;
    }
    try {
      if (!startEmbedded()) {
        read(lines.number(), lines.next());
      }
    } catch (Flaw flaw) {
      section.end();
      throw flaw;
    }
    return true;
  }

  void endSection() {
    section.end();
  }

  private boolean startEmbedded() throws IOException {
    int first = lines.firstByte();
    if (first == '<' && FormatSniffer.isXml(lines.ahead(SNIFFED))) {
      section.end();
      embedded = XmlReader.open(lines, records);
    } else if ((first == '{' || first == '[')
        && table == null
        && FormatSniffer.isJson(lines.ahead(SNIFFED), !section.isEmpty())) {
      section.end();
      embedded = JsonReader.open(lines, records);
    }
    return embedded != null;
  }

  private void read(long number, String text) throws IOException {
    String bare = text.strip();
    if (bare.indexOf('\0') >= 0) {
      throw new Flaw(number, "found binary data, expected text");
    }
    if (table != null && table.read(number, text, lines)) {
      section.end();
    } else if (isComment(bare)) {
      section.addGap(GridRow.BORDER);
      headings.readComment(number, bare);
    } else if (!headings.read(number, bare) && !headings.skipping()) {
      readCells(number, cellColumns == null ? withoutForumTags(text) : cellColumns.cellsOf(text));
    }
  }

  private static String withoutForumTags(String line) {
    String text = line.contains("**") ? line.replaceAll("\\*\\*([\\d.]{81})\\*\\*", "$1") : line;
    return text.indexOf('[') < 0 ? text : text.replaceAll("(?i)\\[/?(code|quote)]", "");
  }

  private static boolean isComment(String line) {
    return (line.startsWith("#") && NearPuzzles.withHashes(line).isEmpty())
        || line.startsWith("//")
        || line.startsWith("%");
  }

  private void readCells(long number, String text) {
    ScannedLine line = LineScanner.scan(number, text);
    if (line instanceof ScannedLine.Part part) {
      section.add(part.row());
    } else if (line instanceof ScannedLine.Whole whole) {
      section.end();
      Cells answer = whole.answer();
      if (answer != null && !answer.isFull() && !records.options().answers()) {
        records.note(number, "the second grid on a line counts as its answer, not as a puzzle");
      }
      records.add(whole.givens(), answer, StatedRules.NOTHING);
    } else if (line == ScannedLine.Other.TITLE) {
      section.end();
      readHeader(text);
    } else {
      section.addGap(line == ScannedLine.Other.BLANK ? GridRow.BLANK : GridRow.BORDER);
    }
  }

  private void readHeader(String text) {
    cellColumns = CellColumns.under(text);
    TableReader header = cellColumns == null ? TableReader.under(text, records) : null;
    if (header != null) {
      table = header;
      if (plain != null && header.startsWithPuzzleAndSolution()) {
        plain.within(header.delimiter());
      } else {
        plain = null;
      }
    }
  }
}
