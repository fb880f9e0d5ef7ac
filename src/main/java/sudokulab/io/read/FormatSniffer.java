package sudokulab.io.read;

import java.util.regex.Pattern;

/** Tells JSON and XML by how they begin, without loading a parser. */
final class FormatSniffer {
  private static final Pattern OBJECT =
      Pattern.compile("[\\s\\[]*+\\{\\s*+(}|(\"[^\"]*+\"|'[^']*+'|\\w++)\\s*+:)");
  private static final Pattern STRINGS = Pattern.compile("\\s*+\\[\\s*+[\"'][^\"']{4}");
  private static final Pattern MATRIX =
      Pattern.compile(
          "\\s*+\\[\\s*+\\[[\\s\\[]*+(\"[^\"]*+\"|'[^']*+'|-?\\d++(\\.0)?|null|NaN)\\s*+,");
  private static final Pattern COLUMN =
      Pattern.compile("\\s*+\\[\\s*+((\"[^\"]*+\"|-?\\d++|null),[ \t]*+[\r\n]\\s*+){4}");

  private static final Pattern DEEP = Pattern.compile("(\\s*+\\[){8}");

  private FormatSniffer() {}

  static boolean isXml(String start) {
    String text = start.stripLeading();
    return text.startsWith("<?xml")
        || text.startsWith("<opensudoku")
        || text.startsWith("<!DOCTYPE");
  }

  /** Lists that are not JSON, and a row in brackets, are left to be read as rows of a grid. */
  static boolean isJson(String start, boolean afterRows) {
    boolean list =
        STRINGS.matcher(start).lookingAt()
            || DEEP.matcher(start).lookingAt()
            || MATRIX.matcher(start).lookingAt()
            || COLUMN.matcher(start).lookingAt();
    return OBJECT.matcher(start).lookingAt() || (list && !afterRows && !start.contains("None"));
  }
}
