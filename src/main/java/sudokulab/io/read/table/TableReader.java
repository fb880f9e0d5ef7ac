package sudokulab.io.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.scan.LongWords;
import sudokulab.io.read.scan.Tokens;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.words.Words;

/** Reads the rows of a CSV or TSV table. */
public record TableReader(Header header, LineBuffer lines, boolean answersOnly) {
  /** Returns a row with any further lines that its quotes span, or null if the line is no row. */
  public @Nullable Value read(long number, String line) throws IOException {
    int puzzle = header.puzzle();
    boolean comment = line.startsWith("#") && (puzzle == 0 || !line.matches(".*[.0-9]{16}.*"));
    boolean lone =
        line.startsWith("\"") || (puzzle == 0 && line.length() == 81 && line.matches("[.\\d]+"));
    if (comment || (line.indexOf(header.delimiter()) < 0 && !lone)) {
      return null;
    }
    List<String> fields = split(number, line);
    int count = fields.size();
    fields.addAll(
        Collections.nCopies(Math.max(0, Math.max(header.names().size(), puzzle + 1) - count), ""));
    boolean grid = LongWords.isGridLike(fields.get(puzzle));
    return grid || !isNoRow(line, fields, count) ? row(number, fields, count) : null;
  }

  private Value row(long number, List<String> fields, int count) {
    int puzzle = header.puzzle();
    List<String> names = new ArrayList<>(header.names());
    boolean shifted =
        count < names.size() && puzzle > 0 && LongWords.isGridLike(fields.get(puzzle - 1));
    Flaw.when(shifted && !answersOnly, number, "found %s fields, expected %s", count, names.size());
    // Where each cell has a column, those of a grid become one field.
    int each = Cells.sideOf(header.cells()) > 0 ? header.cells() : header.cells() / 2;
    for (int grid = 0; grid * each < header.cells(); grid++) {
      List<String> cells = fields.subList(puzzle + grid, puzzle + grid + each);
      cells.set(0, String.join(",", cells));
      cells.subList(1, each).clear();
      names.subList(puzzle + grid + 1, puzzle + grid + each).clear();
      names.set(puzzle + grid, grid == 0 ? "puzzle" : "solution");
    }
    fields.subList(names.size(), fields.size()).removeIf(String::isEmpty);
    while (names.size() < fields.size()) {
      names.add("column " + (names.size() + 1));
    }
    return new Value(
        Value.Kind.ROW,
        number,
        "",
        names,
        fields.stream().map(text -> Value.scalar(number, text)).toList());
  }

  /** A title such as "Sudoku, easy" passes for a header, but the grid below it has more columns. */
  private boolean isNoRow(String line, List<String> fields, int count) {
    List<String> words = Words.of(line.substring(0, Math.min(20, line.length())));
    boolean cells =
        !words.isEmpty() && fields.stream().allMatch(field -> Tokens.whole(field).length() <= 2);
    return (header.cells() > 0
            ? count != header.names().size()
            : cells && count > header.names().size())
        || fields.equals(header.names())
        || Words.PUZZLE_NAME.has(Words.joined(fields.get(header.puzzle())))
        || Tokens.isBorder(line)
        || line.matches("[-| ]+")
        || (!words.isEmpty() && Words.TOTAL.has(words.get(0)));
  }

  /** A quote opens a field only at its start; elsewhere, as in 5" disk, it is just a character. */
  private List<String> split(long number, String first) throws IOException {
    List<String> fields = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean inside = false;
    for (String line = first; ; line = "\n" + lines.next()) {
      boolean closed = false;
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        boolean toggles = c == '"' && (inside || closed || text.isEmpty());
        if (c == header.delimiter() && !inside) {
          fields.add(text.toString());
          text.setLength(0);
        } else if (!toggles || closed) {
          text.append(c);
        }
        closed = toggles && inside;
        inside ^= toggles;
      }
      if (!inside) {
        fields.add(text.toString());
        fields.replaceAll(field -> field.replace(Tokens.BREAK_IN_FIELD, '\n').strip());
        return fields;
      } else if (!lines.hasMore() || text.length() > LineBuffer.LONGEST) {
        throw new Flaw(
            number,
            "a quote is never closed; lines %s to %s were not read",
            number,
            lines.number() - 1);
      }
    }
  }
}
