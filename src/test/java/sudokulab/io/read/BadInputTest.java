package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.grid.Grid;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.source.LineBuffer;

class BadInputTest {
  private static final String ROWS = Layouts.separated(HARD, "", ".");
  private static final String ZEROS = EASY.replace('.', '0');

  private static String json(String fields) {
    return "{\"puzzle\": \"" + HARD + "\", " + fields + "}";
  }

  static Stream<Arguments> nearMisses() {
    return Stream.of(
        arguments(HARD.substring(1), "found 80 cells"),
        arguments(Layouts.separated(EASY, "", "&"), "found '&' at r1c1"),
        arguments(HARD + "1", "found 82 cells"),
        arguments(HARD.substring(1) + "," + EASY_SOLUTION, "found 80 cells"),
        arguments(HARD.substring(0, 40), "found 40 cells"),
        arguments(HARD.replaceFirst("3", "q"), "found 'q' at r1c3, expected 1-9"),
        arguments(HARD.replaceFirst("3", "@"), "found '@' at r1c3"),
        arguments("7" + ".".repeat(35), "found '7' at r1c1, expected 1-6"),
        arguments("12..34....1....", "found 15 cells"),
        arguments("4.3E+77," + EASY_SOLUTION, "a spreadsheet rounded it"),
        arguments("4,30021E+78", "a spreadsheet rounded it"),
        arguments(ZEROS.substring(4), "stripped its leading zeros"),
        arguments(HARD + " " + HARD + " " + HARD, "3 grids on one line"),
        arguments("234567891".repeat(81), "list of candidates"),
        arguments("1 ".repeat(65 * 65), "the largest grid is 64x64"),
        arguments(".".repeat(49), "size 7 cannot be divided into boxes"),
        arguments(ROWS.substring(10), "found 8 rows of 9 cells, expected 9 rows"),
        arguments(ROWS + "123456789", "found 10 rows"),
        arguments(ROWS.substring(1), "found 8 cells in row 1"),
        arguments(
            ROWS.replace(".5..6..49", "x").replace("5..6..49.", "5..6."), "found 5 cells in row 3"),
        arguments(ROWS.replaceFirst("7", "o"), "found 'o' at r4c4"),
        arguments(Layouts.separated(HARD, " ", "0").replaceFirst("3", "12"), "found '12' at r1c3"),
        arguments("{\"puzzle\": \"" + HARD + "\"", "bad JSON"),
        arguments("{\"name\": \"x\"}", "no puzzle in this JSON"),
        arguments("x = " + json("\"rules\": [\"diagonal\"]"), "JSON with rules"),
        arguments(json("\"rules\": [\"antiqueen\"]"), "unknown rule 'antiqueen'"),
        arguments(json("\"rules\": [\"killer\"]"), "needs the JSON form"),
        arguments(json("\"thermos\": [[\"r1c1\"]]"), "'thermos' states rules"),
        arguments(json("\"meta\": {\"antiKnight\": true}"), "'meta.antiKnight' states rules"),
        arguments(json("\"puzzle\": \"" + EASY + "\""), "Duplicate field"),
        arguments(json("\"format\": 3"), "a later release"),
        arguments(json("\"box\": \"3x2\""), "boxes of 3x2 are for size 6"),
        arguments(
            "{\"puzzles\": [\"" + HARD + "\", \"" + EASY + "\"], \"rules\": [\"diagonal\"]}",
            "'rules' states"),
        arguments(
            json("\"regions\": \"" + "A".repeat(81) + "\""), "region A has 81 cells, expected 9"),
        arguments(
            json("\"cages\": [{\"sum\": 3, \"cells\": [\"r1c10\"]}]"),
            "r1c10, which is off the 9x9 grid"),
        arguments(json("\"cages\": [{\"cells\": [\"r1c1\"]}]"), "cage 1 needs a \"sum\""),
        arguments(
            json("\"cages\": [{\"sum\":1,\"cells\":[\"r1c1\"]}, {\"sum\":2,\"cells\":[\"r1c1\"]}]"),
            "r1c1 is in two cages"),
        arguments("{\"a\":".repeat(100), "nested too deeply"),
        arguments("1".repeat(LineBuffer.LONGEST + 1), "longer than the limit"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("nearMisses")
  void aNearMissGetsAMessageAndKeepsItsPlace(String text, String message) {
    assertThat(Reading.of(text).problem()).startsWith("stdin:").contains(message);
    String before = text.startsWith("{") ? json("\"id\": 1") : text.contains("\n") ? ROWS : HARD;
    List<String> records =
        Reading.of(
                before + "\n" + (text.contains("\n") ? "\n" + text + "\n" : text) + "\n" + before)
            .records();
    assertThat(records).hasSize(3).startsWith(HARD).endsWith(HARD);
    assertThat(records.get(1)).contains(message);
  }

  @Test
  void aJsonLineThatIsCutShortDoesNotSwallowTheNext() {
    String matrix = Layouts.matrix(HARD, "@", "0");
    assertThat(Reading.of(matrix.substring(0, 31) + "\n" + matrix).records())
        .hasSize(2)
        .endsWith(HARD);
  }

  @Test
  void aRowThatLacksAColumnIsNotReadFromItsSolution() {
    assertThat(Reading.of("id,puzzle,solution\n" + EASY + "," + EASY_SOLUTION).problem())
        .contains("found 2 fields, expected 3");
  }

  @Test
  void aGridNeverBorrowsRowsFromItsNeighbour() {
    List<String> records = Reading.of(ROWS.substring(10) + "\n" + ROWS + "123456789\n").records();
    assertThat(records).hasSize(2).allMatch(record -> record.contains("expected 9 rows"));
    assertThat(Reading.of(ROWS.substring(10) + ROWS).records())
        .hasSize(2)
        .allMatch(record -> record.contains("17 rows"));
  }

  @Test
  void aMessageNamesTheLineAtFault() {
    assertThat(Reading.of("# title\r\n\r\n" + ROWS.replace("5..6..49.", "5..6..49")).problem())
        .startsWith("stdin:5: ");
  }

  @Test
  void aTableRowWithNoPuzzleIsNotReadFromItsSolution() {
    assertThat(Reading.of("puzzle,solution\n," + EASY_SOLUTION).problem())
        .isEqualTo("stdin:2: the column 'puzzle' is empty, expected a puzzle");
    assertThat(Reading.of("puzzle,rules\n" + EASY + ",jigsaw").problem())
        .contains("needs the JSON form");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\n\n",
        "# only a comment",
        "Dear diary,\nno puzzles today.",
        "<?xml version='1.0'?><a/>"
      })
  void aFileWithNoPuzzleIsAnError(String text) {
    assertThat(Reading.of(text).problem()).contains("no puzzle found");
  }

  @Test
  void endlessOrBinaryInputIsRefused() {
    for (int value : new int[] {0, '1', '['}) {
      InputStream endless =
          new InputStream() {
            @Override
            public int read() {
              return value;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
              Arrays.fill(bytes, offset, offset + length, (byte) value);
              return length;
            }
          };
      assertThat(Reading.of(endless, ReadOptions.DEFAULT).problem())
          .containsPattern("binary file|the limit of");
    }
  }

  @Test
  void xmlResolvesNoEntity(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("game.xml"), "<game data='" + ZEROS + "'/>");
    String xml =
        "<?xml version='1.0'?><!DOCTYPE o [<!ENTITY e SYSTEM '%s'>]><opensudoku>&e;</opensudoku>";
    assertThat(Reading.of(xml.formatted(file.toUri())).problem()).contains("bad XML");
  }

  @Test
  void aMissingFileIsFoundAtOpeningButATypedNearMissIsAPuzzle() {
    InputStream none = InputStream.nullInputStream();
    assertThatThrownBy(() -> new Entries(List.of(EASY, "20240101120000.txt"), none))
        .hasMessage("20240101120000.txt: no such file");
    assertThatThrownBy(new Entries(List.of(EASY.substring(1)), none)::only)
        .hasMessageStartingWith("argument:1: found 80 cells");
    Grid large = Samples.solution(25, new Random(1));
    assertThat(new Entries(List.of(large.toString()), none).only().puzzle().givens())
        .isEqualTo(large);
  }
}
