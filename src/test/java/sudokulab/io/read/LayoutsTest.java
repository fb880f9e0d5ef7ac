package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.HARD_SOLUTION;
import static sudokulab.io.read.Layouts.banded;
import static sudokulab.io.read.Layouts.boxed;
import static sudokulab.io.read.Layouts.grid;
import static sudokulab.io.read.Layouts.matrix;
import static sudokulab.io.read.Layouts.separated;
import static sudokulab.io.read.Layouts.template;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Samples;
import sudokulab.io.answers.Answer;
import sudokulab.io.answers.Replies;

class LayoutsTest {
  private static final String COMMAS = template(9, ",");
  private static final String DRAWN = "| @ @ @ | @ @ @ | @ @ @ |";

  static Stream<UnaryOperator<String>> lines() {
    return Stream.of(
        p -> p + "\n",
        p ->
            IntStream.range(0, 81).mapToObj(i -> "c" + i).collect(Collectors.joining(",", "", "\n"))
                + String.join(",", p.split(""))
                + "\n",
        p -> p.replace('.', '0') + "\r\n",
        p -> p.replace('.', '_') + "\r",
        p -> p.replace('.', '*') + "\n",
        p -> p.replace('.', '-') + "\n",
        p -> p.replace('.', 'x') + "\n",
        p -> "  " + p + "\t7.2\t1.2\n",
        p -> "12. " + p + "\n",
        p -> "12) " + p + ";ED=7.2/1.2/1.2\n",
        p -> "Puzzle #12: " + p + " (hard)\n",
        p -> "0001d2888928 " + p + "  7.1\n",
        p -> "1a2b3c4d5e6f7081".repeat(4) + "," + p + "\n",
        p -> "123e4567-e89b-12d3-a456-426614174000|" + p + "\n",
        p -> "\"" + p + "\",\"note, with a comma\"\n",
        p -> "https://example.org/play?bd=" + p + "\n",
        p -> "Made on 2024-01-15 12:30:00 in 0.7572441 seconds\n2024-01-15\n1000\n9x9\n" + p + "\n",
        p -> "=".repeat(81) + "\n" + "-".repeat(81) + "\n" + p + "\n",
        p -> p.replaceAll("(.{9})", "$1 ") + "\n",
        p -> p.replaceAll("(.{9})(?!$)", "$1/") + "\n",
        p -> String.join(",", p.replace('.', '0').split("")) + "\n",
        p -> String.join(",", p.split("")).replace(".", "") + "\n",
        p -> "board = " + matrix(p, "\"@\"", "\".\"") + "\n",
        p -> "[" + String.join(", ", p.replace('.', '0').split("")) + "]\n");
  }

  static Stream<UnaryOperator<String>> grids() {
    return Stream.of(
        p -> separated(p, "", "0"),
        p -> "[code]" + separated(p, "", ".").strip() + "[/code]\n",
        p -> grid(p, "> " + template(9, " "), "."),
        p -> "Grid 01\n" + separated(p, "", "."),
        p -> "1\n" + separated(p, "", "0"),
        p -> "9 9\n" + separated(p, " ", "-1") + "\n",
        p -> separated(p, " ", "_").replace("\n", "\n\n") + "\n",
        p -> separated(p, "\t", ""),
        p -> separated(p, ";", ""),
        p -> separated(p, ",", "NaN").replaceAll("(\\d)", "$1.0"),
        p -> separated(p, ", ", "0") + "\n",
        p -> separated(p, ",", "0").replaceAll("(\\d)", "$1.0"),
        p -> grid(p, COMMAS.replace("@", "\"@\""), ""),
        p -> grid(p, COMMAS + ",", "0"),
        p -> "My puzzle,,,,,,,,,,\n" + grid(p, COMMAS + ",,", ""),
        p -> "Sudoku,easy\n" + grid(p, COMMAS, "0"),
        p -> "A,B,C,D,E,F,G,H,I\n" + grid(p, COMMAS, "") + "\n",
        p -> ",1,2,3,4,5,6,7,8,9\n" + grid(p, "$," + COMMAS, "0") + "\n",
        p -> grid(p, COMMAS, "") + ",,,,,,,,\n",
        p -> grid(p, "Row $: " + template(9, " "), ".") + "\n",
        p -> banded(p, "@@@ @@@ @@@", "0", ""),
        p -> banded(p, "@@@ @@@ @@@", "0", "") + "----------------\n",
        p -> banded(p, "@@@!@@@!@@@", "X", "---!---!---") + "\n",
        p -> banded(p, "@@@@@@@@@", ".", "---------"),
        p -> banded(p, "@ @ @ : @ @ @ : @ @ @", "0", "......:.......:......"),
        p -> banded(p, "@ @ @ | @ @ @ | @ @ @", "-", "------+-------+------"),
        p -> boxed(p, "|@@@|@@@|@@@|", ".", "*-----------*"),
        p -> boxed(p, "* @ @ @ * @ @ @ * @ @ @ *", ".", "*".repeat(25)),
        p -> boxed(p, DRAWN, "*", "+-------+-------+-------+"),
        p -> "    1 2 3   4 5 6   7 8 9\n" + boxed(p, "$ " + DRAWN, ".", "  +-------+") + "\n",
        p -> boxed(p, "║ @ │ @ │ @ ║ @ │ @ │ @ ║ @ │ @ │ @ ║", " ", "╠═══╪═══╬═══╣"),
        p ->
            "|"
                + "   |".repeat(9)
                + "\n|"
                + ":-:|".repeat(9)
                + "\n"
                + grid(p, "| " + template(9, " | ") + " |", " ")
                + "\n",
        p ->
            grid(p, "|" + template(9, "|") + "|", "")
                    .replaceFirst("\n", "\n|" + "---|".repeat(9) + "\n")
                + "\n",
        p -> "[Puzzle]\n" + separated(p, "", ".") + "[State]\n" + separated(EASY_SOLUTION, "", "."),
        p -> "board = [\n" + grid(p, "  [" + template(9, ", ") + "],", "None") + "]\n",
        p ->
            "int[][] board = new int[][] {\n" + grid(p, "{" + COMMAS + "}, // row $", "0") + "};\n",
        p -> "int g[9][9] = {" + grid(p, "{" + COMMAS.replace("@", "'@'") + "},", ".") + "};\n",
        p -> "g = np.array([" + grid(p, "[" + COMMAS + "],", "0") + "])\n",
        p -> "[" + grid(p, "[" + template(9, " ") + "]", "0") + "]\n",
        p -> grid(p, "[" + template(9, ", ") + "]", "0"));
  }

  static Stream<UnaryOperator<String>> json() {
    return Stream.of(
        p -> matrix(p, "@", "0") + "\n",
        p -> matrix(p, "'@'", "'.'").replace("],", "],\n") + ";\n",
        p -> "{\"board\": " + matrix(p, "@", "null") + "}\n",
        p -> "{\"Grid\": " + matrix(p, "\"@\"", "\"\"") + ", \"difficulty\": \"easy\"}",
        p ->
            "{\n\"id\": 7,\n\"puzzle\": \""
                + p
                + "\",\n\"solution\": \""
                + EASY_SOLUTION
                + "\"\n}\n",
        p -> "{\"puzzle\": \"" + separated(p, " ", ".").replace("\n", "\\n") + "\"}\n",
        p ->
            "{\"new\": {\"grids\": [{\"value\": "
                + matrix(p, "@", "0")
                + ", \"solution\": "
                + matrix(EASY_SOLUTION, "@", "0")
                + "}], \"results\": 1}}\n",
        p -> "[" + grid(p, "\"@@@@@@@@@\",", ".") + "]\n",
        p -> "{\"puzzle\": \"" + p + "\", \"rules\": [], \"cages\": null, \"ranking\": 3}\n");
  }

  @ParameterizedTest
  @MethodSource({"lines", "grids", "json"})
  void aLayoutReadsAloneAndRepeated(UnaryOperator<String> layout) {
    assertThat(Reading.of(layout.apply(EASY)).records()).containsExactly(EASY);

    String three = layout.apply(EASY) + layout.apply(HARD) + layout.apply(EASY);
    assertThat(Reading.of(three).records()).containsExactly(EASY, HARD, EASY);
  }

  static Stream<String> pairs() {
    return Stream.of(
        "P,S\n",
        "S P\n",
        "7:P:S:easy\n",
        "Quizzes,SOLUTIONS\nP,S\n",
        "source,question,answer,rating\nforum,P,S,12\n",
        "My set\n\nsolution;id;puzzle;;\nS;1;P;;\n;;;;\n",
        "id\tPuzzle\tSolution\n1\tP\tS\n1 puzzle made.\n",
        "\"name\",\"puzzle\",\"answer\"\n\"two\nlines, \"\"quoted\"\"\",\"P\",\"S\"\n",
        "| puzzle | solution |\n|---|---|\n| P | S |\n",
        "[{\"solution\": \"S\", \"puzzle\": \"P\"}]",
        "[[\"P\", \"S\"]]",
        "{\"format\": 1, \"results\": [\n{\"puzzle\":\"P\",\"verdict\":\"unique\",\"solution\":\"S\"}\n]}");
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aSolutionIsTheAnswerAndNoSecondPuzzle(String layout) {
    String text = layout.replaceAll("\\bP\\b", HARD).replaceAll("\\bS\\b", HARD_SOLUTION);
    assertThat(Reading.of(text).records()).containsExactly(HARD);
    Answer answer = Reading.answers(text).get(0);
    assertThat(((Answer.Filled) answer).grid()).hasToString(HARD_SOLUTION);
    assertThat(Replies.grids(text, Samples.grid(HARD)))
        .extracting(Replies.Shown::grid)
        .contains(Samples.grid(HARD_SOLUTION));
  }

  @Test
  void aStrayBlankLineInALoneGridGetsANote() {
    Reading reading = Reading.of(separated(EASY, "", ".").replaceFirst("\n", "\n \n"));
    assertThat(reading.notes()).singleElement().asString().contains("uneven blank lines");
    assertThat(reading.records()).containsExactly(EASY);
  }

  @Test
  void pencilMarksAreEmptyCellsWithANote() {
    for (String marks : List.of("139", "u5", "123456789")) {
      Reading reading = Reading.of(boxed(HARD, DRAWN, marks, ".-------.-------.-------."));
      assertThat(reading.records()).containsExactly(HARD);
      assertThat(reading.notes()).singleElement().asString().contains("pencil marks were ignored");
    }
  }

  @Test
  void aLineOfDashesIsARowWhereDashesAreEmptyCells() {
    String puzzle = ".".repeat(9) + EASY.substring(9);
    assertThat(Reading.of(separated(puzzle, "", "-")).records()).containsExactly(puzzle);
    assertThat(Reading.of(separated(puzzle, ",", "")).records()).containsExactly(puzzle);
    assertThat(Reading.of(separated(puzzle, "\t", "")).records()).containsExactly(puzzle);
  }

  @Test
  void openSudokuGivesOnlyTheCellsThatCannotBeEdited() {
    String saved = HARD.replace(".", "_").replaceAll("(\\d)", "$1|-|0|").replace("_", "7|1,2,|1|");
    String xml =
        "<?xml version='1.0'?>\n<opensudoku><name>A &amp; B</name>\n<game data='%s'/>\n<folder><game data='version: 1&#10;%s'/></folder></opensudoku>";
    assertThat(Reading.of(xml.formatted(EASY.replace('.', '0'), saved)).records())
        .containsExactly(EASY, HARD);
  }

  @Test
  void longInputsStreamWithoutLosingARecord() {
    int count = 3000;
    String objects =
        String.join(",", Collections.nCopies(count * 5, "{\"puzzle\":\"" + EASY + "\"}"));
    assertThat(Reading.of("{\"data\":{\"puzzles\":[" + objects + "]},\"n\":1}").records())
        .hasSize(count * 5)
        .containsOnly(EASY);
    String matrices = String.join(",", Collections.nCopies(count, matrix(EASY, "@", "0")));
    assertThat(Reading.of("[" + matrices + "]").records()).hasSize(count).containsOnly(EASY);
    assertThat(Reading.of(separated(EASY, "", "0").repeat(count)).records())
        .hasSize(count)
        .containsOnly(EASY);
    assertThat(Reading.of((banded(EASY, "@@@@@@@@@", "0", "") + "\n").repeat(count)).records())
        .hasSize(count)
        .containsOnly(EASY);
  }
}
