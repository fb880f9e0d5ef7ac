package sudokulab.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.RandomConstraints;
import sudokulab.Run;
import sudokulab.analysis.Symmetry;
import sudokulab.backend.Backends;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.io.fpuzzles.EditorLink;
import sudokulab.io.fpuzzles.FpuzzlesEncoder;
import sudokulab.io.read.Puzzles;
import sudokulab.solver.Limits;

/** A puzzle must ask the same after each form that it can take. */
class ConstraintRoundTripTest {
  private static final Limits ALL = Limits.DEFAULT.withSolutions(300).withKept(300);
  private static final List<Grid> FOURS =
      Backends.named("dlx").solve(Puzzle.classic(Grid.empty(4)), ALL).solutions();

  static List<String> types() {
    return LoweringTest.types();
  }

  private static List<Grid> solutions(Puzzle puzzle) {
    return FOURS.stream().filter(grid -> Verifier.check(puzzle, grid).isEmpty()).toList();
  }

  private static Puzzle any(String type, Random random) {
    Constraint constraint = RandomConstraints.any(RuleTypes.named(type), 4, random);
    return new Puzzle(Rules.classic(4).withConstraints(List.of(constraint)), Grid.empty(4));
  }

  @ParameterizedTest
  @MethodSource("types")
  void survivesTheJsonForm(String type) {
    Random random = new Random(1);
    for (int i = 0; i < 8; i++) {
      Puzzle puzzle = any(type, random);
      assertThat(Puzzles.parse(Puzzles.toText(puzzle))).isEqualTo(puzzle);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void keepsItsSolutionsUnderAnySymmetryThatItAllows(String type) {
    Random random = new Random(2);
    for (int i = 0; i < 10; i++) {
      Puzzle puzzle = any(type, random);
      Symmetry symmetry = Symmetry.random(puzzle.rules(), random);
      assertThat(solutions(symmetry.apply(puzzle)))
          .containsExactlyInAnyOrderElementsOf(
              solutions(puzzle).stream().map(symmetry::apply).toList());
      assertThat(symmetry.inverse().apply(symmetry.apply(puzzle))).isEqualTo(puzzle);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void aLinkHasTheSameSolutionsOrIsRefused(String type) {
    Random random = new Random(3);
    int written = 0;
    for (int i = 0; i < 200 && written < 4; i++) {
      Puzzle puzzle = any(type, random);
      String json;
      try {
        json = FpuzzlesEncoder.encode(puzzle);
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageStartingWith("f-puzzles cannot store this puzzle");
        continue;
      }
      assertThat(solutions(Puzzles.parse(EditorLink.pack(json)))).isEqualTo(solutions(puzzle));
      written++;
    }
    assertThat(written).isPositive();
  }

  @Test
  void aJournalTakesANewFormatOnlyForConstraintsAndOpensAgain(@TempDir Path folder)
      throws IOException {
    String variant = "{\"puzzle\":\"1...............\",\"rules\":[\"antiknight\"]}";
    for (String puzzle : List.of(variant, "1...............")) {
      String journal = folder.resolve(puzzle.length() + ".jsonl").toString();
      String[] compare = {
        "compare", puzzle, "-b", "mrv,sat", "--shuffle", "--warmup", "0", "--journal", journal
      };
      Run.sudoku(compare).ok();
      assertThat(Files.readString(Path.of(journal)))
          .startsWith("{\"type\":\"journal\",\"format\":" + (puzzle.equals(variant) ? 2 : 1));
      Run.sudoku(compare).ok();
      Run.sudoku("report", journal).ok();
    }
  }
}
