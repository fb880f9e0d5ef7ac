package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.read.Puzzles;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class GenerateCommandTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"--count 100", "--count 4 --size 12", "--count 4 --size 6 --rules jigsaw,killer"})
  void aSeedGivesTheSamePuzzlesOnAnyNumberOfThreads(String options) {
    String alone = generate(options + " --seed 5 --threads 1").out();
    assertThat(generate(options + " --seed 5 --threads 5").out()).isNotEmpty().isEqualTo(alone);
    assertThat(generate(options + " --seed 6").lines())
        .doesNotContainAnyElementsOf(alone.lines().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--count 3",
        "--edge-cases",
        "--size 36 --keep 45%",
        "--box 3x2 --rules diagonal --symmetry mirror --solutions",
        "--difficulty medium --minimal",
        "--size 6 --climb 5 --guesses 9 --format json"
      })
  void theRecordedCommandMakesTheSameOutput(String options) {
    String first = generate(options).out();
    Matcher command = Pattern.compile("sudoku generate ([^\"\n]+)").matcher(first);
    assertThat(command.find()).isTrue();
    assertThat(generate(command.group(1)).out()).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"easy", "medium", "hard", "expert", "extreme"})
  void explainGivesTheGradeAskedFor(String grade) {
    String puzzles = generate("--count 3 --seed 1 --difficulty " + grade).out();
    assertThat(Run.withInput(puzzles, "explain", "-").lines())
        .filteredOn(line -> line.startsWith("Grade: "))
        .hasSize(3)
        .allMatch(line -> line.startsWith("Grade: " + grade));
  }

  @Test
  void solutionsComeAsATable() {
    List<String> lines = generate("--count 3 --seed 1 --solutions").lines();
    assertThat(lines).hasSize(4).startsWith("puzzle,solution");
    for (String row : lines.subList(1, 4)) {
      Puzzle puzzle = Samples.puzzle(row.substring(0, 81));
      assertThat(Verifier.check(puzzle, Samples.grid(row.substring(82)))).isEmpty();
    }
  }

  @Test
  void keepLeavesThatShareOfAFullGrid() {
    List<String> lines = generate("--count 3 --seed 1 --keep 10% --solutions").lines();
    assertThat(lines).hasSize(4);
    for (String row : lines.subList(1, 4)) {
      Puzzle puzzle = Samples.puzzle(row.substring(0, 81));
      assertThat(puzzle.givens().filledCount()).isEqualTo(8);
      assertThat(Verifier.check(puzzle, Samples.grid(row.substring(82)))).isEmpty();
    }
  }

  @Test
  void keepNeedsAPercentageAndNoOtherChoiceOfGivens() {
    assertThat(Run.sudoku("generate", "--keep", "30").err()).contains("such as 45%");
    assertThat(Run.sudoku("generate", "--keep", "30%", "--minimal").err())
        .contains("--keep chooses givens at random");
  }

  @Test
  void regionsAndCagesTravelWithTheirPuzzle() {
    List<String> lines = generate("--count 2 --seed 1 --size 6 --rules jigsaw,killer").lines();
    assertThat(lines)
        .map(line -> Puzzles.parse(line).rules().toString())
        .containsExactly("6x6 jigsaw killer", "6x6 jigsaw killer");
  }

  @Test
  void eachEdgeCaseGetsTheVerdictInItsComment() {
    List<String> lines = generate("--edge-cases --seed 3").lines();
    assertThat(lines).hasSize(15);
    for (int i = 1; i < lines.size(); i += 2) {
      Result result =
          Backends.named("choco").solve(Samples.puzzle(lines.get(i + 1)), Limits.DEFAULT);
      assertThat(lines.get(i)).startsWith("# " + result.verdict() + ":");
    }
  }

  @Test
  void keepsWhatItMadeWhenOnlyRepeatsAreLeft(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("few.txt");
    String options =
        "generate --count 99999 --seed 1 --size 4 --rules diagonal,windoku --symmetry mirror -o";
    Run run =
        Run.sudoku(
            Stream.concat(Stream.of(options.split(" ")), Stream.of(file.toString()))
                .toArray(String[]::new));
    List<String> lines = Files.readAllLines(file);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err())
        .contains(
            "stopped after " + (lines.size() - 1) + " of 99999", "the same puzzles keep coming");
    assertThat(new HashSet<>(lines)).hasSizeGreaterThan(10).hasSameSizeAs(lines);
  }

  @Test
  void leavesTheFileAloneWhenTimeRunsOutBeforeAnyPuzzle(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("old.txt"), "old");
    Run run =
        Run.sudoku("generate", "--size=25", "--minimal", "--timeout=50ms", "-o", file.toString());
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("stopped after 0 of 1", "--timeout").hasLineCount(1);
    assertThat(file).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--size 36 | from 4 to 25",
        "--size 7 | cannot be divided into boxes",
        "--size 6 --rules windoku | needs a square size",
        "--size 9 --box 2x3 | makes size 6",
        "--box 3x3 --rules jigsaw | cannot be used with jigsaw",
        "--rules knight | unknown rule 'knight'",
        "--size 16 --difficulty easy | classic 9x9",
        "--rules diagonal --difficulty easy | classic 9x9",
        "--minimal --guesses 5 | cannot be used with --minimal",
        "--edge-cases --size 4 | takes only --seed"
      })
  void refusesARequestThatMakesNoSense(String options, String message) {
    Run run = generate(options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  private static Run generate(String options) {
    return Run.sudoku(("generate " + options).split(" "));
  }
}
