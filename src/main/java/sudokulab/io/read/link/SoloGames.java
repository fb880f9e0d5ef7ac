package sudokulab.io.read.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.StatedRules;

/** Reads the game IDs of Solo, from Simon Tatham's collection, such as {@code 2x2:1b4a4d4a4b1}. */
final class SoloGames {
  private static final Pattern ID =
      Pattern.compile(
          "(?<![\\w.])(?<rows>[1-9]\\d?)(?:x(?<columns>[1-9]\\d?)|(?=j))(?<flags>[a-z][a-z\\d]{0,9}+)?"
              + "(?:#\\d{9,}+|:(?=[1-9_]*+\\d*+[a-z_])(?=[a-z_]*+\\d|[a-z]++,|z)(?<cells>[a-z\\d_]++)(?<more>,[a-z\\d_,]{12,}+)?(?!\\.[.\\d]))");
  private static final Pattern CELLS = Pattern.compile("[a-z]|\\d{1,2}");

  private SoloGames() {}

  static List<String> in(String line) {
    boolean possible = line.indexOf(':') > 0 || line.indexOf('#') > 0;
    return possible
        ? ID.matcher(line)
            .results()
            .filter(id -> !isSizeAndCells(id))
            .map(MatchResult::group)
            .toList()
        : List.of();
  }

  /** In "9x9:53xx7...", the size is only a label. */
  private static boolean isSizeAndCells(MatchResult id) {
    int size = Integer.parseInt(id.group(1));
    return id.group().length() - id.group().indexOf(':') - 1 == size * size
        && id.group(1).equals(id.group(2));
  }

  /** A letter is a run of empty cells. Of the flags, x adds the diagonals. */
  static void read(String game, long line, RecordQueue records) {
    Matcher id = ID.matcher(game);
    if (!id.matches() || id.group("cells") == null) {
      throw new Flaw(line, "this Solo seed holds no puzzle; copy the game ID, which has a colon");
    }
    String flags = Objects.requireNonNullElse(id.group("flags"), "");
    if (flags.contains("j") || flags.contains("k") || id.group("more") != null) {
      throw new Flaw(
          line,
          "the regions and cages of a jigsaw or killer in Solo cannot be read; use the JSON form");
    }
    Rules boxes;
    try {
      boxes =
          Rules.boxes(Integer.parseInt(id.group("rows")), Integer.parseInt(id.group("columns")));
    } catch (IllegalArgumentException e) {
      throw new Flaw(line, "in this Solo game ID, " + e.getMessage());
    }
    Symbols symbols =
        Objects.requireNonNullElse(records.hints().symbols(), Symbols.standard(boxes.size()));
    List<String> cells = new ArrayList<>();
    int expected = boxes.size() * boxes.size();
    for (Matcher next = CELLS.matcher(id.group("cells"));
        next.find() && cells.size() <= 2 * expected; ) {
      char first = next.group().charAt(0);
      cells.addAll(
          first >= 'a'
              ? Collections.nCopies(first - 'a' + 1, ".")
              : List.of(symbols.symbol(Integer.parseInt(next.group()))));
    }
    if (cells.size() != expected) {
      throw new Flaw(line, "found %s cells in a Solo game ID, expected %s", cells.size(), expected);
    }
    List<String> names = flags.contains("x") ? List.of("diagonal") : List.of();
    records.add(List.of(Cells.on(line, cells)), new StatedRules(boxes, names, null));
  }
}
