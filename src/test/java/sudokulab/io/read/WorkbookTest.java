package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.io.read.Layouts.separated;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  static byte[] zip(Map<String, String> parts) throws IOException {
    return zip(parts, StandardCharsets.UTF_8);
  }

  private static byte[] zip(Map<String, String> parts, Charset charset) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(charset));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] xlsx(String strings, String first, String second) throws IOException {
    return zip(
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheet name='One' r:id='b'/><sheet name='Two' r:id='a'/></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<r><Relationship Id='a' Target='/xl/a.xml'/><Relationship Id='b' Target='b.xml'/></r>",
            "xl/sharedStrings.xml",
            "<sst>" + strings + "</sst>",
            "xl/b.xml",
            "<worksheet>" + first + "</worksheet>",
            "xl/a.xml",
            "<worksheet>" + second + "</worksheet>"));
  }

  static byte[] ods(String rows) throws IOException {
    return zip(Map.of("content.xml", "<doc><table name='A'>" + rows + "</table></doc>"));
  }

  /** Writes only the givens, as a spreadsheet does, with the corner that far from A1. */
  static String cells(String puzzle, int offset) {
    StringBuilder xml = new StringBuilder();
    for (int cell = 0; cell < 81; cell++) {
      int row = cell / 9 + 1 + offset;
      xml.append(cell % 9 == 0 ? "<row r='" + row + "'>" : "");
      String place = Character.toString('A' + cell % 9 + offset) + row;
      xml.append(
          puzzle.charAt(cell) == '.'
              ? ""
              : "<c r='" + place + "'><v>" + puzzle.charAt(cell) + "</v></c>");
      xml.append(cell % 9 == 8 ? "</row>" : "");
    }
    return xml.toString();
  }

  @Test
  void everySheetIsReadInOrderWhereverItsGridStands() throws IOException {
    Reading reading = Reading.of(xlsx("", cells(HARD, 0), cells(EASY, 3)));
    assertThat(reading.records()).containsExactly(HARD, EASY);
    assertThat(reading.entries())
        .map(entry -> entry.origin().toString())
        .containsExactly("stdin[One]:1", "stdin[Two]:4");
  }

  @Test
  void anEmptyLastRowOrColumnIsAssumedOnlyWhereItCannotBeTheFirst() throws IOException {
    String lastRow = HARD.substring(0, 72) + ".".repeat(9);
    String lastColumn = HARD.replaceAll("(.{8}).", "$1.");
    assertThat(Reading.of(xlsx("", cells(lastRow, 0), cells(lastColumn, 0))).records())
        .containsExactly(lastRow, lastColumn);
    assertThat(Reading.of(xlsx("", cells(lastRow, 1), cells(lastColumn, 1))).entries())
        .allMatch(Entry.Bad.class::isInstance);
  }

  @Test
  void theMarginsOfASmallGridAreNoPartOfIt() throws IOException {
    String corner = "1..4" + ".".repeat(23) + "4..1" + ".".repeat(50);
    assertThat(Reading.of(xlsx("", cells(corner, 2), "")).records())
        .containsExactly("1..4........4..1");
  }

  @Test
  void aTableMayHaveSharedRichInlineAndRoundedCells() throws IOException {
    String strings =
        "<si><t>puzzle</t></si><si><r><t>"
            + HARD.substring(0, 9)
            + "</t></r><r><t>"
            + HARD.substring(9)
            + "</t></r><rPh><t>x</t></rPh></si>";
    String inline = "<c t='inlineStr'><is><t>%s</t></is></c>";
    String rows =
        ("<row>" + inline.formatted("note") + "<c t='s'><v>0</v></c></row>")
            + ("<row>"
                + inline.formatted("a, \"b\"\nc")
                + inline.formatted(separated(EASY, " ", "."))
                + "</row>")
            + "<row><c r='B3' t='s'><v>1</v></c></row><row r='7'><c r='B7'><v>5.3007E+80</v></c></row>";
    List<String> records = Reading.of(xlsx(strings, rows, "")).records();
    assertThat(records).hasSize(3).startsWith(EASY, HARD);
    assertThat(records.get(2)).startsWith("stdin:7: ").contains("a spreadsheet rounded it");
  }

  @Test
  void aFormulaThatWasNeverComputedIsNoEmptyCell() throws IOException {
    assertThat(
            Reading.of(xlsx("", cells(EASY, 0).replaceFirst("<v>.</v>", "<f>1+4</f>"), ""))
                .problem())
        .contains("#N/A");
  }

  @Test
  void partsAreFoundByTheirRelationshipsInAnyCaseAndEncoding() throws IOException {
    String links = "<r><Relationship Id='%s' Type='x/%s' Target='%s'/>%s</r>";
    String more = "<Relationship Id='t' Type='x/sharedStrings' Target='../Text.xml'/>";
    String rows = separated(HARD, "", ".").replace("\n", "_x000D_\n");
    byte[] book =
        zip(
            Map.of(
                "_rels/.rels",
                links.formatted("a", "officeDocument", "Book/Main.xml", ""),
                "book/main.xml",
                "<w><sheet name='A' id='s'/><sheet name='Key' id='k' state='hidden'/></w>",
                "book/_rels/main.xml.rels",
                links.formatted("s", "worksheet", "one.xml", more),
                "text.xml",
                "<sst><si><t>" + rows + "</t></si></sst>",
                "book/ONE.xml",
                "<w><row><c t='s'><v>0</v></c></row></w>"),
            StandardCharsets.UTF_16);
    assertThat(Reading.of(book).records()).containsExactly(HARD);
    assertThat(Reading.of(book).notes()).singleElement().asString().contains("hidden sheet 'Key'");
  }

  @Test
  void aNumberKeepsTheLeadingZerosThatItsFormatShows() throws IOException {
    String styles =
        "<s><numFmt numFmtId='164' formatCode='%s'/><cellXfs><xf/><xf numFmtId='164'/></cellXfs></s>";
    byte[] book =
        zip(
            Map.of(
                "xl/workbook.xml", "<w><sheet name='A' id='s'/></w>",
                "xl/_rels/workbook.xml.rels",
                    "<r><Relationship Id='s' Target='a.xml'/><Relationship Type='styles' Target='s.xml'/></r>",
                "xl/s.xml", styles.formatted("0".repeat(16)),
                "xl/a.xml", "<w><row><c s='1'><v>1.0000020024E+14</v></c></row></w>"));
    assertThat(Reading.of(book).records()).containsExactly(".1.....2..24....");
    String cell = "<table-cell value='100000200240000'><p>0100000200240000</p></table-cell>";
    assertThat(Reading.of(ods("<table-row>" + cell + "</table-row>")).records())
        .containsExactly(".1.....2..24....");
  }

  @Test
  void aGridMayBeDrawnInMergedCellsButNotInAShape() throws IOException {
    String cell =
        "<table-cell number-rows-spanned='2' number-columns-spanned='2'><p>%s</p><custom-shape><p>7</p></custom-shape></table-cell><covered-table-cell/>";
    String rows =
        Layouts.grid(
            "1..4.4....4.4..1",
            "<table-row>" + cell.formatted("@").repeat(4) + "</table-row><table-row/>",
            "");
    assertThat(Reading.of(ods(rows)).records()).containsExactly("1..4.4....4.4..1");
  }

  @Test
  void odsRepeatsCellsAndRows() throws IOException {
    String empty = "<table-cell number-columns-repeated='%d'/>";
    String rows =
        ("<table-row><table-cell value='1'><p>1.00</p></table-cell>"
                + empty.formatted(2)
                + "<table-cell><annotation><p>why?</p></annotation><p>4</p></table-cell>"
                + empty.formatted(16380)
                + "</table-row>")
            + ("<table-row number-rows-repeated='3'>"
                + empty.formatted(1)
                + "<table-cell number-columns-repeated='2' value='2'/></table-row>")
            + ("<table-row number-rows-repeated='1048572'>"
                + empty.formatted(16384)
                + "</table-row>");
    assertThat(Reading.of(ods(rows)).records()).containsExactly("1..4" + ".22.".repeat(3));
  }

  @Test
  void whatIsTooLargeOrNoWorkbookIsRefusedByName() throws IOException {
    String endless =
        "<table-row number-rows-repeated='999999'><table-cell number-columns-repeated='9999' value='1'/></table-row>";
    assertThat(Reading.of(ods(endless)).problem()).contains("over the limit");
    assertThat(Reading.of(ods("<a/>".repeat(9_000_000))).problem())
        .contains("unpacked file is over the limit");
    assertThat(Reading.of(zip(Map.of("x.npy", ""))).problem()).contains("NumPy");
    assertThat(Reading.of(zip(Map.of("x.txt", HARD))).problem()).contains("unpack it");
    assertThat(Reading.of(Arrays.copyOf(ods(""), 60)).problem()).contains("damaged");
  }
}
