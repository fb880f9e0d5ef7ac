package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Run;
import sudokulab.Samples;

class ExplainCommandTest {
  @Test
  void singlesAloneMakeAnEasyPuzzle() throws IOException {
    JsonNode json = json(Samples.EASY);
    assertThat(json.get("grade").asText()).isEqualTo("easy");
    assertThat(json.get("position").asText()).isEqualTo(Samples.EASY_SOLUTION);
    assertThat(json.get("steps")).hasSize(81 - Samples.grid(Samples.EASY).filledCount());
  }

  @Test
  void numbersTheStepsAndEndsWithTheGrade() {
    Run run = Run.sudoku("explain", "." + Samples.EASY_SOLUTION.substring(1));
    assertThat(run.exit()).isZero();
    assertThat(run.lines())
        .contains("  1. Naked single: r1c1 has one candidate left, so r1c1 is 2.")
        .endsWith("Grade: easy (hardest step: Naked single)");
  }

  @Test
  void aFullGridNeedsNoStep() {
    assertThat(Run.sudoku("explain", Samples.EASY_SOLUTION).lines())
        .endsWith("Grade: easy (already full)");
  }

  @Test
  void anExtremePuzzleEndsAtThePositionThatNeedsAGuess() throws IOException {
    String[] made =
        Run.sudoku("generate", "--seed=1", "--difficulty=extreme", "--solutions")
            .lines()
            .get(1)
            .split(",", -1);
    assertThat(Run.sudoku("explain", made[0]).out())
        .contains("No technique applies to this position:", "Grade: extreme (a guess is needed");
    JsonNode json = json(made[0]);
    assertThat(json.get("position").asText()).contains(".");
    for (int cell = 0; cell < 81; cell++) {
      assertThat(json.get("candidates").get(cell).asText()).contains("" + made[1].charAt(cell));
    }
  }

  @ParameterizedTest
  @CsvSource({
    Samples.UNSOLVABLE + ", has no solution",
    Samples.TWO_SOLUTIONS + ", r1c1 can be 2 or 6",
    "1...........4..., 'classic 9x9 puzzles, not 4x4'"
  })
  void saysWhyAPuzzleCannotBeExplained(String puzzle, String message) {
    Run run = Run.sudoku("explain", puzzle);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void neverExplainsAVariantAsClassic() {
    Run run = Run.sudoku("explain", "--rules", "diagonal", Samples.EASY);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("not 9x9 diagonal");
  }

  @Test
  void goesOnPastAPuzzleThatClashes() {
    Run run =
        Run.withInput(
            Samples.CLASHING + "\n" + Samples.EASY + "\n", "explain", "-", "--format=json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("5 twice in row 1: r1c1, r1c7");
    assertThat(run.lines()).hasSize(2);
    assertThat(run.lines().get(0)).contains("\"verdict\":\"invalid\"").doesNotContain("grade");
    assertThat(run.lines().get(1)).contains("\"grade\":\"easy\"");
  }

  private static JsonNode json(String puzzle) throws IOException {
    return new ObjectMapper().readTree(Run.sudoku("explain", puzzle, "--format", "json").out());
  }
}
