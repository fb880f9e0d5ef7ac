package sudokulab.io.read.link;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.fpuzzles.FpuzzlesLink;
import sudokulab.io.read.json.FpuzzlesRecords;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridFields;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.ReadHints;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RegionLayout;
import sudokulab.io.read.raw.RuleProse;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.Tokens;
import sudokulab.io.read.raw.Value;

/** Finds the links in a line, and reads the puzzles that they carry. */
public final class PuzzleLinks {
  public static final String NO_PUZZLE = "the link holds no puzzle, and links are never fetched";

  private static final Pattern LINK =
      Pattern.compile(
          "(?i)(?<![\\w.@/-])(https?://|www\\.|[a-z][a-z.-]{2,40}\\.(?:com|org|net|app|coach|xyz|io)/)[^\\s\"'<>\\])|`]++");

  /** The pages of SudokuWiki, which tell the rules. */
  private static final Map<String, String> WIKI_RULES =
      Map.of("sudoku", "classic", "sudokux", "diagonal", "windoku", "windoku");

  private static final Pattern VARIANT =
      Pattern.compile(
          "(?i)killer|jigsaw|irregular|windoku|hyper|diagonal|sudoku[-_]?x(?![a-z])|(?<![a-z])x[-_]?sudoku|thermo|kropki"
              + "|knight|anti-?king|consecutive|sandwich|(?<![a-z])arrow|(?<![a-z])cage|kenken|str8ts|futoshiki|shape=[1-9]"
              + "|(variant|rules?|constraints?)=(?!classic|normal|standard|none|&|$)\\w*");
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
        && FpuzzlesLink.isLink(line)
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

  private static void read(String link, long line, RecordQueue records) {
    String text = decoded(link);
    List<String> games = SoloGames.in(text);
    Matcher packed = PACKED.matcher(text);
    if (FpuzzlesLink.isLink(link) && !packed.find() && !text.matches(".*[\\d.]{81}.*")) {
      FpuzzlesRecords.readLink(link, line, records);
    } else if (!games.isEmpty()) {
      SoloGames.read(games.get(0), line, records);
    } else if (packed.find(0) && !Characters.isNumber(packed.group(1))) {
      records.add(Cells.on(line, unpacked(packed.group(1))));
    } else {
      readPlain(text, line, records);
    }
  }

  /** Returns the record in a field that is just a link or a game ID, or null. */
  public static RawRecord.@Nullable Written inField(Value field, ReadHints hints) {
    String text = field.text().strip();
    if (!in(text).equals(List.of(text))) {
      return null;
    }
    RawRecord.Written record = record(text, new Origin("", field.line()), hints);
    if (record == null) {
      throw new Flaw(field.line(), NO_PUZZLE);
    }
    return record;
  }

  /** Returns the puzzle in a link, or null if it shows no sign of one, or throws a {@link Flaw}. */
  public static RawRecord.@Nullable Written record(String link, Origin origin, ReadHints hints) {
    RecordQueue found = new RecordQueue(origin.source(), hints, false, (place, note) -> {});
    read(link, origin.line(), found);
    return (RawRecord.Written) found.poll();
  }

  private static void readPlain(String link, long line, RecordQueue records) {
    List<Cells> grids = new ArrayList<>();
    Rules regions = null;
    String rest = Characters.count(link, c -> c == ',') >= 80 ? link.replace(",", "") : link;
    for (String part : Characters.split(rest, c -> "/?&=#:;,".indexOf(c) >= 0)) {
      Cells cells = gridIn(part, line);
      Rules drawn = cells == null ? null : RegionLayout.of(cells);
      rest = cells == null ? rest : rest.replace(part, "");
      if (drawn != null) {
        regions = drawn;
      } else if (cells != null) {
        grids.add(cells);
      }
    }
    boolean opaque = OPAQUE.matcher(rest).find() || GridFields.cellNames(rest) > 1;
    if (grids.isEmpty() && !opaque) {
      return;
    }
    List<String> names =
        rulesOf(
            regions == null ? rest : rest.replaceAll("(?i)jigsaw|irregular|shape=", "sudoku"),
            line,
            records);
    if (opaque || grids.size() > 2) {
      throw new Flaw(
          line,
          "the link holds data in a form that cannot be read; copy the puzzle from its page as 81 digits");
    }
    records.add(grids, new StatedRules(regions, names, null));
  }

  private static @Nullable Cells gridIn(String part, long line) {
    String text = GridFields.bare(part.replaceFirst("\\.[a-z]{3,4}$", ""), true);
    boolean grid =
        GridFields.isGridLike(text)
            && (Cells.sideOf(text.length()) > 0 || text.matches("[\\d.]{60,99}"));
    return grid ? Cells.on(line, Tokens.characters(text)) : null;
  }

  /** Returns the rules that a link's words name, or refuses those that it only hints at. */
  private static List<String> rulesOf(String link, long line, RecordQueue records) {
    Matcher page = Pattern.compile("(?i)sudokuwiki\\.org/(\\w+)").matcher(link);
    String name = page.find() ? page.group(1).toLowerCase(Locale.ROOT) : "sudoku";
    String rules = WIKI_RULES.get(name);
    Matcher hint = VARIANT.matcher(link.replaceAll("\\w++=(0|false)(&|$)", ""));
    if (rules != null && List.of("diagonal", "windoku").contains(rules)) {
      return List.of(rules);
    }
    String variant = hint.find() ? hint.group() : rules == null ? name : "";
    if (!variant.isEmpty() && !RuleProse.isSettled(variant, records.hints())) {
      String problem =
          "the link is to a variant (%s), whose rules cannot be read from it; give them with --rules or the JSON form";
      throw new Flaw(line, problem, Printable.quoted(variant));
    }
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
