package sudokulab.command.check;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Run;
import sudokulab.io.Json;

/** Answers as models give them. */
class RepliesTest {
  private static final String RIGHT = EASY_SOLUTION;
  private static final String WRONG = RolesTest.WRONG;

  /** Lays a 9x9 out in rows. In a row's form, {@code #} is its number and {@code @} its cells. */
  static String rows(String grid, String between, String form) {
    return IntStream.range(0, grid.length() / 9)
        .mapToObj(
            row ->
                form.replace("#", "" + (row + 1))
                    .replace(
                        "@", String.join(between, grid.substring(9 * row, 9 * row + 9).split(""))))
        .collect(Collectors.joining());
  }

  private static String spaced(String grid) {
    return rows(grid, " ", "@\n");
  }

  private static List<String> marks(String puzzle, String... replies) {
    String records =
        Stream.of(replies)
            .map(reply -> Json.line(Map.of("puzzle", puzzle, "response", reply)))
            .collect(Collectors.joining("\n"));
    return Run.withInput(records, "check", "-", "--format", "csv").column("mark");
  }

  static Stream<UnaryOperator<String>> layouts() {
    return Stream.of(
        grid -> "The finished grid is " + grid + ".",
        grid -> "Step 12: **" + grid + "** (45 in each row)",
        grid -> "答案是" + grid + "。",
        grid -> "$\\boxed{" + grid + "}$",
        grid -> "<answer>" + grid + "</answer>",
        grid -> "```text\n" + spaced(grid) + "```",
        grid -> "Here it is: " + spaced(grid).strip() + " and that is all.",
        grid -> "Rows: " + rows(grid, "", "@ "),
        grid -> "Rows: " + rows(grid, "", "@/"),
        grid -> "Done\n" + rows(grid, "** **", "**@**\n"),
        grid -> "Done\n" + rows(grid, "-", "@\r\n"),
        grid -> "Done\n" + rows(grid, " ", "@\n\n"),
        grid -> "Done\n" + rows(grid, ", ", "- **Row #:** @ ✓\n"),
        grid -> "Done\n" + rows(grid, " ", "#. @\n"),
        grid -> "Done\n" + rows(grid, " ", "* @\n"),
        grid -> "Done\n" + rows(grid, "", "R# = @ (valid)\n"),
        grid -> "Done\n    1 2 3 4 5 6 7 8 9\n" + rows(grid, " ", "# | @\n"),
        grid ->
            "Done\n| |"
                + "c|".repeat(9)
                + "\n|"
                + ":-:|".repeat(10)
                + "\n"
                + rows(grid, " | ", "| R# | @ |\n"),
        grid ->
            "Done\n|   | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |\n|---|---|\n"
                + rows(grid, " | ", "| # | @ |\n"),
        grid -> "Done\n|" + "   |".repeat(9) + "\n|---|---|\n" + rows(grid, " | ", "| @ |\n"),
        grid -> "Done\n┌───┐\n" + rows(grid, " │ ", "│ @ │\n├───┤\n"),
        grid ->
            "Done\n"
                + spaced(grid.substring(0, 27))
                + "------+------\n"
                + spaced(grid.substring(27)),
        grid -> "Fertig\n" + rows(grid, " ", "Zeile #: @\n"),
        grid -> "Done\n" + rows(grid, " ", "Row #: @\nThis row is fine.\n"),
        grid -> "Top:\n" + spaced(grid.substring(0, 54)) + "Bottom:\n" + spaced(grid.substring(54)),
        grid -> "None of the rows repeats a digit: " + grid,
        grid -> "solution = [" + rows(grid, ", ", "[@], ") + "]",
        grid ->
            "```json\n{\"grid\": [\n" + rows(grid, "\",\n  \"", " [\n  \"@\"\n ],\n") + "]}\n```",
        grid -> "{\"answer\": \"" + rows(grid, " ", "@\\n") + "\"}",
        grid ->
            "\\begin{array}{|ccc|}\\hline " + rows(grid, " & ", "@ \\\\ \\hline ") + "\\end{array}",
        grid -> "<table>" + rows(grid, "</td><td>", "<tr><td>@</td></tr>") + "</table>");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theLastGridCountsInAnyLayout(UnaryOperator<String> layout) {
    String before = "The puzzle:\n" + spaced(EASY) + "\nTry r2c2 = 4, or one of 1, 2, 3.\n";
    String after = "\n\nEvery row holds 1, 2, 3, 4, 5, 6, 7, 8, 9.";
    assertThat(
            marks(
                EASY,
                layout.apply(RIGHT),
                before + spaced(WRONG) + "Again.\n" + layout.apply(RIGHT) + after,
                before + spaced(RIGHT) + "Again.\n" + layout.apply(WRONG) + after))
        .as(layout.apply(RIGHT))
        .containsExactly("right", "right", "breaks-rule");
  }

  @Test
  void aDraftNeverStandsInForADamagedLastGrid() {
    String draft = "A draft:\n" + spaced(RIGHT) + "\nFinally:\n";
    assertThat(
            marks(
                EASY,
                draft + spaced(RIGHT.substring(0, 72)) + "I hope that helps.",
                draft + spaced(RIGHT.substring(0, 18)) + "1 9",
                draft + spaced(RIGHT.substring(0, 9)),
                draft + RIGHT.substring(0, 30),
                draft + RIGHT + "1 is the answer.",
                draft + spaced(RIGHT).replaceFirst("\n(\\d)", " $1\n") + "Done.",
                draft + spaced(RIGHT + RIGHT.substring(0, 9)) + "Done.",
                draft + "<answer>I give up</answer>",
                "<think>" + draft + "</think> I cannot solve it.",
                "[THINK]" + draft + "[/THINK] No idea.",
                "<|begin_of_thought|>" + draft + "<|end_of_thought|> No idea.",
                "<think>" + draft + "Let me check once more"))
        .hasSize(12)
        .containsOnly("unreadable");
  }

  @Test
  void whatOnlyGoesOverTheAnswerAgainIsNoNewGrid() {
    String columns =
        IntStream.range(0, 81)
            .mapToObj(i -> "" + RIGHT.charAt(i % 9 * 9 + i / 9))
            .collect(Collectors.joining());
    String answer = "Solved:\n" + spaced(RIGHT) + "\nTo check:\n";
    assertThat(
            marks(
                EASY,
                answer + spaced(EASY) + "All givens are kept.",
                answer + rows(columns, " ", "Column #: @\n"),
                answer + rows(columns, " ", "#: @\n"),
                answer + rows(RIGHT.substring(0, 54), " ", "Row #: @\n") + "and so on.",
                answer + rows("123456789".repeat(9), ",", "Row #: @\n"),
                answer + "Confidence:\n100"))
        .hasSize(6)
        .containsOnly("right");
  }

  @Test
  void forOnePuzzleATextInProseIsOneReply() {
    String reply =
        "Here is the puzzle:\n"
            + spaced(EASY)
            + "\nMy first try was:\n"
            + spaced(WRONG)
            + "\nSo → \n"
            + spaced(RIGHT);
    assertThat(Run.withInput(reply, "check", EASY, "-").ok().out()).contains("1 right.");
    assertThat(Run.withInput(WRONG + "\n" + RIGHT, "check", EASY, "-").err())
        .contains("differ in length");
  }

  @Test
  void aDamagedWrongReplyIsNeverRightAndNeverCrashes() {
    Random random = new Random(1);
    List<String> replies = new ArrayList<>();
    for (UnaryOperator<String> layout : layouts().toList()) {
      for (int i = 0; i < 10; i++) {
        StringBuilder reply = new StringBuilder(layout.apply(WRONG));
        reply.insert(random.nextInt(reply.length()), "\n|*-.<[:".charAt(random.nextInt(8)));
        replies.add(reply.substring(0, 1 + random.nextInt(reply.length())));
        replies.add(
            new StringBuilder(layout.apply(WRONG))
                .deleteCharAt(random.nextInt(81))
                .insert(random.nextInt(81), '\n')
                .toString());
      }
    }
    assertThat(marks(EASY, replies.toArray(String[]::new)))
        .hasSameSizeAs(replies)
        .doesNotContain("right");
  }

  @Test
  void longReasoningIsOrdinary() {
    String reasoning = ("Perhaps r1c1 is 4, so:\n" + spaced(WRONG)).repeat(600);
    assertThat(reasoning).hasSizeGreaterThan(100_000);
    assertThat(marks(EASY, reasoning + "Final:\n" + RIGHT, "*a <b ".repeat(20_000)))
        .containsExactly("right", "unreadable");
  }

  @Test
  void gapsAreEmptyCellsAndLabelsAreNoCells() {
    assertThat(
            marks(
                EASY,
                "So far:\n" + spaced("?" + RIGHT.substring(1)),
                "So far: _" + RIGHT.substring(1),
                "None",
                "No solution."))
        .containsExactly("incomplete", "incomplete", "missing", "denies-solution");
    assertThat(
            marks(
                "2000130000040020",
                "Solution: 2431134232144123\nTokens used: 86542",
                "Done\n1. 2431\n2. 1342\n3. 3214\n4. 4123"))
        .containsExactly("right", "right");
  }

  @Test
  void largeGridsComeAsNumbersOrAsLetters() {
    int[] digits = IntStream.range(0, 256).map(i -> (i / 16 * 4 + i / 64 + i) % 16 + 1).toArray();
    for (int radix : new int[] {10, 17}) {
      String grid =
          IntStream.range(0, 256)
              .mapToObj(i -> Integer.toString(digits[i], radix) + (i % 16 == 15 ? "\n" : " "))
              .collect(Collectors.joining())
              .toUpperCase(Locale.ROOT);
      assertThat(
              marks("." + grid.substring(1), "I think a fine answer is:\n" + grid + "A good one."))
          .containsExactly("right");
    }
  }
}
