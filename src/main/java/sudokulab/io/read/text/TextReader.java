package sudokulab.io.read.text;

import java.util.List;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.GridRow;
import sudokulab.io.read.raw.RecordQueue;

/** Reads puzzles on lines and grids of rows, among titles and comments. */
public final class TextReader {
  private final RecordQueue records;
  private final PendingRows rows;
  private final Headings headings;

  public TextReader(RecordQueue records) {
    this.records = records;
    this.rows = new PendingRows(records);
    this.headings = new Headings(rows, records);
  }

  /** Reads a line, and returns false if it is a title, as the header of a table would be. */
  public boolean read(long number, String text) {
    String bare = text.strip();
    if (isComment(bare)) {
      rows.addGap(GridRow.BORDER);
      headings.readComment(number, bare);
      return true;
    }
    if (headings.read(number, bare) || headings.skipping()) {
      return true;
    }
    var line = LineScanner.scan(number, withoutForumTags(text));
    if (line instanceof LineScanner.Part part) {
      rows.add(part.row());
    } else if (line instanceof LineScanner.Whole whole) {
      flush();
      List<Cells> grids = whole.grids();
      if (grids.size() > 1 && !grids.get(1).isFull() && !records.hints().answers()) {
        records.note(number, "the second grid on a line counts as its answer, not as a puzzle");
      }
      records.add(grids, records.stated());
    } else if (line == LineScanner.Other.TITLE) {
      flush();
    } else {
      rows.addGap(line == LineScanner.Other.BLANK ? GridRow.BLANK : GridRow.BORDER);
    }
    return line != LineScanner.Other.TITLE;
  }

  /** Turns the rows that still wait for their neighbours into records. */
  public void flush() {
    rows.end();
  }

  public boolean hasRows() {
    return !rows.isEmpty();
  }

  /** Returns whether another reader may take the next line. */
  public boolean isIdle() {
    return rows.isEmpty() && !headings.skipping();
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
}
