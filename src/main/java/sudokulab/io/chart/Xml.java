package sudokulab.io.chart;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import sudokulab.io.Printable;

/** The pieces of SVG and HTML. */
public final class Xml {
  private Xml() {}

  /**
   * Returns an element.
   *
   * @param tag its name and any attributes
   * @param content markup, in which users' text has passed through {@link #escape}
   */
  public static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag.split(" ", 2)[0] + ">\n";
  }

  /** Keeps text as text, inside an element or in an attribute's quotes. */
  public static String escape(String text) {
    return text.lines()
        .map(Printable::of)
        .collect(Collectors.joining("\n"))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        // XML allows neither half of a surrogate pair alone, nor these two code points.
        .replaceAll("[\\p{Cs}\\uFFFE\\uFFFF]", "?");
  }

  /** Returns a coordinate, to a tenth of a pixel. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  static String pair(double x, double y) {
    return number(x) + "," + number(y);
  }
}
