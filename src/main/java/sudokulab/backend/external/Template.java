package sudokulab.backend.external;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * The text that a program gets for its puzzles. Each setting is a piece of that text.
 *
 * @param settings the text for each of the {@link #KEYS} that is set
 */
record Template(Map<String, String> settings) {
  static final List<String> KEYS =
      List.of("before", "after", "cell", "box", "row", "band", "empty", "typed");

  private static final int LARGEST_WITH_SYMBOLS = 35;
  private static final Pattern ESCAPE = Pattern.compile("\\\\([ntr:\\\\])");

  /** Reads settings such as {@code cell=;}. A later one replaces an earlier one. */
  static Template of(Stream<String> typed) {
    Map<String, String> settings = new HashMap<>();
    typed
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> settings.put(pair[0], unescaped(pair[1])));
    return new Template(settings);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              char meant = "\n\t\r:\\".charAt("ntr:\\".indexOf(escape.group(1)));
              return Matcher.quoteReplacement(String.valueOf(meant));
            });
  }

  String get(String key, String otherwise) {
    return settings.getOrDefault(key, otherwise);
  }

  boolean hasOneLinePerGrid() {
    return Stream.of("cell", "box", "row", "band").noneMatch(key -> get(key, "").contains("\n"));
  }

  /** Puts the text before and after the written puzzles of one run, and ends the last line. */
  String around(List<String> written, Rules rules) {
    String text =
        filled(get("before", ""), rules, written.size())
            + String.join("\n", written)
            + filled(get("after", ""), rules, written.size());
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }

  static String filled(String text, Rules rules, int puzzles) {
    return text.replace("{size}", "" + rules.size())
        .replace("{box-height}", "" + rules.boxHeight())
        .replace("{box-width}", "" + rules.boxWidth())
        .replace("{count}", "" + puzzles);
  }

  /** Cells that stand apart are numbers. Cells that touch are 1-9 and A-Z, while those suffice. */
  String written(Puzzle puzzle) {
    int size = puzzle.size();
    String gap = get("cell", "").isEmpty() && size > LARGEST_WITH_SYMBOLS ? " " : get("cell", "");
    String rowGap = get("row", "").isEmpty() ? gap : get("row", "");
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < size * size; cell++) {
      if (cell % size > 0) {
        text.append(cell % size % puzzle.rules().boxWidth() == 0 ? get("box", gap) : gap);
      } else if (cell > 0) {
        text.append(cell / size % puzzle.rules().boxHeight() == 0 ? get("band", rowGap) : rowGap);
      }
      int digit = puzzle.givens().digit(cell);
      String symbol = Integer.toString(digit, gap.isEmpty() ? Character.MAX_RADIX : 10);
      text.append(digit == 0 ? get("empty", ".") : symbol.toUpperCase(Locale.ROOT));
    }
    return text.toString();
  }
}
