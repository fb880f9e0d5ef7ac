package sudokulab.command.check;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD_SOLUTION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;

/**
 * Exit code 0 means that no answer was skipped. The records are written as in {@link RolesTest}.
 */
class SkippedAnswersTest {
  @TempDir Path folder;

  private static List<String> marks(String text) {
    return RolesTest.check(text, "--format", "csv").column("mark");
  }

  private Run withAnswers(String puzzles, String answers) throws IOException {
    Path file = Files.writeString(folder.resolve("answers"), answers);
    return RolesTest.check(puzzles, file.toString(), "--format", "csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'puzzle': '$P', 'response': '$S', 'second_try': '$W'}",
        "{'puzzle': '$P', 'answers': ['$S', '$W']}",
        "$P,$S # or $W",
        "{'puzzle': '$P', 'response': '$S', 'baseline': 'No solution exists.'}",
        "Puzzle: $P\nAlpha: $S\nBeta: no solution",
        "{'puzzles': ['$P', '$E'], 'solutions': ['$W']}",
        "[{'role': 'user', 'content': '$P'}, {'role': 'assistant', 'content': '$W'},"
            + " {'role': 'user', 'content': '$E'}, {'role': 'assistant', 'content': '$F'}]"
      })
  void aWrongAnswerThatIsNotMarkedIsReported(String text) {
    Run run = RolesTest.check(text);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("not marked");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'prompt': 'Example: $E gives $F. Now solve $P.', 'response': '$S'}",
        "{'puzzle': '$P', 'log': 'Q: $E A: $F Q: $P A:', 'response': '$S'}",
        "{'puzzle': '$P', 'reasoning': 'Perhaps $W', 'response': '$S', 'output': '$S'}",
        "[{'role': 'user', 'content': '$P'}, {'role': 'assistant', 'content': '$W'},"
            + " {'role': 'user', 'content': 'No, solve $P'}, {'role': 'assistant', 'content': '$S'}]"
      })
  void examplesAndDraftsAreNoAnswers(String text) {
    assertThat(RolesTest.check(text).ok().out()).contains("1 right");
  }

  @Test
  void aGridBelowItsPuzzleIsItsAnswerUnderAnyLabel() {
    assertThat(marks("Aufgabe:\n$P\nVersuch:\n$F\n")).containsExactly("changes-given");
    assertThat(marks("$P\n$S\n$E\n$S\n")).containsExactly("right", "changes-given");
    assertThat(marks("Puzzle: $P\nExpected: $S\nGot: $W\n")).containsExactly("breaks-rule");
    assertThat(marks("Puzzle: $P\nAnswer: no solution\n")).containsExactly("denies-solution");
    assertThat(marks("Grid 1\n$P\nGrid 2\n$F\n")).containsExactly("unchecked", "unchecked");
  }

  @Test
  void everyChatOfAFileIsReadAlike() {
    String chat =
        "{'messages': [{'role': 'user', 'content': '%s'}, {'role': 'assistant', 'content': '%s'}]}\n"
            .formatted("3000000201002001", "3214143241232341");
    assertThat(RolesTest.check(chat.repeat(3)).ok().err()).isEmpty();
  }

  @Test
  void anAnswerKeyIsNotMarkedAgainstTheWrongPuzzle() {
    for (String text :
        List.of(
            "$P\n$E\nSolution 1:\n$S\nSolution 2:\n$F",
            "Solution: $S\nPuzzle: $P\nSolution: $F\nPuzzle: $E")) {
      assertThat(marks(text)).containsOnly("unchecked").hasSize(4);
    }
  }

  @Test
  void aFailedReplyInATextKeepsTheReferenceFromBeingMarked() {
    assertThat(marks("Puzzle: $P\nPrediction: I give up.\nSolution: $S"))
        .containsExactly("unreadable");
    assertThat(marks("Puzzle: $P\nSolution: $S\nPrediction:")).containsExactly("missing");
    assertThat(marks("$P\nAssistant: Here you go\n$S\n$E\nAssistant: Sure\n$F"))
        .containsExactly("right", "right");
  }

  @Test
  void aSecondTryAtOnePuzzleGetsANote() {
    String turn = "{'role': 'user', 'content': '%s'}, {'role': 'assistant', 'content': '%s'}";
    Run run =
        RolesTest.check(
            "[" + turn.formatted("$P", "$W") + ", " + turn.formatted("Again", "$S") + "]");
    assertThat(run.ok().err()).contains("only the last answer was marked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"attention_mask", "cell_correct"})
  void aListOfOnesIsNeitherAMaskOfTheGivensNorAnAnswer(String name) {
    Run run =
        RolesTest.check(
            "{'puzzle': '$P', 'response': '$S', '" + name + "': [" + "1,".repeat(80) + "1]}");
    assertThat(run.ok().err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"A1+A2=5", "B1 > B2", "12: A1 A2 B1", "No consecutive neighbours"})
  void aShortClueBelowAPuzzleGetsANote(String clue) {
    assertThat(RolesTest.check("$P\n" + clue + "\n$E").ok().err()).contains(clue, "was not used");
  }

  @Test
  void numbersOutsideTheGridNameNoCells() {
    assertThat(RolesTest.check("{'puzzle': '$P', 'corners': [[12, 15], [44, 14]]}").ok().err())
        .isEmpty();
  }

  @Test
  void aGradersListOfCellsIsNoRuleAndAToolsInputIsAnAnswer() {
    assertThat(marks("{'puzzle': '$P', 'pred': '$W', 'bad': [[8, 8]]}"))
        .containsExactly("breaks-rule");
    String call =
        "{'role': 'assistant', 'content': [{'type': 'tool_use', 'input': {'grid': '$W'}}]}";
    assertThat(marks("[{'role': 'user', 'content': '$P'}, " + call + "]"))
        .containsExactly("breaks-rule");
  }

  @Test
  void aVerdictMayFollowTheNumberOfItsCase() throws IOException {
    Run run = withAnswers("$P\n$E\n", "Case #1: No solution\nCase #2:\n" + HARD_SOLUTION);
    assertThat(run.column("mark")).containsExactly("denies-solution", "right");
  }

  @Test
  void answersPairByIdUnlessEachFileOnlyCountsItsLines() throws IOException {
    String puzzles = "id,puzzle\n1,$P\n2,$E\n";
    String answers = "id,solution\n%d,%s\n%d,%s\n";
    withAnswers(puzzles, answers.formatted(2, HARD_SOLUTION, 1, EASY_SOLUTION)).ok();
    withAnswers(puzzles, answers.formatted(0, EASY_SOLUTION, 1, HARD_SOLUTION)).ok();
    Run stray = withAnswers(puzzles, answers.formatted(2, HARD_SOLUTION, 7, EASY_SOLUTION));
    assertThat(stray.column("mark")).containsExactly("missing", "right");
    assertThat(stray.exit()).isEqualTo(2);
    assertThat(stray.err()).contains("1 answer matched no puzzle by 'id'");
  }
}
