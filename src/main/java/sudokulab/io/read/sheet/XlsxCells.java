package sudokulab.io.read.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.read.xml.XmlEvents;

/** Reads the cells of an Office Open XML workbook, whose parts are found by their relationships. */
final class XlsxCells {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Workbook book;
  private final List<String> shared = new ArrayList<>();

  /** The number format of each style. */
  private final List<String> styles = new ArrayList<>();

  XlsxCells(Workbook book) {
    this.book = book;
  }

  /** Reads every sheet, and returns false if the archive is no such workbook. */
  boolean read() throws IOException {
    String main = relationships("").getOrDefault("officeDocument", "xl/workbook.xml");
    if (!book.has(main) || main.startsWith("word/") || main.startsWith("ppt/")) {
      return false;
    }
    Map<String, String> parts = relationships(main);
    for (XmlEvents xml =
            book.open(parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), false);
        xml.next(); ) {
      if (xml.tag().equals("si")) {
        shared.add(book.keep(Objects.requireNonNullElse(content(xml), "")));
      }
    }
    readStyles(book.open(parts.getOrDefault("styles", ""), false));
    for (XmlEvents xml = book.open(main, true); xml.next(); ) {
      boolean hidden = xml.tag().equals("sheet") && xml.attribute("state").matches("(?i).*hidden");
      if (xml.tag().equals("sheet") && book.addSheet(xml.attribute("name"), hidden)) {
        String part = parts.remove(xml.attribute("id"));
        readSheet(book.open(Objects.requireNonNullElse(part, "a sheet"), true));
      }
    }
    return true;
  }

  /** Returns the parts that a part refers to, each under its id and under its type. */
  private Map<String, String> relationships(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> parts = new HashMap<>();
    for (XmlEvents xml =
            book.open(folder + "_rels/" + part.substring(folder.length()) + ".rels", false);
        xml.next(); ) {
      if (xml.tag().equals("Relationship")) {
        String target =
            URLDecoder.decode(xml.attribute("Target").replace("+", "%2B"), StandardCharsets.UTF_8);
        target =
            target.startsWith("/")
                ? target.substring(1)
                : (folder + target).replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
        parts.put(xml.attribute("Id"), target);
        parts.put(xml.attribute("Type").replaceFirst(".*/", ""), target);
      }
    }
    return parts;
  }

  private void readStyles(XmlEvents xml) throws IOException {
    Map<String, String> formats = new HashMap<>();
    while (xml.next() && !xml.tag().equals("/cellXfs")) {
      switch (xml.tag()) {
        case "numFmt" -> formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
        case "cellXfs" -> styles.clear();
        case "xf" -> styles.add(formats.getOrDefault(xml.attribute("numFmtId"), ""));
        default -> {}
      }
    }
  }

  /** Rows and cells that do not say where they stand follow the ones before them. */
  private void readSheet(XmlEvents xml) throws IOException {
    int row = -1;
    int column = -1;
    while (xml.next()) {
      if (xml.tag().equals("row")) {
        row = xml.attribute("r").isEmpty() ? row + 1 : row(xml.attribute("r"));
        column = -1;
      } else if (xml.tag().equals("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
        book.put(row, column, shown(xml.attribute("t"), xml.attribute("s"), content(xml)));
      } else if (xml.tag().equals("mergeCell") && xml.attribute("ref").contains(":")) {
        String[] ends = xml.attribute("ref").split(":", 2);
        int height = row(ends[1]) - row(ends[0]) + 1;
        int width = column(ends[1]) - column(ends[0]) + 1;
        book.sheet().merge(row(ends[0]), column(ends[0]), height, width);
      }
    }
  }

  private static int row(String cell) {
    return Integer.parseInt(cell.replaceFirst("\\D*", "")) - 1;
  }

  private static int column(String cell) {
    return cell.chars().takeWhile(Characters::isLetter).reduce(0, (sum, c) -> sum * 26 + (c & 31))
        - 1;
  }

  private String shown(String type, String style, @Nullable String value) throws IOException {
    if (value == null) {
      return book.keep(null);
    } else if (type.equals("s") && !value.isEmpty()) {
      int at = Integer.parseInt(value);
      Workbook.require(at >= 0 && at < shared.size(), "the workbook is damaged: a text is missing");
      return shared.get(at);
    }
    int index = type.matches("n?") && style.matches("\\d{1,9}") ? Integer.parseInt(style) : -1;
    if (index >= 0
        && index < styles.size()
        && styles.get(index).matches("0{2,}")
        && value.matches("[\\d.]+([eE]\\+?1?\\d)?")) {
      // The format shows leading zeros. A spreadsheet keeps only 15 digits of a number.
      String digits = new BigDecimal(value).stripTrailingZeros().toPlainString();
      int zeros = Math.max(0, styles.get(index).length() - digits.length());
      return book.keep(digits.length() <= 15 ? "0".repeat(zeros) + digits : value);
    }
    return book.keep(type.equals("b") ? String.valueOf(value.equals("1")) : value);
  }

  /** Returns the text in a cell or shared string, or null for a formula that was never computed. */
  private static @Nullable String content(XmlEvents xml) throws IOException {
    String end = "/" + xml.tag();
    boolean textual = xml.attribute("t").equals("str");
    StringBuilder text = new StringBuilder();
    Set<String> tags = new HashSet<>();
    String inside = "";
    while (xml.next() && !xml.tag().equals(end)) {
      inside = xml.tag().isEmpty() ? inside : xml.tag();
      tags.add(xml.tag().length() == 1 ? xml.tag() : "");
      Workbook.gather(text, inside.equals("v") || inside.equals("t") ? xml.text() : "");
      if (xml.tag().equals("rPh")) {
        xml.skip();
      }
    }
    boolean computed = !tags.contains("f") || !text.isEmpty() || (textual && tags.contains("v"));
    return computed ? ESCAPE.matcher(text).replaceAll(XlsxCells::unescaped).strip() : null;
  }

  private static String unescaped(MatchResult code) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
  }
}
