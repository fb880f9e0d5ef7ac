package sudokulab.backend.mrv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import sudokulab.ModernPuzzles;
import sudokulab.SharedData;
import sudokulab.SudokuLab;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** The search's strength on public puzzles, in guesses, which are the same on every machine. */
class MrvIT {
  private static boolean provesUnique(Puzzle puzzle, long mostGuesses) {
    Result result =
        new MrvBackend(mostGuesses).solve(puzzle, Limits.DEFAULT.withTime(Duration.ofHours(1)));
    assertThat(result.verdict()).isIn(Verdict.UNIQUE, Verdict.UNDECIDED);
    result.solutions().forEach(grid -> assertThat(Verifier.check(puzzle, grid)).isEmpty());
    return result.verdict() == Verdict.UNIQUE;
  }

  @Test
  void nearlyEveryPublishedVariantTakesFewGuesses() throws IOException {
    assertThat(ModernPuzzles.all())
        .hasSizeGreaterThan(100)
        .filteredOn(known -> !provesUnique(known.puzzle(), 15_000))
        .hasSizeLessThan(3);
  }

  @Test
  void soDoTheHardestKillers() throws IOException {
    assertThat(SudokuLab.read(SharedData.path("modern/killers-extreme.json")))
        .hasSize(4)
        .allMatch(puzzle -> provesUnique(puzzle, 15_000));
  }

  @Test
  void noExampleOfAnotherSolverTakesFarMoreGuessesThanItTookThere() throws IOException {
    List<Puzzle> puzzles = SudokuLab.read(SharedData.path("setters/iss-examples.jsonl"));
    List<MatchResult> rows =
        Pattern.compile("\t(unique|multiple|none)\t(\\d+)\t")
            .matcher(Files.readString(SharedData.path("setters/iss-examples.tsv")))
            .results()
            .toList();
    assertThat(rows).hasSameSizeAs(puzzles).hasSizeGreaterThan(100);
    for (int i = 0; i < rows.size(); i++) {
      long theirs = Long.parseLong(rows.get(i).group(2));
      // The few that are long for both solvers would take most of the time.
      if (theirs < 20_000) {
        Result result =
            new MrvBackend(Math.max(20_000, 5 * theirs)).solve(puzzles.get(i), Limits.DEFAULT);
        assertThat(result.verdict()).as("example %s", i + 1).hasToString(rows.get(i).group(1));
      }
    }
  }

  /** Without the relaxation, each takes over two million guesses. */
  @Test
  void theHardestPencilMarksFallToTheRelaxation() throws IOException {
    List<Puzzle> puzzles = SudokuLab.read(SharedData.path("modern/pencilmarks.txt"));
    assertThat(puzzles.subList(5, 7)).allMatch(puzzle -> provesUnique(puzzle, 110_000));
  }
}
