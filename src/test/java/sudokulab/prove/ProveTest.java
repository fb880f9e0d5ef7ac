package sudokulab.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.SudokuLab;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

class ProveTest {
  private static final String UNIQUE = "1..4.4....4.43.1";
  private static final String MULTIPLE = "12..34..........";

  @TempDir Path folder;

  private Run prove(String input, String... options) {
    List<String> args = new ArrayList<>(List.of("prove", "-", "-o", folder.toString()));
    args.addAll(List.of(options));
    return Run.withInput(input, args.toArray(String[]::new));
  }

  private static String sample(String name) throws IOException {
    return Files.readAllLines(Path.of("puzzles", name)).get(1);
  }

  private List<String> clauses() throws IOException {
    return Files.readAllLines(folder.resolve("formula.cnf")).stream()
        .filter(line -> !line.matches("[cp] .*"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hard.txt", "jigsaw.json", "diagonal.json", "windoku.json"})
  void aUniquePuzzleGetsItsSolutionAndACheckedProof(String name) throws IOException {
    Run run = prove(sample(name)).ok();
    String solution = Run.withInput(sample(name), "solve", "-", "-b", "dlx").out();
    assertThat(run.out()).startsWith("unique").contains(solution, "drat-trim " + folder);
    assertThat(folder.resolve("solution.txt")).hasContent(solution);
    assertThat(folder.resolve("proof.drat")).content().endsWith("\n0\n");
  }

  @Test
  void theFormulaIsTheGivensTheRulesAndNotThatSolution() throws IOException {
    prove(UNIQUE).ok();
    List<String> clauses = clauses();
    assertThat(clauses).startsWith("1 0", "16 0", "24 0", "44 0", "52 0", "55 0", "61 0");
    // 64 times "exactly one of four": one clause, and one for each of six pairs.
    assertThat(clauses).hasSize(7 + 64 * 7 + 1);
    assertThat(clauses).endsWith("-1 -6 -11 -16 -19 -24 -25 -30 -34 -37 -44 -47 -52 -55 -58 -61 0");
    assertThat(folder.resolve("formula.cnf")).content().contains("p cnf 64 456\n");
  }

  @Test
  void aDamagedProofOrFormulaIsRejected() throws IOException {
    prove(sample("hard.txt")).ok();
    String formula = Files.readString(folder.resolve("formula.cnf"));
    String proof = Files.readString(folder.resolve("proof.drat"));
    assertThat(ProofCheckerTest.check(formula, proof)).isEmpty();
    String firstHalf = proof.substring(0, proof.indexOf('\n', proof.length() / 2) + 1);
    assertThat(ProofCheckerTest.check(formula, firstHalf + "0\n")).isPresent();
    assertThat(ProofCheckerTest.check(formula, proof.replace("-", ""))).isPresent();
    String satisfiable = formula.substring(0, formula.lastIndexOf("\n-") + 1);
    assertThat(ProofCheckerTest.check(satisfiable, proof)).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"12....3...4....., there is no solution", "11.............., 1 twice in row 1"})
  void noSolutionIsProvedToo(String puzzle, String reason) {
    assertThat(prove(puzzle).ok().out()).startsWith("none").contains(reason, "drat-trim");
    assertThat(folder.toFile().list()).containsOnly("formula.cnf", "proof.drat");
  }

  @Test
  void severalSolutionsLeaveNoProofNotEvenAnOlderOne() throws IOException {
    prove(UNIQUE).ok();
    Run run = prove(MULTIPLE);
    assertThat(run.exit()).isOne();
    assertThat(run.out()).doesNotContain("drat-trim");
    assertThat(folder.toFile().list()).containsOnly("formula.cnf", "solution.txt");
    assertThat(Files.readAllLines(folder.resolve("solution.txt")))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void runningOutOfTimeLeavesNoProof() throws IOException {
    Run run = prove(sample("16x16.txt"), "--timeout", "1ms");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).startsWith("undecided");
    assertThat(folder.toFile().list()).containsOnly("formula.cnf");
  }

  @Test
  void aFormulaThatCannotBeFinishedInTimeIsNotLeftBehind() throws IOException {
    Rules rules =
        Rules.classic(64)
            .withConstraints(
                List.of(Constraint.of("zipperline", IntStream.range(0, 4096).boxed().toList())));
    Run run = prove(SudokuLab.format(new Puzzle(rules, Grid.empty(64))), "--timeout", "1ms");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).startsWith("undecided").contains("formula is too large");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void severalPuzzlesGetAFolderEach() {
    prove(UNIQUE).ok();
    assertThat(prove(UNIQUE + "\n" + MULTIPLE + "\n").exit()).isOne();
    assertThat(folder.toFile().list()).containsOnly("1", "2");
    assertThat(folder.resolve("1/proof.drat")).exists();
    assertThat(folder.resolve("2/proof.drat")).doesNotExist();
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Path input = Files.writeString(folder.resolve("solution.txt"), UNIQUE);
    Run run = Run.sudoku("prove", input.toString(), "-o", folder.toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("solution.txt: it is also an input");
    assertThat(input).hasContent(UNIQUE);
  }
}
