package sudokulab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sudokulab.RandomPuzzles;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class SymmetryTest {
  @Property(tries = 150, seed = "6")
  void mapsSolutionsOneToOneUnderAnyRules(@ForAll long seed) {
    Random random = new Random(seed);
    int size = List.of(4, 6, 9).get(random.nextInt(3));
    Puzzle puzzle = RandomPuzzles.variant(size, 0.05 * size, random);
    Symmetry symmetry = Symmetry.random(puzzle.rules(), random);
    Puzzle image = symmetry.apply(puzzle);

    Limits limits = Limits.DEFAULT.withSolutions(50);
    Result original = Backends.named("mrv").solve(puzzle, limits);
    assertThat(Backends.named("mrv").solve(image, limits).count()).isEqualTo(original.count());
    assertThat(original.solutions())
        .allMatch(grid -> Verifier.check(image, symmetry.apply(grid)).isEmpty());
    assertThat(symmetry.inverse().apply(image)).isEqualTo(puzzle);
  }

  /** Each of these speaks of places, or of digits, in a way that no turn or renaming keeps. */
  @Test
  void leavesAloneWhatARuleDependsOn() {
    int[] topRowsOnly = {1, 1, 2, 2, 1, 1, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0};
    Grid grid = Samples.grid("2341412312343412");
    Random random = new Random(8);
    for (int round = 0; round < 20; round++) {
      for (Constraint fixed :
          List.of(
              Constraint.of("diagonal+", List.of()),
              Constraint.of("disjointgroups", List.of()),
              Constraint.of("regionsumline", List.of(0, 1, 2), topRowsOnly))) {
        Rules rules =
            Rules.classic(4).withConstraints(List.of(fixed, Constraint.of("odd", List.of(1))));
        assertThat(Symmetry.random(rules, random).apply(grid)).as(fixed.type()).isEqualTo(grid);
      }
      Rules caged =
          Rules.classic(4).withConstraints(List.of(Constraint.of("killercage", List.of(0, 1), 5)));
      assertThat(Symmetry.random(caged, random).apply(Samples.grid("1...............")).digits())
          .containsOnly(0, 1);
    }
  }

  @Test
  void theRegionsAloneAreTheSameRegions() {
    for (Rules bare :
        List.of(Rules.boxes(3, 2), Rules.jigsaw("aaabcabbccdbcddd".chars().boxed().toList()))) {
      assertThat(Constraints.regionsOnly(bare.withDiagonals())).isEqualTo(bare);
    }
  }

  @Test
  void givesAClassicPuzzleManyForms() {
    Puzzle puzzle = Samples.puzzle(Samples.HARD);
    Random random = new Random(7);
    assertThat(
            Stream.generate(() -> Symmetry.random(puzzle.rules(), random).apply(puzzle)).limit(100))
        .doesNotHaveDuplicates();
  }
}
