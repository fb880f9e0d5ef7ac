package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.HARD_SOLUTION;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.grid.Rules;

/** What a file says about its puzzle is used, and what is harmless is not refused. */
class SavedGamesTest {
  private static final String SIX = ".4......5...6.1....3...2..2..11...4.";
  private static final String PLAYED = HARD_SOLUTION.substring(0, 30) + HARD.substring(30);
  private static final String MASK = HARD.replaceAll("\\d", "1").replace('.', '0');

  private static String givenCells(String form, int first) {
    return IntStream.range(0, 81)
        .filter(cell -> HARD.charAt(cell) != '.')
        .mapToObj(cell -> form.formatted(cell / 9 + first, cell % 9 + first))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "6 3 2\n%s",
        "{'puzzle': '%s', 'box_width': 2, 'box_height': 3}",
        "{'grid': '%s', 'meta': {'boxRows': 3, 'boxCols': 2}}",
        "{'box': [3, 2], 'puzzles': ['%1$s', '%1$s', '%1$s']}",
        "puzzle,block_h,block_w\n%s,3,2"
      })
  void aBoxShapeIsUsed(String form) {
    assertThat(Reading.of(form.formatted(SIX)).entries())
        .isNotEmpty()
        .allMatch(entry -> ((Entry.Good) entry).puzzle().rules().equals(Rules.boxes(3, 2)));
  }

  static Stream<String> hard() {
    String editable =
        Layouts.matrix(HARD.replaceAll("\\d", "F"), "@", "true").replace("F", "false");
    return Stream.of(
        "{'board': '" + PLAYED + "', 'fixed': '" + MASK + "'}",
        "{'board': '" + PLAYED + "', 'editable': " + editable + "}",
        "{'board': '" + PLAYED + "', 'initialBoard': '" + HARD + "'}",
        "{'current': '" + PLAYED + "', 'original': '" + HARD + "'}",
        PLAYED + "\n" + MASK,
        Layouts.separated(PLAYED, " ", "0") + "\n" + Layouts.separated(MASK, " ", "0"),
        "{'puzzle': '" + HARD + "', 'givens': " + givenCells("[%d, %d]", 0) + "}",
        "{'puzzle': '" + HARD + "', 'at': " + givenCells("'r%dc%d'", 1) + "}",
        "{'puzzle': '" + HARD + "', 'rule_id': 7, 'scoring_rule': 'exact match'}",
        "games = [\n  '" + HARD.replace('.', ' ') + "',\n];",
        "note,puzzle\n\"two\nlines\"," + HARD,
        "param p : 1 2 3 4 5 6 7 8 9 :=\n"
            + Layouts.grid(HARD, "$ " + Layouts.template(9, " "), "."),
        Layouts.grid(HARD, "| " + Layouts.template(9, " | ").replace("@", "**@**") + " |", "."));
  }

  @ParameterizedTest
  @MethodSource("hard")
  void theGivensAreThePuzzle(String text) {
    assertThat(Reading.of(text).records()).containsExactly(HARD);
  }

  static Stream<Arguments> otherFormats() {
    return Stream.of(
        arguments("c clues\np cnf 729 2\n133 0\n166 0\n", "DIMACS"),
        arguments(
            "<model kind='csp'>\n<values> 2 8 8 6 2 5 9 3 5 6 </values>\n</model>", "OpenSudoku"),
        arguments("<?xml version='1.0'?><sudoku/>", "OpenSudoku"),
        arguments("param g :=\n1 1 5\n1 2 3\n2 4 1 7\n;", "AMPL"),
        arguments(
            "{'cells': " + Layouts.matrix(HARD, "{'v': @}", "{'v': 0}") + "}",
            "each cell is an object"),
        arguments("aabb\nccdd\neeff\ngghh\n", "map of cages"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("otherFormats")
  void anotherFormatGetsItsTrueCause(String text, String cause) {
    assertThat(Reading.of(text).problem()).contains(cause);
  }
}
