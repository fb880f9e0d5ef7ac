package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.analysis.Symmetry;
import sudokulab.grid.Rules;

class SolveCommandTest {
  private static final String MIXED =
      String.join("\n", Samples.EASY, Samples.UNSOLVABLE, Samples.CLASHING, Samples.TWO_SOLUTIONS);

  @Test
  void everyKindOfAnswerIsASuccessOnItsOwnLine() {
    Run run = Run.withInput(MIXED, "solve", "-");
    assertThat(run.exit()).isZero();
    assertThat(run.lines())
        .hasSize(4)
        .startsWith(Samples.EASY_SOLUTION, "none", "invalid: 5 twice in row 1: r1c1, r1c7");
    assertThat(run.lines().get(3)).matches("[1-9]{81} multiple");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aLargeBatchComesBackInOrderOnAnyNumberOfThreads() {
    Random random = new Random(8);
    StringBuilder input = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      Symmetry symmetry = Symmetry.random(Rules.classic(9), random);
      input.append(symmetry.apply(Samples.grid(Samples.HARD))).append('\n');
      expected.add(symmetry.apply(Samples.grid(Samples.HARD_SOLUTION)).toString());
    }
    for (String threads : List.of("1", "4")) {
      assertThat(Run.withInput(input.toString(), "solve", "-", "--threads", threads).lines())
          .isEqualTo(expected);
    }
  }

  @Test
  void onlyASinglePuzzleOnATerminalIsDrawn() {
    assertThat(Run.onTerminal("solve", Samples.EASY).out()).contains("+---", "unique");
    assertThat(Run.onTerminal("solve", Samples.EASY, Samples.HARD).lines())
        .containsExactly(Samples.EASY_SOLUTION, Samples.HARD_SOLUTION);
  }

  @Test
  void aBadRecordKeepsItsPlaceAndTheRestAreAnswered() {
    Run run =
        Run.withInput(
            Samples.EASY + "\n" + Samples.EASY.substring(1) + "\n" + Samples.HARD, "solve", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.lines())
        .hasSize(3)
        .startsWith(Samples.EASY_SOLUTION)
        .endsWith(Samples.HARD_SOLUTION);
    assertThat(run.err()).contains(":2:", "80").hasLineCount(1);
  }

  @Test
  void countsSayWhetherTheyAreExact() {
    assertThat(Run.sudoku("count", ".".repeat(16)).lines()).containsExactly("288");
    Run limited = Run.sudoku("count", Samples.EMPTY, "--limit", "1000");
    assertThat(limited.lines()).containsExactly("1000+");
    assertThat(limited.exit()).isZero();
  }

  @Test
  void aCountCutShortByTimeExitsWithThree() {
    Run run = Run.sudoku("count", Samples.EMPTY, "--timeout", "20ms", "--format", "csv");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.lines().get(1)).matches("\\.{81},(multiple|undecided),\\d+,false,.*");
  }

  @Test
  void csvAndJsonCarryTheSameFields() throws IOException {
    assertThat(Run.withInput(MIXED, "count", "-", "--format", "csv").lines())
        .hasSize(5)
        .startsWith("puzzle,verdict,count,exact,solution,file,line,message")
        .anyMatch(row -> row.startsWith(Samples.EASY + ",unique,1,true," + Samples.EASY_SOLUTION));
    JsonNode json =
        new ObjectMapper().readTree(Run.withInput(MIXED, "count", "-", "--format", "json").out());
    assertThat(json.get("format").asInt()).isOne();
    assertThat(json.findValuesAsText("verdict"))
        .containsExactly("unique", "none", "invalid", "multiple");
    assertThat(json.findValuesAsText("count")).containsExactly("1", "0", "0", "2");
    assertThat(json.at("/results/0").fieldNames())
        .toIterable()
        .containsExactly(
            "puzzle", "verdict", "count", "exact", "solution", "file", "line", "message");
  }

  @Test
  void jsonReadsBackWithItsRules() {
    String json =
        Run.sudoku("solve", ".".repeat(16), "--rules", "diagonal", "--format", "json").out();
    assertThat(Run.withInput(json, "count", "-").lines()).containsExactly("48");
  }

  @Test
  void allListsEachSolutionOnceAndEndsWithTheVerdict() {
    assertThat(Run.sudoku("solve", "--all", ".".repeat(16)).lines())
        .hasSize(288)
        .doesNotHaveDuplicates();
    List<String> rows =
        Run.sudoku("solve", "--all", Samples.TWO_SOLUTIONS, "--format", "csv").lines();
    assertThat(rows).hasSize(3).last().asString().contains(",multiple,2,true,");
  }

  @Test
  void anUnsupportedPuzzleGetsNoAnswer() {
    Run run = Run.sudoku("solve", "-b", "simd", ".".repeat(16));
    assertThat(run.out()).startsWith("unsupported: ");
    assertThat(run.exit()).isEqualTo(3);
  }

  @Test
  void hintsAtUprightBoxesWhenFlatOnesFail() {
    String upright = "1....." + "..1..." + ".".repeat(24);
    assertThat(Run.sudoku("solve", upright).err()).contains("--box 3x2");
    assertThat(Run.sudoku("solve", upright, "--box", "3x2").out()).endsWith(" multiple\n");
  }
}
