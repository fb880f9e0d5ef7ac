package sudokulab.io.read.sheet;

import java.io.IOException;
import sudokulab.io.read.xml.XmlEvents;

/** Reads the cells of an OpenDocument spreadsheet, in which like cells and rows come once. */
final class OdsCells {
  private OdsCells() {}

  static void read(Workbook book) throws IOException {
    long row = 0;
    long column = 0;
    int rows = 1;
    for (XmlEvents xml = book.open("content.xml"); xml.next(); ) {
      switch (xml.tag()) {
        case "table" -> {
          book.addSheet(xml.attribute("name"));
          row = 0;
        }
        case "table-row" -> {
          rows = count(xml, "number-rows-repeated");
          column = 0;
        }
        case "/table-row" -> row += rows;
        case "table-cell", "covered-table-cell" -> {
          int columns = count(xml, "number-columns-repeated");
          String text = content(xml, book);
          for (long i = 0; !text.isEmpty() && i < (long) rows * columns; i++) {
            book.put(row + i / columns, column + i % columns, text);
          }
          column += columns;
        }
        default -> {}
      }
    }
  }

  private static int count(XmlEvents xml, String name) {
    return xml.attribute(name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(xml.attribute(name)));
  }

  /** A number is taken as it is stored, since its format may round it. */
  private static String content(XmlEvents xml, Workbook book) throws IOException {
    String end = "/" + xml.tag();
    String number = xml.attribute("value");
    StringBuilder text = new StringBuilder();
    while (xml.next() && !xml.tag().equals(end)) {
      switch (xml.tag()) {
        case "annotation", "frame" -> xml.skip();
        case "/p", "line-break" -> Workbook.gather(text, "\n");
        case "s", "tab" -> Workbook.gather(text, " ");
        default -> Workbook.gather(text, xml.text());
      }
    }
    return book.keep(number.isEmpty() ? text : new StringBuilder(number));
  }
}
