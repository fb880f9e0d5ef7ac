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
import sudokulab.grid.Puzzle;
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

  @Test
  void givesAClassicPuzzleManyForms() {
    Puzzle puzzle = Samples.puzzle(Samples.HARD);
    Random random = new Random(7);
    assertThat(
            Stream.generate(() -> Symmetry.random(puzzle.rules(), random).apply(puzzle)).limit(100))
        .doesNotHaveDuplicates();
  }
}
