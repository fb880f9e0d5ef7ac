package sudokulab.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sudokulab.ModernPuzzles;
import sudokulab.Run;
import sudokulab.SharedData;
import sudokulab.analysis.Symmetry;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.fpuzzles.EditorLink;
import sudokulab.io.fpuzzles.FpuzzlesEncoder;
import sudokulab.io.read.Puzzles;

/**
 * The public variants, by {@code solve} with its default backend. A loaded machine gets more time.
 */
class ModernPuzzlesIT {
  private static Path expected() {
    return SharedData.path("modern/expected.tsv");
  }

  @Test
  void everyRowOfTheExpectedAnswersHolds() throws IOException {
    List<String> rows = Files.readAllLines(expected());
    assertThat(rows).hasSizeGreaterThan(150);
    for (String line : rows.subList(1, rows.size())) {
      String[] row = line.split("\t");
      Run run =
          Run.sudoku(
              "solve",
              "--timeout=10m",
              "--format",
              "csv",
              expected().resolveSibling(row[0]).toString());
      // The table has no verdict for the two puzzles with a slow thermometer or a nabner line.
      if (row[0].matches(".*(slow-thermo|nabner).*")) {
        assertThat(run.ok().column("verdict")).containsExactly("unique");
        continue;
      }
      boolean refused = row[3].equals("refuse");
      assertThat(run.column("verdict")).as(row[0]).containsOnly(refused ? "unreadable" : row[3]);
      assertThat(run.exit()).as(row[0]).isEqualTo(refused ? 2 : 0);
      if (!row[4].isEmpty()) {
        assertThat(run.column("solution")).as(row[0]).containsExactly(row[4]);
      }
    }
  }

  @Test
  void everyPuzzleSurvivesTheJsonFormALinkAndAShuffle() throws IOException {
    Random random = new Random(1);
    for (ModernPuzzles.Known known : ModernPuzzles.all()) {
      Puzzle puzzle = known.puzzle();
      Grid solution = Grid.of(known.solution().chars().map(c -> Character.digit(c, 36)).toArray());
      assertThat(Puzzles.parse(Puzzles.toText(puzzle))).as(known.name()).isEqualTo(puzzle);
      Puzzle linked = Puzzles.parse(EditorLink.pack(FpuzzlesEncoder.encode(puzzle)));
      assertThat(Verifier.check(linked, solution)).as(known.name()).isEmpty();
      Symmetry symmetry = Symmetry.random(puzzle.rules(), random);
      assertThat(Verifier.check(symmetry.apply(puzzle), symmetry.apply(solution)))
          .as(known.name())
          .isEmpty();
    }
  }

  @Test
  void aLinkIsPackedAsTheEditorPacksIt() throws IOException {
    String link = Files.readString(SharedData.path("modern/fpuzzles/thermal-scanner.txt")).strip();
    assertThat(EditorLink.pack(EditorLink.unpack(link)).replace("=", ""))
        .isEqualTo(link.replace("=", ""));
  }

  @Test
  void aWrongEmbeddedSolutionFailsItsCheck() {
    Run run =
        Run.sudoku("check", SharedData.path("modern/fpuzzles/executive-function.json").toString());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("wrong answer");
  }

  @Test
  void candidatesThatOtherSolversWroteAreThePuzzle() {
    String marks = SharedData.path("users/pencil-marks-are-the-puzzle.txt").toString();
    assertThat(Run.sudoku("solve", "--format", "csv", "--candidates", marks).ok().column("verdict"))
        .containsExactly("unique");
    String lines = SharedData.path("users/candidates-729.txt").toString();
    assertThat(Run.sudoku("solve", "--format", "csv", lines).ok().column("verdict"))
        .containsExactly("unique", "none");
  }
}
