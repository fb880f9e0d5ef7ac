package sudokulab.formats;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends each line of an input to the reader that it belongs to. */
final class TextReader {
  private static final int SNIFFED = 600;

  private final Lines lines;
  private final Records<?> records;
  private final Section section;
  private @Nullable PlainLines plain;
  private @Nullable Table table;
  private @Nullable Embedded embedded;
  private boolean hasPuzzleSection;
  private boolean skipping;

  TextReader(Lines lines, Records<?> records) {
    this.lines = lines;
    this.records = records;
    this.section = new Section(records);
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
    // The line and the byte after its CR must be in the buffer for the quick reader to take it.
    lines.measure(SNIFFED);
    if (plain != null && section.isEmpty() && !skipping && plain.read()) {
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
    if (first == '<' && Openings.isXml(lines.ahead(SNIFFED))) {
      section.end();
      embedded = XmlReader.open(lines, records);
    } else if ((first == '{' || first == '[')
        && table == null
        && Openings.isJson(lines.ahead(SNIFFED), !section.isEmpty())) {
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
      section.addGap(Row.BORDER);
    } else if (!readHeading(number, bare) && !skipping) {
      readCells(number, text);
    }
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("//") || line.startsWith("%");
  }

  /** Handles the lines that say something about those that follow, or stand in for an answer. */
  private boolean readHeading(long number, String line) throws IOException {
    String verdict = records.answersOnly() ? Answers.verdictIn(line) : "";
    if (!verdict.isEmpty()) {
      section.end();
      records.add(Cells.on(number, List.of(verdict)), null, Declared.NOTHING);
      return true;
    }
    if (line.startsWith("[") && line.matches("\\[[A-Za-z ]{5,}]")) {
      section.end();
      boolean puzzle = line.equalsIgnoreCase("[Puzzle]");
      hasPuzzleSection |= puzzle;
      boolean wanted = puzzle && !records.answersOnly();
      skipping =
          hasPuzzleSection
              && !wanted
              && !(records.answersOnly() && line.matches("(?i)\\[(State|Solution)]"));
      if (skipping && !puzzle) {
        records.note(number, "only the [Puzzle] section was read");
      }
      return true;
    }
    return line.startsWith(Drawing.CAPTION)
        && readCaption(line.substring(Drawing.CAPTION.length()));
  }

  private boolean readCaption(String caption) throws IOException {
    List<String> names = List.of(caption.split(", *"));
    if (!List.of("diagonal", "windoku", "jigsaw", "killer").containsAll(names)) {
      return false;
    }
    if (names.contains("jigsaw") || names.contains("killer")) {
      throw new IOException("a drawing of regions or cages cannot be read; use the JSON form");
    }
    section.end();
    records.addRules(names);
    return true;
  }

  private void readCells(long number, String text) {
    Line line = LineScanner.scan(number, text);
    if (line instanceof Line.Part part) {
      section.add(part.row());
    } else if (line instanceof Line.Whole whole) {
      section.end();
      Cells answer = whole.answer();
      if (answer != null && !answer.isFull() && !records.options().answers()) {
        records.note(number, "the second grid on a line counts as its answer, not as a puzzle");
      }
      records.add(whole.givens(), answer, Declared.NOTHING);
    } else if (line == Line.Other.TITLE) {
      section.end();
      readHeader(text);
    } else {
      section.addGap(line == Line.Other.BLANK ? Row.BLANK : Row.BORDER);
    }
  }

  private void readHeader(String text) {
    Table header = Table.under(text, records);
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
