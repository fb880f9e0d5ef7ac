package sudokulab.compare.report;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.compare.Fakes.except;
import static sudokulab.compare.Fakes.puzzles;
import static sudokulab.compare.Fakes.taking;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Samples;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.Fakes;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Figures;
import sudokulab.io.report.Format;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;

/** What the reports in text say. */
class ReportTest {
  private static final Result NONE = Result.of(Ending.EXHAUSTED, 0, List.of(), Effort.NONE);

  private static String report(Format format, NamedBackend... backends) {
    return Fakes.report(format, Fakes.plan(1, false), puzzles(EASY, HARD), backends);
  }

  @Test
  void opensWithTheVerdictAndThenTheTable() {
    assertThat(report(Format.TABLE, taking("a", 8000), taking("b", 200_000)))
        .startsWith(
            """
            2 puzzles: all confirmed, both backends agree.
            Verdicts: 2 unique. a is fastest, 25.0x as fast as b.

            backend  decided   median     mean  geomean    worst  build  nodes  ratio
            a            2/2  8.00 ms  8.00 ms  8.00 ms  8.00 ms    25%   10.0  1.00x
            b            2/2   200 ms   200 ms   200 ms   200 ms    25%   10.0  25.0x
            """)
        .contains("in its own way", "--limit 2 --timeout 1s --seed 7");
  }

  @Test
  void warnsOfTimesTooBriefToTrust() {
    assertThat(report(Format.MARKDOWN, taking("a", 8), taking("b", 20_000)))
        .contains("one short pause can change the mean: a.");
  }

  @Test
  void showsThePuzzleTheClaimsWhoIsWrongAndTheEvidence() {
    assertThat(report(Format.TABLE, taking("a", 8), except("liar", HARD, NONE)))
        .startsWith("2 puzzles: DISAGREEMENT on 1 (1 confirmed).\nWrong: liar. Verdicts:")
        .containsSubsequence(
            "Disagreement on puzzle:2",
            HARD,
            "a says: unique",
            "liar says: none",
            Samples.HARD_SOLUTION,
            "liar is wrong",
            "8 7 3 | 1 4 9");
  }

  @Test
  void showsTheShuffledFormOnWhichABackendWasWrong() {
    List<Puzzle> asked = new ArrayList<>();
    NamedBackend liar = Fakes.answering("liar", puzzle -> asked.add(puzzle) ? NONE : null);
    String report =
        Fakes.report(Format.TABLE, Fakes.plan(1, true), puzzles(HARD), taking("a", 1), liar);
    assertThat(report).contains("shuffled form " + asked.get(0).givens());
  }

  @Test
  void survivesASolutionOfTheWrongSize() {
    Result small = Result.of(Ending.EXHAUSTED, 1, List.of(Grid.empty(4)), Effort.NONE);
    assertThat(
            Fakes.report(
                Format.TABLE,
                Fakes.plan(1, true),
                puzzles(HARD),
                Fakes.answering("odd", puzzle -> small)))
        .contains("odd is wrong: it gave a bad solution: the grid has size 4");
  }

  @Test
  void marksLowerBoundsAndAddsPar2() {
    assertThat(report(Format.TABLE, taking("a", 10_000), except("slow", HARD, Fakes.timeOut())))
        .containsPattern("slow +1/2 +1.00 µs +>500 ms +>1.00 ms +>1.00 s +1.00 s .* >50.0x")
        .contains(
            "PAR-2",
            "slow ran out of time on 1 puzzle",
            "fewer than two backends gave a verdict: puzzle:2");
  }

  @Test
  void namesATie() {
    assertThat(
            Fakes.report(
                Format.TABLE,
                Fakes.plan(3, false),
                puzzles(EASY),
                taking("a", 100),
                taking("b", 90, 125, 100)))
        .contains("a ties with b for fastest.", "tie 1.05x (", "105 µs ±43%");
  }

  @Test
  void namesThePuzzleOfAFailureOrAHangAndShowsEachLineOfItsCause() {
    String report =
        report(
            Format.TABLE,
            except("crash", HARD, Result.error("exited with 9\nout of \033[2Jcheese")),
            except("hang", EASY, Fakes.timeOut().withMessage("said nothing")));
    assertThat(report)
        .contains(
            "crash failed on 1 puzzle\n  puzzle:2: "
                + HARD
                + "\n    exited with 9\n    out of <U+001B>[2Jcheese\n")
        .contains("hang was stopped on 1 puzzle\n  puzzle:1: " + EASY + "\n    said nothing\n");
  }

  @Test
  void showsStartUpApartAndWarnsOfUnevenWork() {
    String report =
        report(Format.TABLE, taking("a", 8), NamedBackend.of("mine", new Fakes.Filter()));
    assertThat(report).containsPattern("mine +2/2 +- +2.00 µs +- +- +5.00 ms");
    assertThat(report.replaceAll("\\s+", " "))
        .contains(
            "start-up",
            "mine looked for one solution",
            "--limit 1 to compare fairly",
            "only one backend looked for a second solution");
  }

  @Test
  void writesTheFixedFieldsOfJsonInAnyLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    JsonNode json;
    try {
      json =
          new ObjectMapper()
              .readTree(report(Format.JSON, taking("a", 2270), except("liar", HARD, NONE)));
    } finally {
      Locale.setDefault(before);
    }
    assertThat(json.get("format").intValue()).isEqualTo(1);
    assertThat(json.get("agreement").toString())
        .startsWith("{\"puzzles\":2,\"confirmed\":1,\"unconfirmed\":0,\"disagreed\":1");
    assertThat(json.at("/backends/0").toString())
        .contains(
            "\"name\":\"a\"",
            "\"decided\":2",
            "\"undecided\":0",
            "\"wrong\":0",
            "\"errors\":0",
            "\"meanMicros\":2270.0");
    assertThat(json.at("/backends/1/wrong").intValue()).isEqualTo(1);
    assertThat(json.at("/disagreements/0/claims/1/mistake/evidence").asText())
        .isEqualTo(Samples.HARD_SOLUTION);
    assertThat(json.at("/settings/seed").intValue()).isEqualTo(7);
    assertThat(json.at("/machines/0/jdk").asText()).endsWith(Runtime.version().toString());
  }

  @Test
  void writesARowOfCsvForEachPuzzleAndBackendWithNoFormula() {
    String csv =
        report(Format.CSV, taking("=1+1", 8), except("b, \"c\"", HARD, Result.error("x\ny")));
    List<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    assertThat(rows)
        .map(
            row ->
                Stream.of("line", "backend", "verdict", "micros", "message", "seed")
                    .map(row::getField)
                    .toList())
        .containsExactly(
            List.of("1", "'=1+1", "unique", "8.0", "", "7"),
            List.of("1", "b, \"c\"", "unique", "1.0", "", "7"),
            List.of("2", "'=1+1", "unique", "8.0", "", "7"),
            List.of("2", "b, \"c\"", "error", "", "x | y", "7"));
    assertThat(rows.get(2).getField("solution")).isEqualTo(Samples.HARD_SOLUTION);
  }

  @Test
  void keepsNamesAndCausesAsTextInMarkdown() {
    assertThat(
            report(
                Format.MARKDOWN,
                taking("a|<b>[c](d)", 8),
                except("e", HARD, Result.error("```\n# big"))))
        .startsWith("**2 puzzles: 1 confirmed, 1 unconfirmed, no disagreement.**")
        .contains(
            "\n| a\\|&lt;b\\>\\[c\\](d) | 2/2 | 8.00 µs |", "````\npuzzle:2", "# big\n````\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0,0 ns",
    "999.4,999 ns",
    "999.6,1.00 µs",
    "9996,10.0 µs",
    "123456789,123 ms",
    "7.2e12,'7,200 s'"
  })
  void roundsTimesToThreeDigits(double nanos, String expected) {
    assertThat(Figures.time(nanos)).isEqualTo(expected);
  }

  /** The geometric mean of 2 ms and 8 ms is 4 ms, and their mean is 5 ms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "TABLE;5.00 ms  4.00 ms",
        "MARKDOWN;| 5.00 ms | 4.00 ms |",
        "HTML;<td>4.00 ms</td>",
        "LATEX;\\textbf{5.00} & \\textbf{4.00}",
        "SVG;a: geomean 4.00 ms",
        "CSV;,4000.0",
        "JSON;\"geometricMeanMicros\": 4000.0"
      })
  void everyFormatHasTheGeometricMean(Format format, String expected) {
    assertThat(report(format, taking("a", 2000, 8000))).contains(expected);
  }

  @Test
  void aBatchOrATimeOfNothingHasNoGeometricMean() throws IOException {
    String json = report(Format.JSON, taking("a", 0, 50), NamedBackend.of("b", new Fakes.Filter()));
    assertThat(new ObjectMapper().readTree(json).get("backends").findValues("geometricMeanMicros"))
        .hasSize(2)
        .allMatch(JsonNode::isNull);
  }

  @Test
  void namesNoWinnerWhoseTimeIsLostInItsStartUpAndSaysEachWarningOnce() {
    String report =
        report(
            Format.TABLE,
            taking("a", 8),
            NamedBackend.of("x", new Fakes.Filter()),
            NamedBackend.of("y", new Fakes.Filter()));
    assertThat(report.replaceAll("\\s+", " "))
        .contains(
            "Start-up takes too long to tell which backend is fastest.",
            "x, y looked for one solution")
        .containsOnlyOnce("times are rough");
    assertThat(report.lines()).allMatch(line -> line.length() <= 80);
  }
}
