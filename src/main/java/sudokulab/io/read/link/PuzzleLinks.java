package sudokulab.io.read.link;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.fpuzzles.EditorLink;
import sudokulab.io.read.json.EditorRecords;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.CellList;
import sudokulab.io.read.scan.LongWords;
import sudokulab.io.read.scan.Tokens;
import sudokulab.io.read.words.RuleProse;

/** Finds the links in a line, and reads the puzzles that they carry. */
public final class PuzzleLinks {
  public static final String NO_PUZZLE = "the link holds no puzzle, and links are never fetched";

  private static final Pattern LINK =
      Pattern.compile(
          "(?i)(?<![\\w.@/-])(https?://|www\\.|[a-z][a-z.-]{2,40}\\.(?:com|org|net|app|coach|xyz|io)/)[^\\s\"'<>\\])|`]++");

  private static final Pattern PACKED =
      Pattern.compile(
          "(?:sudokuexchange\\.com/.*[?&]s=|sudokupad\\.app/scf)([0-9A-Za-x]{14,81}+)(?:&|$)");
  private static final Pattern OPAQUE =
      Pattern.compile("(?=[a-z]*+\\d)[a-z\\d+%.~]{65}", Pattern.CASE_INSENSITIVE);

  private PuzzleLinks() {}

  /** Returns the links and game IDs in a line. */
  public static List<String> in(String line) {
    // On its way, a + in the data of such a link may have become a space.
    if (line.indexOf('/') >= 0
        && line.lastIndexOf("://") < 6
        && EditorLink.isLink(line)
        && line.contains("N4Ig")) {
      return List.of(line.strip());
    }
    List<String> links = new ArrayList<>();
    Matcher link = LINK.matcher(line);
    while (line.indexOf('/') >= 0 && link.find()) {
      // A dot at the end may be the last cell.
      links.add(link.group().replaceFirst("(?<![,;:!?*])[,;:!?*]++$", ""));
    }
    return links.isEmpty() ? SoloGames.in(line) : links;
  }

  /** Returns the record in a field that is just a link or a game ID, or null. */
  public static RawRecord.@Nullable Written inField(Value field, ReadOptions options) {
    String text = field.text().strip();
    boolean link = in(text).equals(List.of(text));
    RawRecord.Written record = link ? read(text, new Origin("", field.line()), options) : null;
    Flaw.when(link && record == null, field.line(), NO_PUZZLE);
    return record;
  }

  /** Returns the puzzle in a link, or null if it shows no sign of one, or throws a {@link Flaw}. */
  public static RawRecord.@Nullable Written read(String link, Origin origin, ReadOptions options) {
    String text = decoded(link);
    List<String> games = SoloGames.in(text);
    Matcher packed = PACKED.matcher(text);
    if (EditorLink.isLink(link) && !packed.find() && !text.matches(".*[\\d.]{81}.*")) {
      return EditorRecords.ofLink(link, origin, options);
    }
    if (!games.isEmpty()) {
      return SoloGames.read(games.get(0), origin, options);
    }
    return packed.find(0) && !Characters.isNumber(packed.group(1))
        ? new RawRecord.Written(
            origin,
            List.of(Cells.on(origin.line(), unpacked(packed.group(1)))),
            StatedRules.NOTHING)
        : readPlain(text, origin, options);
  }

  private static RawRecord.@Nullable Written readPlain(
      String link, Origin origin, ReadOptions options) {
    long line = origin.line();
    List<Cells> grids = new ArrayList<>();
    Rules regions = null;
    String rest = Characters.count(link, c -> c == ',') >= 80 ? link.replace(",", "") : link;
    for (String part : Characters.split(rest, c -> "/?&=#:;,".indexOf(c) >= 0)) {
      Cells cells = gridIn(part, line);
      rest = cells == null ? rest : rest.replace(part, "");
      if (cells != null && cells.regions() != null) {
        regions = cells.regions();
      } else if (cells != null) {
        grids.add(cells);
      }
    }
    boolean opaque = OPAQUE.matcher(rest).find() || CellList.of(rest).cells().size() > 1;
    if (grids.isEmpty() && !opaque) {
      return null;
    }
    String words =
        regions == null ? rest : rest.replaceAll("(?i)jigsaw|irregular|shape=", "sudoku");
    List<String> names = rulesOf(words, line, options);
    String problem = "the link holds data in a form that cannot be read; copy the puzzle's digits";
    Flaw.when(opaque || grids.size() > 2, line, problem);
    return new RawRecord.Written(origin, grids, new StatedRules(regions, names, null));
  }

  private static @Nullable Cells gridIn(String part, long line) {
    String text = LongWords.bare(part.replaceFirst("\\.[a-z]{3,4}$", ""), true);
    boolean grid =
        LongWords.isGridLike(text)
            && (Cells.sideOf(text.length()) > 0 || text.matches("[\\d.]{60,99}"));
    return grid ? Cells.on(line, Tokens.characters(text)) : null;
  }

  /** Returns the rules that a page of SudokuWiki has, or refuses those that a link hints at. */
  private static List<String> rulesOf(String link, long line, ReadOptions options) {
    Matcher page = Pattern.compile("(?i)sudokuwiki\\.org/(\\w+)").matcher(link);
    String name = page.find() ? page.group(1).toLowerCase(Locale.ROOT) : "sudoku";
    if (name.equals("sudokux") || name.equals("windoku")) {
      return List.of(name.replace("sudokux", "diagonal"));
    }
    String named = RuleProse.variantInLink(link);
    String variant = named.isEmpty() && !name.equals("sudoku") ? name : named;
    boolean open = !variant.isEmpty() && !RuleProse.isSettled(variant, options.rules());
    String problem = "the link is to a variant (%s); give its rules with --rules or the JSON form";
    Flaw.when(open, line, problem, Printable.quoted(variant));
    return List.of();
  }

  /** Each character, in base 60, is a digit plus ten times the number of empty cells after it. */
  private static List<String> unpacked(String packed) {
    StringBuilder cells = new StringBuilder();
    for (int i = 0; i < packed.length(); i++) {
      char c = packed.charAt(i);
      int value = Character.digit(c, 36) + (c >= 'a' ? 26 : 0);
      cells.append(value % 10).append("0".repeat(value / 10));
    }
    return Tokens.characters(cells.toString());
  }

  private static String decoded(String link) {
    try {
      return URLDecoder.decode(link.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return link;
    }
  }
}
