package sudokulab.io.read.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.io.Characters;
import sudokulab.io.read.raw.Tokens;

/** Rewrites the habits of forums and programs as the plain rows that {@link Tokens} cuts up. */
final class Dialects {
  /** A Sudoku Explainer rating, such as 7.2/1.2/1.2, would pass for three groups of three cells. */
  private static final Pattern RATING =
      Pattern.compile("(?<![\\d./])\\d\\d?\\.\\d(/\\d\\d?\\.\\d){2}(?![\\d./])");

  private static final Pattern ROW_LABEL =
      Pattern.compile(
          "(?i)^\\s*+(row ?|r)\\d\\d?( ?[:=]|\\s)(?=([ |,]*+[-\\dx._*]){4}[^a-wyz]*+$)");
  private static final Pattern LIST_ITEM =
      Pattern.compile("^\\s*+- (?=\\[|[\"']?[\\d.]{9}[\"']?$)");
  private static final Pattern BLANKS_IN_BOXES = Pattern.compile("[|│┃║](( [1-9 ]){3} [|│┃║]){3}");
  private static final Pattern EXPONENT = Pattern.compile("(?<![\\w.])\\d(\\.\\d++)?[eE][+-]\\d++");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile(
          "(?:(?:\\d\\d?,0++(?:[eE]\\+00)?)?+[;\\t]){3,80}+(?:\\d\\d?,0++(?:[eE]\\+00)?)?+\\s*+");
  private static final Pattern ARROW = Pattern.compile(" (--?>|==?>|→|⇒) ");
  private static final Pattern PRINTED_BY_NUMPY = Pattern.compile("(?<=\\d)\\.(?=[\\], ])");

  private Dialects() {}

  static String plain(String line) {
    String text = line;
    if (text.contains("/")) {
      text = RATING.matcher(text).replaceAll("rating");
    }
    if (text.contains(",0") && DECIMAL_COMMAS.matcher(text).matches()) {
      text = text.replace(',', '.');
    }
    text = EXPONENT.matcher(text).replaceAll(number -> Tokens.whole(number.group()));
    text = ARROW.matcher(text).replaceAll(" ");
    if (text.contains(".]") && !text.contains("..") && !text.contains(" .")) {
      Matcher points = PRINTED_BY_NUMPY.matcher(text);
      boolean all = points.results().count() == Characters.count(text, c -> c == '.');
      text = all ? points.replaceAll("") : text;
    }
    if (BLANKS_IN_BOXES.matcher(text.strip()).matches()) {
      return withBlanksMarked(text.strip());
    }
    return without(LIST_ITEM, without(ROW_LABEL, text));
  }

  private static String without(Pattern opening, String text) {
    Matcher matcher = opening.matcher(text);
    return matcher.lookingAt() ? text.substring(matcher.end()) : text;
  }

  /** A row of nothing but this mark counts as a border unless the other rows use it too. */
  private static String withBlanksMarked(String row) {
    char[] marked = row.toCharArray();
    for (int i = 0; i < marked.length; i += 2) {
      marked[i] = marked[i] == ' ' ? '_' : marked[i];
    }
    return new String(marked);
  }
}
