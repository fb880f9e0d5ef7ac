package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.HARD_SOLUTION;
import static sudokulab.io.read.Layouts.separated;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.grid.Rules;
import sudokulab.io.read.record.ReadOptions;

/** A rule is read or refused by name, wherever it stands, and plain metadata passes. */
class DroppedRulesTest {
  private static final String REGIONS =
      "AAAABBCCCAAABBBCCCAABBBBCCCDDDEEEFFFDDDEEEFFFDDDEEEFFFGGGHHHIIIGGGHHHIIIGGGHHHIII";
  private static final String DIGITS =
      REGIONS.chars().mapToObj(c -> "" + (c - 'A' + 1)).collect(Collectors.joining());
  private static final String ROWS = separated(HARD, "", ".");

  private static String json(String fields) {
    return "{\"puzzle\": \"" + HARD + "\", " + fields.replace('\'', '"') + "}";
  }

  private static Reading withRules(String text, String rules) {
    return Reading.of(text, ReadOptions.of(0, null, List.of(rules)));
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments(
            json("'rules': 'Normal sudoku rules apply. Digits on a green line differ by 5.'"),
            "Digits on a green line"),
        arguments(json("'rules': 'Each row and each column holds 1 to 9 once.'"), "Each row and"),
        arguments(json("'rules': 'Normal sudoku rules do not apply.'"), "do not apply"),
        arguments(
            json("'rules': ['Standard rules apply.', 'Digits may repeat in a box.']"),
            "may repeat"),
        arguments(json("'ruleset': 'Both long diagonals hold 1 to 9.'"), "'ruleset'"),
        arguments(json("'notes': 'Enjoy! Cells in a cage must sum to its total.'"), "'notes'"),
        arguments(json("'tags': ['hard', 'Anti-Knight']"), "'tags'"),
        arguments(json("'url': 'https://example.org/sudokux.aspx?bd=1'"), "'url'"),
        arguments(json("'less': [['r1c1', 'r1c2']]"), "'less' names cells"),
        arguments(json("'gray': [[0, 1], [4, 4]]"), "'gray' names cells"),
        arguments(json("'marks': [{'row': 1, 'col': 2, 'kind': 3}]"), "'marks' names cells"),
        arguments(json("'meta': {'only': {'R2C2': '135'}}"), "'meta.only' names cells"),
        arguments(json("'twins': ['A1', 'C7']"), "'twins' names cells"),
        arguments(json("'layout': '" + REGIONS + "'"), "'layout' draws regions"),
        arguments("puzzle,signs\n" + HARD + ",r1c1>r1c2", "'signs' names cells"),
        arguments(
            "puzzle,visual\n"
                + HARD
                + ",\"[{\"\"type\"\": \"\"line\"\", \"\"coords\"\": [\"\"r1c1\"\"]}]\"",
            "'visual' names cells"),
        arguments("https://example.org/killer/play?p=" + HARD, "'killer'"),
        arguments("https://example.org/?p=" + HARD + "&antiknight=1", "'knight'"),
        arguments("https://www.sudokuwiki.org/ColourSudoku.htm?bd=" + HARD, "'coloursudoku'"),
        arguments("https://www.sudokuwiki.org/jigsaw.aspx?shape=3&bd=" + HARD, "'jigsaw'"),
        arguments("Sudoku X, no. 12\n" + ROWS, "mentions a variant ('sudoku x')"),
        arguments(
            "Cells a knight's move apart cannot hold the same digit.\n" + HARD,
            "mentions a variant"),
        arguments(
            "{\"prompt\": \"Each diagonal must also contain 1-9. Solve: " + HARD + "\"}",
            "mentions a variant"),
        arguments(
            "{'messages': [{'role': 'system', 'content': 'You solve killer sudoku.'}, {'role': 'user', 'content': '"
                + HARD
                + "'}]}",
            "mentions a variant"),
        arguments("Thermo: https://example.org/?p=" + HARD, "'thermo'"),
        arguments("https://example.org/?rules=entropy&p=" + HARD, "entropy"),
        arguments(
            json("'about': 'Normal sudoku rules apply. The corners are prime.'"),
            "corners are prime"),
        arguments(json("'less': [{'a': [0, 1], 'b': [0, 2]}]"), "'less' names cells"),
        arguments(HARD + "\n  rules: [\"diagonal\"]", "JSON with rules"),
        arguments(HARD + " anti-king", "'anti king'"),
        arguments(HARD + ",diagonal", "'diagonal'"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refused")
  void aRuleThatCannotBeReadIsRefusedByName(String text, String message) {
    assertThat(Reading.of(text).problem()).contains(message);
  }

  static Stream<String> harmless() {
    return Stream.of(
        json("'rules': 'Normal Sudoku rules apply.'"),
        "{'prompt': 'Fill each row, column and box with 1-9. Empty cells are dots and must be filled. Name cells as in r1c2. "
            + HARD
            + "'}",
        json("'reasoning': 'Digits along the diagonal must differ?', 'response': 'r1c1=7 r1c2=8'"),
        json(
            "'ruleset': 'Place the digits 1-9 so that no digit repeats in any row, column or 3x3 box.'"),
        json(
            "'rules': ['Each row must contain 1 to 9.', 'Each column must contain 1 to 9.', 'Each box must contain 1 to 9.']"),
        json(
            "'title': 'Killer Queen', 'author': 'Jigsaw Joe', 'difficulty': 'killer', 'symmetry': 'diagonal'"),
        json(
            "'size': [9, 9], 'tags': ['x-wing', 'skyscraper'], 'id': 'r1c2', 'meta': {'date': [2024, 1]}"),
        json(
            "'comment': 'The givens lie along a diagonal. Start at r1c2, where the cell must hold a 4.'"),
        json(
            "'source': {'puzzle': '"
                + HARD
                + "'}, 'history': ['"
                + HARD_SOLUTION.replace('9', '.')
                + "']"),
        "A pattern with diagonal symmetry, solved by a Skyscraper:\n"
            + ROWS
            + "(4)r1c2=r1c3-r2c2=r2c5\n",
        "This is not a killer sudoku.\n" + HARD + " # a killer!");
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void metadataAndTheNormalRulesPass(String text) {
    assertThat(Reading.of(text).only().puzzle().rules()).isEqualTo(Rules.classic(9));
  }

  static Stream<String> jigsaws() {
    return Stream.of(
        HARD + " " + DIGITS,
        REGIONS + ";" + HARD,
        HARD + "\n" + DIGITS,
        HARD + "," + DIGITS + "," + HARD_SOLUTION,
        ROWS + "\n" + separated(REGIONS, "", ""),
        "Jigsaw 7\n" + ROWS + "Regions:\n" + separated(DIGITS, " ", ""),
        "https://www.sudokuwiki.org/jigsaw.aspx?shape=33&bd=" + HARD + "&jigmap=" + DIGITS);
  }

  @ParameterizedTest
  @MethodSource("jigsaws")
  void aDrawingOfRegionsBesideTheGivensMakesAJigsaw(String text) {
    Entry.Good jigsaw = Reading.of(text).only();
    assertThat(jigsaw.puzzle().givens()).hasToString(HARD);
    assertThat(jigsaw.puzzle().rules()).isEqualTo(Rules.jigsaw(List.of(REGIONS.split(""))));
  }

  @Test
  void proseMayDescribeTheRulesThatARecordHasButNoOthers() {
    String killer =
        "'cages': [{'sum': 9, 'cells': ['r1c1']}], 'about': 'A killer. Digits in a cage sum to its total. ";
    assertThat(Reading.of(json(killer + "'")).records()).containsExactly(HARD);
    assertThat(Reading.of(json(killer + "Also anti-knight.'")).problem()).contains("anti knight");
  }

  @Test
  void rulesThatComeTooLateAreReported() {
    assertThat(Reading.of(ROWS + "Digits along an arrow sum to the circle.").records())
        .last()
        .asString()
        .contains("mentions a variant");
  }

  @Test
  void thePageOfALinkOrTheUserSettlesTheRules() {
    Rules diagonal = Rules.classic(9).withDiagonals();
    assertThat(
            Reading.of("https://www.sudokuwiki.org/SudokuX.aspx?bd=" + HARD)
                .only()
                .puzzle()
                .rules())
        .isEqualTo(diagonal);
    assertThat(
            Reading.of("id,puzzle\n1,https://sudokuwiki.org/sudokux.aspx?bd=" + HARD)
                .only()
                .puzzle()
                .rules())
        .isEqualTo(diagonal);
    assertThat(withRules("Sudoku X\n" + HARD, "diagonal").only().puzzle().rules())
        .isEqualTo(diagonal);
    assertThat(withRules("Killer\n" + HARD, "diagonal").problem()).contains("'killer'");
    assertThat(withRules(json("'hints': ['r1c1']"), "classic").records()).containsExactly(HARD);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"[0, 1], [0, 2]; 1", "[9, 8], [9, 9]; 79"})
  void cagesMayListRowsAndColumnsIfTheyShowWhereTheyCountFrom(String cells, int first) {
    assertThat(
            Reading.of(json("'cages': [{'sum': 9, 'cells': [" + cells + "]}]"))
                .only()
                .puzzle()
                .rules()
                .cages()
                .get(0)
                .cells())
        .containsExactly(first, first + 1);
    assertThat(Reading.of(json("'cages': [{'sum': 9, 'cells': [[2, 3]]}]")).problem())
        .contains("from 0 or from 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve --format json",
        "solve --format csv",
        "check --format json",
        "check --format csv",
        "explain --format json"
      })
  void ourOwnResultsReadBackAlthoughTheyNameCells(String command) {
    Run run = Run.withInput(HARD + "," + EASY_SOLUTION, (command + " -").split(" "));
    assertThat(Reading.of(run.out()).records()).containsExactly(HARD);
  }
}
