package sudokulab.io.read.text;

import java.util.List;
import java.util.regex.Pattern;
import sudokulab.io.Printable;
import sudokulab.io.read.link.PuzzleLinks;
import sudokulab.io.read.prose.Prose;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridRow;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.ReadHints;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RegionLayout;
import sudokulab.io.read.raw.StatedRules;

/** Reads puzzles on lines and grids of rows, among titles and comments. */
public final class TextReader {
  private static final Pattern ABOVE_REGIONS =
      Pattern.compile("(?i)\\W*+(jigsaw )?(regions?|layout|shapes?|boxes|areas|groups|zones)\\W*+");

  private final RecordQueue records;
  private final BareGrids grids;
  private final PendingRows rows;
  private final Headings headings;
  private long lastLink = -1;

  public TextReader(RecordQueue records) {
    this.records = records;
    this.grids = new BareGrids(records);
    this.rows = new PendingRows(records, grids);
    this.headings = new Headings(rows, records);
  }

  /** Reads a line, and returns false if it is a title, as the header of a table would be. */
  public boolean read(long number, String text) {
    String bare = text.strip();
    if (isComment(bare)) {
      rows.addGap(GridRow.BORDER);
      if (!headings.readComment(number, bare)) {
        grids.readRemark(number, bare, true);
      }
      return true;
    }
    if (headings.read(number, bare) || headings.skipping()) {
      return true;
    }
    if (hasRows() && ABOVE_REGIONS.matcher(bare).matches()) {
      rows.addGap(4 * GridRow.BLANK);
      return true;
    }
    if (readHodoku(number, bare)) {
      return true;
    }
    List<String> links = records.answersOnly() ? List.of() : PuzzleLinks.in(text);
    String rest = withoutForumTags(text);
    for (String link : links) {
      rest = rest.replace(link, " ");
    }
    var line = LineScanner.scan(number, rest);
    boolean cells =
        line instanceof LineScanner.Whole
            || (line instanceof LineScanner.Part part && !part.row().mayBeTitle());
    return (links.isEmpty() || cells) ? add(number, text, line) : readLinks(number, links, rest);
  }

  /** Unless candidates are wanted, such a line is read like any other that holds a grid. */
  private boolean readHodoku(long number, String line) {
    HodokuState state = line.startsWith(":") ? HodokuState.in(number, line) : null;
    if (state != null && records.hints().candidates()) {
      flush();
      records.add(List.of(state.cells()), records.stated().and(state.candidates()));
      return true;
    }
    if (state != null && !state.candidates().isEmpty()) {
      records.note(number, "eliminations were ignored (--candidates keeps them)");
    }
    return false;
  }

  private boolean add(long number, String text, LineScanner.ScannedLine line) {
    if (line instanceof LineScanner.Part part) {
      rows.add(part.row());
    } else if (line instanceof LineScanner.Whole whole) {
      flush();
      List<Cells> found = whole.grids();
      if (found.size() == 2
          && !found.get(1).isFull()
          && !records.hints().answers()
          && RegionLayout.of(found.get(1)) == null) {
        records.note(number, "the second grid on a line counts as its answer, not as a puzzle");
      }
      if (found.stream().allMatch(cells -> RegionLayout.of(cells) == null)) {
        grids.readRemark(
            number,
            text.replace(found.get(0).joined(), ""),
            text.indexOf('#') > found.get(0).texts().size());
      }
      grids.add(withReply(number, text, found), records.stated());
    } else if (line == LineScanner.Other.TITLE) {
      flush();
    } else {
      rows.addGap(line == LineScanner.Other.BLANK ? GridRow.BLANK : GridRow.BORDER);
    }
    return line != LineScanner.Other.TITLE;
  }

  /** A reply after a puzzle is its answer, for which a solution on the line must not stand in. */
  private List<Cells> withReply(long number, String text, List<Cells> found) {
    ReadHints hints = records.hints();
    if (!hints.answers() || hints.fields().answersElsewhere() || found.get(0).isFull()) {
      return found;
    }
    int start = text.indexOf(found.get(0).joined());
    String after = start < 0 ? "" : text.substring(start + found.get(0).texts().size());
    String remark = after.split("#| //", -1)[0];
    if (!remark.matches("\"?[,;\\t|].*") || !Prose.soundsLikeReply(remark)) {
      return found;
    }
    if (found.size() == 1) {
      return List.of(found.get(0), Cells.on(number, List.of(remark.substring(1).strip())));
    }
    Cells second = found.get(1);
    boolean apart =
        remark.matches("(?s).*[,;\\t|]\"? ?" + Pattern.quote(second.joined()) + "\"?([,;\\t|].*)?");
    if (apart && second.side() > 1) {
      throw new Flaw(
          number,
          "found a solution and a reply with no names; add a header such as puzzle,solution,response");
    }
    return found;
  }

  /** A link with no puzzle names a source, unless it is one of a list of links. */
  private boolean readLinks(long number, List<String> links, String rest) {
    flush();
    boolean alone = rest.isBlank();
    long before = records.count();
    links.forEach(link -> records.attempt(() -> readLink(number, link, rest)));

    if (records.count() == before && alone && lastLink == number - 1) {
      records.reject(new Flaw(number, PuzzleLinks.NO_PUZZLE));
    } else if (records.count() == before && alone) {
      records.note(number, PuzzleLinks.NO_PUZZLE);
    }
    lastLink = records.count() > before ? number : lastLink;
    return records.count() > before || alone;
  }

  private void readLink(long number, String link, String remark) {
    RawRecord.Written record = PuzzleLinks.record(link, records.at(number), records.hints());
    if (record != null && record.stated().equals(StatedRules.NOTHING)) {
      grids.readRemark(number, remark, false);
      grids.add(record.grids(), records.stated());
    } else if (record != null) {
      records.add(record);
    }
  }

  /**
   * Looks for rules in a title that is no header. Throws a {@link Flaw} if it is no title at all.
   */
  public void readTitle(long number, String title) {
    if (!records.answersOnly() && NearPuzzles.isForeignNotation(title.strip())) {
      throw new Flaw(
          number,
          "found %s, which looks like another program's notation; convert it to the JSON form",
          Printable.quoted(title.strip()));
    }
    grids.readTitle(number, title);
  }

  /** Reports what is left over at the end of the input. */
  public void end() {
    grids.end();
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
    return rows.isEmpty() && !headings.skipping() && !grids.isWary();
  }

  private static String withoutForumTags(String line) {
    return line.indexOf('[') < 0 ? line : line.replaceAll("(?i)\\[/?(code|quote)]", "");
  }

  public static boolean isComment(String line) {
    return (line.startsWith("#") && NearPuzzles.withHashes(line).isEmpty())
        || line.startsWith("//")
        || line.startsWith("%");
  }
}
