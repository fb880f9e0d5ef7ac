package sudokulab.io.report;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps text as text in LaTeX, with its standard fonts and no package. */
final class Latex {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "\\", "\\textbackslash{}",
          "~", "$\\sim$",
          "^", "\\textasciicircum{}",
          "\"", "\\texttt{\"}",
          "<", "$<$",
          ">", "$>$",
          "|", "$|$",
          "µ", "$\\mu$",
          "±", "$\\pm$",
          "×", "$\\times$");

  /**
   * A Latin letter with at most one of the accents that these fonts have, or a letter of theirs.
   */
  private static final Pattern KNOWN_LETTER =
      Pattern.compile(
          "[a-zA-Z][\\u0300-\\u0304\\u0306-\\u0308\\u030a-\\u030c\\u0327]|[ßæÆœŒøØłŁı]");

  /** LaTeX defines no accented letter of the blocks after Latin Extended-A. */
  private static final int LAST_KNOWN_LETTER = 0x17f;

  private Latex() {}

  static String escape(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(Collectors.joining())
        // These pairs would become dashes and quotation marks.
        .replaceAll("([-'`!?])(?=[-'`])", "$1{}");
  }

  private static String escape(int codePoint) {
    String character = Character.toString(codePoint);
    if ("_%&#${}".contains(character)) {
      return "\\" + character;
    }
    if ("[*".contains(character)) {
      // At the start of a row, these would belong to the \\ before them.
      return "{" + character + "}";
    }
    boolean known =
        codePoint <= '~'
            || (codePoint <= LAST_KNOWN_LETTER
                && KNOWN_LETTER
                    .matcher(Normalizer.normalize(character, Normalizer.Form.NFD))
                    .matches());
    return SYMBOLS.getOrDefault(
        character, known ? character : String.format(Locale.ROOT, "$<$U+%04X$>$", codePoint));
  }
}
