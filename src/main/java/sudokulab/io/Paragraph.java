package sudokulab.io;

/** Breaks text into lines that fit a terminal. */
public final class Paragraph {
  /** The columns that text for a terminal keeps within. */
  public static final int WIDTH = 80;

  private Paragraph() {}

  /** Returns as much of the text as fits on one line. */
  public static String cut(String text) {
    return text.length() > WIDTH ? text.substring(0, WIDTH - 3) + "..." : text;
  }

  /**
   * Returns {@code start} and then the text, as whole lines. Those after the first are indented.
   */
  public static String wrap(String start, String text, int indent) {
    StringBuilder lines = new StringBuilder();
    String line = start;
    String gap = "";
    for (String word : text.split(" ", -1)) {
      if (!gap.isEmpty() && line.length() + word.length() >= WIDTH) {
        lines.append(line).append('\n');
        line = " ".repeat(indent);
        gap = "";
      }
      line += gap + word;
      gap = " ";
    }
    return line.isEmpty() ? "" : lines.append(line).append('\n').toString();
  }
}
