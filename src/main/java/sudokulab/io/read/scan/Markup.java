package sudokulab.io.read.scan;

import java.util.List;
import java.util.regex.Pattern;
import sudokulab.io.Characters;

/** Rewrites the habits of forums, programs and models as plain rows of cells. */
public final class Markup {
  /**
   * A rewriting. It is tried only on a line with one of its signs, or with "" on one not in ASCII.
   */
  private record Rewrite(String signs, Pattern pattern, String replacement) {}

  private static final Pattern BLANKS_IN_QUOTES =
      Pattern.compile("(?<![^'\"])(?=[^'\"]{0,79}[1-9]  )[1-9 ]{81}(?![^'\"])");
  private static final Pattern BLANKS_IN_BOXES = Pattern.compile("[|│┃║](( [1-9 ]){3} [|│┃║]){3}");
  private static final Pattern EXPONENT = Pattern.compile("(?<![\\w.])\\d(\\.\\d++)?[eE][+-]\\d++");
  private static final String CELLS_FOLLOW =
      "(?=([^\\p{L}\\d.*_?-]*+[-\\dxX.*_?]){4}|.*[|,] *[|,])";

  private static final List<Rewrite> REWRITES =
      List.of(
          // Markdown, forums, HTML, LaTeX, other scripts, and signs such as a tick.
          rewrite("*", "(?<![\\w*.])\\*(?:\\*([^*]{1,4200})\\*|(\\d\\d?))\\*(?![\\w*])", "$1$2"),
          rewrite("<", "<td[^<>]{0,200}>(&nbsp;|\\s)*+</td>", " . "),
          rewrite("[", "(?i)\\[/?(code|quote)]|(?<= )\\[(\\d)](?= |$)", "$2"),
          rewrite(
              "<\\$",
              "</?[A-Za-z][^<>]{0,200}>|\\\\(begin|(text)?color)(\\{[^{}]*+})++|\\\\[a-z]{2,}+|\\$",
              " "),
          rewrite(
              "&", "(?:^(?=[^&]*+(?:& ?\\w\\w? ?){3,}+[^&]*+$|.* & )|\\G(?!^))([^&]*+)&", "$1 "),
          rewrite("", "\\p{IsIdeographic}++|[\\p{L}&&[^\\p{IsLatin}]]{2,}+", " word "),
          rewrite("", "[\\p{So}\\p{Mn}\\p{Pi}\\p{Pf}。、→⇒&&[^─-◿¦]]", " "),
          rewrite("", "[□·]", "."),
          rewrite(">", " (--?>|==?>) ", " "),
          // The label of a row, and the number or dash before an item of a list.
          rewrite(
              "rR",
              "(?i)^\\W{0,9}?(row[ _]?(\\d\\d?|[a-z])|r\\d\\d?)\\b ?[:=,]?" + CELLS_FOLLOW,
              ""),
          rewrite(":", "(?i)\\brow \\d\\d?: |(?<=\\p{L}{2} )#?\\d\\d?(?=: )", ""),
          rewrite(".):", "^\\s*+\\d\\d?[.):] ++(?!\\S\\S(\\W|$))(?=\\S)", ""),
          rewrite("-", "^\\s*+- (?=\\[|[\"']?[\\d.]{9}[\"']?$)", ""),
          // A program's variable or missing value, and floats as NumPy or a German sheet has them.
          rewrite("=", "\\b(?!(?i:r\\d++c\\d))[A-Za-z_]\\w*+(\\[\\d*+])*+ ?=", " name: "),
          rewrite(
              "[{,", "(\\b(None|null|NULL|nil)|(?<=[\\[{] ?|, )(\" ?\"|' ?'))(?= ?[,\\]}]|$)", "."),
          rewrite("]", "(?<=(\\[|\\d\\.,?) {0,2}\\d{1,2})\\.(?=,? ++\\d\\d?\\.|])", ""),
          rewrite(
              ",",
              "(?<=[;\\t]\\d{1,2}|^\\d{1,2}(?=.*[;\\t])),(?=0++([eE]\\+00)?([;\\t]|\\s*$))",
              "."),
          // A Sudoku Explainer rating would pass for three groups of three cells.
          rewrite("/", "(?<![\\d./])\\d\\d?\\.\\d(/\\d\\d?\\.\\d){2}(?![\\d./])", "rating"));

  private Markup() {}

  private static Rewrite rewrite(String signs, String pattern, String replacement) {
    return new Rewrite(signs, Pattern.compile(pattern), replacement);
  }

  static String plain(String line) {
    String text = line;
    boolean ascii = Characters.count(line, c -> c > '~') == 0;
    for (Rewrite rewrite : REWRITES) {
      if (rewrite.signs.isEmpty() ? !ascii : Tokens.hasAny(text, rewrite.signs)) {
        text = rewrite.pattern.matcher(text).replaceAll(rewrite.replacement);
      }
    }
    text = EXPONENT.matcher(text).replaceAll(number -> Tokens.whole(number.group()));
    // A row of nothing but this mark counts as a border unless the other rows use it too.
    return BLANKS_IN_BOXES.matcher(text.strip()).matches()
        ? text.strip().replaceAll("\\G((?:\\S )*+)  ", "$1_ ")
        : text;
  }

  /** Writes a dot for each space in a quoted 9x9, as programs have them. */
  public static String withBlanksMarked(String text) {
    return text.length() < 81 || Characters.count(text, c -> c == ' ') < 17
        ? text
        : BLANKS_IN_QUOTES.matcher(text).replaceAll(grid -> grid.group().replace(' ', '.'));
  }
}
