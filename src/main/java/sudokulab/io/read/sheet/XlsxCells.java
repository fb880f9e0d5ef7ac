package sudokulab.io.read.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipException;
import sudokulab.io.Characters;
import sudokulab.io.read.xml.XmlEvents;

/** Reads the cells of an Office Open XML workbook, as Excel saves it. */
final class XlsxCells {
  private static final String SHARED = "xl/sharedStrings.xml";

  private XlsxCells() {}

  static void read(Workbook book) throws IOException {
    List<String> shared = new ArrayList<>();
    XmlEvents strings = book.has(SHARED) ? book.open(SHARED) : null;
    while (strings != null && strings.next()) {
      if (strings.tag().equals("si")) {
        shared.add(content(strings, book));
      }
    }
    Map<String, String> parts = new HashMap<>();
    for (XmlEvents xml = book.open("xl/_rels/workbook.xml.rels"); xml.next(); ) {
      if (xml.tag().equals("Relationship")) {
        String target = xml.attribute("Target");
        parts.put(
            xml.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
      }
    }
    for (XmlEvents xml = book.open("xl/workbook.xml"); xml.next(); ) {
      if (xml.tag().equals("sheet")) {
        book.addSheet(xml.attribute("name"));
        String part = Objects.requireNonNullElse(parts.remove(xml.attribute("id")), "a sheet");
        readSheet(book.open(part), shared, book);
      }
    }
  }

  /** Rows and cells that do not say where they stand follow the ones before them. */
  private static void readSheet(XmlEvents xml, List<String> shared, Workbook book)
      throws IOException {
    long row = -1;
    long column = -1;
    while (xml.next()) {
      if (xml.tag().equals("row")) {
        row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r")) - 1L;
        column = -1;
      } else if (xml.tag().equals("c")) {
        long named =
            xml.attribute("r")
                .chars()
                .takeWhile(Characters::isLetter)
                .reduce(0, (sum, c) -> sum * 26 + (c & 31));
        column = named == 0 ? column + 1 : named - 1;
        String text = shown(xml.attribute("t"), content(xml, book), shared);
        if (!text.isEmpty()) {
          book.put(row, column, text);
        }
      }
    }
  }

  private static String shown(String type, String value, List<String> shared) throws IOException {
    if (type.equals("s") && !value.isEmpty()) {
      int index = Integer.parseInt(value);
      if (index < 0 || index >= shared.size()) {
        throw new ZipException("a cell's text is missing");
      }
      return shared.get(index);
    }
    return type.equals("b") ? String.valueOf(value.equals("1")) : value;
  }

  /** Returns the text in a cell or shared string. A formula that was never computed has none. */
  private static String content(XmlEvents xml, Workbook book) throws IOException {
    String end = "/" + xml.tag();
    String type = xml.attribute("t");
    StringBuilder text = new StringBuilder();
    boolean formula = false;
    boolean inside = false;
    while (xml.next() && !xml.tag().equals(end)) {
      switch (xml.tag()) {
        case "f" -> formula = true;
        case "rPh" -> xml.skip();
        case "v", "t" -> inside = true;
        case "" -> Workbook.gather(text, inside ? xml.text() : "");
        default -> inside = false;
      }
    }
    if (formula && text.isEmpty() && !type.equals("str")) {
      return "#N/A";
    }
    return type.equals("s") ? text.toString().strip() : book.keep(text);
  }
}
