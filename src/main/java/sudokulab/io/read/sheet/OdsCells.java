package sudokulab.io.read.sheet;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import sudokulab.io.read.xml.XmlEvents;

/** Reads the cells of an OpenDocument spreadsheet, in which like cells and rows come once. */
final class OdsCells {
  private OdsCells() {}

  static boolean read(Workbook book) throws IOException {
    Set<String> hidden = new HashSet<>();
    String style = "";
    long row = 0;
    long column = 0;
    int rows = 1;
    for (XmlEvents xml = book.open("content.xml", true); xml.next(); ) {
      switch (xml.tag()) {
        case "style" -> style = xml.attribute("name");
        case "table-properties" ->
            hidden.add(xml.attribute("display").equals("false") ? style : "-");
        case "shapes" -> xml.skip();
        case "table" -> {
          row = 0;
          if (!book.addSheet(xml.attribute("name"), hidden.contains(xml.attribute("style-name")))) {
            xml.skip();
          }
        }
        case "table-row" -> {
          rows = count(xml, "number-rows-repeated");
          column = 0;
        }
        case "/table-row" -> row += rows;
        case "table-cell", "covered-table-cell" -> column += readCell(xml, book, row, column, rows);
        default -> {}
      }
    }
    return true;
  }

  private static int count(XmlEvents xml, String name) {
    return xml.attribute(name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(xml.attribute(name)));
  }

  /** Reads a cell, and returns how many columns it is repeated in. */
  private static int readCell(XmlEvents xml, Workbook book, long row, long column, int rows)
      throws IOException {
    int columns = count(xml, "number-columns-repeated");
    int height = count(xml, "number-rows-spanned");
    int width = count(xml, "number-columns-spanned");
    boolean covered = xml.tag().startsWith("covered");
    boolean computed = xml.attribute("formula").isEmpty() || !xml.attribute("value-type").isEmpty();
    String number = xml.attribute("value");
    String shown = content(xml);
    // A number is taken as it is stored, since its format may round it, but with any leading zeros.
    String text = number.isEmpty() || shown.matches("0+" + Pattern.quote(number)) ? shown : number;
    text = covered ? "" : book.keep(computed || !text.isEmpty() ? text : null);
    for (long i = 0; !text.isEmpty() && i < (long) rows * columns; i++) {
      book.put(row + i / columns, column + i % columns, text);
    }
    if (!text.isEmpty() && height * width > 1) {
      book.sheet().merge((int) row, (int) column, height, width);
    }
    return columns;
  }

  /**
   * Only a cell's own paragraphs count, and not those of a comment or a shape that is tied to it.
   */
  private static String content(XmlEvents xml) throws IOException {
    String end = "/" + xml.tag();
    StringBuilder text = new StringBuilder();
    while (xml.next() && !xml.tag().equals(end)) {
      switch (xml.tag()) {
        case "/p", "/h", "line-break" -> Workbook.gather(text, "\n");
        case "s", "tab" -> Workbook.gather(text, " ");
        case "", "p", "h", "span", "a" -> Workbook.gather(text, xml.text());
        default -> xml.skip();
      }
    }
    return text.toString().strip();
  }
}
