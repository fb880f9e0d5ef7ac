package sudokulab.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import sudokulab.ModernPuzzles;
import sudokulab.analysis.Constraints;
import sudokulab.grid.Grid;
import sudokulab.grid.Verifier;

class ModernPuzzlesIT {
  @Test
  void everyPublishedSolutionPassesTheChecksAndThePrimitives() throws IOException {
    List<ModernPuzzles.Known> all = ModernPuzzles.all();
    assertThat(all).hasSizeGreaterThan(100);
    for (ModernPuzzles.Known known : all) {
      Grid solution = Grid.of(known.solution().chars().map(c -> Character.digit(c, 36)).toArray());
      assertThat(Verifier.check(known.puzzle(), solution)).as(known.name()).isEmpty();
      assertThat(Acceptance.accepts(Constraints.lower(known.puzzle().rules()), solution.digits()))
          .as(known.name())
          .isTrue();
    }
  }
}
