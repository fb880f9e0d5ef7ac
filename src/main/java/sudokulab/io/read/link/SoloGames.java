package sudokulab.io.read.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.grid.Rules;
import sudokulab.io.Origin;
import sudokulab.io.RuleNames;
import sudokulab.io.Symbols;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.scan.Tokens;

/** Reads the game IDs of Solo, from Simon Tatham's collection, such as {@code 2x2:1b4a4d4a4b1}. */
final class SoloGames {
  private static final Pattern ID =
      Pattern.compile(
          "(?<![\\w.])(?<rows>[1-9]\\d?)(?:x(?<columns>[1-9]\\d?)|(?=j))(?<flags>[a-z][a-z\\d]{0,9}+)?"
              + "(?:#\\d{9,}+|:(?=[1-9_]*+\\d*+[a-z_])(?=[a-z_]*+\\d|[a-z]++,|z)(?<cells>[a-z\\d_]++)(?<more>,[a-z\\d_,]{12,}+)?(?!\\.[.\\d]))");
  private static final Pattern CELLS = Pattern.compile("[a-z]|\\d{1,2}");

  private SoloGames() {}

  static List<String> in(String line) {
    Stream<MatchResult> ids = Tokens.hasAny(line, ":#") ? ID.matcher(line).results() : Stream.of();
    return ids.filter(id -> !isSizeAndCells(id)).map(MatchResult::group).toList();
  }

  /** In "9x9:53xx7...", the size is only a label. */
  private static boolean isSizeAndCells(MatchResult id) {
    int size = Integer.parseInt(id.group(1));
    return id.group().length() - id.group().indexOf(':') - 1 == size * size
        && id.group(1).equals(id.group(2));
  }

  /** A letter is a run of empty cells. Of the flags, x adds the diagonals. */
  static RawRecord.Written read(String game, Origin origin, ReadOptions options) {
    long line = origin.line();
    Matcher id = ID.matcher(game);
    boolean seed = !id.matches() || id.group("cells") == null;
    Flaw.when(seed, line, "this Solo seed holds no puzzle; copy the game ID, which has a colon");
    String flags = Objects.requireNonNullElse(id.group("flags"), "");
    boolean drawn = flags.contains("j") || flags.contains("k") || id.group("more") != null;
    Flaw.when(drawn, line, "a jigsaw or killer in Solo cannot be read; use the JSON form");
    String shape = id.group("rows") + "x" + id.group("columns");
    Rules boxes = Flaw.at(line, "in this Solo game ID, ", () -> RuleNames.boxes(shape));
    Symbols symbols = Objects.requireNonNullElse(options.symbols(), Symbols.standard(boxes.size()));
    List<String> cells = new ArrayList<>();
    int expected = boxes.size() * boxes.size();
    for (Matcher next = CELLS.matcher(id.group("cells"));
        next.find() && cells.size() <= 2 * expected; ) {
      int empty = next.group().charAt(0) - 'a' + 1;
      String cell = empty > 0 ? "." : symbols.symbol(Integer.parseInt(next.group()));
      cells.addAll(Collections.nCopies(Math.max(1, empty), cell));
    }
    String problem = "found %s cells in a Solo game ID, expected %s";
    Flaw.when(cells.size() != expected, line, problem, cells.size(), expected);
    List<String> names = flags.contains("x") ? List.of("diagonal") : List.of();
    return new RawRecord.Written(
        origin, List.of(Cells.on(line, cells)), new StatedRules(boxes, names, null));
  }
}
