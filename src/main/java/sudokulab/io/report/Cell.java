package sudokulab.io.report;

import sudokulab.io.Figures;
import sudokulab.io.Printable;

/**
 * One cell of a table. LaTeX needs its parts to align the numbers: ">2.88 ms ±3%" is "&gt;",
 * "2.88", "ms" and "±3%".
 *
 * @param number "" if the cell holds no number. All of its text is then {@code before}.
 * @param best whether it is the best figure among those that it may be compared with
 * @param link the anchor of a section with the evidence, or ""
 */
public record Cell(
    String before, String number, String unit, String after, boolean best, String link) {
  /** The cell of a figure that does not exist. */
  public static final Cell NOTHING = text("-");

  public static Cell text(String text) {
    return new Cell(Printable.of(text), "", "", "", false, "");
  }

  /** Takes a figure as {@link Figures} writes it, such as "1,465", "39%", "1.00x" or "2.88 ms". */
  public static Cell figure(String figure) {
    String number = figure.replaceFirst("[^\\d.,].*", "");
    return new Cell("", number, figure.substring(number.length()).strip(), "", false, "");
  }

  public Cell between(String newBefore, String newAfter) {
    return new Cell(newBefore + before, number, unit, newAfter, best, link);
  }

  public Cell best(boolean isBest) {
    return new Cell(before, number, unit, after, isBest, link);
  }

  public Cell linkedTo(String anchor) {
    return new Cell(before, number, unit, after, best, anchor);
  }

  @Override
  public String toString() {
    String gap = Figures.TIME_UNITS.contains(unit) ? " " : "";
    return before + number + gap + unit + (after.isEmpty() ? "" : " " + after);
  }
}
