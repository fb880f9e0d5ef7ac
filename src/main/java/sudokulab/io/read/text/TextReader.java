package sudokulab.io.read.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.io.Characters;
import sudokulab.io.read.link.PuzzleLinks;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.role.BareGrids;
import sudokulab.io.read.role.CellList;
import sudokulab.io.read.scan.Found;
import sudokulab.io.read.scan.GridScanner;
import sudokulab.io.read.scan.Tokens;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Words;

/** Reads lines of text: grids by the scanner, and the links, comments and headings among them. */
public final class TextReader {
  private static final Pattern HODOKU =
      Pattern.compile(":\\d{4}[^:]*+:[^:]*+:((?:\\+[1-9]|[\\d.]){81}):((?: ?[1-9]{3})*+) *:.*");

  /** Holds the rows that still wait for their neighbours. */
  public final GridScanner scanner;

  private final RecordQueue records;
  private final BareGrids grids;
  private final Headings headings;
  private long number;

  /** The line that is being read, until a puzzle on it takes it as its remark. */
  private String line = "";

  private long lastLink = -1;

  public TextReader(RecordQueue records, BareGrids grids) {
    this.records = records;
    this.grids = grids;
    this.scanner =
        new GridScanner(records.options.size(), found -> records.attempt(() -> add(found)));
    this.headings = new Headings(scanner, records);
  }

  /** Reads a line, and returns false if it is a title, as the header of a table would be. */
  public boolean read(long lineNumber, String text) {
    number = lineNumber;
    line = text.strip();
    if (GridScanner.isComment(line)) {
      scanner.addBorder();
      if (!headings.readComment(number, line)) {
        grids.addRemark(number, line);
      }
      return true;
    } else if (headings.read(number, line) || readHodoku()) {
      return true;
    }
    List<String> links = records.answersOnly ? List.of() : PuzzleLinks.in(text);
    String rest = links.stream().reduce(text, (left, link) -> left.replace(link, " "));
    boolean cells = scanner.read(number, rest);
    boolean row = cells && Characters.count(rest, Characters::isPlainCell) > 7;
    if (!links.isEmpty() && !line.isEmpty() && !row) {
      return readLinks(links, rest);
    } else if (cells
        && (ReplyProse.hasWords(line)
            || (Tokens.hasAny(line, "cC[(") && !CellList.of(line).cells().isEmpty()))) {
      grids.addRemark(number, line);
    }
    return cells;
  }

  private void add(Found found) {
    if (!found.problem().isEmpty()) {
      found.grids().get(0).refuseCageMap();
      throw new Flaw(found.line(), found.problem());
    } else if (!found.aside()) {
      if (found.uneven()) {
        records.note(
            found.line(), "rows with uneven blank lines between them were read as one grid");
      }
      String remark = found.line() == number ? line : "";
      line = found.line() == number ? "" : line;
      for (Cells grid : found.grids()) {
        remark = remark.replace(grid.joined(), "\n");
      }
      StatedRules stated = records.stated();
      grids.add(found.grids(), remark, found.box() == null ? stated : stated.withBase(found.box()));
    }
  }

  /**
   * With candidates, a line of HoDoKu's library is the position that it shows. The player's digits
   * are givens then, and each elimination, such as 178 for no 1 in r7c8, takes a candidate away.
   */
  private boolean readHodoku() {
    Matcher fields = HODOKU.matcher(line);
    boolean position = fields.matches() && records.options.candidates();
    if (position) {
      List<String> cells = Tokens.characters(fields.group(1).replace("+", ""));
      for (String gone : Words.of(fields.group(2))) {
        int cell = (gone.charAt(1) - '1') * 9 + gone.charAt(2) - '1';
        String marks = Cells.isBlank(cells.get(cell)) ? "u123456789" : cells.get(cell);
        cells.set(cell, marks.startsWith("u") ? marks.replace(gone.substring(0, 1), "") : marks);
      }
      scanner.flush();
      records.add(List.of(Cells.on(number, cells)), records.stated());
    } else if (fields.matches() && !fields.group(2).isEmpty()) {
      records.note(number, "eliminations were ignored (--candidates keeps them)");
    }
    return position;
  }

  /** A link with no puzzle names a source, unless it is one of a list of links. */
  private boolean readLinks(List<String> links, String rest) {
    scanner.flush();
    long before = records.count();
    links.forEach(link -> records.attempt(() -> readLink(link, rest)));
    if (records.count() == before && rest.isBlank() && lastLink == number - 1) {
      records.reject(new Flaw(number, PuzzleLinks.NO_PUZZLE));
    } else if (records.count() == before && rest.isBlank()) {
      records.note(number, PuzzleLinks.NO_PUZZLE);
    }
    lastLink = records.count() > before ? number : lastLink;
    return records.count() > before || rest.isBlank();
  }

  private void readLink(String link, String remark) {
    RawRecord.Written record = PuzzleLinks.read(link, records.at(number), records.options);
    if (record != null && record.stated().equals(StatedRules.NOTHING)) {
      grids.add(record.grids(), remark, records.stated());
    } else if (record != null) {
      records.add(record);
    }
  }

  /** Reads a title that is no header, or throws if it shows a format that cannot be read. */
  public void readTitle() throws IOException {
    if (!records.answersOnly) {
      OtherFormats.refuse(number, line, records);
    }
    grids.addTitle(number, line);
  }

  /** Returns whether another reader may take the next line. */
  public boolean isIdle() {
    return !scanner.hasRows() && !headings.skipping() && grids.isIdle();
  }
}
