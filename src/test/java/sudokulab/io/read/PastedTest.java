package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.HARD_SOLUTION;
import static sudokulab.io.read.Layouts.matrix;
import static sudokulab.io.read.Layouts.separated;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.grid.Rules;
import sudokulab.io.answers.Answer;
import sudokulab.io.read.record.FieldChoice;
import sudokulab.io.read.record.ReadOptions;

/** What people paste from sites, programs and sheets. */
class PastedTest {
  private static final String ZEROS = HARD.replace('.', '0');
  private static final String SPACED = separated(HARD, " ", ".");

  private static String beside(String left, String gap, String right) {
    List<String> others = right.lines().toList();
    List<String> rows = left.lines().toList();
    return IntStream.range(0, rows.size())
        .mapToObj(i -> rows.get(i) + gap + others.get(i) + "\n")
        .collect(Collectors.joining());
  }

  private static String solo(String puzzle) {
    return Pattern.compile("\\.+")
        .matcher(puzzle.replaceAll("(?<=\\d)(?=\\d)", "_"))
        .replaceAll(run -> Character.toString('a' + run.group().length() - 1));
  }

  private static String columnSums(String puzzle) {
    return IntStream.range(0, 9)
        .mapToObj(
            column ->
                ""
                    + IntStream.range(0, 9)
                        .map(row -> Math.max(0, puzzle.charAt(9 * row + column) - '0'))
                        .sum())
        .collect(Collectors.joining(","));
  }

  static Stream<String> forms() {
    String commas = separated(HARD, ",", "0");
    return Stream.of(
        HARD.replace('.', '?'),
        separated(HARD, " ", "?"),
        separated(HARD, ",", "?"),
        "{\"board\": " + matrix(HARD, "\"@\"", "\"-\"").replace('-', '?') + "}",
        "Can anyone help with " + ZEROS + "?",
        "My paper printed this one: " + HARD + ".",
        "Wow, " + HARD + "!!",
        "“" + HARD + "”,",
        "- **" + HARD + "**.",
        "_" + ZEROS + "_",
        "{\"puzzle\": \"" + ZEROS + ".\"}",
        "https://example.org/sudoku?level=3&p=" + HARD + "&lang=en",
        "See [this](https://sudoku.coach/en/play/" + ZEROS + "), or www.example.org/help.",
        "1. example.com/s#" + HARD.replace(".", "%2E"),
        "7,https://example.org/?s=" + ZEROS + ",easy",
        "https://example.org/?diagonal=0&s=" + String.join(",", ZEROS.split("")),
        "http://forum.example.org/the-hardest-t6539.html\n" + HARD + " from http://example.org/x",
        ":0101:3:"
            + HARD.replaceFirst("\\.", "+1").replaceFirst("\\.\\.", ".+2")
            + ":411 512:329::",
        "3x3:" + solo(HARD),
        "Game ID: 3x3r2du:" + solo(HARD),
        "https://example.org/js/solo.html#3x3%3A" + solo(HARD),
        "9x9:" + HARD,
        "9x9:" + HARD.replace('.', '_'),
        "9x9:" + HARD.replace('.', 'x'),
        commas.replaceAll("(\\d)", "$1E+00"),
        commas.replaceAll("(\\d)", "$1.000e+00"),
        commas.replaceAll("(\\d)", "$1.00"),
        separated(HARD, ";", "0").replaceAll("(\\d)", "$1,00"),
        matrix(HARD, "@", "0").replaceAll("(\\d)", "$1e+00"),
        commas.substring(1),
        "Fill the grid with 1 2 3 4 5 6 7 8 9 so that none repeats.\n"
            + SPACED
            + "I tried 5, 3, 7, 6, 1, 9, 8, 2 and none fits.",
        "EASY00001\n" + SPACED,
        "20240115\nph_1910_hardest_11plus\n" + HARD,
        "12." + ZEROS,
        "https://example.org/" + ZEROS + ".html",
        "id,puzzle,seconds\n1," + HARD + ",2\nTotal,,2",
        ",".repeat(80) + "\n" + String.join(",", ZEROS.split("")),
        commas + columnSums(HARD),
        commas + "Total," + columnSums(HARD),
        commas.replace("\n", ",45\n") + "45,".repeat(9) + "405",
        "TopFifty20240115\n" + HARD,
        "hardest1106\n" + SPACED,
        "SET_2024_01\n" + HARD,
        "17clue49158\n" + HARD,
        "puzzles2024.txt\n" + HARD,
        "Week 12 of 2024, no. 3456\nTop 1465\n#1234567890\n17-clue\n" + SPACED);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsThePuzzleAndNothingElse(String text) {
    assertThat(Reading.of(text).records()).containsExactly(HARD);
    assertThat(Reading.of(text).only().puzzle().rules()).isEqualTo(Rules.classic(9));
  }

  static Stream<Arguments> refusals() {
    String oneHot =
        HARD.chars()
            .mapToObj(
                cell ->
                    IntStream.rangeClosed('1', '9')
                        .mapToObj(digit -> digit == cell ? "1" : "0")
                        .collect(Collectors.joining(",", "[", "]")))
            .collect(Collectors.joining(",", "[", "]"));
    return Stream.of(
        arguments(HARD + ".", "found 82 cells"),
        arguments("https://example.org/?p=" + ZEROS.substring(1), "found 80 cells"),
        arguments("https://example.org/?p=S9B" + "0a1x7z".repeat(27), "a form that cannot be read"),
        arguments("3x3:" + solo(HARD) + "b", "found 83 cells in a Solo game ID"),
        arguments("3x3db#529619113385357", "seed holds no puzzle"),
        arguments("9j:" + solo(HARD) + ",dbacaa_bbaca_a_abbcb", "jigsaw or killer in Solo"),
        arguments(".Thermo~R1C1~R1C2.~R5C5_3", "another program's notation"),
        arguments("r1c1=5;r1c2=3;r1c5=7;r2c1=6", "another program's notation"),
        arguments("cage 15: r1c1 r1c2", "another program's notation"),
        arguments("N4IgzglgXgpiBcBOANCA5gJwgEwQbT1".repeat(4), "found the text 'N4Ig"),
        arguments(oneHot, "one-hot"),
        arguments("{\"x\": " + oneHot.replace("]", ",0]").replace("],0]", "]]") + "}", "one-hot"),
        arguments("[".repeat(200) + "]".repeat(200), "nested too deeply"),
        arguments("<?xml version='1.0'?>" + "<a>".repeat(200), "nested too deeply"),
        arguments(
            "{\"puzzle\": \"I am sorry, but I could not find it\"}", "found the text 'I am sorry"),
        arguments(
            "{\"puzzle\": \"" + HARD + "\", \"next\": {\"grid\": \"" + EASY + "\"}}",
            "'next.grid' holds further puzzles"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void aRefusalNamesItsCause(String text, String message) {
    assertThat(Reading.of(text).problem()).contains(message);
  }

  @Test
  void aKnownBinaryFileGetsAdvice() {
    Map.of(
            "PAR1\025\004",
            "read_parquet",
            "\223NUMPY\001",
            "numpy.savetxt",
            "\3757zXZ\0",
            "unpack it first")
        .forEach(
            (start, advice) ->
                assertThat(Reading.of(start.getBytes(StandardCharsets.ISO_8859_1)).problem())
                    .contains(advice));
  }

  @Test
  void aLinkOrAGameIdMayBeAnArgument() {
    for (String typed : List.of("https://example.org/a/b.htm?bd=" + ZEROS, "3x3:" + solo(HARD))) {
      assertThat(
              new Entries(List.of(typed), InputStream.nullInputStream()).only().puzzle().givens())
          .hasToString(HARD);
    }
  }

  @Test
  void shortenedLinksPackEmptyCellsIntoTheirDigits() {
    // B is a 1 and one empty cell, and t a 5 and five.
    assertThat(
            Reading.of("https://sudokuexchange.com/play/?s=Bt" + "o".repeat(12) + "9&d=1")
                .records())
        .containsExactly("1.5" + ".".repeat(77) + "9");
  }

  @Test
  void aLinkWithoutAPuzzleKeepsItsPlaceInAListOfLinks() {
    String link = "https://example.org/?p=" + ZEROS + "\n";
    assertThat(Reading.of(link + "https://example.org/daily/12\n" + link).records())
        .containsExactly(
            HARD, "stdin:2: the link holds no puzzle, and links are never fetched", HARD);
  }

  @Test
  void soloStatesItsBoxesAndDiagonals() {
    assertThat(Reading.of("3x2x:1zi").only().puzzle().rules())
        .isEqualTo(Rules.boxes(3, 2).withDiagonals());
    assertThat(Reading.of("2x2:1b4a4d4a4b1").records()).containsExactly("1..4.4....4.4..1");
  }

  @ParameterizedTest
  @ValueSource(strings = {" | ", "    ", " -> ", "\t"})
  void theGridOnTheRightAnswersTheOneOnTheLeft(String gap) {
    String pair = beside(SPACED, gap, separated(HARD_SOLUTION, " ", "."));
    Reading reading =
        Reading.of(pair + "\n" + pair, ReadOptions.DEFAULT.withAnswers(FieldChoice.NONE));
    assertThat(Reading.of(pair + pair).records()).containsExactly(HARD, HARD);
    assertThat(reading.records()).containsExactly(HARD, HARD);
    assertThat(((Answer.Filled) Reading.answers(pair + "\n" + pair).get(1)).grid())
        .hasToString(HARD_SOLUTION);
  }

  @Test
  void unrelatedGridsSideBySideAreEachAPuzzle() {
    String hard = separated(HARD, ",", "");
    assertThat(
            Reading.of(beside(beside(hard, ",,", separated(EASY, ",", "")), ",,", hard)).records())
        .containsExactly(HARD, EASY, HARD);
    assertThat(
            Reading.of(beside(separated(HARD, "", "."), "  ", separated(EASY, "", "."))).records())
        .containsExactly(HARD, EASY);
  }

  @ParameterizedTest
  @ValueSource(strings = {",none", "\tNo solution", ";\"unsolvable\";0.3"})
  void aVerdictBesideAPuzzleIsItsAnswer(String verdict) {
    assertThat(Reading.answers(HARD + verdict).get(0))
        .isInstanceOfSatisfying(
            Answer.Absent.class, absent -> assertThat(absent.verdict()).isEqualTo("none"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,puzzle\n1,P\nJ\n2,P\n",
        "puzzle,solution\nP,\nJ\n\nP,\n",
        "puzzle\nP\nJ\nP\n",
        "{\"puzzle\":\"P\"}\nJ\n{\"puzzle\":\"P\"}\n"
      })
  void junkBetweenRowsKeepsItsPlaceAndAFooterGetsANote(String table) {
    for (String junk : List.of("Killed", "404", "...", "Segmentation fault (core dumped)")) {
      Reading reading = Reading.of(table.replace("P", HARD).replace("J", junk) + "Done");
      assertThat(reading.records()).hasSize(3).startsWith(HARD).endsWith(HARD);
      assertThat(reading.records().get(1)).contains("'" + junk + "' between two rows");
      assertThat(reading.notes()).singleElement().asString().contains("'Done'");
    }
  }

  @Test
  void aQuotedFieldMaySpanThousandsOfLinesWithGridsOnThem() {
    String reply = ("I say \"\"hm\"\", and try\n" + EASY + "\n").repeat(2000);
    assertThat(
            Reading.of("puzzle,reasoning\n" + HARD + ",\"" + reply + "\"\n" + HARD + ",x")
                .records())
        .containsExactly(HARD, HARD);
  }

  @Test
  void compressedInputIsRefusedPastItsLimitBeforeAnyOfItIsRead() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write((HARD + "\n").repeat(400_000).getBytes(StandardCharsets.US_ASCII));
    }
    assertThat(Reading.of(packed.toByteArray()).problem())
        .contains("unpacked file is over the limit");
  }
}
